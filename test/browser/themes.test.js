import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { hexOf } from "../../src/base/themes/contrast.ts";
import { readTheme } from "../../src/base/themes/theme-file.ts";
import { BUILT_IN_THEMES } from "../../src/base/themes/themes.ts";
import { SceneBuilder } from "../support/scenes.js";
import { centre, frame, locate, pixels, withPage } from "./support.js";

const FIXTURE = readFileSync(new URL("../fixtures/themes/chalkboard.yml", import.meta.url), "utf8");
const SMALL = { scene: new SceneBuilder(), width: 640, height: 480 };

/** The commonest colour of each of the two canvases. */
async function backgrounds(page) {
  await frame(page);
  const { at } = await pixels(page);
  const commonest = async (selector) => {
    const { x, y, width, height } = await page.locator(selector).first().boundingBox();
    const along = Array.from({ length: 49 }, (_, i) =>
      at(x + (width * (i + 1)) / 50, y + (height * (i + 1)) / 50),
    );
    const colors = along.map((pixel) => hexOf(pixel.map((byte) => byte / 255)));
    const count = (color) => colors.filter((other) => other === color).length;
    return colors.toSorted((a, b) => count(b) - count(a))[0];
  };
  return [await commonest(".pane > canvas"), await commonest("#workspace > canvas")];
}

const backgroundsOf = ({ colors }) => [colors.scene, colors.workspace];

async function reload(page) {
  await page.reload();
  await page.evaluate(() => window.framewise.ready);
}

function drop(page, name, text) {
  return page.evaluate(
    ([name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, text],
  );
}

test("both canvases follow the address, the menu and the system", async () => {
  await withPage({ ...SMALL, query: "theme=projector" }, async (page) => {
    assert.equal(await backgrounds(page), backgroundsOf(BUILT_IN_THEMES.projector));
    assert.is(await page.evaluate(() => localStorage["framewise.preferences.1"]), undefined);
    for (const label of ["Edit", "Theme", "Follow the system"])
      await page.getByText(label, { exact: true }).click();
    assert.equal(await backgrounds(page), backgroundsOf(BUILT_IN_THEMES.dark));
    await page.emulateMedia({ colorScheme: "light" });
    await page.waitForFunction(() => document.documentElement.style.colorScheme === "light");
    assert.equal(await backgrounds(page), backgroundsOf(BUILT_IN_THEMES.light));
  });
});

test("a dropped theme is imported, kept, edited and exported", async () => {
  await withPage(SMALL, async (page) => {
    await drop(page, "bad.yml", "framewiseTheme: 1\nbase: sepia");
    await page.getByText(/bad.yml could not be imported as a theme. Line 2/).waitFor();
    await drop(page, "chalkboard.yml", FIXTURE);
    await page.getByText("Školní tabule was imported").waitFor();
    await reload(page);
    assert.equal(await backgrounds(page), ["#16302a", "#12281e"]);

    await page.evaluate(() => window.framewise.run("window.styleEditor"));
    await page.getByLabel("Search sizes and colours").fill("workspace back");
    await page.getByLabel("Code of Workspace background").fill("DDEEFF");
    await page.keyboard.press("Enter");
    await page.getByText(/Contrast with .* should be/).waitFor();
    assert.is((await backgrounds(page))[1], "#ddeeff");
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Export", exact: true }).click(),
    ]);
    const { theme } = readTheme(readFileSync(await file.path()), "file");
    assert.equal([theme.name, ...backgroundsOf(theme)], ["Školní tabule", "#16302a", "#ddeeff"]);
  });
});

test("sizes, pins, previews and the grid follow their settings at once", async () => {
  const scene = new SceneBuilder();
  const model = scene.model(scene.sequence([]));
  await withPage({ scene, width: 800, height: 560 }, async (page) => {
    const picture = async (clip, seconds) => {
      await frame(page, seconds);
      return (await pixels(page, clip)).data;
    };
    const workspace = await page.locator("#workspace").boundingBox();
    const sceneView = await page.locator(".pane").boundingBox();
    async function assertShows(label, clip, change) {
      const before = await picture(clip);
      await page.keyboard.press("Control+,");
      await change(page.getByLabel(label, { exact: true }));
      await page.keyboard.press("Escape");
      assert.not(before.equals(await picture(clip)), label);
    }
    await assertShows("Pins", workspace, (field) => field.selectOption("sockets"));
    await assertShows("Field of view", workspace, (field) => field.fill("80"));
    await assertShows("Cell size", sceneView, (field) => field.fill("3"));
    assert.ok((await picture(workspace)).equals(await picture(workspace, 0.5)));
    await assertShows("Turning speed", workspace, (field) => field.fill("90"));
    assert.not((await picture(workspace)).equals(await picture(workspace, 0.5)));

    await page.evaluate(() => window.framewise.run("window.styleEditor"));
    const corner = async () => {
      await frame(page);
      const { x, y } = await locate(page, model);
      return hexOf((await pixels(page)).at(Math.round(x), Math.round(y)).map((byte) => byte / 255));
    };
    const { headerGeneral } = BUILT_IN_THEMES.dark.colors;
    await page.getByLabel("Corners of nodes", { exact: true }).fill("0");
    assert.is(await corner(), headerGeneral);
    await page.getByLabel("Reset Corners of nodes").click();
    assert.is.not(await corner(), headerGeneral);
  });
});

test("preferences survive a reload, and a scaled interface stays in place", async () => {
  const scene = new SceneBuilder();
  const node = scene.loose(scene.transform("Scale", { scale: [2, 2, 2] }));
  await withPage({ scene, width: 900, height: 700 }, async (page) => {
    const barHeight = async () => (await page.locator(".top-bar").boundingBox()).height;
    const usual = await barHeight();
    await page.keyboard.press("Control+,");
    await page.getByLabel("Angles").selectOption("degrees");
    await page.getByLabel("UI scale").fill("2");
    await reload(page);
    assert.is(await barHeight(), 2 * usual);

    const edit = page.getByRole("menuitem", { name: "Edit", exact: true });
    await edit.click();
    const [button, menu] = [await edit.boundingBox(), await page.locator(".menu").boundingBox()];
    assert.ok(Math.abs(menu.x - button.x) <= 1 && menu.y + menu.height <= 700);
    await page.keyboard.press("Escape");

    await frame(page);
    const cell = await locate(page, node, "cell:0,0");
    await page.mouse.dblclick(centre(cell).x, centre(cell).y);
    const field = await page.locator(".field").boundingBox();
    assert.ok(Math.abs(centre(field).y - centre(cell).y) < cell.height / 2);
    assert.is(await page.locator(".field").inputValue(), "2");
    await page.keyboard.press("Escape");

    await page.keyboard.press("Control+,");
    assert.is(await page.getByLabel("Angles").inputValue(), "degrees");
    await page.getByText("Reset to defaults").click();
    assert.is(await barHeight(), usual);
  });
});

test.run();

import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene } from "../../src/index.ts";
import { frame, locate, pixels, saved, withPage } from "./support.js";
import { at } from "./workspace-support.js";

const MATRIX = String.raw`$\color{#f0f}\begin{pmatrix}1&0\\0&1\\0&0\end{pmatrix}$`;
const NOTE = 1;

async function sceneWith(note, stops = []) {
  const scene = await createScene();
  assert.is(scene.add("Note", note), NOTE);
  const file = JSON.parse(scene.save());
  return { ...file, framewise: { ...file.framewise, stops } };
}

function magentaIn({ data }) {
  const isMagenta = (_, i) => i % 4 === 0 && Math.min(data[i], data[i + 2]) > data[i + 1] + 90;
  return data.filter(isMagenta).length;
}

const hasLibrary = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType("resource").some(({ name }) => /mathjax/.test(name)),
  );

async function exported(page, command, fill) {
  await page.evaluate((id) => framewise.run(id), command);
  await fill((name) => page.locator(`dialog [name=${name}]`));
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  return readFileSync(await (await download).path());
}

test("older texts keep their dollar signs and fetch nothing, and a typed formula is typeset", async () => {
  const scene = await sceneWith({ text: "$5 and $10" }, [{ caption: "Take $x$" }]);
  await withPage({ scene }, async (page) => {
    await page.keyboard.press("F5");
    assert.is(await page.locator(".present-caption").textContent(), "Take $x$");
    await page.keyboard.press("Escape");
    await frame(page, 2);
    assert.not.ok(await hasLibrary(page));

    const { x, y } = await at(page, NOTE);
    await page.mouse.dblclick(x, y);
    await page.getByRole("textbox", { name: "Note" }).fill(MATRIX);
    await page.keyboard.press("Control+Enter");
    await page.waitForFunction((id) => {
      framewise.frame(0);
      const { width, height } = framewise.locate(id);
      return height > 0.38 * width;
    }, NOTE);
    assert.ok(magentaIn(await pixels(page, await locate(page, NOTE))) > 50);
    assert.is((await saved(page)).framewise.nodes[NOTE].maths, true);
    assert.ok(await hasLibrary(page));
  });
});

test("captions and tutorials show maths, name it by its source, and show a mistake as typed", async () => {
  const caption = String.raw`Take $\color{teal}\vec v$, not $\oops$`;
  await withPage({ scene: await sceneWith({}, [{ caption, maths: true }]) }, async (page) => {
    await page.keyboard.press("F5");
    const shown = page.locator(".present-caption");
    const glyph = shown.getByRole("img", { name: String.raw`\vec v` }).locator("path").first();
    assert.is(await glyph.evaluate((path) => getComputedStyle(path).fill), "rgb(69, 214, 208)");
    assert.is(await shown.textContent(), String.raw`Take , not $\oops$`);
    const [commaTop, formulaBottom] = await shown.evaluate((caption) => {
      caption.style.cssText = "width: 0; min-width: 0; padding: 0; flex: none";
      const formula = caption.querySelector("svg");
      const comma = new Range();
      comma.setStart(formula.nextSibling, 0);
      comma.setEnd(formula.nextSibling, 1);
      return [comma.getBoundingClientRect().top, formula.getBoundingClientRect().bottom];
    });
    assert.ok(commaTop < formulaBottom, "the comma left its formula's line");
    await page.keyboard.press("Escape");

    const tutorial = "---\ntitle: Maths\nmaths: true\n---\nSee *$a_1 * b_1$*.";
    await page.evaluate((text) => framewise.open([new File([text], "maths.tut")]), tutorial);
    await page.locator(".tutorial strong").getByRole("img", { name: "a_1 * b_1" }).waitFor();
  });
});

test("a video waits for the library", async () => {
  const scene = await sceneWith({ text: "Plain" }, [
    { caption: MATRIX, maths: true, seconds: 0.5 },
  ]);
  await withPage({ scene }, async (page) => {
    assert.not.ok(await hasLibrary(page));
    const video = await exported(page, "export.video", async (field) => {
      await field("subject").selectOption("stops");
      await field("format").selectOption("webm");
      await field("width").fill("640");
      await field("height").fill("480");
    });
    const player = await page.context().newPage();
    await player.setContent(`<video src="data:video/webm;base64,${video.toString("base64")}">`);
    await player.waitForFunction(() => document.querySelector("video").readyState >= 2);
    assert.ok(magentaIn(await pixels(player)) > 50, "the first frame has no maths");
  });
});

test("a picture of the workspace has its notes typeset", async () => {
  await withPage({ scene: await sceneWith({ text: MATRIX, maths: true }) }, async (page) => {
    const png = await exported(page, "export.picture", (field) =>
      field("view").selectOption("nodes"),
    );
    assert.ok(magentaIn(PNG.sync.read(png)) > 1000);
  });
});

test.run();

import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene, openScene } from "../../src/index.ts";
import { framewise } from "../src/cli/support.js";
import { temporaryFolder } from "../support/folders.js";
import { MARKUP } from "../support/hostile.js";
import { glbOf, sceneImporting, squareGltf } from "../support/models.js";
import { exhibitName, frameToNextScene, publish, untilReady } from "./site-support.js";
import { frame, snapshot, withPage } from "./support.js";

const SMALL = { width: 640, height: 400 };
const PHONE = { width: 390, height: 600, touch: true };

/** A moved duck. With a label, its move is pinned as a slider. */
async function lesson(label) {
  const scene = await createScene();
  const move = scene.add("Translation", { translation: [1, 0, 0] });
  const sequence = scene.add("Sequence", { children: [move] });
  scene.connect([sequence, 0], [scene.add("Model", { model: "Duck" }), 0]);
  if (label) scene.pin(move, { show: "slider", setting: "translation.x", label });
  return scene.save();
}

let site;
const published = async () =>
  (site ??= await publish({ "a.scene": await lesson("Along x"), "b.scene": await lesson() }));

/** All that the page has fetched: how many files, and their kilobytes when gzipped. */
async function downloadOf(page, { address, folder }) {
  const fetched = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  const paths = ["index.html", ...fetched.map((url) => url.slice(address.length).split("?")[0])];
  const sizes = paths.map((path) => gzipSync(readFileSync(join(folder, path))).length);
  const kB = Math.ceil(sizes.reduce((sum, size) => sum + size) / 1000);
  if (process.env.PRINT_DOWNLOADS) console.log(page.url(), kB, "kB in", paths.length);
  return { requests: paths.length, kB };
}

test("a link opens on the stage on a phone and leads to the editor, each within its budget", async () => {
  const site = await published();
  await withPage({ ...PHONE, ...site, query: "scene=scenes/a.scene" }, async (page) => {
    await page.getByRole("slider", { name: "Along x" }).waitFor();
    const stage = await downloadOf(page, site);
    assert.ok(stage.kB <= 450, `The stage takes ${stage.kB} kB.`);

    await page.getByRole("link", { name: "Open the editor" }).tap();
    await page.locator(".top-bar").waitFor();
    await untilReady(page);
    const { kB, requests } = await downloadOf(page, site);
    assert.ok(kB < 750 && requests <= 25, `The editor takes ${kB} kB in ${requests} requests.`);

    await page.goto(`${site.address}?clock=manual&scene=scenes/b.scene`);
    await page.locator(".top-bar").waitFor();
  });
});

test("a kiosk mixes stages with workspaces, which it fetches when one is first shown", async () => {
  const site = await published();
  await withPage({ ...SMALL, ...site, query: "kiosk&seconds=5" }, async (page) => {
    const [card, workspace] = [page.getByRole("slider"), page.locator("#workspace > canvas[role]")];
    assert.ok((await downloadOf(page, site)).kB <= 450);
    for (const name of ["a", "b", "a", "b"]) {
      await (name === "a" ? card : workspace).waitFor();
      assert.is(await exhibitName(page), name);
      assert.not(await (name === "a" ? workspace : card).isVisible());
      assert.ok((await page.locator(".pane").boundingBox()).height > 100);
      await frameToNextScene(page, 5);
    }
    await downloadOf(page, site);
  });
});

test("ten embeds on a page all draw, and hold contexts only while in sight", async () => {
  const site = await published();
  const iframe = (_, index) =>
    `<iframe width="300" height="300" style="display: block; margin-bottom: 150px"
      src="./?embed&clock=manual&scene=scenes/${index % 2 ? "b" : "a"}.scene"></iframe>`;
  const course = `<link rel="icon" href="data:,">${Array.from({ length: 10 }, iframe).join("")}`;
  writeFileSync(join(site.folder, "course.html"), course);
  await withPage({ ...SMALL, ...site, query: "embed&scene=scenes/a.scene" }, async (page) => {
    await page.goto(`${site.address}course.html`, { timeout: 120_000 });
    const elements = await page.locator("iframe").elementHandles();
    const players = await Promise.all(elements.map((element) => element.contentFrame()));
    /** Each view draws for itself, or else has a still with a picture in it. */
    const until = (player, isLive) =>
      player.waitForFunction(
        (isLive) => {
          const views = [...document.querySelectorAll("canvas[role=application]")];
          const stills = [...document.querySelectorAll(".embed-still")];
          const hasPicture = (still) => {
            const { data } = still.getContext("2d").getImageData(0, 0, still.width, still.height);
            return new Set(new Uint32Array(data.buffer)).size > 10;
          };
          return (
            views.every((view) => view.getContext("webgl2").isContextLost() !== isLive) &&
            stills.filter(hasPicture).length === (isLive ? 0 : views.length)
          );
        },
        isLive,
        { polling: 50 },
      );
    for (const player of players) await untilReady(player);
    for (const [index, player] of players.entries()) {
      await elements[index].evaluate((element) => element.scrollIntoView());
      await until(player, true);
      if (index > 0) await until(players[index - 1], false);
    }
    for (const player of players.slice(0, -1)) await until(player, false);
  });
});

/** Opens a file from the disk in a page without a network, and fails on any request or error. */
async function fromDisk(page, file, body) {
  const alone = await page.context().browser().newPage({ viewport: SMALL, offline: true });
  const address = `${pathToFileURL(file)}?clock=manual`;
  const problems = [];
  alone.on("request", (request) => {
    if (request.url() !== address && !/^(blob|data):/.test(request.url()))
      problems.push(request.url());
  });
  alone.on("pageerror", (error) => problems.push(error.message));
  alone.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  try {
    await alone.goto(address);
    await untilReady(alone);
    await body(alone);
    assert.equal(problems, []);
  } finally {
    await alone.close();
  }
}

test("an exported page runs from a disk, and gives its scene back when it is dropped", () =>
  withPage({ ...SMALL }, async (page) => {
    const label = `$\\theta$ ${MARKUP}`;
    await page.evaluate((text) => window.framewise.open(text), await lesson(label));
    const before = await snapshot(page);
    await page.getByRole("menuitem", { name: "File" }).click();
    const downloading = page.waitForEvent("download");
    await page.getByRole("menuitem", { name: "Export as a web page" }).click();
    const file = join(temporaryFolder(), "lesson.html");
    await (await downloading).saveAs(file);
    assert.ok(statSync(file).size < 2e6);
    await fromDisk(page, file, async (alone) => {
      assert.equal(await snapshot(alone), before);
      await alone.getByRole("img", { name: "\\theta" }).waitFor();
      assert.is(await alone.locator(".injected").count(), 0);
      await alone.getByRole("slider").press("ArrowRight");
      await frame(alone);
      assert.not.equal(await snapshot(alone), before);
    });

    await page.evaluate(() => window.framewise.run("file.new"));
    const drop = (text) => window.framewise.open(new File([text], "lesson.html"));
    await page.evaluate(drop, readFileSync(file, "utf8"));
    assert.equal(await snapshot(page), before);
  }));

test("convert writes a page with the workspace, a model's reader, Lua and a language", async () => {
  await published();
  const cwd = temporaryFolder({ "square.glb": glbOf(squareGltf({ bin: null })) });
  const imported = await openScene(sceneImporting({ square: "square.glb" }));
  imported.add("Script");
  writeFileSync(join(cwd, "a.scene"), imported.save());
  const { status, stderr } = await framewise(["convert", "a.scene", "a.html", "--lang", "cs"], {
    cwd,
  });
  assert.is(status, 0, stderr);
  await withPage({ ...SMALL, query: "embed=scene" }, (page) =>
    fromDisk(page, join(cwd, "a.html"), async (alone) => {
      assert.equal(await alone.evaluate(() => window.framewise.scene.warnings), []);
      assert.ok(await alone.evaluate(() => window.framewise.locate(1)));
      assert.is(await alone.locator(".notice").count(), 0);
      await alone.getByRole("button", { name: "Začít znovu" }).waitFor();
    }),
  );
});

test.run();

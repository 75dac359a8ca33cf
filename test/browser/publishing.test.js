import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { writeWorker } from "../../scripts/offline.mjs";
import { root } from "../../scripts/paths.mjs";
import { sceneImporting, squareObj } from "../support/models.js";
import { SceneBuilder } from "../support/scenes.js";
import { exhibitName, frameToNextScene, publish, untilReady } from "./site-support.js";
import { frame, saved, snapshot, withPage } from "./support.js";
import { chooseFromMenu, fingers } from "./workspace-support.js";

const SMALL = { width: 640, height: 460 };

function sceneOfNumber(value) {
  const scene = new SceneBuilder();
  scene.value(value);
  return scene.text();
}

async function releaseNewVersion(folder) {
  appendFileSync(join(folder, "app/main.js"), "\nwindow.isNewVersion = true;");
  writeFileSync(join(folder, "index.html"), readFileSync(join(root, "src/index.html")));
  await writeWorker(folder);
}

const hasWaitingWorker = async () => !!(await navigator.serviceWorker.ready).waiting;

async function onlyWorker(devTools) {
  const listed = new Promise((resolve) =>
    devTools.on("ServiceWorker.workerVersionUpdated", ({ versions: [first] }) => {
      if (first) resolve(first.versionId);
    }),
  );
  await devTools.send("ServiceWorker.enable");
  return listed;
}

test("a site under a sub-path updates between scenes, and starts with its server stopped", async () => {
  const site = await publish({
    "1 úhel.scene": sceneOfNumber(1),
    "2.scene": sceneOfNumber(2),
    "3.scene": sceneImporting({ box: "scene_data/box/box.obj" }),
    "scene_data/box/box.obj": squareObj(),
  });
  await withPage({ ...SMALL, ...site, query: "kiosk&offline&seconds=9000" }, async (page) => {
    assert.is(await exhibitName(page), "1 úhel");
    await page.locator("html[data-offline]").waitFor();
    const devTools = await page.context().newCDPSession(page);
    assert.equal((await devTools.send("Page.getAppManifest")).errors, []);
    const oldWorker = await onlyWorker(devTools);

    writeFileSync(join(site.folder, "scenes/1 úhel.scene"), sceneOfNumber(7));
    await page.evaluate(() => window.framewise.run("player.restart"));
    assert.equal((await snapshot(page)).outputs, { 1: [7] });

    await releaseNewVersion(site.folder);
    await frame(page, 3600);
    await page.locator("html[data-offline=outdated]").waitFor();
    await frame(page, 1);
    assert.equal(
      [await page.evaluate(hasWaitingWorker), await page.evaluate("window.isNewVersion")],
      [true, undefined],
    );

    site.stop();
    await Promise.all([page.waitForEvent("load"), frame(page, 9000)]);
    await untilReady(page);
    assert.ok(await page.evaluate("window.isNewVersion"));
    assert.is(await exhibitName(page), "2");
    await frameToNextScene(page, 9000);
    assert.is(await exhibitName(page), "3");
    assert.equal(await page.evaluate(() => window.framewise.scene.warnings), []);
    // The new worker takes over, and leaves its own cache and that of the scenes. It has to wait
    // until the old one is stopped for being idle, which Chromium never does under a debugger.
    const cacheCount = () => page.evaluate(async () => (await caches.keys()).length);
    for (let tries = 0; tries < 150 && (await cacheCount()) > 2; tries++) {
      await devTools.send("ServiceWorker.stopWorker", { versionId: oldWorker });
      await page.waitForTimeout(200);
    }
    assert.is(await cacheCount(), 2);
    assert.not(await page.evaluate(hasWaitingWorker));
  });
});

test("the copied embed code leaves the page's scrolling alone until it is clicked", async () => {
  const site = await publish({ "a.scene": sceneOfNumber(3) });
  await withPage(
    { ...SMALL, ...site, touch: true, query: "scene=scenes/a.scene" },
    async (page) => {
      await page.getByRole("menuitem", { name: "File" }).click();
      await chooseFromMenu(page, "Copy embed code…");
      await page.getByText("The code is copied.").waitFor();
      const code = await page.evaluate(() => navigator.clipboard.readText());
      const iframe = code.replace("?embed", "?embed&amp;clock=manual");
      const course = `<link rel="icon" href="data:,"><body style="height: 3000px">${iframe}`;
      writeFileSync(join(site.folder, "course.html"), course);
      await page.goto(`${site.address}course.html`);
      const player = await (await page.locator("iframe").elementHandle()).contentFrame();
      await untilReady(player);
      assert.equal((await snapshot(player)).outputs, { 1: [3] });
      assert.not.match(await player.getByRole("link").getAttribute("href"), "embed");
      const camera = async () => JSON.stringify((await saved(player)).viewport);
      const before = await camera();

      await page.mouse.move(300, 150);
      await page.mouse.wheel(0, 40);
      await page.waitForFunction(() => scrollY === 40);
      const touch = await fingers(page);
      await touch.down({ x: 300, y: 150 });
      for (const y of [130, 110, 100, 100]) await touch.move({ x: 300, y });
      await page.waitForFunction(() => scrollY > 50);
      for (const y of [130, 160, 300]) await touch.move({ x: 300, y });
      await touch.up();
      await page.waitForFunction(() => scrollY === 0);
      await frame(player, 1);
      assert.is(await camera(), before);

      await player
        .getByRole("button", { name: "Click to explore" })
        .click({ position: { x: 300, y: 150 } });
      await page.mouse.wheel(0, 120);
      await player.waitForFunction((before) => {
        window.framewise.frame(1);
        return JSON.stringify(JSON.parse(window.framewise.scene.save()).viewport) !== before;
      }, before);
      assert.is(await page.evaluate(() => scrollY), 0);
    },
  );
});

test.run();

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { exhibitName, frameToNextScene, publish, untilReady } from "./site-support.js";
import { drag, frame, locate, pixels, saved, withPage } from "./support.js";
import { at, click, fingers, savedNode } from "./workspace-support.js";

const SMALL = { width: 700, height: 560 };

function lesson(stops = []) {
  const scene = new SceneBuilder();
  const move = scene.transform("Translation");
  const sequence = scene.sequence([move]);
  const model = scene.model(sequence, { position: [330, 20] });
  scene.rest.framewise = { version: 1, stops };
  return { text: scene.text(), move: move.id, sequence, model };
}

const right = ({ x, y }, by) => ({ x: x + by, y });
const logOf = (page) => page.evaluate(() => localStorage.getItem("framewise.kioskLog.1"));

test("the kiosk loops through stops and scenes, past a broken one and an error", async () => {
  const stops = [
    { caption: "One", seconds: 2 },
    { caption: "Two", seconds: 3 },
  ];
  const { text } = lesson();
  const site = await publish({ "a.scene": lesson(stops).text, "b.scene": text, "c.scene": text });
  const write = (name, contents) => writeFileSync(join(site.folder, "scenes", name), contents);
  write("b.scene", "{");
  const options = { ...SMALL, ...site, query: "kiosk&seconds=5", allowErrors: /Out of the blue/ };
  await withPage(options, async (page) => {
    assert.is(await page.locator(".present-caption").textContent(), "One");
    for (const seconds of [2, 2, 0]) await frame(page, seconds);
    assert.is(await page.locator(".present-caption").textContent(), "Two");
    await frameToNextScene(page, 3);
    assert.is(await exhibitName(page), "c");
    assert.match(await logOf(page), "b.scene was skipped");

    await page.evaluate(() => reportError(new Error("Out of the blue")));
    await frameToNextScene(page, 1);
    assert.is(await exhibitName(page), "a");

    for (const name of ["a.scene", "c.scene"]) write(name, "{");
    await page.evaluate(() => window.framewise.run("player.nextExhibit"));
    await frame(page);
    assert.match(await page.getByRole("alert").last().textContent(), "No exhibit can be shown");
    write("b.scene", text);
    await frameToNextScene(page, 30);
    assert.is(await exhibitName(page), "b");
    assert.is(await page.locator(".kiosk-sign").count(), 0);

    await page.goto(`${site.address}?kiosk=log&clock=manual`);
    await page.getByText("An error in c: Out of the blue").waitFor();
  });
});

test("a visitor changes values but not the graph, and the kiosk resets once they have gone", async () => {
  const { text, move, sequence, model } = lesson();
  await withPage({ ...SMALL, scene: text, touch: true, query: "kiosk&idle=20" }, async (page) => {
    const original = await saved(page);
    const graph = async () =>
      JSON.stringify((await saved(page)).workspace, (key, value) =>
        ["selected", "workArea"].includes(key) ? undefined : value,
      );
    const before = await graph();
    assert.ok(await page.getByText("Touch to explore").isVisible());

    for (const [id, part] of [
      [move, "header"],
      [model, "header"],
      [model, "in:0"],
    ]) {
      const from = await at(page, id, part);
      await drag(page, from, right(from, 15));
    }
    const header = await at(page, sequence, "header");
    await click(page, header, { modifiers: ["Alt"] });
    assert.ok((await savedNode(page, sequence)).selected);
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    for (const key of [
      "Delete",
      "ArrowLeft",
      "Control+d",
      "Control+v",
      "Control+k",
      "Shift+A",
      "r",
    ]) {
      await page.keyboard.press(key);
    }
    await click(page, header, { button: "right" });
    await page.mouse.dblclick(690, header.y);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['{"workspace":{}}'], "other.scene"));
      return transfer;
    });
    await page.dispatchEvent("#workspace canvas", "drop", { dataTransfer });
    await page.evaluate(() => window.framewise.run("edit.deleteAll"));
    assert.is(await page.locator(".popup, dialog, [role=menubar]:visible").count(), 0);
    assert.is(await graph(), before);

    const touch = await fingers(page);
    const cell = await at(page, move, "cell:0,3");
    await touch.drag(cell, right(cell, 40));
    assert.is.not(await graph(), before);
    await touch.drag({ x: 100, y: 100 }, { x: 160, y: 120 });
    await touch.down({ x: 100, y: 100 });
    await frame(page, 170);
    await touch.up();
    await frame(page, 19);
    assert.is(await page.getByRole("timer").count(), 0);
    await frame(page, 4);
    assert.match(await page.getByRole("timer").textContent(), "7");
    await frameToNextScene(page, 7);
    assert.equal(await saved(page), original);
    assert.ok(await page.getByText("Touch to explore").isVisible());
    const stored = () => indexedDB.databases().then(({ length }) => length + localStorage.length);
    assert.is(await page.evaluate(stored), 0);
  });
});

test("every canvas comes back from a lost context twice, and the page reloads if one does not", async () => {
  const scene = new SceneBuilder();
  const view = [scene.transform("LookAt", { eye: [3, 2, 5], center: [0, 0, 0], up: [0, 1, 0] })];
  const camera = scene.camera({
    view,
    projection: [scene.transform("Perspective")],
    position: [20, 900],
  });
  const screen = scene.screen(camera.id, { position: [20, 20] });
  scene.model(scene.sequence([], { position: [330, 20] }), { position: [480, 20] });
  scene.workspace.workArea = { Min: [0, 0], Max: [690, 240] };
  await withPage({ ...SMALL, scene: scene.text(), query: "kiosk" }, async (page) => {
    // The canvas of Screens is off the page, and shows itself only by being copied from.
    await page.evaluate(async () => {
      window.canvases = new Set(
        document.querySelectorAll(".pane > canvas, #workspace > canvas[role]"),
      );
      const { texSubImage2D } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.texSubImage2D = function (...args) {
        if (args.at(-1)?.getContext?.("webgl2")) window.canvases.add(args.at(-1));
        texSubImage2D.apply(this, args);
      };
      await window.framewise.run("player.restart");
      window.framewise.frame();
      window.switchContexts = (canvases, action, event) =>
        Promise.all(
          [...canvases].map((canvas) => {
            canvas.control ??= canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
            canvas.control[action]();
            return new Promise((done) => canvas.addEventListener(event, () => setTimeout(done)));
          }),
        );
    });
    assert.is(await page.evaluate(() => window.canvases.size), 3);
    assert.ok(await locate(page, screen));
    const views = await page.locator(".dock").boundingBox();
    const picture = await pixels(page, views);
    async function assertSamePicture(when) {
      await frame(page);
      const { data } = await pixels(page, views);
      // A Screen's texture filtering rounds differently on a canvas that is made anew.
      assert.ok(
        data.every((byte, i) => Math.abs(byte - picture.data[i]) <= 1),
        when,
      );
    }
    for (const round of ["first", "second"]) {
      await page.evaluate(() => switchContexts(canvases, "loseContext", "webglcontextlost"));
      await frame(page, 6);
      await page.evaluate(() => switchContexts(canvases, "restoreContext", "webglcontextrestored"));
      await assertSamePicture(`the ${round} time`);
    }
    await page.evaluate(() => window.framewise.run("player.restart"));
    await assertSamePicture("with no picture left from before");
    assert.is(await logOf(page), null);

    await page.evaluate(() =>
      switchContexts([[...canvases][2]], "loseContext", "webglcontextlost"),
    );
    await Promise.all([page.waitForEvent("load"), frame(page, 10)]);
    await untilReady(page);
    assert.match(await logOf(page), "was not restored. The page was reloaded.");
  });
});

test.run();

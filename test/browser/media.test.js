import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { frame, pixels, withPage } from "./support.js";
import { at, chooseFromMenu, click } from "./workspace-support.js";

const scene = new SceneBuilder();
const sequence = scene.sequence([scene.transform("Scale", { scale: [2, 2, 2] })], {
  position: [20, 70],
});
scene.model(sequence, { position: [440, 70] });

test("forced colours keep the timeline's cursor, toggles and the palette's row in sight", () =>
  withPage({ scene: scene.text() }, async (page) => {
    await page.emulateMedia({ forcedColors: "active" });
    await click(page, await at(page, sequence, "header"), { button: "right" });
    await chooseFromMenu(page, "Tracking", "Start tracking from right");
    await frame(page);
    const background = (await pixels(page)).at(2, 2);
    async function assertMarked(selector) {
      const { x, y, width } = await page.locator(selector).first().boundingBox();
      assert.not.equal((await pixels(page)).at(x + width / 2, y + 1), background, selector);
    }
    await assertMarked(".timeline-handle");
    await assertMarked('[aria-pressed="true"]');
    await page.keyboard.press("Control+k");
    await assertMarked('.picker [aria-selected="true"]');
  }));

test("a print has the whole window, as large as the sheet allows", () =>
  withPage({ scene: scene.text(), width: 1400, height: 700 }, async (page) => {
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({ media: "print" });
    for (const [width, height] of [
      [700, 1000],
      [1000, 400],
    ]) {
      await page.setViewportSize({ width, height });
      const box = await page.locator("#app").boundingBox();
      const filled = Math.max(box.width / width, box.height / height);
      assert.ok(filled > 0.96 && filled <= 1, `it fills ${filled}`);
      assert.is(Math.round((100 * box.width) / box.height), 200);
    }
  }));

test("both views are drawn afresh for a print, which would otherwise show them black", () =>
  withPage({ scene: scene.text() }, async (page) => {
    const colors = await page.evaluate(async () => {
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
      dispatchEvent(new Event("beforeprint"));
      return ["#scene-view canvas", "#workspace > canvas"].map((selector) => {
        const copy = new OffscreenCanvas(1, 1).getContext("2d");
        copy.drawImage(document.querySelector(selector), 0, 0);
        return copy.getImageData(0, 0, 1, 1).data[2];
      });
    });
    assert.ok(Math.min(...colors) > 0, String(colors));
  }));

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import { centre, drag, frame, locate, pixels, snapshot, withPage } from "./support.js";
import { at, chooseFromMenu, click, typeValue } from "./workspace-support.js";

test("tracking is started from a menu, moved by keys and the timeline, follows edits, and stops", async () => {
  const scene = new SceneBuilder();
  const move = scene.transform("Translation", { translation: [4, 0, 0] });
  const grow = scene.transform("Scale", { scale: [3, 3, 3] });
  const sequence = scene.sequence([move, grow], { position: [20, 70] });
  const model = scene.model(sequence, { position: [440, 70] });
  await withPage({ scene: scene.text(), width: 900, height: 680 }, async (page) => {
    const pose = async () => {
      const matrix = (await snapshot(page)).tracked[model];
      return { size: matrix[0], x: matrix[12] };
    };
    await click(page, await at(page, sequence, "header"), { button: "right" });
    await chooseFromMenu(page, "Tracking", "Start tracking from right");
    assert.equal(await pose(), { size: 1, x: 0 });

    await page.keyboard.down("ArrowLeft");
    await frame(page, 0.48);
    await page.keyboard.up("ArrowLeft");
    await frame(page, 5);
    assertClose((await pose()).size, 2);
    const middle = centre(await locate(page, grow.id));
    assert.equal((await pixels(page)).at(middle.x, middle.y), [0xff, 0xe1, 0x4d, 255]);

    const track = await page.getByRole("slider", { name: "Tracking progress" }).boundingBox();
    await drag(page, centre(track), { x: track.x + track.width / 4, y: track.y + 5 });
    assertClose(Object.values(await pose()), [3, 2], "scrubbed", 0.02);
    await page.getByRole("button", { name: "Switch direction" }).click();
    assertClose(Object.values(await pose()), [2, 4], "reversed", 0.02);
    await typeValue(page, move.id, "cell:0,3", "6");
    assert.is((await pose()).x, 6);
    await page.keyboard.press("Control+z");
    assert.is((await pose()).x, 4);

    await page.keyboard.press("k");
    await frame(page, 3);
    assert.equal(await pose(), { size: 3, x: 4 });
    await page.evaluate(() => framewise.run("preferences.smoothTracking"));
    await page.keyboard.press("ArrowLeft");
    assertClose((await pose()).size, 2.6);
    await page.getByRole("tab", { name: "Scene View" }).click({ position: { x: 20, y: 10 } });
    await page.mouse.move(middle.x, middle.y);
    await page.keyboard.press("ArrowLeft");
    assertClose((await pose()).size, 2.2, "a clicked tab does not keep the keys");
    await page.keyboard.press("Escape");
    await frame(page);
    assert.is((await snapshot(page)).tracked, undefined);
    assert.is(await page.locator(".timeline").count(), 0);
  });
});

test.run();

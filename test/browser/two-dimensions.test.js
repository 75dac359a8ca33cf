import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { centre, drag, frame, locate, saved, snapshot, withPage } from "./support.js";

test("a flat view pans and zooms about the pointer, and a 3×3 is typed into", () => {
  const scene = new SceneBuilder();
  const move = scene.transform("Translation", { translation: [2, 1, 0] }, { selected: true });
  const model = scene.model(scene.sequence([move]), { model: "House" });
  return withPage({ width: 700, height: 720, scene: scene.text() }, async (page) => {
    const grip = async () => {
      await frame(page, 10);
      return centre(await page.locator('[data-handle="translate"] .grip').boundingBox());
    };
    const assertGripAt = async ({ x, y }) => {
      const at = await grip();
      assert.ok(Math.hypot(at.x - x, at.y - y) < 1.5, `${at.x}, ${at.y} is not ${x}, ${y}`);
    };
    await page.getByRole("button", { name: "Flat view" }).click();
    const start = await grip();
    await drag(page, { x: 150, y: 250 }, { x: 90, y: 280 });
    const panned = { x: Math.round(start.x - 60), y: Math.round(start.y + 30) };
    await assertGripAt(panned);
    await page.mouse.move(panned.x, panned.y);
    await page.mouse.wheel(0, -300);
    await page.waitForFunction(() => {
      window.framewise.frame(10);
      return (
        JSON.parse(window.framewise.scene.save()).viewport.views[0].camera.iorbitCameraRadius < 12
      );
    });
    await assertGripAt(panned);

    await page.keyboard.press("Control+K");
    await page.keyboard.type("3x3 homogeneous");
    await page.keyboard.press("Enter");
    await page.evaluate(() => window.framewise.run("view.zoomToAll"));
    await frame(page, 10);
    assert.is(await locate(page, move.id, "cell:0,3"), null);
    const cell = centre(await locate(page, move.id, "cell:0,2"));
    await page.mouse.dblclick(cell.x, cell.y);
    for (const key of ["5", "Tab", "6", "Tab", "7", "Enter"]) await page.keyboard.press(key);
    assert.equal((await snapshot(page)).models[model].slice(12), [7, 6, 0, 1]);
    const { framewise } = await saved(page);
    assert.equal([framewise.matrixSize, framewise.views], [3, [{ flat: true }]]);
  });
});

test.run();

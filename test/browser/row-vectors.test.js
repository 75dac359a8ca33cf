import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { drag, frame, locate, snapshot, withPage } from "./support.js";
import { at, click } from "./workspace-support.js";

test("with row vectors, a matrix is typed, dragged, pasted and reordered as it is shown", () => {
  const scene = new SceneBuilder();
  const move = scene.transform("Translation");
  const scale = scene.transform("Scale", { scale: [2, 2, 2] });
  const model = scene.model(scene.sequence([move, scale]));
  return withPage({ width: 800, height: 720, scene }, async (page) => {
    const origin = async () => (await snapshot(page)).models[model].slice(12, 15);
    await page.evaluate(() => {
      window.framewise.scene.setConvention({ vectors: "rows" });
      window.framewise.run("view.zoomToAll");
    });
    await frame(page, 10);

    const cell = await at(page, move.id, "cell:3,0");
    await click(page, cell, { clickCount: 2 });
    for (const key of ["5", "Tab", "6", "Tab", "7", "Enter"]) await page.keyboard.press(key);
    assert.equal(await origin(), [5, 6, 7]);

    await drag(page, cell, { ...cell, x: cell.x + 40 });
    const [x, ...rest] = await origin();
    assert.ok(x > 5);
    assert.equal(rest, [6, 7]);

    await page.mouse.move(cell.x, cell.y);
    await page.evaluate(() =>
      navigator.clipboard.writeText("[1 0 0 0; 0 1 0 0; 0 0 1 0; 1 2 3 1]"),
    );
    await page.keyboard.press("Control+V");
    await page.getByText("The matrix was read row by row.").waitFor();
    assert.equal(await origin(), [1, 2, 3]);

    // To the left of the scale, the translation acts first.
    const left = await locate(page, scale.id, "header");
    await drag(page, await at(page, move.id, "header"), { x: left.x + 10, y: left.y + 10 });
    assert.equal(await origin(), [2, 4, 6]);
    await page.keyboard.press("Control+ArrowRight");
    assert.equal(await origin(), [1, 2, 3]);
  });
});

test.run();

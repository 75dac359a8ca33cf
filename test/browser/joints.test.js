import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene } from "../../src/index.ts";
import { assertClose } from "../support/numbers.js";
import { centre, drag, frame, snapshot, withPage } from "./support.js";
import { at, chooseFromMenu, click } from "./workspace-support.js";

test("a DH row is dragged by its ring, changes form in its menu, and is tracked by name", async () => {
  const scene = await createScene({ convention: "robotics" });
  const row = scene.add("DH", { a: 2, alpha: 1 });
  const link = scene.add("Sequence", { children: [row] });
  await withPage({ width: 900, height: 760, scene: scene.save() }, async (page) => {
    const origin = async () => (await snapshot(page)).outputs[link][1].slice(12, 15);
    await frame(page);
    await click(page, await at(page, row, "title"));
    await frame(page);
    const grip = centre(await page.locator('[data-handle="theta"] .grip').boundingBox());
    await drag(page, grip, { x: grip.x - 20, y: grip.y - 30 }, { steps: 2 });
    await frame(page);
    const [x, y, z] = await origin();
    assert.ok(Math.abs(y) > 0.2, `the link swung to y = ${y}`);
    assertClose([Math.hypot(x, y), z], [2, 0]);

    await click(page, await at(page, row, "control:menu"));
    await chooseFromMenu(page, "Modified (Craig's form)");
    await frame(page);
    assertClose(await origin(), [2, 0, 0]);

    await page.evaluate(
      (node) => framewise.scene.track({ node, from: "left", progress: 0.5 }),
      link,
    );
    await frame(page);
    const names = await page.locator(".timeline .segment").allTextContents();
    assert.equal(names, ["α about X", "a along X", "θ about Z", "d along Z"]);
  });
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { SceneBuilder } from "../support/scenes.js";
import { frame, saved, withPage } from "./support.js";
import { chooseFromMenu } from "./workspace-support.js";

test("a selection is repeated in a grid, and the frame times count its nodes", async () => {
  const scene = new SceneBuilder();
  const matrix = scene.operator("MakeEulerY", [scene.cycle()]);
  scene.model(scene.sequence([], { matrix }));
  await withPage({ scene, width: 800, height: 600, query: "stats" }, async (page) => {
    const choose = async (menu, item) => {
      await page.getByRole("menubar").getByText(menu, { exact: true }).click();
      await chooseFromMenu(page, item);
    };
    const overlay = page.getByRole("region", { name: "Frame times" });
    assert.match(await overlay.innerText(), /\b4 nodes/);
    await choose("Windows", "Frame times");
    await overlay.waitFor({ state: "detached" });

    await page.keyboard.press("Control+a");
    await choose("Edit", "Repeat in a grid…");
    await page.getByLabel("Columns").last().fill("999999");
    await page.keyboard.press("Enter");
    assert.match(await page.getByRole("dialog").getByRole("alert").innerText(), "limit is 2000000");
    await page.getByLabel("Columns").last().fill("3");
    await page.keyboard.press("Enter");
    await page.getByRole("dialog").waitFor({ state: "detached" });
    const copies = () => page.evaluate(() => window.framewise.scene.poses(4).length / 16);
    assert.is(await copies(), 15);

    await choose("Windows", "Frame times");
    await page.locator(".frame-times").waitFor({ state: "attached" });
    await frame(page, 2);
    const [x, , z] = (await saved(page)).viewport.views[0].camera.iorbitCameraPivot;
    assert.equal([Math.round(x), Math.round(z)], [3, 6], "the view is on the grid's middle");
    const text = await overlay.innerText();
    assert.match(text, /\b13 nodes\s+[1-9]\d* steps? run/);
    assert.match(text, /Evaluation\s+\d+\.\d\d\s+\d+\.\d/);

    await page.keyboard.press("Control+z");
    assert.is(await copies(), 1);
  });
});

test.run();

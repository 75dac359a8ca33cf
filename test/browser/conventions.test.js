import { test } from "uvu";
import * as assert from "uvu/assert";
import { frame, saved, withPage } from "./support.js";

test("a convention is chosen from the menu, named in a badge, and undone", () =>
  withPage({ width: 700, height: 560 }, async (page) => {
    const badges = () => page.locator(".convention-badge:visible").allTextContents();
    const choose = async (...names) => {
      for (const name of names)
        await page.locator(".popup").getByText(name, { exact: true }).click();
      await frame(page);
    };
    assert.equal(await badges(), []);
    await page.getByRole("menuitem", { name: "Edit" }).click();
    await choose("Convention", "Unity");
    await page.getByRole("button", { name: "Convention: Unity" }).click();
    await choose("Up axis", "Z up");
    assert.equal(await badges(), ["Left-handed · Z up"]);

    await page.getByRole("button", { name: "Look from +Z" }).click();
    await frame(page, 1);
    assert.is((await saved(page)).viewport.views[0].camera.orbitCameraRotationY, 90);

    await page.evaluate(() => window.framewise.run("window.sceneView"));
    await page.keyboard.press("Control+Z");
    await frame(page);
    assert.equal(await badges(), ["Unity"]);
    await page.keyboard.press("Control+Z");
    await frame(page);
    assert.equal(await badges(), []);
  }));

test.run();

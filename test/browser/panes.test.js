import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import { centre, frame, locate, pixels, saved, withPage } from "./support.js";
import { at, chooseFromMenu, click, selectedIds } from "./workspace-support.js";

/** A green cube at the origin and a red one to its right, seen from the front. */
function twoCubes() {
  const scene = new SceneBuilder();
  const solid = { tintStrength: 1, showAxes: false };
  const green = scene.model(null, { ...solid, tint: [0, 1, 0] });
  const sequence = scene.sequence([scene.transform("Translation", { translation: [4, 0, 0] })]);
  const red = scene.model(sequence, { ...solid, tint: [1, 0, 0] });
  scene.rest.viewport = { views: [{ camera: { orbitCameraRotationY: 0, fov: 40 } }] };
  return { scene: scene.text(), green, red, sequence };
}

const { scene, green, red, sequence } = twoCubes();
const middleOf = async (page, index = 0) =>
  centre(await page.locator(".pane").nth(index).boundingBox());
const cameraOf = async (page, index = 0) => (await saved(page)).viewport.views[index].camera;

async function colorInMiddle(page, index) {
  await frame(page);
  const { x, y } = await middleOf(page, index);
  const { data } = await pixels(page, { x: x - 20, y: y - 20, width: 40, height: 40 });
  const [r, g] = [0, 1].map((channel) =>
    data.reduce((sum, byte, i) => sum + (i % 4 === channel ? byte : 0), 0),
  );
  return r > 2 * g ? "red" : g > 2 * r ? "green" : "neither";
}

test("a click selects a model, and keys, the indicator and the menu steer the camera", async () => {
  await withPage({ scene, width: 800, height: 640 }, async (page) => {
    const middle = await middleOf(page);
    await click(page, { x: middle.x + 130, y: middle.y });
    assert.equal(await selectedIds(page), [red]);
    await page.keyboard.press("f");
    await frame(page, 0.2);
    assertClose((await cameraOf(page)).iorbitCameraPivot, [2, 0, 0]);
    await frame(page, 0.2);
    assert.is(await colorInMiddle(page), "red");

    await page.keyboard.press("Control+Numpad3");
    await frame(page, 1);
    await click(page, middle);
    assert.equal(await selectedIds(page), [green]);
    await page.getByRole("button", { name: "Look from +Y" }).click();
    await frame(page, 1);
    assert.is((await cameraOf(page)).orbitCameraRotationY, 90);
    await page.getByRole("menubar", { name: "Scene View" }).getByText("View").click();
    await chooseFromMenu(page, "Camera", "Trackball");
    assert.is((await cameraOf(page)).mode, "TRACKBALL");
  });
});

test("each of several views has its own reference frame and toggles, and a save keeps them", async () => {
  await withPage({ scene, width: 900, height: 640 }, async (page) => {
    await page.evaluate(() => framewise.run("scene.newView"));
    await frame(page);
    await click(page, await middleOf(page, 1));
    await click(page, await at(page, sequence, "header"), { button: "right" });
    await chooseFromMenu(page, "Reference frame");
    await page.evaluate(() => framewise.open(framewise.scene.save()));
    assert.equal([await colorInMiddle(page, 0), await colorInMiddle(page, 1)], ["green", "red"]);
    assert.match(await page.getByRole("table").innerText(), "−4.00");

    await page.getByRole("button", { name: "Objects" }).first().click();
    await page.evaluate(() => framewise.run("scene.reloadShaders"));
    assert.equal([await colorInMiddle(page, 0), await colorInMiddle(page, 1)], ["neither", "red"]);
    assert.equal((await saved(page)).framewise.views, [
      { objects: false },
      { referenceFrame: sequence },
    ]);
    const withBothViews = await page.evaluate(() => framewise.scene.save());
    const closeButtons = page.getByRole("button", { name: "Close this Scene View" });
    await closeButtons.first().click();
    assert.equal([await page.locator(".pane").count(), await colorInMiddle(page, 0)], [1, "red"]);

    const header = async () => {
      await frame(page);
      return (await pixels(page, await locate(page, sequence, "header"))).data;
    };
    await page.evaluate((text) => framewise.open(text), withBothViews);
    const withBadge = await header();
    await closeButtons.last().click();
    assert.not.ok(withBadge.equals(await header()), "the badge goes with its view");
  });
});

test.run();

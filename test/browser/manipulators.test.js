import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../support/scenes.js";
import { centre, drag, frame, saved, snapshot, withPage } from "./support.js";

const PAGE = { width: 640, height: 720 };
const CAMERA = { orbitCameraRotationX: -50, orbitCameraRotationY: 25, iorbitCameraRadius: 14 };
/** Sheared, stretched and mirrored. */
const PARENT = [-1.5, 0, 0, 0, 0.3, 1, 0, 0, 0, 0.2, 0.8, 0, 0, 0, 0, 1];

/** A selected transformation under `PARENT`, whose matrix `localOf` reads. */
function sceneWith(keyword, values, parentOf = (scene) => scene.sequence([scene.free(PARENT)])) {
  const scene = new SceneBuilder();
  scene.rest.viewport = { views: [{ camera: CAMERA }] };
  const transform = scene.transform(keyword, values, { selected: true });
  const sequence = scene.sequence([transform], { parent: parentOf(scene) });
  const localOf = async (page) => (await snapshot(page)).outputs[sequence][1];
  return { scene, localOf };
}

async function open(page, scene) {
  await page.evaluate((text) => window.framewise.open(text), scene.text());
  await frame(page);
}

async function run(page, command) {
  await page.evaluate((id) => window.framewise.run(id), command);
  await frame(page);
}

async function gripOf(page, name) {
  await frame(page);
  return centre(await page.locator(`[data-handle="${name}"] .grip`).boundingBox());
}

async function hold(page, name, [dx, dy]) {
  const { x, y } = await gripOf(page, name);
  const pointer = { x: x + dx, y: y + dy };
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(pointer.x, pointer.y, { steps: 2 });
  return pointer;
}

function assertAt(grip, pointer, what) {
  const miss = Math.hypot(grip.x - pointer.x, grip.y - pointer.y);
  assert.ok(miss < 1.5, `${what} is ${miss} pixels from the pointer`);
}

const handleCount = (page) => page.locator("[data-handle]").count();

const BOX = { left: -2, right: 2, bottom: -2, top: 2, near: 2, far: 5 };
/** A transformation, a handle, and values which that handle can bring it to. */
const DRAGS = [
  ["Translation", {}, "translate-x", { translation: [1, 0, 0] }],
  ["Translation", {}, "translate-xy", { translation: [1, -1, 0] }],
  ["EulerY", {}, "rotate-y", { angle: 1 }],
  ["AxisAngle", { axis: [0, 0, 1] }, "angle", { angle: 1 }],
  ["LookAt", { eye: [0, 0, 5] }, "eye-y", { eye: [0, 1, 5] }],
  ["LookAt", { eye: [0, 0, 5] }, "center-x", { center: [1, 0, 0] }],
  ["Shear", {}, "shear-xy", { xy: 0.5 }],
  ["Reflection", { offset: 1 }, "offset", { offset: 2 }],
  ["Ortho", BOX, "top", { bottom: -3, top: 3 }],
  ["Frustum", BOX, "far", { far: 7 }],
  ["Perspective", { far: 5 }, "top", { fovy: 1.5 }],
];

test("each handle follows the mouse to the values that it stands for, in one undo step", () =>
  withPage(PAGE, async (page) => {
    for (const [keyword, values, name, changes] of DRAGS) {
      const goal = sceneWith(keyword, { ...values, ...changes });
      await open(page, goal.scene);
      const [pointer, wanted] = [await gripOf(page, name), await goal.localOf(page)];

      const { scene, localOf } = sceneWith(keyword, values);
      await open(page, scene);
      const before = await localOf(page);
      await drag(page, await gripOf(page, name), pointer, { steps: 2 });
      assertAt(await gripOf(page, name), pointer, `${keyword} ${name}`);
      assertClose(await localOf(page), wanted, `${keyword} ${name}`, 0.02);
      await run(page, "edit.undo");
      assert.equal(await localOf(page), before);
    }
  }));

test("the tip of a free matrix's basis vector follows the mouse, and edits its column", () => {
  const { scene, localOf } = sceneWith("Free", {}, () => null);
  scene.rest.viewport.views[0].camera = { ...CAMERA, iorbitCameraRadius: 4 };
  return withPage({ ...PAGE, scene: scene.text() }, async (page) => {
    const pointer = await hold(page, "basis-y", [25, -20]);
    assertAt(await gripOf(page, "basis-y"), pointer, "the tip");
    await page.mouse.up();
    const matrix = await localOf(page);
    assert.ok(matrix[5] > 1.2, `it is ${matrix[5]} high`);
    assert.equal(matrix.toSpliced(4, 3), IDENTITY.toSpliced(4, 3));
    await run(page, "edit.undo");
    assert.equal(await localOf(page), IDENTITY);
  });
});

test("scales and quaternions follow the mouse, and the rest of the view still navigates", () =>
  withPage(PAGE, async (page) => {
    const scale = sceneWith("Scale", {}, () => null);
    await open(page, scale.scene);
    const pointer = await hold(page, "scale-y", [0, -30]);
    assertAt(await gripOf(page, "scale-y"), pointer, "the box");
    await page.mouse.up();
    const stretched = await scale.localOf(page);
    assert.ok(
      stretched[0] > 1.2 && stretched[0] === stretched[5] && stretched[0] === stretched[10],
    );
    assertAt(await hold(page, "scale", [-20, 20]), await gripOf(page, "scale"), "the circle");
    await page.mouse.up();
    assert.ok((await scale.localOf(page))[0] < stretched[0]);

    const quaternion = sceneWith("Quat", {}, () => null);
    await open(page, quaternion.scene);
    await hold(page, "rotate-y", [70, -15]);
    await page.mouse.up();
    const turned = await quaternion.localOf(page);
    assertClose(turned.slice(4, 7), [0, 1, 0]);
    assert.ok(turned[8] > 0.2, `it turns from Z towards X, by a sine of ${turned[8]}`);

    const cameraOf = async () => (await saved(page)).viewport.views[0].camera;
    assert.is((await cameraOf()).orbitCameraRotationX, CAMERA.orbitCameraRotationX);
    const grip = await gripOf(page, "rotate-y");
    await page.mouse.move(grip.x, grip.y);
    await page.mouse.wheel(0, -200);
    await drag(page, { x: 60, y: grip.y }, { x: 90, y: grip.y }, { steps: 2 });
    await frame(page, 1);
    assert.ok((await cameraOf()).iorbitCameraRadius < CAMERA.iorbitCameraRadius);
    assert.is.not((await cameraOf()).orbitCameraRotationX, CAMERA.orbitCameraRotationX);
  }));

test("Ctrl snaps, Esc cancels, shortcuts wait, arrow keys nudge, and handles go with their node", () => {
  const { scene, localOf } = sceneWith("Translation", {});
  return withPage({ ...PAGE, scene: scene.text() }, async (page) => {
    const offset = async () => (await localOf(page)).slice(12, 15);
    await hold(page, "translate-y", [0, -37]);
    await page.keyboard.down("Control");
    const [, y] = await offset();
    assert.ok(y > 0 && y % 0.5 === 0, `${y} is a multiple of 0.5`);
    await frame(page);
    assert.equal(await page.locator(".manipulator-matrix .changing").allTextContents(), [
      y.toFixed(2),
    ]);
    await page.keyboard.up("Control");
    await page.keyboard.press("Delete");
    await page.keyboard.press("Escape");
    await page.mouse.move(200, 200);
    await page.mouse.up();
    assert.equal(await offset(), [0, 0, 0]);

    for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "Shift+ArrowDown"]) {
      await page.keyboard.press(key);
    }
    assert.equal(await offset(), [0, -0.2, 0]);

    await page.keyboard.press("Delete");
    await frame(page);
    assert.is(await handleCount(page), 0);
    await run(page, "edit.undo");
    await hold(page, "translate-y", [0, -20]);
    await open(page, scene);
    await page.mouse.move(200, 100);
    await page.mouse.up();
    assert.equal(await offset(), [0, 0, 0], "a drag does not reach into the next scene");

    scene.rest.viewport.views[0].manipulator_enabled = false;
    await open(page, scene);
    assert.is(await handleCount(page), 0);
    assert.ok(await page.locator(".manipulator-matrix").isHidden());
  });
});

test("a held handle stays under the pointer while a cycle turns its parent", () => {
  const { scene } = sceneWith("Translation", { translation: [2, 0, 0] }, (scene) =>
    scene.sequence([], { matrix: scene.operator("MakeEulerY", [scene.cycle()]) }),
  );
  return withPage({ ...PAGE, scene: scene.text() }, async (page) => {
    const pointer = await hold(page, "translate-xz", [10, 5]);
    await frame(page, 0.4);
    assertAt(await gripOf(page, "translate-xz"), pointer, "the square");
    await page.mouse.up();

    await page.evaluate(() => {
      window.mutations = 0;
      const observer = new MutationObserver((records) => {
        window.mutations += records.length;
      });
      window.framewise.frame(0);
      for (const root of document.querySelectorAll(".manipulators, .manipulator-matrix")) {
        observer.observe(root, { subtree: true, attributes: true, childList: true });
      }
      window.framewise.frame(0);
    });
    assert.is(await page.evaluate(() => window.mutations), 0, "a still frame touches nothing");
  });
});

test.run();

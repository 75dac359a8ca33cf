import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { IDENTITY } from "../support/scenes.js";
import {
  CAMERA,
  differingPixels,
  drawCalls,
  emptyScene,
  interruptContext,
  isAlike,
  move,
  PAGE,
  picture,
  place,
  product,
  RADIUS,
  scale,
  sceneOf,
  show,
  strongest,
  turnY,
  turnZ,
  viewBox,
  withCanvases,
} from "./drawing-support.js";
import { centre, drag, frame, saved } from "./support.js";

const savedCamera = async (page) => (await saved(page)).viewport.views[0].camera;

test("a model and its axes land where gl-matrix projects them, at any size and pixel ratio", () =>
  withCanvases({ deviceScaleFactor: 2, scene: emptyScene() }, async (page) => {
    const background = (await picture(page)).of(0, 2, 0);
    await show(page, sceneOf("Plane", move(0, 1.5, -1), { showAxes: true }));
    for (const width of [PAGE.width, 520]) {
      await page.setViewportSize({ ...PAGE, width });
      await frame(page);
      const shot = await picture(page);
      const covered = (y, z) => !isAlike(shot.of(0, y, z), background);
      const inside = [covered(2.42, -0.08), covered(0.58, -1.92)];
      const outside = [covered(2.58, -0.5), covered(0.42, -1), covered(2, 0.08), covered(1, -2.1)];
      assert.equal([inside, outside], [Array(2).fill(true), Array(4).fill(false)]);
      const axes = [shot.of(1.9, 1.5, -1), shot.of(0, 3.4, -1), shot.of(0, 1.5, 0.9)];
      assert.equal(axes.map(strongest), ["red", "green", "blue"]);
      assert.ok(axes.every((color) => Math.max(...color) > 180));
      assert.not(covered(3.6, -1), "an axis is 2 long");
      assert.is(await page.$eval("#scene-view canvas", (canvas) => canvas.width), shot.width);
    }
  }));

test("a model shows its tint, opacity and visibility; an unknown one is the cube", () =>
  withCanvases({ scene: emptyScene() }, async (page) => {
    const empty = await picture(page);
    const ball = (fields) => show(page, sceneOf("Sphere", move(0, 2, 0), fields));
    const red = { tint: [1, 0, 0], tintStrength: 1 };
    const solid = (await ball({ ...red, opacity: 0.5 })).of(0, 2, 0);
    assert.ok(solid[0] > 150 && solid[1] < 60 && solid[2] < 60, `${solid} is not red`);
    const glass = (await ball({ ...red, opaque: false, opacity: 0.5 })).of(0, 2, 0);
    assert.ok(isAlike(glass, vec3.lerp([], solid, empty.of(0, 2, 0), 0.5)), `${glass}`);
    assert.is(differingPixels(await ball({ visible: false, showAxes: true }), empty), 0);

    const cube = await show(page, sceneOf("Cube", IDENTITY));
    assert.ok(differingPixels(cube, empty) > 1000);
    assert.is(differingPixels(await show(page, sceneOf("Dodo", IDENTITY)), cube), 0);

    const missing = emptyScene();
    const matrix = missing.operator("Inversion", [missing.value(scale(0, 1, 1))]);
    missing.model(missing.sequence([], { matrix }));
    assert.is(differingPixels(await show(page, missing), empty), 0);
  }));

test("unusual matrices draw like the ordinary ones that give the same surface", () =>
  withCanvases({ scene: emptyScene() }, async (page) => {
    const empty = await picture(page);
    const big = scale(2, 2, 2);
    const plane = (...matrices) => sceneOf("Plane", product(big, ...matrices));
    const duck = (factor) => sceneOf("Duck", mat4.multiplyScalar([], big, factor));
    const pairs = {
      shear: [plane(IDENTITY.with(4, 1)), plane(turnZ(-Math.PI / 4), scale(1, Math.SQRT2, 1))],
      mirror: [plane(scale(1, -1, 1)), plane()],
      "mirrored to face us": [plane(turnY(Math.PI), scale(-1, 1, 1)), plane()],
      flattened: [
        plane(turnZ(0.4), scale(0, 1, 1), turnY(0.7)),
        plane(turnZ(0.4), scale(1, 1, Math.cos(0.7))),
      ],
      "w = 2": [duck(2), duck(1)],
      "w < 0": [duck(-1), duck(1)],
    };
    for (const [name, [unusual, ordinary]] of Object.entries(pairs)) {
      const expected = await show(page, ordinary);
      const area = differingPixels(expected, empty);
      const wrong = differingPixels(await show(page, unusual), expected);
      assert.ok(area > 1000 && wrong < area / 200, `${name}: ${wrong} of ${area} pixels differ`);
    }

    const disc = await show(page, sceneOf("Sphere", scale(0, 2, 2)));
    assert.ok(isAlike(disc.of(0, 1, 1), (await show(page, plane())).of(0, 1, 1)), "flat sphere");

    // With w = 1 + y / 2, the plane x = 1 goes to the plane x + y / 2 = 1.
    const tilted = await show(page, plane(move(1, 0, 0), turnZ(Math.atan(0.5))));
    const projected = await show(page, plane(IDENTITY.with(7, 0.5), move(1, 0, 0)));
    assert.not(isAlike(tilted.of(1.6, 0.8, 0), empty.of(1.6, 0.8, 0)));
    assert.ok(isAlike(projected.of(1.6, 0.8, 0), tilted.of(1.6, 0.8, 0)), "projective");
  }));

test("back faces are culled, under mirrors and beyond infinity too", () =>
  withCanvases({ scene: emptyScene() }, async (page) => {
    const empty = await picture(page);
    for (const away of [turnY(Math.PI), scale(-1, 1, 1)]) {
      assert.is(differingPixels(await show(page, sceneOf("Plane", away)), empty), 0);
    }

    // y goes to 4y / (1 + 3y): all below 1 where w > 0, and all above 2, facing back, where w < 0.
    const torn = scale(1, 4, 1).with(7, 3);
    async function coveredHeights(matrix) {
      const shot = await show(page, sceneOf("Plane", matrix));
      return [-1, 0.5, 1.5, 3].filter((y) => !isAlike(shot.of(0, y, 0), empty.of(0, y, 0)));
    }
    assert.equal(await coveredHeights(torn), [-1, 0.5]);
    assert.equal(await coveredHeights(product(turnY(Math.PI), torn)), [3]);
  }));

test("the light turns with the camera only if the scene says so", () =>
  withCanvases({}, async (page) => {
    for (const follows of [true, false]) {
      const before = await show(page, place(emptyScene(follows), "Sphere", scale(3, 3, 3)));
      const from = centre(await viewBox(page));
      await drag(page, from, { x: from.x + 300, y: from.y });
      await frame(page);
      assert.is(isAlike((await picture(page)).of(0, 1, 0), before.of(0, 1, 0)), follows);
    }
  }));

test("mouse and keys move the camera that is saved", () =>
  withCanvases({ scene: sceneOf("Duck", IDENTITY) }, async (page) => {
    const from = centre(await viewBox(page));
    const to = { x: from.x + 60, y: from.y + 30 };
    const { keyboard, mouse } = page;
    async function changes(act) {
      const before = await savedCamera(page);
      await act();
      assert.ok((await drawCalls(page))["scene-view"] > 0);
      const after = await savedCamera(page);
      return Object.keys(after).filter((key) => `${after[key]}` !== `${before[key]}`);
    }
    async function shiftDrag() {
      await keyboard.down("Shift");
      await drag(page, from, to);
      await keyboard.up("Shift");
    }
    const angles = ["orbitCameraRotationX", "orbitCameraRotationY"];
    const pivot = ["iorbitCameraPivot"];
    const radius = ["iorbitCameraRadius"];
    assert.equal(await changes(() => drag(page, from, to)), angles);
    assert.equal(await changes(() => drag(page, from, to, { button: "right" })), angles);
    assert.equal(await changes(() => drag(page, from, to, { button: "middle" })), pivot);
    assert.equal(await changes(shiftDrag), pivot);
    assert.equal(await changes(() => keyboard.press("ArrowLeft")), [angles[0]]);
    assert.equal(await changes(() => keyboard.press("+")), radius);

    const closer = (await savedCamera(page)).iorbitCameraRadius;
    assert.ok(closer < RADIUS);
    await mouse.wheel(0, 200);
    await page.waitForFunction((closer) => {
      const { camera } = JSON.parse(window.framewise.scene.save()).viewport.views[0];
      return camera.iorbitCameraRadius > closer;
    }, closer);
  }));

test("spreading two fingers zooms by as much", () =>
  withCanvases({ touch: true, scene: emptyScene() }, async (page) => {
    const { x, y } = centre(await viewBox(page));
    const input = await page.context().newCDPSession(page);
    const touch = (type, offsets) =>
      input.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: offsets.map((offset, id) => ({ x: x + offset, y, id })),
      });
    await touch("touchStart", [-40, 40]);
    await touch("touchMove", [-80, 80]);
    await touch("touchEnd", []);
    const camera = await savedCamera(page);
    assert.ok(Math.abs(camera.iorbitCameraRadius - RADIUS / 2) < 1e-3);
    assert.is(camera.orbitCameraRotationX, CAMERA.orbitCameraRotationX);
  }));

test("nothing is drawn while nothing changes, and more models take no more draw calls", () =>
  withCanvases({ scene: sceneOf("Cube", IDENTITY) }, async (page) => {
    assert.equal(Object.values(await drawCalls(page, 1)), [0, 0, 0]);
    const calls = [];
    for (const count of [1, 50]) {
      const scene = emptyScene();
      const matrix = scene.operator("MakeEulerY", [scene.cycle()]);
      const spinning = scene.sequence([], { matrix });
      for (let i = 0; i < count; i++) scene.model(spinning);
      const before = await show(page, scene);
      calls.push((await drawCalls(page, 0.5))["scene-view"]);
      assert.ok(differingPixels(await picture(page), before) > 500);
    }
    assert.equal(calls, [4, 4], "the cubes, their axes, the grid and the copy to the canvas");
  }));

test("the picture comes back after the WebGL context was lost", () =>
  withCanvases({ deviceScaleFactor: 2, scene: sceneOf("Cube", IDENTITY) }, async (page) => {
    const before = await picture(page);
    await interruptContext(page, "#scene-view canvas");
    assert.ok((await drawCalls(page))["scene-view"] > 0);
    assert.is(differingPixels(await picture(page), before), 0);
  }));

test.run();

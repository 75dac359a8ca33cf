import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createViewCamera } from "../../../../components/document.ts";
import { createScene, openScene } from "../../../../src/index.ts";
import {
  flatMatrices,
  flatOffset,
  panFlat,
  zoomFlat,
} from "../../../../src/views/scene-view/camera/flat.ts";
import { flatGridStep } from "../../../../src/views/scene-view/drawing/flat-grid.ts";
import {
  manipulatorOf,
  settingsAfter,
} from "../../../../src/views/scene-view/manipulators/kinds.ts";
import { Space } from "../../../../src/views/scene-view/manipulators/space.ts";
import { builtInShape } from "../../../../src/views/scene-view/shapes/built-in.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { findTransformType } from "../../../../systems/nodes/transforms/kinds.ts";
import { initialState } from "../../../../systems/nodes/transforms/state.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { assertClose } from "../../../support/numbers.js";

const [WIDTH, HEIGHT] = [800, 600];
const RUNS = { seed: 2, numRuns: 100 };

function lensOf(camera) {
  const [viewFromWorld, clipFromView] = [[], []];
  flatMatrices(viewFromWorld, clipFromView, camera, WIDTH / HEIGHT);
  return {
    viewFromWorld,
    clipFromView,
    width: WIDTH,
    height: HEIGHT,
    armLength: 90,
    pixelRatio: 1,
  };
}

/** What lies so many pixels right of and below the middle. */
function pointAt(camera, dx, dy) {
  const { viewFromWorld, clipFromView } = lensOf(camera);
  const worldFromClip = mat4.invert([], mat4.multiply([], clipFromView, viewFromWorld));
  return vec3.transformMat4([], [(2 * dx) / WIDTH, (-2 * dy) / HEIGHT, 0], worldFromClip);
}

const cameras = fc
  .record({
    mode: fc.constantFrom("orbit", "trackball"),
    azimuth: fc.integer({ min: -180, max: 180 }),
    radius: fc.integer({ min: -20, max: 40 }).map((tenths) => 10 ** (tenths / 10)),
    fov: fc.integer({ min: 10, max: 120 }),
  })
  .map((fields) => ({ ...createViewCamera(), ...fields }));
const pixels = fc.integer({ min: -300, max: 300 });

test("x points right and y up, however the camera is turned", () => {
  assertClose(pointAt({ ...createViewCamera(), azimuth: 17 }, 150, -300), [6, 12, 0]);
});

test("panning and zooming keep the point under the pointer", () => {
  const holds = (camera, dx, dy, factor) => {
    const grabbed = pointAt(camera, 0, 0);
    const offset = flatOffset(camera, dx, dy, WIDTH, HEIGHT);
    panFlat(camera, offset);
    assertClose(pointAt(camera, dx, dy), grabbed);
    zoomFlat(camera, factor, offset);
    assertClose(pointAt(camera, dx, dy), grabbed);
  };
  fc.assert(fc.property(cameras, pixels, pixels, fc.constantFrom(0.01, 0.8, 3, 1e9), holds), RUNS);
});

test("the grid's step is a round number, 40 to 100 pixels long", () => {
  const holds = (camera) => {
    const step = flatGridStep(lensOf(camera));
    assert.match(step.toExponential(), /^[125]e/);
    const length = step / (pointAt(camera, 1, 0)[0] - pointAt(camera, 0, 0)[0]);
    assert.ok(length > 39.99 && length < 100.01, `${length} pixels`);
  };
  fc.assert(fc.property(cameras, holds), RUNS);
});

const SPACE = new Space(lensOf(createViewCamera()), IDENTITY);

function handlesOf(keyword) {
  const type = findTransformType(keyword);
  const target = {
    type,
    settings: { ...initialState(type), synergies: false },
    movesCamera: false,
  };
  const handles = manipulatorOf(target, SPACE).handles.filter(({ figure }) => figure);
  return { target, handles };
}

test("only the handles that keep things in the plane are shown", () => {
  const names = (keyword) => handlesOf(keyword).handles.map(({ name }) => name);
  assert.equal(names("Translation"), ["translate", "translate-xy", "translate-x", "translate-y"]);
  assert.equal(names("Scale"), ["scale", "scale-x", "scale-y"]);
  assert.equal(["EulerX", "EulerY", "EulerZ", "Quat"].map(names), [
    [],
    [],
    ["rotate-z"],
    ["rotate-z"],
  ]);
});

test("no handle of a translation or a scale changes z", () => {
  for (const { target, handles } of ["Translation", "Scale"].map(handlesOf)) {
    for (const { grip, grab } of handles) {
      const change = grab(grip)(SPACE, { x: grip.x + 50, y: grip.y - 25 }, false);
      const { parameters } = settingsAfter(target, change);
      assert.not.equal(parameters, target.settings.parameters);
      assert.is(parameters[2], target.settings.parameters[2]);
    }
  }
});

test("the flat models fill one box of the XY plane, and have two sides", () => {
  for (const name of ["House", "Letter F", "Flag"]) {
    const { positions, doubleSided } = builtInShape(name);
    const along = [0, 1, 2].map((axis) => positions.filter((_, i) => i % 3 === axis));
    assert.equal(
      along.flatMap((each) => [Math.min(...each), Math.max(...each)]),
      [0, 1, 0, 1.5, 0, 0],
    );
    assert.ok(doubleSided);
  }
});

test("a program makes a scene flat, and a bad option changes nothing", async () => {
  const scene = await createScene();
  scene.add("Model", { model: "House" });
  scene.show({ flat: true, matrixSize: 3 });
  const text = scene.save();
  assertOpensInI3T(text);
  const { framewise } = JSON.parse(text);
  assert.equal([framewise.matrixSize, framewise.views], [3, [{ flat: true }]]);
  assert.is((await openScene(text)).save(), text);

  assert.throws(
    () => scene.show({ flat: false, matrixSize: 5 }),
    /one of 4, .linear3., 3, 2, but it is 5/,
  );
  assert.throws(() => scene.show({ matrixSize: 2, flat: 1 }), /true or false/);
  assert.throws(() => scene.show({ flta: true }), /no option "flta"/);
  assert.is(scene.save(), text);
});

test.run();

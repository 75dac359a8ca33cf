// Published answers, each reached with the node made for it. Matrices are written row by row, for
// column vectors. The examples of robot joints are with the tests of those nodes.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PRESETS } from "../../components/convention.ts";
import { loadWorld } from "../../src/core/files/scene/world-codec.ts";
import { journeyOf, transformed } from "../../src/features/explain/probe.ts";
import { createScene } from "../../src/index.ts";

const radians = (degrees) => (degrees * Math.PI) / 180;

function assertNear(actual, expected, tolerance) {
  assert.is(actual.length, expected.length);
  const isNear = expected.every((value, i) => Math.abs(value - actual[i]) <= tolerance);
  assert.ok(isNear, `${actual} is not ${expected}`);
}

function assertMatrix(actual, rows, tolerance) {
  assertNear(
    actual,
    [0, 1, 2, 3].flatMap((column) => rows.map((row) => row[column])),
    tolerance,
  );
}

/** The matrix of a sequence of `[keyword, settings]`, from left to right. */
async function productOf(factors, convention) {
  const scene = await createScene({ convention });
  const children = factors.map((factor) => scene.add(...factor));
  const model = scene.add("Model");
  scene.connect([scene.add("Sequence", { children }), 0], [model, 0]);
  return scene.snapshot().models[model];
}

/** The output of an operator whose inputs are `[keyword, value]`. */
async function outputOf(keyword, inputs) {
  const scene = await createScene();
  const node = scene.add(keyword);
  inputs.forEach(([source, value], i) => {
    scene.connect([scene.add(source, { value }), 0], [node, i]);
  });
  return scene.snapshot().outputs[node][0];
}

test("GAMES101, assignment 0: a point is turned and then moved", async () => {
  const matrix = await productOf([
    ["Translation", { translation: [1, 2, 0] }],
    ["EulerZ", { angle: radians(45) }],
  ]);
  assertNear(transformed(matrix, [2, 1, 0, 1]), [1.70711, 4.12132, 0, 1], 1e-5);
});

test("UGC NET, June 2015, as corrected on GATE Overflow: a triangle turns about a point", async () => {
  const matrix = await productOf([
    ["Translation", { translation: [-1, -1, 0] }],
    ["EulerZ", { angle: radians(45) }],
    ["Translation", { translation: [1, 1, 0] }],
  ]);
  const corners = [
    [0, 0],
    [1, 1],
    [5, 2],
  ].flatMap((corner) => transformed(matrix, [...corner, 0, 1]).slice(0, 2));
  assertNear(corners, [-1, 0.4142136, -1, 1.8284271, 1.1213203, 5.363961], 1e-6);
});

const DIRECTION = [0.267, -0.535, 0.802];

test("3D Math Primer (gamemath.com): a rotation about an axis, in the book's convention", async () => {
  const matrix = await productOf(
    [["AxisAngle", { axis: DIRECTION, angle: radians(-15) }]],
    "direct3d",
  );
  assertMatrix(
    matrix,
    [
      [0.968, 0.203, 0.146, 0],
      [-0.212, 0.976, 0.054, 0],
      [-0.131, -0.084, 0.988, 0],
      [0, 0, 0, 1],
    ],
    0.0015,
  );
});

test("3D Math Primer (gamemath.com): a reflection", async () => {
  const matrix = await productOf([["Reflection", { normal: DIRECTION }]], "direct3d");
  assertMatrix(
    matrix,
    [
      [0.857, 0.286, -0.428, 0],
      [0.286, 0.428, 0.858, 0],
      [-0.428, 0.858, -0.286, 0],
      [0, 0, 0, 1],
    ],
    0.0015,
  );
});

test("Khronos glTF tutorial, Scenes and Nodes: T · R · S", async () => {
  const matrix = await productOf([
    ["Translation", { translation: [10, 20, 30] }],
    ["Quat", { quat: [0.259, 0, 0, 0.966] }],
    ["Scale", { scale: [2, 1, 0.5] }],
  ]);
  assertMatrix(
    matrix,
    [
      [2, 0, 0, 10],
      [0, 0.866, -0.25, 20],
      [0, 0.5, 0.433, 30],
      [0, 0, 0, 1],
    ],
    0.001,
  );
});

test("Scratchapixel, Transforming Normals: the inverse transpose of an uneven scale", async () => {
  const scale = await productOf([["Scale", { scale: [2, 1, 1] }]]);
  const inverse = await outputOf("Inversion", [["MatrixToMatrix", scale]]);
  const transposed = await outputOf("Transpose", [["MatrixToMatrix", inverse]]);
  const normal = await outputOf("MatrixMulVector", [
    ["MatrixToMatrix", transposed],
    ["Vector4ToVector4", [1, 1, 0, 0]],
  ]);
  assertNear(normal, [0.5, 1, 0, 0], 1e-6);
});

const LOOK_AT = ["LookAt", { eye: [10, 20, 30], center: [3, 2, -4], up: [0, 1, 0] }];

test(".NET, Matrix4x4CreateLookAtTest", async () => {
  assertMatrix(
    await productOf([LOOK_AT]),
    [
      [0.979457, 0, -0.201653, -3.74498],
      [-0.0928268, 0.887748, -0.450873, -3.30051],
      [0.179017, 0.460329, 0.869511, -37.0821],
      [0, 0, 0, 1],
    ],
    1e-4,
  );
});

test(".NET, Matrix4x4CreateLookAtLeftHandedTest", async () => {
  assertMatrix(
    await productOf([LOOK_AT], "direct3d"),
    [
      [-0.979457, 0, 0.201653, 3.74498],
      [-0.0928268, 0.887748, -0.450873, -3.30051],
      [-0.179017, -0.460329, -0.869511, 37.0821],
      [0, 0, 0, 1],
    ],
    1e-4,
  );
});

const LENS = { fovy: radians(45), aspect: 4 / 3, near: 0.1 };

test("glMatrix, mat4-spec.js: a perspective projection", async () => {
  assertMatrix(
    await productOf([["Perspective", { ...LENS, far: 200 }]]),
    [
      [1.81066, 0, 0, 0],
      [0, 2.414213, 0, 0],
      [0, 0, -1.001, -0.2001],
      [0, 0, -1, 0],
    ],
    1e-5,
  );
});

test("glMatrix, mat4-spec.js, and the glTF specification: no far plane", async () => {
  assertMatrix(
    await productOf([["Perspective", { ...LENS, infinite: true }]]),
    [
      [1.81066, 0, 0, 0],
      [0, 2.414213, 0, 0],
      [0, 0, -1, -0.2],
      [0, 0, -1, 0],
    ],
    1e-5,
  );
});

test(".NET, Matrix4x4CreatePerspectiveFieldOfViewTest: depth from 0 to 1", async () => {
  const lens = { fovy: radians(30), aspect: 16 / 9, near: 1.5, far: 1000 };
  assertMatrix(
    await productOf([["Perspective", lens]], "webgpu"),
    [
      [2.09928, 0, 0, 0],
      [0, 3.73205, 0, 0],
      [0, 0, -1.0015, -1.50225],
      [0, 0, -1, 0],
    ],
    1e-5,
  );
});

test("GLM, gtc_quaternion.cpp: slerp halfway to a quarter turn", async () => {
  const halfway = await outputOf("QuatSlerp", [
    ["QuatToQuat", [0, 0, 0, 1]],
    ["QuatToQuat", [0, Math.SQRT1_2, 0, Math.SQRT1_2]],
    ["FloatToFloat", 0.5],
  ]);
  assertNear(halfway, [0, 0.383, 0, 0.924], 0.001);
});

test("Peter Corke's Machine Vision Toolbox: a pinhole camera, in every preset", async () => {
  const focalLength = 0.015 / 10e-6;
  const k = { fx: focalLength, fy: focalLength, cx: 640, cy: 512, width: 1280, height: 1024 };
  for (const convention of Object.keys(PRESETS)) {
    const scene = await createScene({ convention });
    const id = scene.add("Camera", { projection: [scene.add("Intrinsics", k)] });
    const { world } = loadWorld(scene.save());
    const camera = world.nodeById.get(id);
    const { stations, outside } = journeyOf(world, { node: camera }, [0.3, 0.4, 3], camera);
    assertNear(stations.at(-1).point.slice(0, 2), [790, 712], 0.001);
    assert.is(outside, null);
  }
});

test.run();

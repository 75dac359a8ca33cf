import { vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtInShape, cameraShape } from "../../../../src/views/scene-view/shapes/built-in.ts";
import { blob } from "../../../../src/views/scene-view/shapes/kit/distance-fields.ts";
import { toShape, WHITE } from "../../../../src/views/scene-view/shapes/kit/mesh.ts";
import { sculpt } from "../../../../src/views/scene-view/shapes/kit/sculpt.ts";

// biome-ignore format: a table
const BOUNDS = {
  Cube: [[-1, -1, -1], [1, 1, 1]],
  Sphere: [[-1, -1, -1], [1, 1, 1]],
  Block: [[-1, -1, -1], [1, 1, 1]],
  Cylinder: [[-1, -1, -1], [1, 1, 1]],
  Plane: [[0, -1, -1], [0, 1, 1]],
  "Arrow X": [[0, -0.055, -0.055], [1, 0.055, 0.055]],
  "Arrow Y": [[-0.055, 0, -0.055], [0.055, 1, 0.055]],
  "Arrow Z": [[-0.055, -0.055, 0], [0.055, 0.055, 1]],
  Arrow: [[0, -0.055, -0.055], [1, 0.055, 0.055]],
  Axes: [[-0.055, -0.055, -0.055], [1, 1, 1]],
  Bunny: [[-0.608, 0.002, -0.398], [0.392, 0.993, 0.378]],
  Duck: [[-0.765, 0, -0.595], [0.889, 1.541, 0.557]],
  Teapot: [[-0.465, 0, -0.31], [0.532, 0.488, 0.31]],
  Suzanne: [[-1.337, -0.975, -0.801], [1.337, 0.95, 0.826]],
  "Metal Box": [[-1, -1.011, -1], [1, 0.989, 1]],
  "Wooden Box": [[-0.99, -1.014, -0.986], [1.012, 0.989, 1.014]],
  camera: [[-0.446, -0.298, -0.665], [0.446, 0.674, 0.536]],
};
const TEXTURED = ["Cube", "Metal Box", "Wooden Box"];
const [X, Y, Z] = [0, 1, 2];

const shapeOf = (name) => (name === "camera" ? cameraShape() : builtInShape(name));
const minus = (a, b) => vec3.subtract([], a, b);
const sum = (values) => values.reduce((total, value) => total + value, 0);

function chunks(array, width) {
  return Array.from({ length: array.length / width }, (_, i) => [
    ...array.slice(i * width, (i + 1) * width),
  ]);
}

function verticesOf({ positions, normals, colors, uvs = [] }) {
  const [normal, color, uv] = [chunks(normals, 3), chunks(colors, 3), chunks(uvs, 2)];
  return chunks(positions, 3).map((position, i) => ({
    position,
    normal: normal[i],
    color: color[i],
    uv: uv[i],
  }));
}

/** `area` is a vector: it points to the side from which the corners run counter-clockwise. */
function trianglesOf(shape) {
  const vertices = verticesOf(shape);
  return chunks(shape.indices, 3).map((indices) => {
    const corners = indices.map((index) => vertices[index]);
    const [a, b, c] = corners.map(({ position }) => position);
    return { corners, area: vec3.scale([], vec3.cross([], minus(b, a), minus(c, a)), 0.5) };
  });
}

function volumeOf(shape) {
  return (
    sum(trianglesOf(shape).map(({ corners, area }) => vec3.dot(corners[0].position, area))) / 3
  );
}

function farthest(name, axis, sign) {
  return verticesOf(shapeOf(name)).reduce((best, vertex) =>
    sign * vertex.position[axis] > sign * best.position[axis] ? vertex : best,
  );
}

function assertClose(actual, expected, tolerance = 1e-5) {
  const isClose = expected.every((value, i) => Math.abs(actual[i] - value) <= tolerance);
  assert.ok(isClose, `expected ${expected}, got ${actual}`);
}

for (const [name, [min, max]] of Object.entries(BOUNDS)) {
  test(`${name} fills its bounding box`, () => {
    const positions = chunks(shapeOf(name).positions, 3);
    const along = (axis) => positions.map((position) => position[axis]);
    assertClose(
      [X, Y, Z].map((axis) => Math.min(...along(axis))),
      min,
    );
    assertClose(
      [X, Y, Z].map((axis) => Math.max(...along(axis))),
      max,
    );
  });

  test(`${name} has consistent buffers and at most 8,000 triangles`, () => {
    const { positions, normals, colors, indices, uvs, paint } = shapeOf(name);
    const count = positions.length / 3;
    assert.is(normals.length, count * 3);
    assert.is(colors.length, count * 3);
    assert.is(uvs?.length, TEXTURED.includes(name) ? count * 2 : undefined);
    assert.is(paint !== undefined, TEXTURED.includes(name));
    assert.is(indices.length % 3, 0);
    assert.ok(indices.length / 3 <= 8000, `${indices.length / 3} triangles`);
    assert.ok(indices.every((index) => index < count));
    assert.ok([...colors, ...(uvs ?? [])].every((value) => value >= 0 && value <= 1));
  });

  test(`${name} has unit normals that agree with its winding`, () => {
    for (const { corners, area } of trianglesOf(shapeOf(name))) {
      for (const { normal } of corners) assertClose([vec3.length(normal)], [1]);
      const agreement = sum(corners.map(({ normal }) => vec3.dot(normal, area)));
      assert.ok(agreement > 0, `a triangle at ${corners[0].position} faces away from its normals`);
    }
  });

  if (name !== "Plane") {
    test(`${name} faces outwards`, () => assert.ok(volumeOf(shapeOf(name)) > 0));
  }
}

test("other names have no shape", () => {
  for (const name of ["", "cube", "constructor"]) assert.is(builtInShape(name), undefined);
});

test("the cube and the sphere are light enough to draw by the thousand", () => {
  assert.is(trianglesOf(shapeOf("Cube")).length, 12);
  assert.is(trianglesOf(shapeOf("Sphere")).length, 960);
});

test("the plane faces +X", () => {
  for (const { normal } of verticesOf(shapeOf("Plane"))) assertClose(normal, [1, 0, 0]);
});

test("the cube's labels are upright and not mirrored", () => {
  for (const { corners } of trianglesOf(shapeOf("Cube"))) {
    const { normal } = corners[0];
    const up = Math.abs(normal[Y]) < 0.5 ? [0, 1, 0] : [0, 0, -normal[Y]];
    const right = vec3.cross([], up, normal);
    for (const { position, uv } of corners.slice(1)) {
      const step = minus(position, corners[0].position);
      const [du, dv] = [X, Y].map((i) => Math.sign(uv[i] - corners[0].uv[i]));
      assertClose([2 * du, -2 * dv], [vec3.dot(step, right), vec3.dot(step, up)]);
    }
  }
});

test("arrows end in a tip of their axis's colour", () => {
  for (const [axis, name] of ["Arrow X", "Arrow Y", "Arrow Z"].entries()) {
    const direction = [0, 0, 0].with(axis, 1);
    for (const tip of [farthest(name, axis, 1), farthest("Axes", axis, 1)]) {
      assertClose(tip.position, direction);
      assert.equal(tip.color, direction);
    }
  }
  assert.equal(farthest("Arrow", X, 1).color, [1, 1, 1]);
});

test("the duck's orange beak points to +X", () => {
  const { position, color } = farthest("Duck", X, 1);
  assert.ok(position[Y] > 0.9);
  assertClose(color, [1, 0.4, 0], 0.1);
});

test("the bunny's nose and ears are towards -X", () => {
  assert.ok(farthest("Bunny", X, -1).position[Y] > 0.4);
  assert.ok(farthest("Bunny", Y, 1).position[X] < -0.15);
});

test("the teapot's knob is on the Y axis and its spout rises towards +X", () => {
  assertClose(farthest("Teapot", Y, 1).position, [0, 0.488, 0], 0.005);
  assert.ok(farthest("Teapot", X, 1).position[Y] > farthest("Teapot", X, -1).position[Y]);
});

test("the monkey's golden eyes look along +Z", () => {
  const eyes = verticesOf(shapeOf("Suzanne")).filter(({ color }) => color[0] - color[2] > 0.3);
  assert.ok(eyes.length > 0);
  assert.ok(eyes.every(({ position }) => position[Z] > 0.5));
});

test("the camera's hood, its widest part, opens towards -Z", () => {
  assertClose([farthest("camera", X, 1).position[Z]], [-0.665]);
});

test("a sculpted ellipsoid has the volume of an ellipsoid", () => {
  const solid = blob({ scale: [1, 0.3, 0.5], turn: [20, 30, 40] });
  const mesh = sculpt(WHITE, solid, { min: [-1.2, -1.2, -1.2], max: [1.2, 1.2, 1.2], cell: 0.05 });
  assertClose([volumeOf(toShape(mesh))], [(4 / 3) * Math.PI * 0.3 * 0.5], 0.005);
});

test.run();

import fc from "fast-check";
import { quat, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { triangulate } from "../../../../src/core/models/loaders/polygons.ts";

/** Along the triangle's normal, and as long as its area. */
function areaVector(a, b, c) {
  const cross = vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a));
  return vec3.scale([], cross, 0.5);
}

/** Triangles that all face `normal` and add up to the face's area neither overlap nor stick out. */
function assertCovers(corners, normal, area) {
  const indices = triangulate(corners);
  let sum = 0;
  for (let start = 0; start < indices.length; start += 3) {
    const triangle = indices.slice(start, start + 3).map((index) => corners[index]);
    const facing = vec3.dot(areaVector(...triangle), normal);
    assert.ok(facing > -1e-9, "a triangle is turned over");
    sum += facing;
  }
  assert.ok(Math.abs(sum - area) < 1e-6, `${sum} should be ${area}`);
}

const onFloor = (...pairs) => pairs.map((pair) => [Number(pair[0]), 0, -Number(pair[1])]);

test("triangles and convex faces are fans, and fewer than three corners are nothing", () => {
  assert.equal(triangulate(onFloor("00", "10")), []);
  assert.equal(triangulate(onFloor("00", "10", "01")), [0, 1, 2]);
  assert.equal(triangulate(onFloor("00", "10", "11", "01")), [0, 1, 2, 0, 2, 3]);
  assert.equal(triangulate(onFloor("00", "10", "20", "30")), [0, 1, 2, 0, 2, 3]);
});

test("a repeated corner and a hole on a bridge are covered, from whichever corner", () => {
  const ell = onFloor("00", "20", "21", "11", "11", "12", "02");
  const ring = onFloor("00", "30", "33", "03", "00", "11", "12", "22", "21", "11");
  for (const [face, area] of [
    [ell, 3],
    [ring, 8],
  ]) {
    for (const first of face.keys()) {
      const corners = [...face.slice(first), ...face.slice(0, first)];
      assertCovers(corners, [0, 1, 0], area);
      assertCovers(corners.toReversed(), [0, -1, 0], area);
    }
  }
});

test("a star is covered and keeps its side, however it lies in space", () => {
  const radii = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 120 });
  const angle = fc.integer({ min: 0, max: 23 }).map((step) => 15 * step);
  const property = fc.property(radii, fc.tuple(angle, angle, angle), (radii, angles) => {
    const step = (2 * Math.PI) / radii.length;
    const rotation = quat.fromEuler([], ...angles);
    const turned = (point) => vec3.transformQuat([], point, rotation);
    const corners = radii.map((r, i) =>
      turned([r * Math.cos(i * step), r * Math.sin(i * step), 0]),
    );
    const area = radii.reduce((sum, r, i) => sum + (r * radii.at(i - 1) * Math.sin(step)) / 2, 0);
    assertCovers(corners, turned([0, 0, 1]), area);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test.run();

import fc from "fast-check";
import { mat4, quat, quat2, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_LAYERS } from "../../components/view.ts";
import { sceneOf } from "../../src/core/api/scene.ts";
import { Editor } from "../../src/core/editing/editor.ts";
import { shownBodies } from "../../src/views/scene-view/appearances/all.ts";
import {
  blendDualQuaternions,
  blendLinearly,
  toDualQuaternions,
  weighBones,
} from "../../systems/math/skinning.ts";
import { assertClose } from "../support/numbers.js";
import { builderOf } from "../support/surface-demonstrations.js";

const forAll = (...parts) =>
  fc.assert(fc.property(...parts), { seed: 35, numRuns: 60, includeErrorInReport: true });
const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);
const triple = (limit) => fc.tuple(...Array(3).fill(between(-limit, limit)));
const motion = fc.record({
  turn: triple(180).map((angles) => quat.fromEuler([], ...angles)),
  shift: triple(5),
});
const matrixOf = ({ turn, shift }) => mat4.fromRotationTranslation([], turn, shift);

function weightsAt(x, count, length, width) {
  const v = new Float64Array(count);
  weighBones(v, 0, x, count, length, width);
  return [...v];
}

function blended(method, matrices, weights) {
  const [BONES, DUALS, WEIGHTS, OUT] = [0, 64, 96, 100];
  const v = new Float64Array(124);
  v.set(matrices.flat(), BONES);
  v.set(weights, WEIGHTS);
  toDualQuaternions(v, DUALS, BONES, weights.length);
  method(v, OUT, method === blendLinearly ? BONES : DUALS, WEIGHTS, weights.length);
  return [...v.subarray(OUT, OUT + 16)];
}

test("weights are never negative, add up to 1, and change only within the blend", () => {
  const count = fc.integer({ min: 2, max: 4 });
  forAll(between(-1, 9), count, between(1, 3), between(0, 9), (x, count, length, width) => {
    const weights = weightsAt(x, count, length, width);
    assert.ok(weights.every((weight) => weight >= 0));
    assertClose(
      weights.reduce((a, b) => a + b),
      1,
    );
  });
  assert.equal(weightsAt(1.5, 3, 2, 1), [1, 0, 0]);
  assert.equal(weightsAt(1.75, 3, 2, 1), [27 / 32, 5 / 32, 0]);
  assert.equal(weightsAt(4, 3, 2, 1), [0, 0.5, 0.5]);
  assert.equal(weightsAt(2.01, 3, 2, 0), [0, 1, 0]);
});

test("linear blending gives the weighted mean of where each bone takes a point", () => {
  forAll(motion, motion, between(0, 1), triple(3), (a, b, t, point) => {
    const matrices = [a, b].map(matrixOf);
    const [from, to] = matrices.map((m) => vec3.transformMat4([], point, m));
    const ours = vec3.transformMat4([], point, blended(blendLinearly, matrices, [1 - t, t]));
    assertClose(ours, vec3.lerp([], from, to, t));
  });
});

test("dual quaternions blend as those of gl-matrix do", () => {
  forAll(motion, motion, between(0, 1), (a, b, t) => {
    fc.pre(Math.abs(quat.dot(a.turn, b.turn)) > 1e-6);
    const [from, to] = [a, b].map(({ turn, shift }) =>
      quat2.fromRotationTranslation([], turn, shift),
    );
    const mean = quat2.normalize([], quat2.lerp([], from, to, t));
    const expected = matrixOf({ turn: mean.slice(0, 4), shift: quat2.getTranslation([], mean) });
    assertClose(blended(blendDualQuaternions, [a, b].map(matrixOf), [1 - t, t]), expected);
  });
});

function setUp() {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  /** The vertices of the only skin, in the world. */
  function points() {
    return shownBodies(editor.world, DEFAULT_LAYERS).flatMap(
      ({ parts: [{ positions }], worldFromLocal }) =>
        Array.from({ length: positions.length / 3 }, (_, i) =>
          vec3.transformMat4([], positions.subarray(3 * i, 3 * i + 3), worldFromLocal),
        ),
    );
  }
  return { scene, points, ...builderOf(scene) };
}

const assertSamePoints = (ours, expected) => assertClose(ours, expected, "vertices differ", 1e-5);

for (const method of ["linear", "dualQuaternion"]) {
  test(`${method}: translations by the length give the bind pose, and unplugged bones go along`, () => {
    const { scene, points, add, sequence, move, turn } = setUp();
    const root = sequence(null);
    const chain = [root];
    while (chain.length < 4) chain.push(sequence(chain.at(-1), move(3, 0, 0)));
    const skin = add("Skin", { method, length: 3 }, ...chain);
    const rest = points();
    const shaft = rest.filter(([x]) => x >= 0 && x <= 12);
    assert.ok(
      shaft.length > 2000 && shaft.every(([, y, z]) => Math.abs(Math.hypot(y, z) - 0.5) < 1e-5),
    );

    scene.set(root, { children: [move(1, 2, 3), turn("Z", 90)] });
    const moved = rest.map(([x, y, z]) => [1 - y, 2 + x, 3 + z]);
    assertSamePoints(points(), moved);
    scene.disconnect([skin, 1]);
    scene.disconnect([skin, 2]);
    assertSamePoints(points(), moved);
  });
}

test("a joint twisted by θ shrinks to cos(θ/2) under linear blending, and not at all otherwise", () => {
  const { scene, points, add, sequence, move, turn } = setUp();
  const skin = add("Skin", {}, null, sequence(null, move(2, 0, 0), turn("X", 140)));
  const radiiAtJoint = () =>
    points().flatMap(([x, y, z]) => (Math.abs(x - 2) < 1e-4 ? Math.hypot(y, z) : []));
  assertSamePoints(radiiAtJoint(), Array(25).fill(0.5 * Math.cos((70 * Math.PI) / 180)));
  scene.set(skin, { method: "dualQuaternion" });
  assertSamePoints(radiiAtJoint(), Array(25).fill(0.5));
});

test("a skin follows the bones that are tracked", () => {
  const { scene, points, add, sequence, move, turn } = setUp();
  const angle = turn("Z", 40);
  const root = sequence(null, angle);
  add("Skin", {}, root, sequence(root, move(2, 0, 0), turn("Y", 30)));
  const halfway = points();
  scene.set(angle, { angle: (80 * Math.PI) / 180 });
  scene.track({ node: root, from: "right", progress: 0.5 });
  assertSamePoints(points(), halfway);
});

test("a skin says what is wrong with it, and leaves a missing bone to the node at fault", () => {
  const { scene, points, add, sequence, scale } = setUp();
  const bone = sequence(null, scale(1, 2, 1));
  const skin = add("Skin", {}, null, bone);
  const problem = () => scene.snapshot().problems?.[skin];
  assert.is(problem(), undefined);
  scene.set(skin, { method: "dualQuaternion" });
  assert.match(problem(), /^Bone 2 scales/);
  assert.ok(points().length > 0 && points().flat().every(Number.isFinite));

  scene.set(skin, { radius: 0 });
  assert.match(problem(), /greater than 0/);
  scene.set(skin, { radius: 1 });
  scene.set(bone, { children: [add("Perspective", {})] });
  assert.match(problem(), /^Bone 2 is projective/);
  assert.equal(points(), []);

  const inverse = add("Inversion", {}, [sequence(null, scale(0, 1, 1)), 1]);
  scene.connect([inverse, 0], [bone, 1]);
  assert.equal(Object.keys(scene.snapshot().problems), [String(inverse)]);
  assert.equal(points(), []);
});

test.run();

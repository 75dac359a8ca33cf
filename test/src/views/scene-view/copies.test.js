import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_LAYERS } from "../../../../components/view.ts";
import { createWorld } from "../../../../components/world.ts";
import { shownBodies } from "../../../../src/views/scene-view/appearances/all.ts";
import { marksOf } from "../../../../src/views/scene-view/appearances/figure.ts";
import { sphereAround } from "../../../../src/views/scene-view/bodies.ts";
import { Detail, TOLERATED_ERROR } from "../../../../src/views/scene-view/copies/detail.ts";
import { levelsOf, loadSimplifier } from "../../../../src/views/scene-view/copies/levels.ts";
import { RunBounds } from "../../../../src/views/scene-view/copies/run-bounds.ts";
import { SortedPoses } from "../../../../src/views/scene-view/copies/sorted-poses.ts";
import { AFFINE, Instances } from "../../../../src/views/scene-view/instances.ts";
import { pick } from "../../../../src/views/scene-view/picking.ts";
import { shapesOf } from "../../../../src/views/scene-view/shapes/lookup.ts";
import { WiredTint } from "../../../../src/views/scene-view/tints.ts";
import { editedScene, turningRow } from "../../../support/groups.js";
import { assertClose } from "../../../support/numbers.js";
import { IDENTITY } from "../../../support/scenes.js";

const SIZE = 800;
const SEEDED = { seed: 7, numRuns: 60 };
const CUBE = shapesOf(createWorld(), "Cube");
const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);
const place = (reach) => fc.tuple(...[0, 1, 2].map(() => between(-reach, reach)));
const move = (...by) => mat4.fromTranslation([], by);

function looking(eye, target) {
  const view = mat4.lookAt([], eye, target, [0.01, 1, 0.02]);
  return mat4.multiply([], mat4.perspective([], 1, 1, 0.2, 5000), view);
}

/** Rows along x, 3 apart. */
function grid(side) {
  const matrices = new Float32Array(16 * side * side);
  for (let lane = 0; lane < side * side; lane++) {
    matrices.set(move(3 * (lane % side), 0, 3 * Math.floor(lane / side)), 16 * lane);
  }
  return matrices;
}

const inLanes = (lanes) => [{ node: 1, parts: CUBE, worldFromLocal: IDENTITY, lanes }];

test("picking among lanes finds what trying every copy finds, under any matrices", () => {
  const cells = fc.array(between(-1, 1), { minLength: 12, maxLength: 12 });
  const pose = fc
    .tuple(cells, place(4), fc.constantFrom(0, 0, 0.3), fc.constantFrom(1, 1, -1, Number.NaN))
    .map(([c, origin, bend, sign]) => {
      const columns = c.map((value, i) => (i % 4 === 3 ? bend * value : value));
      return [...columns, ...origin, 1].map((value) => Math.fround(sign * value));
    });
  let hits = 0;
  const poses = fc.array(pose, { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(poses, between(-0.3, 0.3), between(-0.3, 0.3), (poses, x, y) => {
      const lens = looking([3, 4, 9], [0, 0, 0]);
      const bodies = poses.map((worldFromLocal, lane) => ({
        node: 1,
        lane,
        parts: CUBE,
        worldFromLocal,
      }));
      const expected = pick(bodies, lens, x, y);
      assert.is(pick(inLanes(Float32Array.from(poses.flat())), lens, x, y)?.depth, expected?.depth);
      if (expected) hits++;
    }),
    SEEDED,
  );
  assert.ok(hits > 20);
});

test("one of a million copies is picked, also where they all lie on one spot", () => {
  const matrices = grid(1000);
  assert.is(pick(inLanes(matrices), looking([1500, 9, 2101], [1500, 0, 2100]), 0, 0).lane, 700_500);
  for (let at = 0; at < matrices.length; at += 16) matrices.fill(0, at + 12, at + 15);
  matrices[16 * 654_321 + 14] = 0.5;
  assert.is(pick(inLanes(matrices), looking([0, 0, 9], [0, 0, 0]), 0.01, 0.02).lane, 654_321);
});

test("framing encloses every copy that is not missing", () => {
  const matrices = grid(3).fill(Number.NaN, 16 * 6);
  const { centre, radius } = sphereAround(inLanes(matrices), move(0, 5, 0));
  assertClose([...centre, radius], [3, 5, 1.5, Math.hypot(4, 1, 2.5)]);
});

test("models, figures and skins stand in every lane, and know which", () => {
  const edited = editedScene();
  const { world, scene, add, node } = edited;
  const { parent, group, model } = turningRow(edited, 4);
  const [point, skin] = ["DrawPoint", "Skin"].map((keyword) => add(keyword, { group }, parent));
  scene.advance(0);
  const bodiesOf = (id) =>
    shownBodies(world, DEFAULT_LAYERS).filter((body) => body.node === node(id));
  assert.is(pick(bodiesOf(model), looking([6, 0, 9], [6, 0, 0]), 0, 0).lane, 2);

  const { dots } = marksOf(world, [node(point)], false);
  const places = Array.from({ length: dots.count }, (_, row) => [
    dots.ownerOf(row).lane,
    dots.point(row, 0)[0],
  ]);
  assertClose(
    places.flatMap(([lane, x]) => [lane, x - places[0][1]]),
    [0, 0, 1, 3, 2, 6, 3, 9],
  );

  const skins = bodiesOf(skin);
  const shifts = skins.map(({ lane, worldFromLocal }) => [
    lane,
    worldFromLocal[12] - skins[0].worldFromLocal[12],
  ]);
  assertClose(shifts.flat(), [0, 0, 1, 3, 2, 6, 3, 9]);
});

const LEVELS = [0, 0.01, 0.05, 0.2].map((error) => ({ indices: new Uint32Array(3), error }));

function levelOfEachLane(bounds, clipFromWorld) {
  const detail = new Detail(LEVELS, 1);
  detail.choose(bounds, { clipFromWorld, width: SIZE, height: SIZE });
  const levels = new Int8Array(bounds.lanes).fill(-1);
  for (const { first, end, level } of detail.ranges) {
    assert.ok(
      levels.subarray(first, end).every((before) => before === -1),
      "drawn twice",
    );
    levels.fill(level, first, end);
  }
  assert.not(levels.includes(-1), "not drawn");
  return levels;
}

test("each copy is drawn once, and none in the picture strays by more than is tolerated", () => {
  const matrices = grid(70);
  const bounds = new RunBounds(matrices, 0);
  fc.assert(
    fc.property(place(200), place(200), (eye, target) => {
      fc.pre(vec3.distance(eye, target) > 1);
      const lens = looking(eye, target);
      const forward = vec3.normalize([], vec3.subtract([], target, eye));
      levelOfEachLane(bounds, lens).forEach((level, lane) => {
        const origin = matrices.subarray(16 * lane + 12, 16 * lane + 15);
        if (vec3.transformMat4([], origin, lens).some((value) => Math.abs(value) > 1)) return;
        const depth = vec3.dot(forward, vec3.subtract([], origin, eye));
        assert.ok((LEVELS[level].error * SIZE) / (2 * Math.tan(0.5) * depth) <= TOLERATED_ERROR);
      });
    }),
    SEEDED,
  );
});

test("most of a field is coarse, and the choice follows copies that move", () => {
  const matrices = grid(300);
  const bounds = new RunBounds(matrices, 0);
  const lens = looking([450, 5, -5], [450, 0, 10]);
  const levels = levelOfEachLane(bounds, lens);
  assert.equal([levels[150], levels.at(-1)], [0, 3]);
  assert.ok(levels.filter((level) => level === 0).length < 0.02 * levels.length);

  const shift = (by) => {
    for (let at = 14; at < matrices.length; at += 16) matrices[at] += by;
  };
  shift(-897);
  bounds.follow(1);
  assert.is(levelOfEachLane(bounds, lens).at(-150), 0, "at once when they move together");
  shift(897);
  matrices.set([450, 0, 0], 16 * 45_001 + 12);
  for (let frame = 0; frame < 100; frame++) bounds.follow(2);
  const later = levelOfEachLane(bounds, lens);
  assert.equal([later[45_001], later.at(-150)], [0, 3]);
});

test("curved shapes get much coarser meshes", async () => {
  await loadSimplifier();
  for (const name of ["Sphere", "Teapot", "Bunny", "Duck", "Suzanne", "Arrow"]) {
    const [shape] = shapesOf(createWorld(), name);
    const levels = levelsOf(shape);
    assert.is(levels[0].indices, shape.indices);
    assert.ok(levels.at(-1).indices.length < shape.indices.length / 4, name);
  }
});

test("sorted copies go from back to front with their tints, without the hidden one", () => {
  const matrices = Float32Array.from([2, 9, 5].flatMap((z) => move(0, 0, z)));
  const tints = Float32Array.from([2, 9, 5].flatMap((z) => [z, 0, 0, 1]));
  const sorted = new SortedPoses({ matrices, tints, isAffine: true });
  sorted.sort([0, 0, 1, 0], AFFINE, 2);
  assert.equal(
    [14, 30, 46].map((at) => sorted.matrices[at]),
    [9, Number.NaN, 2],
  );
  assert.equal(
    [0, 4, 8].map((at) => sorted.tints[at]),
    [9, 5, 2],
  );
});

test("an instance follows a wired tint, kept in range, and is untinted while that is missing", () => {
  const values = Float64Array.from([...IDENTITY, 7, 0, -1]);
  const instances = new Instances(1);
  instances.add(0, new WiredTint(16, 1, 1), 0.5);
  const posed = () => [instances.pose(values), ...instances.colors];
  assert.equal(posed(), [true, 1, 0, 0, 0.5]);
  assert.equal(posed(), [false, 1, 0, 0, 0.5]);
  values.fill(Number.NaN, 16);
  assert.equal(posed(), [true, 1, 1, 1, 0.5]);
});

test.run();

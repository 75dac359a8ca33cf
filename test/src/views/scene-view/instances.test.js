import { test } from "uvu";
import * as assert from "uvu/assert";
import { Instances } from "../../../../src/views/scene-view/instances.ts";

const ORDINARY = [1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0, 10, 11, 12, 1];
const negated = (matrix) => matrix.map((value) => -value);

/** Copy number i has the red tint i. */
function posed(...matrices) {
  const instances = new Instances(1);
  for (const i of matrices.keys()) instances.add(16 * i, [i, 0, 0], 1);
  instances.pose(new Float64Array(matrices.flat()));
  return instances;
}

function written({ count, matrices, colors }) {
  return Array.from({ length: count }, (_, i) => ({
    copy: colors[4 * i],
    matrix: [...matrices.subarray(16 * i, 16 * i + 16)],
  }));
}

test("a missing matrix is left out, and the others keep their colours", () => {
  const instances = posed(Array(16).fill(Number.NaN), ORDINARY);
  assert.equal(written(instances), [{ copy: 1, matrix: ORDINARY }]);
});

test("a matrix with w < 0 is negated", () => {
  assert.equal(written(posed(negated(ORDINARY))), [{ copy: 0, matrix: ORDINARY }]);
});

test("only a mesh that passes through infinity is written with both signs", () => {
  const gentle = ORDINARY.with(11, 0.5);
  const steep = ORDINARY.with(11, 2);
  assert.equal(written(posed(gentle, steep)), [
    { copy: 0, matrix: gentle },
    { copy: 1, matrix: steep },
    { copy: 1, matrix: negated(steep) },
  ]);
});

test("a new pose goes into the same arrays", () => {
  const instances = posed(ORDINARY);
  const { matrices, colors } = instances;
  instances.pose(new Float64Array(ORDINARY.with(12, 99)));
  assert.is(instances.matrices, matrices);
  assert.is(instances.colors, colors);
  assert.is(matrices[12], 99);
});

test("a pose tells whether it changed anything", () => {
  const instances = posed(ORDINARY);
  const moved = ORDINARY.with(12, 0.1);
  const poses = [ORDINARY, moved, moved, Array(16).fill(Number.NaN)];
  const changes = poses.map((matrix) => instances.pose(new Float64Array(matrix)));
  assert.equal(changes, [false, true, false, true]);
});

test("the sign is chosen for the matrix as the view's frame leaves it", () => {
  const instances = posed(ORDINARY);
  instances.pose(new Float64Array(ORDINARY), [0, 0, 0, -1]);
  assert.equal(written(instances), [{ copy: 0, matrix: negated(ORDINARY) }]);
});

test("sorting puts the farthest first, whatever the w of a matrix", () => {
  const matrices = [ORDINARY.with(14, 2), negated(ORDINARY.with(14, 9)), ORDINARY.with(14, 4)];
  const instances = posed(...matrices);
  const values = new Float64Array(matrices.flat());
  assert.is(instances.sortBackToFront(values, [0, 0, 1, 0]), 5);
  instances.pose(values);
  assert.equal(
    written(instances).map(({ copy }) => copy),
    [1, 2, 0],
  );
});

test.run();

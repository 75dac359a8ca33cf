import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  manipulatorOf,
  settingsAfter,
} from "../../../../../src/views/scene-view/manipulators/kinds.ts";
import { Space } from "../../../../../src/views/scene-view/manipulators/space.ts";
import { FREE } from "../../../../../systems/nodes/transforms/affine.ts";
import { initialState, matrixOf } from "../../../../../systems/nodes/transforms/state.ts";
import { assertClose } from "../../../../support/numbers.js";
import { IDENTITY } from "../../../../support/scenes.js";
import { between, several } from "../../../../systems/oracles/values.js";

function seenFrom(eye, parent = IDENTITY) {
  const lens = {
    viewFromWorld: mat4.lookAt([], eye, [0, 0, 0], [0, 1, 0]),
    clipFromView: mat4.perspective([], 1, 800 / 600, 0.2, 270),
    width: 800,
    height: 600,
    armLength: 90,
  };
  return new Space(lens, parent);
}

const FRONT = seenFrom([0, 0, 10]);
const NAMES = ["basis-x", "basis-y", "basis-z", "origin"];

const free = (cells, movesCamera = false) => ({
  type: FREE,
  settings: { ...initialState(FREE), cells },
  movesCamera,
});
const handleOf = (target, space, name) =>
  manipulatorOf(target, space).handles.find((handle) => handle.name === name);
const after = (target, change) => matrixOf(FREE, settingsAfter(target, change));

/** The matrix after a handle was dragged to where a point appears. */
function draggedTo(target, name, point, snap = false) {
  const { grip, grab } = handleOf(target, FRONT, name);
  return after(target, grab(grip)(FRONT, FRONT.project(point), snap));
}

const near = (matrix, spread) =>
  fc
    .tuple(...matrix.map((_, i) => (i % 4 < 3 ? between(-0.3, 0.3) : between(-spread, spread))))
    .map((noise) => matrix.map((cell, i) => cell + noise[i]));

test("a ring stands on its point, follows the pointer, and changes two cells of its column", () => {
  const step = between(-20, 20);
  const eyes = fc.constantFrom([6, 5, 8], [-9, 2, 3], [1, 10, -3]);
  const check = (cells, parent, eye, column, dx, dy) => {
    const space = seenFrom(eye, parent);
    const { figure, grip, grab } = handleOf(free(cells), space, NAMES[column]);
    fc.pre(figure !== null);
    const pointer = { x: grip.x + dx, y: grip.y + dy };
    const changed = after(free(cells), grab(grip)(space, pointer, false));
    const unitPoint = IDENTITY.slice(4 * column, 4 * column + 3);
    const { x, y } = space.project(vec3.transformMat4([], unitPoint, changed));
    assertClose([x, y], [pointer.x, pointer.y], "the point", 1e-6);
    const touched = [...cells.keys()].filter((i) => cells[i] !== changed[i]);
    assert.ok(touched.length <= 2 && touched.every((i) => i >> 2 === column && i % 4 < 3));
  };
  const columns = fc.constantFrom(0, 1, 2, 3);
  const property = fc.property(
    near(IDENTITY, 0.2),
    near(IDENTITY, 0),
    eyes,
    columns,
    step,
    step,
    check,
  );
  fc.assert(property, { seed: 4, numRuns: 300 });
});

test("snapping takes the cells to halves, wherever the origin is", () => {
  const start = IDENTITY.with(12, 0.2);
  const expected = start.with(0, 1.5).with(1, -0.5);
  assert.equal(draggedTo(free(start), "basis-x", [1.8, -0.6, 0], true), expected);
});

test("a shaft stretches its vector and keeps its direction", () => {
  const start = IDENTITY.with(0, 0.6).with(1, 0.8);
  const expected = start.with(0, 1.2).with(1, 1.6);
  assertClose(draggedTo(free(start), "stretch-x", [0.6, 0.8, 0]), expected);
  assertClose(draggedTo(free(start), "stretch-x", [0.63, 0.84, 0], true), expected);
});

test("arrow keys go the way that they point on the screen", () => {
  const nudged = (space, ...keys) =>
    after(free(null), handleOf(free(null), space, "basis-y").nudge(...keys));
  assert.equal(nudged(FRONT, 1, 0, false), IDENTITY.with(4, 0.1));
  assert.equal(nudged(FRONT, 0, -1, true), IDENTITY.with(5, 0.5));
  assert.equal(nudged(seenFrom([0, 0, -10]), 1, 0, false), IDENTITY.with(4, -0.1));
});

test("a zero column can grow again, and a vector seen end-on leaves the origin free", () => {
  assertClose(draggedTo(free(IDENTITY.with(0, 0)), "basis-x", [2, 0, 0]), IDENTITY.with(0, 2));
  assert.is(handleOf(free(null), FRONT, "basis-z").figure, null);
});

test("in a camera the handles move the camera", () => {
  assertClose(draggedTo(free(null, true), "origin", [2, 0, 0]), IDENTITY.with(12, -2));
  const { handles } = manipulatorOf(free(IDENTITY.with(0, 0), true), FRONT);
  assert.ok(handles.every(({ figure }) => figure === null));
});

test("no matrix puts a broken number into a drawing or a cell", () => {
  const cells = fc.tuple(...several(16, fc.constantFrom(0, 0, 0, 1, 1, -1, 10, 1e6)));
  const spaces = fc.constantFrom(FRONT, seenFrom([6, 5, 8]));
  const check = (matrix, space, movesCamera) => {
    const target = free(matrix, movesCamera);
    const { handles, scaffold } = manipulatorOf(target, space);
    assert.not.match(scaffold, /NaN|Infinity/);
    for (const { figure, grip, grab, nudge } of handles.filter(({ figure }) => figure)) {
      assert.not.match(`${Object.values(figure)} ${grip.x} ${grip.y}`, /NaN|Infinity/);
      for (const change of [grab(grip)(space, { x: 400, y: 300 }, true), nudge(1, 0, false)]) {
        const settings = change && settingsAfter(target, change);
        if (!settings) continue;
        assert.ok(matrixOf(FREE, settings).every(Number.isFinite));
        assert.not.match(change.guide ?? "", /NaN|Infinity/);
      }
    }
  };
  fc.assert(fc.property(cells, spaces, fc.boolean(), check), { seed: 4, numRuns: 500 });
});

test.run();

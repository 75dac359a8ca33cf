import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  manipulatorOf,
  settingsAfter,
} from "../../../../../src/views/scene-view/manipulators/kinds.ts";
import {
  formatCell,
  PANEL,
  panelCorner,
} from "../../../../../src/views/scene-view/manipulators/readout.ts";
import { Ring } from "../../../../../src/views/scene-view/manipulators/ring.ts";
import { Space } from "../../../../../src/views/scene-view/manipulators/space.ts";
import { AXES } from "../../../../../src/views/scene-view/manipulators/vectors.ts";
import { findTransformType } from "../../../../../systems/nodes/transforms/kinds.ts";
import { initialState, matrixOf } from "../../../../../systems/nodes/transforms/state.ts";
import { assertClose } from "../../../../support/numbers.js";
import { IDENTITY } from "../../../../support/scenes.js";

const RUNS = { seed: 4, numRuns: 150 };

function lensFrom(eye) {
  return {
    viewFromWorld: mat4.lookAt([], eye, [0, 0, 0], [0, 1, 0]),
    clipFromView: mat4.perspective([], 1, 800 / 600, 0.2, 270),
    width: 800,
    height: 600,
    armLength: 90,
  };
}

const LENS = lensFrom([20, 15, 25]);
const WORLD = new Space(LENS, IDENTITY);
const FROM_THE_FRONT = new Space(lensFrom([0, 0, 20]), IDENTITY);

function targetOf(keyword, parameters, { synergies = false, movesCamera = false } = {}) {
  const type = findTransformType(keyword);
  const state = initialState(type);
  const settings = { ...state, parameters: parameters ?? state.parameters, synergies };
  return { type, settings, movesCamera };
}

const handleOf = (target, space, name, initial) =>
  manipulatorOf(target, space, initial).handles.find((handle) => handle.name === name);

/** The parameters after a handle was dragged by so many pixels. */
function dragged(target, space, name, [dx, dy], snap = false) {
  const { grip, grab } = handleOf(target, space, name);
  const change = grab(grip)(space, { x: grip.x + dx, y: grip.y + dy }, snap);
  return settingsAfter(target, change).parameters;
}

const between = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((thousandths) => thousandths / 1000);
const triple = (value) => fc.tuple(value, value, value);
const factor = fc
  .tuple(between(0.5, 1.5), fc.constantFrom(-1, 1))
  .map(([size, sign]) => size * sign);

/** Moved, turned, sheared, stretched and often mirrored. */
const parents = fc
  .tuple(triple(between(-2, 2)), triple(between(-3, 3)), triple(between(-0.6, 0.6)), triple(factor))
  .map(([offset, angles, [xy, xz, yz], factors]) => {
    const m = mat4.fromTranslation([], offset);
    for (const [i, angle] of angles.entries()) mat4.rotate(m, m, angle, AXES[i]);
    mat4.multiply(m, m, [1, 0, 0, 0, xy, 1, 0, 0, xz, yz, 1, 0, 0, 0, 0, 1]);
    return mat4.scale(m, m, factors);
  });

/** So foreshortened, a handle is moved by another rule, which the tests further down cover. */
function isOblique(space, point) {
  const arms = AXES.map((axis) => space.foreshortened(point, axis));
  return arms.every((a, i) => {
    const b = arms[(i + 1) % 3];
    return Math.abs(a.x * b.y - a.y * b.x) > 0.25;
  });
}

const BOX = [-2, 1, -1, 1.5, 2, 6];
const CAMERA = [1, 2, 3, 0, 0, -1, 0, 1, 0];
/** A transformation, one of its handles, and the parameter numbers which that handle sets. */
const CASES = [
  ["Translation", [1, 0, -1], "translate-x", [0]],
  ["Translation", [1, 0, -1], "translate-z", [2]],
  ["Translation", [1, 0, -1], "translate-xy", [0, 1]],
  ["Translation", [1, 0, -1], "translate-yz", [1, 2]],
  ["LookAt", CAMERA, "eye-y", [1]],
  ["LookAt", CAMERA, "center-xz", [3, 5]],
  ["EulerX", [0.4], "rotate-x", [0]],
  ["EulerY", [7], "rotate-y", [0]],
  ["EulerZ", [-2], "rotate-z", [0]],
  ["AxisAngle", [0, -2, 0, 1], "angle", [3]],
  ["Euler", [7, 0.02, -0.03], "angle-1", [0]],
  ["Euler", [0.1, -0.2, 0.1], "angle-2", [1]],
  ["Euler", [0.1, 0.1, 0.2], "angle-3", [2]],
  ...["theta", "d", "a", "alpha"].map((name, i) => ["DH", [0.1, 1, 0.5, -0.1], name, [i]]),
  ["Screw", [0, 0, 2, 1, -1, 0.5, 4], "theta", [6]],
  ["Screw", [0, 0, 0, 0, 2, 0, 0.5], "theta", [6]],
  ["Screw", [0, 0, 2, 1, -1, 0.5, 4], "point", [3, 4]],
  ["Screw", [0, 0, 2, 1, -1, 0.5, 4], "pitch", [5]],
  ["Scale", [1, -2, 3], "scale-y", [1]],
  ...["xy", "xz", "yx", "yz", "zx", "zy"].map((name, i) => [
    "Shear",
    [0.2, 0, -0.3, 0.1, 0, 0.4],
    `shear-${name}`,
    [i],
  ]),
  ["Reflection", [-2, 0, 0, 1], "offset", [3]],
  ["PlaneProjection", [0, 1, 0, -1, 1, 1, 0], "offset", [3]],
  ...["left", "right", "bottom", "top", "near", "far"].flatMap((plane, i) => [
    ["Ortho", BOX, plane, [i]],
    ["Frustum", BOX, plane, [i]],
    ["Perspective", [1.2, 1.5, 2, 6], plane, [[1, 1, 0, 0, 2, 3][i]]],
  ]),
];

for (const [keyword, parameters, name, indices] of CASES) {
  test(`${keyword}: ${name} ends under the pointer, while any parent turns into any other`, () => {
    const steps = fc.tuple(between(-0.9, 0.9), between(-0.9, 0.9));
    const property = fc.property(parents, parents, steps, fc.boolean(), (a, b, by, movesCamera) => {
      const [before, after] = [new Space(LENS, a), new Space(LENS, b)];
      fc.pre([before, after].every((space) => isOblique(space, [0, 0, 0])));
      const start = targetOf(keyword, parameters, { movesCamera });
      const wanted = parameters.map((value, i) => value + (by[indices.indexOf(i)] ?? 0));
      const goal = targetOf(keyword, wanted, { movesCamera });
      const pointer = handleOf(goal, after, name, start.settings).grip;

      const { grab, grip } = handleOf(start, before, name);
      const settings = settingsAfter(start, grab(grip)(after, pointer, false));
      assertClose(settings.parameters, wanted, "parameters", 1e-6);
    });
    fc.assert(property, { ...RUNS, numRuns: 40 });
  });
}

test("the dot and the tip of an axis follow the pointer in any direction", () => {
  const step = fc.tuple(between(-40, 40), between(-40, 40));
  const property = fc.property(parents, step, (parent, [dx, dy]) => {
    const space = new Space(LENS, parent);
    const towardsEye = [...space.eye, 1];
    for (const [target, name] of [
      [targetOf("Translation", [1, 2, 0]), "translate"],
      [targetOf("AxisAngle", towardsEye), "axis"],
      [targetOf("Reflection", towardsEye), "normal"],
      [targetOf("PlaneProjection", [...towardsEye, ...space.eye]), "direction"],
    ]) {
      const { grip } = handleOf(target, space, name);
      const moved = targetOf(target.type.keyword, dragged(target, space, name, [dx, dy]));
      const { x, y } = handleOf(moved, space, name).grip;
      assertClose([x, y], [grip.x + dx, grip.y + dy], name, 1e-6);
    }
  });
  fc.assert(property, RUNS);
});

test("aiming a screw's axis keeps its rate, its pitch and the point that it turns about", () => {
  const start = targetOf("Screw", [0, 2, 0, 0, 1, 2, 1]);
  const parameters = dragged(start, WORLD, "axis", [40, 25]);
  const [omega, v] = [parameters.slice(0, 3), parameters.slice(3, 6)];
  assertClose([Math.hypot(...omega), parameters[6]], [2, 1]);
  assertClose(v, vec3.scaleAndAdd([], vec3.cross([], [1, 0, 0], omega), omega, 0.5));
  const { grip } = handleOf(start, WORLD, "axis");
  const { x, y } = handleOf(targetOf("Screw", parameters), WORLD, "axis", start.settings).grip;
  assertClose([x, y], [grip.x + 40, grip.y + 25]);
});

test("a quaternion's ring turns it about the parent's axis", () => {
  const start = targetOf("Quat", [0.5, 0.5, -0.5, 0.5], { synergies: true });
  const axes = fc.constantFrom(0, 1, 2);
  const property = fc.property(parents, axes, between(-3, 3), (parent, axis, angle) => {
    const space = new Space(LENS, parent);
    fc.pre(isOblique(space, [0, 0, 0]));
    const ring = new Ring(space, AXES[axis]);
    const drag = handleOf(start, space, `rotate-${"xyz"[axis]}`).grab(space.project(ring.at(1)));
    const settings = settingsAfter(start, drag(space, space.project(ring.at(1 + angle)), false));
    const turn = mat4.fromRotation([], angle, AXES[axis]);
    const expected = mat4.multiply([], turn, matrixOf(start.type, start.settings));
    assertClose(matrixOf(start.type, settings), expected, "matrix", 1e-6);
  });
  fc.assert(property, RUNS);
});

test("an arrow is equally long on the screen whatever the parent's scale and distance", () => {
  const gripUnder = (size, z) => {
    const parent = mat4.scale([], mat4.fromTranslation([], [0, 0, z]), [size, 1, 1]);
    const space = new Space(FROM_THE_FRONT.lens, parent);
    return handleOf(targetOf("Translation"), space, "translate-x").grip.x;
  };
  assertClose([gripUnder(0.001, -80), gripUnder(500, 12)], [gripUnder(1, 0), gripUnder(1, 0)]);
});

test("a ring counts whole turns", () => {
  const { grab, grip } = handleOf(targetOf("EulerZ"), FROM_THE_FRONT, "rotate-z");
  const drag = grab(grip);
  let change;
  for (let angle = 0; angle <= 20; angle++) {
    const pointer = { x: 400 + 50 * Math.cos(angle), y: 300 - 50 * Math.sin(angle) };
    change = drag(FROM_THE_FRONT, pointer, false);
  }
  assertClose(change.values, [20]);
});

test("an axis seen end-on follows the pointer upwards, and a ring seen edge-on rolls", () => {
  const [x, y, z] = dragged(targetOf("Translation"), FROM_THE_FRONT, "translate-z", [5, -50]);
  assert.ok(x === 0 && y === 0 && z > 1 && z < 3, `moved to ${[x, y, z]}`);
  assertClose(dragged(targetOf("Scale"), FROM_THE_FRONT, "scale-z", [0, -81]), [1, 1, 2]);
  assertClose(dragged(targetOf("EulerY"), FROM_THE_FRONT, "rotate-y", [45, 9]), [0.5]);
  assert.is(handleOf(targetOf("Translation"), FROM_THE_FRONT, "translate-xz").figure, null);
});

test("snapping takes the dragged numbers to halves and angles to 15 degrees", () => {
  const start = targetOf("Translation", [0.1, 0.2, 0.3]);
  assert.equal(dragged(start, FROM_THE_FRONT, "translate-x", [40, 0], true), [1.5, 0.2, 0.3]);
  assertClose(dragged(targetOf("EulerY"), FROM_THE_FRONT, "rotate-y", [45, 0], true), [
    Math.PI / 6,
  ]);
});

test("scales obey synergies, keep proportions, and can leave zero", () => {
  const tied = targetOf("Scale", [1, 1, 1], { synergies: true });
  assertClose(dragged(tied, FROM_THE_FRONT, "scale-x", [81, 0]), [2, 2, 2]);
  const uneven = targetOf("Scale", [1, -2, 3]);
  const { grip } = handleOf(uneven, FROM_THE_FRONT, "scale");
  assertClose(dragged(uneven, FROM_THE_FRONT, "scale", [grip.x - 400, grip.y - 300]), [2, -4, 6]);
  assertClose(dragged(targetOf("Scale", [0, 1, 1]), FROM_THE_FRONT, "scale-x", [81, 0]), [1, 1, 1]);
});

test("planes obey synergies, and stop short of each other and of the eye", () => {
  const tied = targetOf("Ortho", null, { synergies: true });
  assertClose(dragged(tied, FROM_THE_FRONT, "right", [-300, 0]), [-0.01, 0.01, -5, 5, 1, 10]);
  assertClose(dragged(targetOf("Ortho"), FROM_THE_FRONT, "right", [-390, 0])[1], -4.99);
  assertClose(dragged(targetOf("Frustum"), WORLD, "near", [-100, 50])[4], 0.01);
  assertClose(dragged(targetOf("Perspective"), WORLD, "far", [-200, 100])[3], 1.01);
});

test("the direction of a projection leaves the normal, and snaps back to it", () => {
  const start = targetOf("PlaneProjection");
  const oblique = dragged(start, FROM_THE_FRONT, "direction", [100, -20], true);
  assertClose(oblique, [0, 1, 0, 0, Math.SQRT1_2, -Math.SQRT1_2, 0]);
  const nearly = targetOf("PlaneProjection", [0, 1, 0, 0, 0.1, -1, 0]);
  assert.equal(dragged(nearly, FROM_THE_FRONT, "direction", [0, 5], true), [0, 1, 0, 0, 0, 0, 0]);
  assert.is(settingsAfter(start, { index: 4, values: [1, 0, 0] }), null);
});

test("in a flat view a normal turns within the plane, and a shear has two knobs", () => {
  const clipFromView = mat4.ortho([], -4, 4, -3, 3, 0, 100);
  const flat = new Space({ ...FROM_THE_FRONT.lens, clipFromView }, IDENTITY);
  const mirror = targetOf("Reflection", [2, 0, 0, 1]);
  assertClose(dragged(mirror, flat, "normal", [-112.5, -30]), [0, 2, 0, 1]);
  const { values } = handleOf(mirror, flat, "normal").nudge(0, 1, true);
  assertClose(values, [2 * Math.cos(Math.PI / 12), 2 * Math.sin(Math.PI / 12), 0]);
  const shown = manipulatorOf(targetOf("Shear"), flat).handles.filter(({ figure }) => figure);
  assert.equal(
    shown.map(({ name }) => name),
    ["shear-xy", "shear-yx"],
  );
});

test("the eye cannot be put on the center", () => {
  assert.is(settingsAfter(targetOf("LookAt"), { index: 0, values: [0, 0, 0] }), null);
});

test("no value and no view puts a broken number into a drawing or a parameter", () => {
  const keywords = fc.constantFrom(...new Set(CASES.map(([keyword]) => keyword)), "Quat");
  const numbers = fc.array(fc.constantFrom(0, 0, 1, -1, 20, 1e6), { minLength: 9, maxLength: 9 });
  const behind = new Space(FROM_THE_FRONT.lens, mat4.fromTranslation([], [0, 0, 20]));
  const spaces = fc.constantFrom(WORLD, FROM_THE_FRONT, behind);
  const property = fc.property(keywords, numbers, spaces, (keyword, values, space) => {
    const count = targetOf(keyword).settings.parameters.length;
    const target = targetOf(keyword, values.slice(0, count));
    const { handles, scaffold, surface } = manipulatorOf(target, space);
    assert.not.match(`${scaffold} ${surface}`, /NaN|Infinity/);
    for (const { figure, grip, grab, nudge } of handles.filter(({ figure }) => figure)) {
      assert.not.match(`${Object.values(figure)} ${grip.x} ${grip.y}`, /NaN|Infinity/);
      for (const change of [grab(grip)(space, { x: 400, y: 300 }, false), nudge(1, 0, false)]) {
        const settings = change && settingsAfter(target, change);
        if (!settings) continue;
        assert.ok(settings.parameters.every(Number.isFinite));
        assert.not.match(change.guide ?? "", /NaN|Infinity/);
      }
    }
  });
  fc.assert(property, { ...RUNS, numRuns: 1500 });
});

test("the panel shows short numbers without a negative zero, and stays in the pane", () => {
  const values = [-0, -0.004, -1.5, 123.45, 99.999, -4321.9, 3e7];
  assert.equal(values.map(formatCell), ["0.00", "0.00", "−1.50", "123.5", "100.0", "−4322", "3e7"]);
  for (const x of [-14, 0, 14]) {
    const manipulator = manipulatorOf(targetOf("Translation", [x, x, 0]), FROM_THE_FRONT);
    const corner = panelCorner(manipulator, FROM_THE_FRONT.lens);
    assert.ok(corner.x >= 0 && corner.x + PANEL.width <= 800);
    assert.ok(corner.y >= 0 && corner.y + PANEL.height <= 600);
    assert.ok(corner.x > manipulator.hub.x + 90 || corner.x + PANEL.width < manipulator.hub.x - 90);
  }
});

test.run();

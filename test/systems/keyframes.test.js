import fc from "fast-check";
import { quat, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../src/core/api/scene.ts";
import { capture } from "../../src/core/editing/capture.ts";
import { setCellValue } from "../../src/core/editing/cells.ts";
import { registerEditingCommands } from "../../src/core/editing/commands/register.ts";
import { Editor } from "../../src/core/editing/editor.ts";
import { loadWorld } from "../../src/core/files/scene/world-codec.ts";
import { moveValues } from "../../src/features/presenting/glide.ts";
import { openScene } from "../../src/index.ts";
import { assertClose } from "../support/numbers.js";
import { withLua } from "../support/scripting.js";

const RUNS = { seed: 16, numRuns: 100 };
const number = fc.integer({ min: -500, max: 500 }).map((n) => n / 100);
const numbers = (size) => fc.array(number, { minLength: size, maxLength: size });
const rotation = numbers(4)
  .filter((q) => Math.hypot(...q) > 0.1)
  .map((q) => quat.normalize([], q));
const keysOf = (value) =>
  fc
    .uniqueArray(fc.record({ time: number, value }, { noNullPrototype: true }), {
      selector: ({ time }) => time,
      minLength: 2,
      maxLength: 6,
    })
    .map((keys) => keys.toSorted((a, b) => a.time - b.time));
const evenly = (...values) => values.map((value, time) => ({ time, value }));

function build(settings) {
  const editor = new Editor();
  registerEditingCommands(editor);
  const scene = sceneOf(editor, editor);
  const id = scene.add("Keyframes", settings);
  const node = editor.world.nodeById.get(id);
  editor.change("Select", (edit) => edit.select([node]));
  const at = (time) => {
    scene.set(id, { time });
    return scene.snapshot().outputs[id][0];
  };
  const run = (name) => editor.commands.run(`keyframes.${name}`);
  return { editor, scene, id, node, at, run, keys: () => scene.get(id).keys };
}

/** The two keys around a time, and how far it is from one to the other. */
function around(keys, time) {
  const i = keys.findLastIndex((key, i) => i === 0 || (key.time <= time && i < keys.length - 1));
  const [a, b] = [keys[i], keys[i + 1]];
  return { i, a, b, t: Math.min(Math.max((time - a.time) / (b.time - a.time), 0), 1) };
}

test("step holds a value until the next key, and linear agrees with gl-matrix", () => {
  const check = (keys, time) => {
    const { a, b, t } = around(keys, time);
    assert.equal(build({ keys, interpolation: "step" }).at(time), t === 1 ? b.value : a.value);
    assertClose(build({ keys }).at(time), vec3.lerp([], a.value, b.value, t));
  };
  fc.assert(fc.property(keysOf(numbers(3)), number, check), RUNS);
});

test("quaternions turn as gl-matrix's slerp does", () => {
  const check = (keys, time) => {
    const { a, b, t } = around(keys, time);
    const ours = build({ keys }).at(time);
    assertClose(Math.abs(quat.dot(ours, quat.slerp([], a.value, b.value, t))), 1);
  };
  fc.assert(fc.property(keysOf(rotation), number, check), RUNS);
});

test("smooth is a Hermite spline with Catmull-Rom tangents, at rest at both ends", () => {
  const check = (keys, time) => {
    const { i, a, b, t } = around(keys, time);
    const tangent = (k) => {
      const [before, after] = [keys[k - 1], keys[k + 1]];
      if (!before || !after) return [0, 0, 0];
      const chord = vec3.subtract([], after.value, before.value);
      return vec3.scale([], chord, (b.time - a.time) / (after.time - before.time));
    };
    const expected = vec3.hermite([], a.value, tangent(i), tangent(i + 1), b.value, t);
    assertClose(build({ keys, interpolation: "smooth" }).at(time), expected);
  };
  fc.assert(fc.property(keysOf(numbers(3)), number, check), RUNS);
});

test("smooth rotations have length 1, and pass through each key without a corner", () => {
  const check = (keys) => {
    const { at } = build({ keys, interpolation: "smooth" });
    const h = 1e-8;
    for (const { time, value } of keys) {
      const near = (q) => quat.scale([], q, Math.sign(quat.dot(q, value)));
      const [before, on, after] = [time - h, time, time + h].map(at).map(near);
      assertClose(on, value);
      for (let k = 0; k < 4; k++) assert.ok(Math.abs(after[k] - 2 * on[k] + before[k]) / h < 0.01);
      assertClose(quat.length(at(time + 0.005)), 1);
    }
  };
  fc.assert(fc.property(keysOf(rotation), check), { ...RUNS, numRuns: 30 });
});

test("the output's type follows the keys, and undo brings back a wire that stopped fitting", () => {
  const { editor, scene, id, at, run } = build({ time: 0.25 });
  const reader = scene.add("FloatToFloat");
  scene.connect([id, 0], [reader, 0]);
  scene.set(id, { keys: evenly([0, 0, 0, 2], [4, 0, 0, 2]), quaternions: false });
  assert.equal(scene.snapshot().outputs[id], [[1, 0, 0, 2]]);
  assert.equal(scene.snapshot().outputs[reader], [0]);
  editor.undo();
  assert.equal(scene.snapshot().outputs[reader], [0.25]);
  run("type.vec3");
  assert.equal(at(0.5), [0.5, 0, 0]);
  run("type.quat");
  assert.equal(at(0.5), [0, 0, 0, 1]);
  scene.connect([id, 0], [scene.add("QuatToQuat"), 0]);
});

test("a zero quaternion is a fault until it is mended", () => {
  const { editor, node, at } = build({ keys: evenly([0, 0, 0, 1], [0, 0, 0, 0]) });
  assert.is(at(0.5), null);
  assert.ok(editor.world.problems.get(node).fatal);
  setCellValue(editor, node, { of: "keyValue", key: 1, index: 3 }, 5);
  assert.equal(at(0.5), [0, 0, 0, 1]);
  assert.is(editor.world.problems.size, 0);
});

test("commands add, select, move and delete keys, and the selection follows", () => {
  const { editor, node, run, keys } = build({ keys: evenly(0, 4), time: 0.25 });
  const times = () => keys().map(({ time }) => time);
  run("addKey");
  assert.equal(keys()[1], { time: 0.25, value: 1 });
  run("addKey");
  assert.equal(times(), [0, 0.25, 0.625, 1]);
  run("previousKey");
  run("moveLater");
  assert.equal(times(), [0, 0.27, 0.625, 1]);
  setCellValue(editor, node, { of: "keyTime", key: 1, index: 0 }, 3);
  assert.equal(keys()[3], { time: 3, value: 1 });
  run("deleteKey");
  assert.equal(times(), [0, 0.625, 1]);
  editor.undo();
  assert.is(editor.world.Keyframes.selected[node], 3);
  for (let n = 0; n < 5; n++) run("deleteKey");
  assert.equal(times(), [0]);
});

test("bad keys are refused by the API, and ignored with a warning in a file", async () => {
  const { scene, id } = build({ keys: evenly(7, 8) });
  const text = scene.save();
  for (const keys of [
    [],
    [1, 2],
    evenly(1, [1, 2, 3]),
    evenly([1, 2]),
    evenly(1, 2).reverse(),
    [...evenly(1), ...evenly(2)],
    evenly(Number.NaN),
    evenly(...new Array(1001).fill(0)),
  ]) {
    assert.throws(() => scene.set(id, { keys }), /"keys" should be a list of 1 to 1,?000 keys/);
    const file = JSON.parse(text, (name, value) => (name === "keys" ? keys : value));
    const opened = await openScene(JSON.stringify(file));
    assert.match(opened.warnings.join(), /"keys" should be a list/);
    assert.equal(opened.get(id).keys, evenly(0, 1));
  }
  assert.throws(() => scene.set(id, { interpolation: "cubic" }), /"step", "linear" or "smooth"/);
});

test("a stop holds the interpolation, also in a saved file", () => {
  const { scene, id } = build({ keys: evenly(0, 8), time: 0.25 });
  for (const interpolation of ["step", "smooth", "linear"]) {
    scene.set(id, { interpolation });
    scene.addStop();
  }
  const loaded = loadWorld(scene.save());
  const { world } = loaded;
  const values = world.document.stops.map((stop) => {
    for (const move of moveValues(world, capture(world, null, []).values, stop.values)) move(1);
    return sceneOf(loaded).snapshot().outputs[id][0];
  });
  // At rest at both ends, the spline is 8 (3u² - 2u³).
  assertClose(values, [0, 1.25, 2]);
});

test("Lua sets the keys whole", async () => {
  const lua = await withLua();
  lua.run(`Node.new("Keyframes", 5):configure({ time = 1, keys = {
    { time = 0, value = { 0, 0, 0 } }, { time = 2, value = { 2, 4, 6 } } } })`);
  assert.equal(lua.scene.snapshot().outputs[5], [[1, 2, 3]]);
});

test.run();

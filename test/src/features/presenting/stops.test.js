import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { loadExamples } from "../../../../scripts/examples.mjs";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { capture } from "../../../../src/core/editing/capture.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { loadWorld, saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { matrixBetween, settingsBetween } from "../../../../src/features/presenting/blend.ts";
import { moveScene, moveValues } from "../../../../src/features/presenting/glide.ts";
import { areaShowing } from "../../../../src/features/presenting/region.ts";
import {
  addStop,
  deleteStop,
  describeStop,
  moveStop,
} from "../../../../src/features/presenting/stop-edits.ts";
import { workingCopyOf } from "../../../../src/features/presenting/working-copy.ts";
import { pressCycle } from "../../../../systems/cycles/pulses.ts";
import { restartCycles } from "../../../../systems/cycles/restart.ts";
import { blankRecord } from "../../../../systems/graph/nodes.ts";
import { kindNamed, kindOf } from "../../../../systems/nodes/catalogue.ts";
import { stopValues } from "../../../../systems/nodes/stop-values.ts";
import { tick } from "../../../../systems/tick.ts";
import { tracedPoints } from "../../../../systems/traces/record.ts";
import { DEFAULT_TRACKING, setTracking } from "../../../../systems/tracking/track.ts";
import { assertClose } from "../../../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../../../support/scenes.js";

const EXAMPLES = await loadExamples();
const REGION = { x: 0, y: 0, width: 400, height: 100 };
const settings = (world, id) => world.Node.settings[world.nodeById.get(id)];
const look = (world) => capture(world, REGION, ["workspace"]);
const comparable = (world) => (stop) => ({
  ...stop,
  values: Object.fromEntries(
    [...stop.values].map(([id, held]) => [
      id,
      stopValues(kindOf(world, world.nodeById.get(id)), held),
    ]),
  ),
  cycles: Object.fromEntries(stop.cycles),
});

function setOff(world, stop) {
  const moves = [...moveValues(world, look(world).values, stop.values), ...moveScene(world, stop)];
  return (t) => {
    for (const move of moves) move(t);
    tick(world, 0);
  };
}

/** The second stop differs in an angle, a paused cycle, the camera's distance and tracking. */
function lesson() {
  const scene = new SceneBuilder();
  const turn = scene.transform("EulerY", { angle: 0 });
  const ids = { turn: turn.id, sequence: scene.sequence([turn]), number: scene.value(7) };
  ids.cycle = scene.cycle();
  const editor = new Editor();
  editor.open(scene.load(), "Lesson");
  const { world } = editor;
  const set = (id, changes) =>
    editor.change("Set", (edit) =>
      edit.configure(world.nodeById.get(id), { ...settings(world, id), ...changes }),
    );
  addStop(editor, look(world));
  set(ids.turn, { parameters: [4 * Math.PI] });
  tick(world, 4);
  pressCycle(world, world.nodeById.get(ids.cycle), "pause");
  world.document.views[0].camera.radius = 3;
  setTracking(world, { ...DEFAULT_TRACKING, node: ids.sequence, from: "left", progress: 0.8 });
  addStop(editor, look(world));
  return { editor, world, ids, set };
}

test("a file holds only what a stop changes, and gives every stop back exactly", () => {
  const { editor, world, ids } = lesson();
  editor.change("Add", (edit) => edit.put([blankRecord(kindNamed("FloatToFloat"), 50, 50)]));
  const text = saveWorld(world);
  const [first, second] = JSON.parse(text).framewise.stops;
  assert.equal(first.values, { [ids.turn]: { parameters: [0] } });
  assert.equal([first.cycles, second.values, second.newerNodes], [undefined, undefined, [50]]);
  const loaded = loadWorld(text);
  assert.equal(loaded.warnings, []);
  assert.equal(
    loaded.world.document.stops.map(comparable(world)),
    world.document.stops.map(comparable(world)),
  );
  assert.is(saveWorld(loaded.world), text);
});

test("a bad field costs only itself, with a warning that names it", () => {
  const { world, ids } = lesson();
  const file = JSON.parse(saveWorld(world));
  const [first, second] = file.framewise.stops;
  Object.assign(first, { seconds: -1, caption: "Kept" });
  first.values[ids.turn].parameters = [1, 2];
  second.tracking.progress = 9;
  second.cycles[ids.cycle] = "flying";
  file.framewise.stops.push(3);
  const loaded = loadWorld(JSON.stringify(file));
  assert.is(loaded.warnings.length, 5);
  for (const name of ["seconds", "parameters", "progress", "cycles", "stops[2]"]) {
    assert.match(loaded.warnings.map(inEnglish).join(), name);
  }
  const [a, b] = loaded.world.document.stops;
  assert.equal([a.caption, a.seconds, b.tracking.request.from], ["Kept", 8, "left"]);
});

test("everything glides, and arrives exactly", () => {
  const { world, ids } = lesson();
  const [first, second] = world.document.stops;
  setOff(world, first)(1);
  assert.equal(comparable(world)({ ...first, ...look(world) }), comparable(world)(first));
  tick(world, 2);
  const to = setOff(world, second);
  to(0.5);
  assertClose(settings(world, ids.turn).parameters, [2 * Math.PI]);
  assertClose(look(world).cycles.get(ids.cycle).value, 5);
  assertClose([world.document.views[0].camera.radius, world.tracking.request.progress], [6, 0.4]);
  to(1);
  assert.equal(comparable(world)({ ...second, ...look(world) }), comparable(world)(second));
});

test("a glide lets go of what a hand takes", () => {
  const { world, ids, set } = lesson();
  const to = setOff(world, world.document.stops[0]);
  to(0.5);
  set(ids.turn, { parameters: [1] });
  world.document.views[0].camera.radius = 50;
  to(1);
  assert.equal(settings(world, ids.turn).parameters, [1]);
  assert.is(world.document.views[0].camera.radius, 50);
});

test("stops outlive their nodes", () => {
  const { editor, world, ids } = lesson();
  editor.change("Delete", (edit) => {
    for (const id of [ids.turn, ids.sequence, ids.cycle]) edit.remove(world.nodeById.get(id));
  });
  for (const stop of world.document.stops) setOff(world, stop)(1);
  assert.is(world.tracking.request, null);
  const loaded = loadWorld(saveWorld(world));
  assert.equal(loaded.warnings, []);
  const { values, tracking } = loaded.world.document.stops[1];
  assert.equal([[...values.keys()], tracking], [[ids.number], null]);
});

test("matrices, quaternions and eyes turn instead of shrinking", () => {
  const pose = (angle, x, size) => {
    const turn = [0, Math.sin(angle / 2), 0, Math.cos(angle / 2)];
    return mat4.fromRotationTranslationScale([], turn, [x, 0, 0], [size, 1, 1]);
  };
  assertClose(matrixBetween(IDENTITY, pose(3, 4, 3), 0.5), pose(1.5, 2, 2), "matrix", 1e-6);
  const halfway = (keyword, key, from, to) => {
    const at = (value) => ({ ...kindNamed(keyword).initial, [key]: value });
    return settingsBetween(kindNamed(keyword), at(from), at(to), 0.5)[key];
  };
  const quarter = [0, Math.SQRT1_2, 0, Math.SQRT1_2];
  assertClose(halfway("Quat", "parameters", [0, 0, 0, 1], [0, 1, 0, 0]), quarter);
  assertClose(halfway("QuatToQuat", "value", [0, 0, 0, 1], [0, 1, 0, 0]), quarter);
  const eyeAt = (z) => [0, 0, z, 0, 0, 0, 0, 1, 0];
  const eye = halfway("LookAt", "parameters", eyeAt(5), eyeAt(-5)).slice(0, 3);
  assertClose(eye.map(Math.abs), [5, 0, 0], "the eye goes round the side", 1e-6);
});

test("a region shows whole and centred in a window of another shape", () => {
  const area = areaShowing(REGION, { clientWidth: 800, clientHeight: 600 });
  assert.equal(area, { left: 0, top: -100, right: 400, bottom: 200, zoom: 2 });
});

test("editing stops is undoable and sets the unsaved marker", () => {
  const editor = new Editor();
  editor.open(loadWorld(saveWorld(lesson().world)), "Lesson");
  const names = () => editor.world.document.stops.map(({ name }) => name);
  describeStop(editor, 0, { name: "Stop 1" });
  assert.not.ok(editor.isUnsaved);
  moveStop(editor, 0, 1);
  deleteStop(editor, 1);
  assert.equal([names(), editor.isUnsaved], [["Stop 2"], true]);
  editor.undo();
  editor.undo();
  assert.equal([names(), editor.isUnsaved], [["Stop 1", "Stop 2"], false]);
});

test("nothing done to a working copy reaches the scene", () => {
  const { editor, world, ids } = lesson();
  const [text, step] = [saveWorld(world), editor.history.last];
  editor.useWorkingCopy(workingCopyOf(world));
  assert.equal(comparable(world)(look(editor.world)), comparable(world)(look(world)));
  editor.change("Delete", (edit) => edit.remove(edit.world.nodeById.get(ids.number)));
  editor.discardEdits();
  assert.ok(editor.world.nodeById.has(ids.number));
  setOff(editor.world, world.document.stops[0])(1);
  assert.is(saveWorld(editor.original.world), text);
  editor.dropWorkingCopy();
  assert.is(editor.world, world);
  assert.is(editor.history.last, step);
});

test("a restart puts cycles as they open", () => {
  const { world, ids } = lesson();
  restartCycles(world);
  tick(world, 1);
  assertClose(world.Cycle.value[world.nodeById.get(ids.cycle)], 1);
});

for (const id of ["order", "gimbal-lock", "projections"]) {
  test(`every stop of ${id} is captioned, and reached without a problem`, async () => {
    const { world } = loadWorld(await EXAMPLES.find((example) => example.id === id).load());
    assert.ok(world.document.stops.length >= 5);
    for (const stop of world.document.stops) {
      assert.ok(stop.caption);
      const to = setOff(world, stop);
      for (const t of [0.5, 1]) {
        to(t);
        assert.is(world.problems.size, 0, stop.name);
      }
      assert.is(world.tracking.result !== null, stop.tracking !== null);
    }
  });
}

test("the way to a stop leaves no trace", () => {
  const { world } = new SceneBuilder().load();
  const built = sceneOf({ world, warnings: [] });
  const point = built.add("Vector3ToVector3");
  const trace = built.add("DrawTrace");
  built.connect([point, 0], [trace, 1]);
  const stop = look(world);
  built.set(point, { value: [5, 0, 0] });
  const moves = [...moveValues(world, look(world).values, stop.values), ...moveScene(world, stop)];
  for (const t of [0.25, 0.5, 0.75, 1]) {
    for (const move of moves) move(t);
    tick(world, 0.3);
  }
  assert.equal([...new Set(tracedPoints(world, world.nodeById.get(trace)).map(String))], ["0,0,0"]);
});

test.run();

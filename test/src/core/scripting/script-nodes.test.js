import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { takeSnapshot } from "../../../../src/core/api/snapshot.ts";
import { animationFilm, withScripts } from "../../../../src/features/export/films.ts";
import { openScene } from "../../../../src/index.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { SceneBuilder } from "../../../support/scenes.js";
import { ADDER, withLua } from "../../../support/scripting.js";

/** As desktop I3T writes it. Values 1 and 2 feed script 9, whose second output feeds 3 and 4. */
function sceneWith(script) {
  const builder = new SceneBuilder();
  builder.workspace.scriptingNodes = [{ id: 9, position: [0, 200], label: "mine", script }];
  builder.wire(builder.value(2), [9, 0]);
  builder.wire(builder.value(5), [9, 1]);
  builder.wire([9, 1], builder.value(0));
  builder.wire([9, 1], builder.value(0));
  return builder.text();
}

test("a script node of a desktop file gets its pins in order, and keeps its wires and title", async () => {
  const scene = await openScene(sceneWith(ADDER));
  assert.equal(scene.warnings, []);
  assert.equal(scene.snapshot().outputs[9], [[2, 5, 0], 7]);
  const text = scene.save();
  assertOpensInI3T(text);
  const { scriptingNodes, edges } = JSON.parse(text).workspace;
  assert.equal(
    [scriptingNodes[0].script, scriptingNodes[0].label, edges.length],
    [ADDER, "mine", 4],
  );
  const again = await openScene(text);
  assert.equal(again.snapshot().outputs[4], [7]);
  assert.is(again.save(), text);
});

test("a film's copy of the scene runs its scripts too", async () => {
  const { editor } = await withLua(sceneWith(ADDER));
  const film = await withScripts(animationFilm(editor, 1));
  film.advance(0.1);
  assert.equal(takeSnapshot(film.subject.world).outputs[3], [7]);
});

test("an error shows on the node until its cause is gone", async () => {
  const { scene, run, editor } = await withLua(sceneWith(ADDER));
  assert.is(editor.isUnsaved, false);
  run("I3T.get_node(1):set_value(-1)");
  assert.equal(scene.snapshot().problems, { 9: "Line 8: negative" });
  assert.equal(scene.snapshot().outputs[3], [null]);
  editor.undo();
  assert.equal(scene.snapshot().problems, undefined);
  assert.equal(scene.snapshot().outputs[3], [7]);
});

test("a new source keeps the wires that fit, and undo brings back the rest", async () => {
  const { scene, scripting, editor } = await withLua(sceneWith(ADDER));
  const before = scene.save();
  assert.is(scripting.setScript(9, "\nnonsense").line, 2);
  assert.match(
    inEnglish(scripting.setScript(9, 'self.operation = Operation.new({ a = "pulse" })').message),
    "ValueType",
  );
  assert.is(scene.save(), before);
  assert.is(
    scripting.setScript(
      9,
      "self.operation = Operation.new({ a = ValueType.Float }, { m = ValueType.Matrix })",
    ),
    null,
  );
  assert.equal(JSON.parse(scene.save()).workspace.edges, [[1, 0, 9, 0]]);
  editor.undo();
  assert.is(scene.save(), before);
  assert.equal(scene.snapshot().outputs[4], [7]);
});

test("a script that fails to load keeps its wires for when it is mended", async () => {
  const { scene, scripting } = await withLua(sceneWith("oops("));
  assert.match(scene.snapshot().problems[9], "Line 1");
  assert.is(JSON.parse(scene.save()).workspace.edges.length, 4);
  scripting.setScript(9, ADDER);
  assert.equal(scene.snapshot().outputs[3], [7]);
});

test("a node that hits a limit is stopped for good, and the others go on", async () => {
  const { scene, scripting, run, value } = await withLua(sceneWith(ADDER));
  run("other = ScriptingNode.new(20) calls = 0");
  scripting.limits.background = 0.2;
  scripting.setScript(
    20,
    "self.on_update_values = function() calls = calls + 1 while true do end end",
  );
  scripting.limits.background = 60;
  scene.advance(1);
  assert.match(scene.snapshot().problems[20], "ran too long");
  assert.is(value("calls"), 1);
  scripting.setScript(
    20,
    'self.on_update_values = function() t = {} local s = ("x"):rep(1e5) for i = 1, 1e9 do t[i] = s .. i end end',
  );
  run("I3T.get_node(1):set_value(3)");
  scene.advance(1);
  assert.match(scene.snapshot().problems[20], "memory");
  assert.equal(scene.snapshot().outputs[3], [8]);
});

test("a node's timer drives its output, and ends with the node", async () => {
  const { scene, scripting, run, value } = await withLua();
  run("node = ScriptingNode.new(1) n = 0");
  scripting.setScript(
    1,
    `self.operation = Operation.new({}, { t = ValueType.Float })
    self.on_init = function() I3T.set_timer(1, function() n = n + 1 self.node:set_value(n) end) end`,
  );
  scene.advance(3);
  assert.equal(scene.snapshot().outputs[1], [3]);
  run("I3T.delete_node(node)");
  scene.advance(3);
  assert.is(value("n"), 3);
});

test("the graph cannot be rebuilt in the middle of its evaluation", async () => {
  const { scripting, run, editor } = await withLua();
  run("ScriptingNode.new(1)");
  const error = scripting.setScript(
    1,
    "self.on_update_values = function() I3T.workspace.clear() end",
  );
  assert.match(inEnglish(error.message), "can only set values");
  assert.is(editor.world.nodeById.size, 1);
});

test.run();

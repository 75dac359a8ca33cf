import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { CommandHistory } from "../../../../src/features/scripting/command-history.ts";
import { withLua } from "../../../support/scripting.js";

test("the manual's example prints what it says, as one undo step", async () => {
  const { run, editor, lastLine, value } = await withLua();
  const manual = readFileSync(
    new URL("../../../../docs/reference/lua.md", import.meta.url),
    "utf8",
  );
  const [, example] = manual.match(/```lua\n(.*?)```/s);
  run(example);
  assert.is(lastLine(), example.match(/--> (.*)/)[1]);
  assert.is(
    value("I3T.find('model'):get_source(1):get_transforms()[1]:get_keyword()"),
    "Translation",
  );
  editor.undo();
  assert.is(editor.world.nodeById.size, 0);
  assert.is(editor.history.last, undefined);
});

test("push appends at the right, and pop counts from 0", async () => {
  const { run, value } = await withLua();
  run(`s = Sequence.new()
    s:push(Transform.new("Scale")) s:push(Transform.new("EulerX")) s:push(Transform.new("Quat"), 0)
    popped = s:pop(1)`);
  assert.equal(value("{ popped:get_keyword(), popped:is_in_sequence() }"), ["Scale", false]);
  assert.is(value("s:get_transforms()[2]:get_keyword()"), "EulerX");
  assert.is(value("I3T.get_node(s:get_id()) == s and s:as_model() == nil"), true);
});

test("parameters and cells are set, quaternions too", async () => {
  const { run, value } = await withLua();
  run(`q = Transform.new("Quat") q:set_default_value("quat", Quat.new(0, 0, 1, 0))
    s = Transform.new("Scale") s:set_default_value("scale", Vec3.new(1, 2, 3))
    t = Transform.new("Translation") t:set_value(5, Vec2.new(3, 1))`);
  assert.equal(value('q:get_default_quat("quat")'), { x: 0, y: 1, z: 0, w: 0 });
  assert.is(
    value(
      "Math.equals(q:get_mat4() * s:get_mat4() * Vec4.new(1, 1, 1, 1), Vec4.new(-1, 2, -3, 1))",
    ),
    true,
  );
  assert.equal(value('t:get_default_vec3("translation")'), { x: 0, y: 5, z: 0 });
  assert.is(value("t:set_value(2, Vec2.new(0, 0))"), false);
  run("t:unlock() t:set_value(2, Vec2.new(0, 0))");
  assert.is(value("t:is_valid()"), false);
});

test("wires follow the rules, and only the named output is unplugged", async () => {
  const { run, value, lastLine } = await withLua();
  run(
    'Sequence.new(1) Model.new(2) Operator.new("Inversion", 3) I3T.plug(1, 0, 2, 0) I3T.plug(1, 1, 3, 0)',
  );
  assert.is(value("I3T.plug(3, 0, 2, 0)"), false);
  assert.match(lastLine(), "does not fit");
  assert.is(value("I3T.unplug_output(1, 1)"), true);
  assert.equal(
    value("{ I3T.get_node(2):is_input_plugged(1), I3T.get_node(3):is_input_plugged(1) }"),
    [true, false],
  );
  assert.is(value('Operator.new("Nonsense") == nil'), true);
});

test("settings are held to the rules of files", async () => {
  const { run, value, scripting } = await withLua();
  run(
    "c = Cycle.new() c:set_step(2) c:set_manual_step(3) s = Screen.new() s:set_aspect(Vec2.new(200, 100))",
  );
  assert.equal(value("{ c:get_step(), c:get_manual_step(), s:get_float(3) }"), [2, 3, 2]);
  assert.match(inEnglish(scripting.run("c:set_mode(7)").message), "0 to 2");
  assert.match(inEnglish(scripting.run("s:set_screen_size(Vec2.new(0, 1))").message), "positive");
  assert.match(
    inEnglish(scripting.run('Node.new("Picture"):configure { source = "a.png" }').message),
    "embedded",
  );
  assert.match(inEnglish(scripting.run('c:configure { family = "model" }').message), "no setting");
});

test("selection, tracking and the view can be set and read", async () => {
  const { run, value, editor } = await withLua();
  run(`s = Sequence.new() s:push(Transform.new("Scale")) I3T.select(s) I3T.track(s, "left", 0.5)
    I3T.viewport.get_settings().fov = 40 I3T.viewport.update_settings()`);
  assert.is(value("I3T.get_selection()[1] == s and I3T.get_tracking() == s"), true);
  assert.equal(value("{ select(2, I3T.get_tracking()) }"), ["left", 0.5]);
  assert.is(editor.world.document.views[0].camera.fov, 40);
});

test("timers follow the scene's clock, and a failing one is stopped", async () => {
  const { run, value, scene, editor, scripting, lastLine } = await withLua();
  run(`n, once, v = 0, 0, Operator.new("FloatToFloat")
    I3T.set_timer(0.1, function() n = n + 1 v:set_value(n) end)
    I3T.set_timeout(0.5, function() once = once + 1 end)
    I3T.clear_timer(I3T.set_timer(0.1, error))
    I3T.set_timer(0.2, function() error("late") end)`);
  const { last } = editor.history;
  const gesture = editor.begin("Drag");
  scene.advance(1);
  assert.equal(value("{ v:get_float(1), once }"), [10, 1]);
  assert.is(lastLine(), "A timer was stopped. Line 5: late");
  assert.is(scripting.output.lines.length, 1);
  assert.is(editor.history.last, last);
  assert.is(editor.pendingEdit, gesture);
  scripting.clearTimers();
  scene.advance(1);
  assert.is(value("n"), 10);
});

test("the console recalls its last 25 distinct commands", () => {
  const history = new CommandHistory();
  for (let i = 0; i < 30; i++) history.add(`c${i}`);
  history.add("c20");
  const recalled = Array.from({ length: 26 }, () => history.step(-1, "draft"));
  assert.equal([recalled[0], recalled[1], recalled[25]], ["c20", "c29", "c5"]);
  assert.is(new Set(recalled).size, 25);
  assert.is(
    recalled
      .slice(1)
      .map(() => history.step(1, ""))
      .at(-1),
    "draft",
  );
});

test.run();

// Lua as desktop I3T writes and accepts it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { withLua } from "../../../support/scripting.js";

/** A sequence of a move and a scale, in the shape of I3T's export. */
function exported(order) {
  const parts = {
    move: ["Translation", 120, '"translation", Vec3.new(3, 0, 0)'],
    scale: ["Scale", 290, '"scale", Vec3.new(2, 2, 2)'],
  };
  const pushes = order.map((name, i) => {
    const [keyword, x, value] = parts[name];
    const node = `node_${i + 2}`;
    return `local ${node} = Transform.new("${keyword}")
      ${node}:set_position(Vec2.new(${x}, 130))
      ${node}:set_default_value(${value})
      node_1:push(${node})`;
  });
  return `local node_1 = Sequence.new(1)\n${pushes.join("\n")}`;
}

test("I3T's export opens in the order of its positions, from whichever end it lists them", async () => {
  for (const order of [
    ["scale", "move"],
    ["move", "scale"],
  ]) {
    const { scripting, scene } = await withLua();
    assert.is(scripting.runFile(exported(order)), null);
    assert.is(scene.snapshot().outputs[1][1][12], 3);
  }
});

test("anywhere else, push appends wherever the transformation lies", async () => {
  const { scripting, scene } = await withLua();
  assert.is(scripting.runFile(exported(["scale", "move"]).replaceAll("node_", "n")), null);
  assert.is(scene.snapshot().outputs[1][1][12], 6);
});

test("constructors take a colon, and ignore what they have no use for", async () => {
  const { value } = await withLua();
  const calls = [
    'Model.new("Cube")',
    "Model:new()",
    'Transform:new("Scale")',
    'Operator.new("Inversion", {})',
  ];
  assert.equal(
    calls.map((call) => value(`${call}:get_keyword()`)),
    ["Model", "Model", "Scale", "Inversion"],
  );
  assert.is(value("Vec3:new(1, 2, 3).z + Quat:new(4, 0, 0, 0).w + Mat4:new(5):y().y"), 12);
});

test("a search that starts below 1 starts at 1", async () => {
  const { run, value } = await withLua();
  run('Transform.new("Scale")');
  assert.is(value("I3T.find_node(0, 1, function() return true end):get_keyword()"), "Scale");
});

test("a script in slices pauses, and stopping it takes its changes back", async () => {
  const { scripting, editor, value } = await withLua();
  const run = scripting.runFileInSlices(
    "Model.new() while true do pcall(function() end) end",
    "loop.lua",
  );
  assert.equal([run.next().done, run.next().done, editor.world.nodeById.size], [false, false, 1]);
  assert.is(value("1 + 1"), 2);
  assert.is(run.next(true).value.message.text, "The script was stopped.");
  assert.equal([editor.world.nodeById.size, editor.history.last], [0, undefined]);
});

test("a script in slices ends as one step, and meets the same errors and limits", async () => {
  const { scripting, editor } = await withLua();
  const finished = (source) => {
    const run = scripting.runFileInSlices(source, "a.lua");
    for (let step = run.next(); ; step = run.next()) if (step.done) return step.value;
  };
  assert.is(
    finished("Model.new() local t = os.clock() while os.clock() < t + 0.2 do end Model.new()"),
    null,
  );
  editor.undo();
  assert.is(editor.world.nodeById.size, 0);
  assert.is(finished("\nModel.new():set_opacity('much')").line, 2);
  assert.match(
    finished("local t = {} while true do t[#t + 1] = ('x'):rep(1e6) .. #t end").message.text,
    "memory",
  );
  scripting.limits.foreground = 0.2;
  assert.match(finished("while true do end").message.text, "ran too long");
  assert.is(finished("Model.new()"), null);
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { capture } from "../../../../src/core/editing/capture.ts";
import { setCellValue, snapped } from "../../../../src/core/editing/cells.ts";
import { registerEditingCommands } from "../../../../src/core/editing/commands/register.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { moveValues } from "../../../../src/features/presenting/glide.ts";
import { addStop } from "../../../../src/features/presenting/stop-edits.ts";
import { withLua } from "../../../support/scripting.js";

function withSlider(settings) {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const id = scene.add("Slider", settings);
  const node = editor.world.nodeById.get(id);
  return { editor, scene, id, node, value: () => scene.snapshot().outputs[id][0] };
}

test("a typed number stops at its limits, and the value follows the range", () => {
  const { editor, scene, id, node, value } = withSlider({ max: 10, step: 1, value: 8 });
  const type = (key, number) =>
    setCellValue(editor, node, { of: "setting", key, index: 0 }, number);
  type("value", Math.PI);
  assert.is(value(), Math.PI);
  type("value", 99);
  assert.is(value(), 10);
  type("max", 4);
  assert.is(value(), 4);
  type("min", 7);
  assert.equal([scene.get(id).min, scene.get(id).max], [4, 4]);
});

test("steps count from min, and leave no binary dust", () => {
  assert.is(snapped(0.31, { min: 0, step: 0.1 }), 0.3);
  assert.is(snapped(0.02, { min: -0.3, step: 0.1 }), 0);
  assert.is(snapped(4.2, { min: 1, step: 2 }), 5);
});

test("keys step the selected slider, also one without a step of its own", () => {
  const { editor, scene, id, node, value } = withSlider({ max: 2, step: 0.5, value: 1.5 });
  registerEditingCommands(editor);
  editor.change("Select", (edit) => edit.select([node]));
  editor.commands.run("node.increase");
  editor.commands.run("node.increase");
  assert.is(value(), 2);
  scene.set(id, { step: 0 });
  editor.commands.run("node.decrease");
  assert.is(value(), 1.98);
});

test("a stop holds a slider through a save, and glides to it", () => {
  const { editor, scene, id } = withSlider({ max: 10, step: 1, value: 2 });
  addStop(editor, capture(editor.world, null, []));
  scene.set(id, { value: 7 });
  const loaded = loadWorld(scene.save());
  const { world } = loaded;
  const [move] = moveValues(world, capture(world, null, []).values, world.document.stops[0].values);
  move(0.5);
  assert.equal(sceneOf(loaded).snapshot().outputs[id], [4.5]);
});

test("Lua makes, sets and reads a slider", async () => {
  const { run, value } = await withLua();
  run('slider = Operator.new("Slider"); slider:configure { max = 5 }; slider:set_value(3)');
  assert.equal(value("{ slider:get_float(), slider:get_settings().max }"), [3, 5]);
});

test.run();

import * as assert from "uvu/assert";
import { sceneOf } from "../../src/core/api/scene.ts";
import { Editor } from "../../src/core/editing/editor.ts";
import { loadWorld } from "../../src/core/files/scene/world-codec.ts";
import { scriptingOf } from "../../src/core/scripting/scripting.ts";

/** An editor with Lua, on an empty scene or on the one with this text. */
export async function withLua(text) {
  const editor = new Editor();
  const scripting = await scriptingOf(editor);
  if (text) editor.open(loadWorld(text), "test");
  return {
    editor,
    scripting,
    scene: sceneOf(editor),
    run: (source) => assert.equal(scripting.run(source), null),
    value(expression) {
      const result = scripting.evaluate(expression);
      assert.equal(result.error, undefined);
      return result.value;
    },
    lastLine: () => scripting.output.lines.at(-1)?.text,
  };
}

export const ADDER = `
self.operation = Operation.new(
  { b = ValueType.Float, a = ValueType.Float },
  { sum = ValueType.Float, both = ValueType.Vec3 })
self.on_update_values = function()
  local node = self.node:as_operator()
  local a, b = node:get_input_float(1), self.node:get_input_float(2)
  if a < 0 then error("negative") end
  node:set_value(Vec3.new(a, b, 0))
  node:set_value(a + b, 2)
end`;

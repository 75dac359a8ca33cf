import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { toScript } from "../../../../src/core/scripting/to-script.ts";
import { editedScene, turningRow } from "../../../support/groups.js";
import { withLua } from "../../../support/scripting.js";

test("a script groups, adds members and pins, links, and ungroups", async () => {
  const { run, value } = await withLua();
  run(`
    group = I3T.group(Sequence.new())
    local double = group:add("Formula")
    double:configure { text = "2 * x" }
    I3T.plug(group:get_inputs():get_id(), group:add_pin("inputs", "x", "float"), double:get_id(), 0)
    I3T.plug(double:get_id(), 0, group:get_outputs():get_id(), group:add_pin("outputs", "y", "float"))
    twin = Group.new()
    twin:link_to(group)
    twin:configure { inputs = { x = 4 } }
    group:add("Model")`);
  assert.is(value("twin:get_float()"), 8);
  assert.is(value("#twin:get_members()"), 3);
  assert.is(value("#I3T.get_all_nodes()"), 2);
  run(`twin:make_unique() group:add("Model") twin:set_copies(4) twin:choose_copy(3)`);
  assert.is(value("twin:get_chosen_copy()"), 3);
  assert.is(value("#group:ungroup()"), 4);
  assert.is(value("#twin:get_members()"), 3);
});

test("a script cannot make an unsound group", async () => {
  const { run, scripting } = await withLua();
  run("group = Group.new() inner = group:add('Group')");
  const failures = {
    "inner:link_to(group)": /within itself/,
    "group:link_to(inner)": /within itself/,
    "group:configure { inputPins = {} }": /set_pins/,
    "group:add_pin('left', 'a', 'float')": /"inputs" or "outputs"/,
    "group:add_pin('inputs', 'a', 'colour')": /pin's type/,
    "group:choose_copy(1)": /0/,
  };
  for (const [source, reason] of Object.entries(failures))
    assert.match(inEnglish(scripting.run(source).message), reason, source);
});

test("the export to Lua rebuilds nested and linked groups under their ids", async () => {
  const context = editedScene();
  const { scene, world, add } = context;
  const { group, parent, model } = turningRow(context, 3);
  scene.connect([add("Sequence"), 0], [parent, 0]);
  scene.add("Camera", { group });
  const outer = scene.group([group, scene.duplicate(group)], { copies: 2 });
  scene.duplicate(outer);

  const lua = await withLua();
  lua.run(toScript(world));
  const idsIn = ({ nodeById }) => [...nodeById.keys()].sort();
  assert.equal(idsIn(lua.editor.world), idsIn(world));
  for (const each of [scene, lua.scene]) {
    each.set(model, { label: "edited" });
    each.advance(0.5);
  }
  assert.equal(lua.scene.snapshot(), scene.snapshot());
  assert.equal(lua.scene.poses(model), scene.poses(model));
  assert.is(lua.editor.world.Node.label.filter((label) => label === "edited").length, 4);
});

test.run();

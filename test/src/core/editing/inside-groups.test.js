import { test } from "uvu";
import * as assert from "uvu/assert";
import { NO_ENTITY } from "../../../../components/columns.ts";
import { inEnglish } from "../../../../components/message.ts";
import { Side } from "../../../../components/wiring.ts";
import { registerEditingCommands } from "../../../../src/core/editing/commands/register.ts";
import { exposePin } from "../../../../src/core/editing/routing.ts";
import { productOf } from "../../../../src/features/explain/product.ts";
import { chooseCopy, chosenCopy } from "../../../../systems/graph/groups.ts";
import { troubledNode } from "../../../../systems/graph/levels.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { DEFAULT_TRACKING, setTracking, track } from "../../../../systems/tracking/track.ts";
import { editedScene, poseOf, turningRow } from "../../../support/groups.js";

function withCommands() {
  const context = editedScene();
  const { editor, world, node } = context;
  registerEditingCommands(editor);
  const notices = [];
  editor.events.on("notice", ({ text }) => notices.push(inEnglish(text)));
  return {
    ...context,
    notices,
    run: (...ids) => ids.map((id) => editor.commands.run(id)),
    select: (...ids) => editor.change("Select", (edit) => edit.select(ids.map(node))),
    selected: () => selectedNodes(world).map((each) => world.Node.id[each]),
  };
}

/** A sequence that moves by `x`. */
function moved({ add }, x, parent = null) {
  const place = add("Formula", { text: `vec3(${x}, 0, 0)` });
  const move = add("MakeTranslation", {}, place);
  const sequence = add("Sequence", {}, parent, move);
  return { sequence, nodes: [place, move, sequence] };
}

test("commands act on the open level alone", () => {
  const { world, add, scene, run, select, selected } = withCommands();
  const [inner, outer] = [add("Sequence"), add("Sequence")];
  scene.set(outer, { render: false });
  select(inner);
  run("group.make");
  const [group] = selected();
  run("edit.selectAll");
  assert.equal(selected(), [group]);
  run("group.enter");
  assert.equal(selected(), []);
  run("edit.showHidden", "edit.deleteAll");
  assert.is(world.Node.hidden[world.nodeById.get(outer)], 1);
  assert.not.ok(world.nodeById.has(inner));
  run("group.leave");
  assert.equal(selected(), [group]);
});

test("undo and redo open the level of their edit, and not that of a linked group", () => {
  const { world, add, scene, node, run, select } = withCommands();
  const second = scene.duplicate(scene.group([add("Sequence")]));
  select(second);
  run("group.enter", "edit.deleteAll", "group.leave", "edit.undo");
  assert.is(world.layout.openGroup, NO_ENTITY);
  run("edit.undo");
  assert.is(world.layout.openGroup, node(second));
  run("group.leave", "edit.redo");
  assert.is(world.layout.openGroup, node(second));
});

test("a node that was selected from the scene is duplicated in its own group", () => {
  const context = withCommands();
  const { world, node, run, select, selected } = context;
  const { model, group } = turningRow(context, 3);
  select(model);
  run("edit.duplicate");
  assert.is(world.Node.group[node(selected()[0])], node(group));
});

test("the chosen copy steps round, and ungrouping says that the others are lost", () => {
  const context = withCommands();
  const { world, scene, node, run, select, notices } = context;
  const { group } = turningRow(context, 3);
  scene.snapshot();
  select(group);
  run("group.previousCopy");
  assert.is(chosenCopy(world, node(group)), 2);
  run("group.ungroup");
  assert.match(notices.join(), /Only the first copy/);
});

test("a refused group is a notice and changes nothing", () => {
  const context = withCommands();
  const { world, run, select, notices } = context;
  const [first, , last] = moved(context, 1).nodes;
  select(first, last);
  run("group.make");
  assert.match(notices.join(), /feed itself/);
  assert.is(world.nodeById.size, 3);
});

test("an input that becomes a pin keeps its value", () => {
  const { editor, add, scene, node } = withCommands();
  const scale = add("MakeScale");
  const group = scene.group([scale]);
  const before = scene.snapshot().outputs[scale];
  editor.change("Wire", (edit) =>
    exposePin(edit, { node: node(scale), side: Side.Input, index: 0 }),
  );
  assert.is(editor.world.Node.settings[node(group)].inputPins.length, 1);
  assert.equal(scene.snapshot().outputs[scale], before);
});

test("a group stands for the problem of a member at any depth", () => {
  const { world, add, scene, node } = withCommands();
  const broken = add("Formula", { text: "1 / 0" });
  const [outer, sound] = [scene.group([scene.group([broken])]), scene.group([add("Sequence")])];
  scene.snapshot();
  assert.is(troubledNode(world, node(outer)), node(broken));
  assert.is(troubledNode(world, node(sound)), node(sound));
});

test("tracking and Explain follow a chain into a group and out of it", () => {
  const context = withCommands();
  const { world, add, scene, node } = context;
  const root = moved(context, 1);
  const middle = moved(context, 2, root.sequence);
  const end = moved(context, 4, middle.sequence);
  const model = add("Model", {}, end.sequence);
  scene.group([scene.group(middle.nodes)]);
  scene.snapshot();
  const { factors, matrix } = productOf(world, node(model));
  assert.equal(
    factors.map((factor) => factor.matrix[12]),
    [1, 2, 4],
  );
  assert.is(matrix[12], 7);
  setTracking(world, { ...DEFAULT_TRACKING, node: root.sequence, from: "right" });
  assert.equal(world.tracking.result.below, [middle.sequence, end.sequence, model].map(node));
});

test("chaining adds its pins, and the copies before the chosen one are one factor", () => {
  const context = withCommands();
  const { world, add, scene, node, run, select } = context;
  const link = moved(context, 2);
  const model = add("Model", {}, link.sequence);
  const group = scene.group([...link.nodes, model], { copies: 5 });
  select(group);
  run("group.chained");
  assert.is(poseOf(scene, model, 4)[12], 10);
  const tip = add("Model", {}, group);
  const shiftsOf = (id) => productOf(world, node(id)).factors.map(({ matrix }) => matrix[12]);

  setTracking(world, { ...DEFAULT_TRACKING, node: link.sequence, from: "left", progress: 1 });
  assert.is(world.tracking.result.applied[12], 2);
  chooseCopy(world, node(group), 3);
  scene.advance(0);
  track(world);
  assert.is(world.tracking.result.applied[12], 8);
  assert.equal(shiftsOf(model), [6, 2]);
  assert.equal(shiftsOf(tip), [10]);
});

test.run();

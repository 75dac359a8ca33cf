import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Side } from "../../../../components/wiring.ts";
import { fragmentOf, insertFragment } from "../../../../src/core/editing/fragments.ts";
import { groupPins, setGroupPins } from "../../../../src/core/editing/group-pins.ts";
import { openScene } from "../../../../src/index.ts";
import { openGroup } from "../../../../systems/graph/membership.ts";
import { editedScene, poseOf } from "../../../support/groups.js";
import { assertClose } from "../../../support/numbers.js";

/** A palm, a finger that a slider bends, and a ring on the finger's tip. */
function finger(built) {
  const { add, scene } = built;
  const bend = add("Slider", { value: 0.5, label: "bend" });
  const palm = add("Sequence", { children: [add("Translation", { translation: [0, 0, 1] })] });
  const turn = add("MakeEulerZ", {}, bend);
  const joint = add("Sequence", {}, palm, turn);
  const length = add("Translation", { translation: [2, 0, 0] });
  const tip = add("Sequence", { children: [length] }, joint);
  const bone = add("Model", {}, tip);
  const ring = add("Model", {}, tip);
  const before = scene.snapshot();
  const group = scene.group([turn, joint, tip, bone]);
  return { bend, palm, joint, length, tip, bone, ring, group, before };
}

const origins = (scene) =>
  Object.values(scene.snapshot().models).map((m) =>
    m
      .slice(12, 15)
      .map((x) => +x.toFixed(3) + 0)
      .join(),
  );

test("grouping and ungrouping change no value and no id, and are one undo step each", () => {
  const built = editedScene();
  const { scene, editor, world, node } = built;
  const { group, before, tip } = finger(built);
  assert.equal(scene.snapshot().models, before.models);
  assert.is(scene.get(tip).group, group);
  const names = (side) => groupPins(world, node(group), side).map(({ name }) => name);
  assert.equal([names(Side.Input), names(Side.Output)], [["bend", "parent"], ["children"]]);

  const grouped = scene.save();
  scene.ungroup(group);
  assert.equal(scene.snapshot(), before);
  editor.undo();
  assert.is(scene.save(), grouped);
  editor.undo();
  assert.equal(scene.snapshot(), before);
  editor.redo();
  assert.is(scene.save(), grouped);
  scene.remove(group);
  assert.throws(() => scene.get(tip));
  editor.undo();
  assert.is(scene.save(), grouped);
});

test("a duplicate stays linked until it is made unique, also after a save", async () => {
  const built = editedScene();
  const { group, length, tip } = finger(built);
  const twin = built.scene.duplicate(group);
  built.scene.set(twin, { inputs: { bend: 0 } });
  const scene = await openScene(built.scene.save());
  assert.equal(scene.warnings, []);
  scene.set(length, { translation: [3, 0, 0] });
  assert.equal(origins(scene), ["2.633,1.438,1", "2.633,1.438,1", "3,0,0"]);
  scene.connect([tip, 0], [scene.add("Model", { group }), 0]);
  assert.equal(origins(scene).filter((at) => at === "3,0,0").length, 2);
  scene.makeUnique(twin);
  scene.set(length, { translation: [1, 0, 0] });
  assert.equal(origins(scene).filter((at) => at === "3,0,0").length, 2);
});

test("an edit reaches linked groups within linked groups, and undo takes all of it back", () => {
  const built = editedScene();
  const { scene, editor } = built;
  const { group, length, bone, joint, tip } = finger(built);
  const hand = scene.group([group, scene.duplicate(group)]);
  scene.duplicate(hand);
  const before = scene.save();
  scene.set(length, { translation: [0, 0, 5] });
  assert.equal(
    origins(scene)
      .map((at) => at.at(-1))
      .sort()
      .join(""),
    "55566",
  );
  scene.group([joint, tip]);
  assert.equal(
    origins(scene)
      .map((at) => at.at(-1))
      .sort()
      .join(""),
    "55566",
  );
  scene.remove(bone);
  assert.is(origins(scene).length, 1);
  for (let step = 0; step < 3; step++) editor.undo();
  assert.is(scene.save(), before);
});

test("wires follow pins that are renamed and put in another order, in linked groups too", () => {
  const built = editedScene();
  const { scene, editor, world, node } = built;
  const { group, palm } = finger(built);
  const twin = scene.duplicate(group);
  scene.connect([palm, 0], [twin, 1]);
  const before = scene.snapshot().models;
  const [bend, parent] = groupPins(world, node(group), Side.Input);
  const change = (pins) =>
    editor.change("Pins", (edit) => setGroupPins(edit, node(group), Side.Input, pins));
  change([parent, { ...bend, name: "curl" }]);
  assert.equal(scene.snapshot().models, before);
  assert.equal(scene.get(twin).inputs, { curl: 0.5 });
  assert.throws(() => change([parent, { ...bend, name: "parent" }]), /Two pins/);
});

test("a group that would contain or feed itself is refused with the reason", () => {
  const built = editedScene();
  const { scene, editor, world, node, add } = built;
  const { group, tip } = finger(built);
  const before = scene.save();
  assert.throws(() => scene.group([group, tip]), /within itself/);
  const copied = fragmentOf(world, [node(group)]);
  openGroup(world, node(group));
  assert.throws(
    () => editor.change("Paste", (edit) => insertFragment(edit, copied, { x: 0, y: 0 })),
    /within itself/,
  );
  assert.is(scene.save(), before);

  const first = add("FloatToFloat");
  const last = add("FloatToFloat", {}, add("FloatToFloat", { label: "between" }, first));
  assert.throws(() => scene.group([first, last]), /comes back through .between./);
});

test("a pasted group is linked only if it is still like its namesakes", () => {
  const built = editedScene();
  const { scene, editor, world, node } = built;
  const { group, length } = finger(built);
  const copied = fragmentOf(world, [node(group)]);
  scene.set(length, { translation: [0, 0, 5] });
  editor.change("Paste", (edit) => insertFragment(edit, copied, { x: 0, y: 0 }));
  assert.equal(origins(scene), ["0,0,6", "0,0,6", "1.755,0.959,0"]);
});

test("chained copies hang from each other, and the group's output is the end of the chain", () => {
  const built = editedScene();
  const { scene } = built;
  const { group, bone, ring } = finger(built);
  scene.set(group, { copies: 3, chained: true });
  let expected = mat4.fromTranslation([], [0, 0, 1]);
  for (const lane of [0, 1, 2]) {
    expected = mat4.translate([], mat4.rotateZ([], expected, 0.5), [2, 0, 0]);
    assertClose(poseOf(scene, bone, lane), expected, `copy ${lane}`, 1e-6);
  }
  assertClose(scene.snapshot().models[ring], expected);
});

test("I3T's part of the file holds the first copy, wired straight through", async () => {
  const built = editedScene();
  const { group, palm, joint, before } = finger(built);
  built.scene.set(group, { copies: 50 });
  const { framewise, ...forI3T } = JSON.parse(built.scene.save());
  assert.is(framewise.version, 2);
  assert.ok(forI3T.workspace.edges.some((edge) => edge.join() === [palm, 0, joint, 0].join()));
  const plain = await openScene(JSON.stringify(forI3T));
  assert.equal(plain.warnings, []);
  assert.equal(plain.snapshot().models, before.models);
});

test("a file whose groups are broken opens with every node, and says what was mended", async () => {
  const built = editedScene();
  const { group, bone, tip } = finger(built);
  const file = JSON.parse(built.scene.save());
  file.framewise.nodes[group] = { group };
  file.framewise.nodes[bone].group = tip;
  const scene = await openScene(JSON.stringify(file));
  assert.match(scene.warnings.join(), "cannot lie within itself");
  assert.match(scene.warnings.join(), `There is no group ${tip}`);
  assert.is(Object.keys(scene.snapshot().models).length, 2);
});

test.run();

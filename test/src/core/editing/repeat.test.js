import { test } from "uvu";
import * as assert from "uvu/assert";
import { CycleMode } from "../../../../components/settings.ts";
import { posesOf } from "../../../../src/core/api/snapshot.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { repeatInGrid } from "../../../../src/core/editing/repeat.ts";
import { loadWorld, saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { pressCycle } from "../../../../systems/cycles/pulses.ts";
import { openGroup } from "../../../../systems/graph/membership.ts";
import { rootNodes } from "../../../../systems/graph/tree.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { overlaps } from "../../../../systems/layout/rects.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import { tick } from "../../../../systems/tick.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { SceneBuilder } from "../../../support/scenes.js";

/** Five nodes that lift a cube from 0 to 10 in ten seconds. */
function lift(scene, parent) {
  const cycle = scene.cycle({ position: [20, 250] });
  const vector = scene.operator("FloatsToVector3", [null, cycle]);
  const matrix = scene.operator("MakeTranslation", [vector]);
  const sequence = scene.sequence([], { matrix, parent });
  return [cycle, vector, matrix, sequence, scene.model(sequence)];
}

function opened(scene) {
  const editor = new Editor();
  editor.open(scene.load(), "Test");
  return editor;
}

function repeat(editor, ids, counts, phase = 0, spacing = [2, 3, 4]) {
  const nodes = ids.map((id) => editor.world.nodeById.get(id));
  return editor.change("Repeat", (edit) => repeatInGrid(edit, nodes, { counts, spacing, phase }));
}

function configure(editor, id, changes) {
  const node = editor.world.nodeById.get(id);
  const settings = { ...settingsOf(editor.world, node, "cycle"), ...changes };
  editor.change("Set", (edit) => edit.configure(node, settings));
}

/** Where the copies of the scene's one model are, after so many more seconds. */
function places(world, seconds) {
  tick(world, seconds);
  const model = rootNodes(world).find((node) => isFamily(world, node, "model"));
  const poses = posesOf(world, model);
  return Array.from({ length: poses.length / 16 }, (_, lane) =>
    Array.from(poses.subarray(16 * lane + 12, 16 * lane + 15), (x) => Number(x.toFixed(4)) + 0),
  );
}

const heights = (world, seconds) => places(world, seconds).map(([, y]) => y);

test("copies are offset within an unselected parent, by nodes that cover no other", () => {
  const scene = new SceneBuilder();
  const ids = lift(
    scene,
    scene.sequence([scene.transform("Translation", { translation: [100, 0, 0] })]),
  );
  const editor = opened(scene);
  repeat(editor, ids, [2, 2, 2], 0, [-2000.5, 3, 4]);
  const { world } = editor;
  const expected = [0, 3].flatMap((y) =>
    [0, 4].flatMap((z) => [100, -1900.5].map((x) => [x, y, z])),
  );
  assert.equal(places(world, 0), expected);

  editor.undo();
  const delayed = repeat(editor, ids, [2, 2, 2], 0.1).group;
  openGroup(world, delayed);
  layOut(world);
  const roots = rootNodes(world).filter((node) => world.Node.group[node] === delayed);
  for (const added of roots.filter((node) => world.Node.id[node] > ids.at(-1))) {
    const box = world.layout.boxes.get(added);
    assert.equal(
      roots.filter((other) => overlaps(box, world.layout.boxes.get(other))),
      [added],
    );
  }
});

test("a model without a parent is offset too", () => {
  const scene = new SceneBuilder();
  const model = scene.model();
  const editor = opened(scene);
  repeat(editor, [model], [1, 1, 2]);
  assert.equal(places(editor.world, 0), [
    [0, 0, 0],
    [0, 0, 4],
  ]);
});

test("a group is repeated as a whole", () => {
  const scene = new SceneBuilder();
  const ids = lift(scene);
  const editor = opened(scene);
  const { group } = repeat(editor, ids, [2, 1, 1]);
  repeat(editor, [editor.world.Node.id[group]], [1, 1, 2]);
  assert.equal(places(editor.world, 0).map(String), ["0,0,0", "2,0,0", "0,0,4", "2,0,4"]);
});

test("a sequence that only hands its matrix on is not offset as well", () => {
  const scene = new SceneBuilder();
  const source = scene.sequence();
  const sequence = scene.sequence([], { matrix: [source, 2] });
  const ids = [source, sequence, scene.model(sequence)];
  const editor = opened(scene);
  repeat(editor, ids, [2, 1, 1]);
  assert.equal(places(editor.world, 0)[1], [2, 0, 0]);
});

for (const [name, changes, seconds, expected] of [
  ["repeating", {}, 11, [1, 8.5, 6, 3.5, 1]],
  ["ping-pong", { mode: CycleMode.PingPong }, 17, [3, 8, 7, 2, 3]],
  ["stepped", { smooth: false, to: 7 }, 9.5, [1, 7, 5, 3, 1]],
]) {
  test(`the phase of a ${name} cycle keeps its range and survives a save`, () => {
    const scene = new SceneBuilder();
    const ids = lift(scene);
    const editor = opened(scene);
    configure(editor, ids[0], changes);
    repeat(editor, ids, [5, 1, 1], 0.25);
    assert.equal(heights(editor.world, seconds), expected);
    const text = saveWorld(editor.world);
    assertOpensInI3T(text);
    assert.equal(heights(loadWorld(text).world, seconds), expected);
  });
}

test("playing or editing the original plays or changes every copy", () => {
  const scene = new SceneBuilder();
  const ids = lift(scene);
  const editor = opened(scene);
  configure(editor, ids[0], { autoplay: false });
  pressCycle(editor.world, editor.world.nodeById.get(ids[0]), "stop");
  repeat(editor, ids, [3, 1, 1], 0.5);
  const { world } = editor;
  assert.equal(heights(world, 20), [0, 5, 0]);
  pressCycle(world, world.nodeById.get(ids[0]), "play");
  assert.equal(heights(world, 6), [6, 1, 6]);
  configure(editor, ids[0], { step: 2 });
  assert.equal(heights(world, 1), [8, 3, 8]);
});

test("a cycle that cannot take a phase is reported", () => {
  const scene = new SceneBuilder();
  const ids = [scene.cycle(), scene.cycle({ mode: CycleMode.Once })];
  assert.is(repeat(opened(scene), ids, [2, 1, 1], 0.25).unphased, 1);
});

test("100 by 100 copies are one undo step, and bad grids change nothing", () => {
  const scene = new SceneBuilder();
  const ids = lift(scene);
  const editor = opened(scene);
  const before = saveWorld(editor.world);
  assert.throws(() => repeat(editor, ids, [2000, 1, 2000]), /The limit is 2000000/);
  assert.throws(() => repeat(editor, ids, [2.5, 1, 1]), /whole numbers/);
  assert.throws(() => repeat(editor, ids, [1, 1, 1]), /only the original/);
  assert.throws(() => repeat(editor, ids, [2, 1, 1], Number.NaN), /finite/);
  repeat(editor, ids, [100, 1, 100]);
  assert.ok(saveWorld(editor.world).length < 10_000);
  assert.equal(places(editor.world, 0).at(-1), [198, 0, 396]);
  editor.undo();
  assert.is(saveWorld(editor.world), before);
});

test.run();

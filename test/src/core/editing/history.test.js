import { query } from "bitecs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { takeSnapshot } from "../../../../src/core/api/snapshot.ts";
import { carriedWith, shift } from "../../../../src/core/editing/arrange.ts";
import { withCell } from "../../../../src/core/editing/cells.ts";
import { registerEditingCommands } from "../../../../src/core/editing/commands/register.ts";
import { isAvailable, isCommand } from "../../../../src/core/editing/commands.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { addNode, deleteNodes, loosen, nest } from "../../../../src/core/editing/structure.ts";
import {
  addPartner,
  joinPins,
  refusalsFor,
  shownPins,
} from "../../../../src/core/editing/wiring.ts";
import { loadWorld, saveWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { refusal } from "../../../../systems/graph/rules.ts";
import { handleOf } from "../../../../systems/graph/tree.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { KINDS, kindOf } from "../../../../systems/nodes/catalogue.ts";
import { tick } from "../../../../systems/tick.ts";
import { assertOpensInI3T } from "../../../support/desktop-rules.js";
import { SceneBuilder } from "../../../support/scenes.js";

function startingScene() {
  const scene = new SceneBuilder();
  const cycle = scene.cycle();
  const parent = scene.sequence([
    scene.transform("Scale"),
    scene.transform("EulerX", { angle: 1 }),
  ]);
  scene.model(scene.sequence([], { parent, matrix: scene.operator("MakeEulerY", [cycle]) }));
  scene.screen(
    scene.camera({ view: [scene.transform("LookAt")], projection: [scene.transform("Frustum")] })
      .id,
  );
  return scene;
}

function openEditor(scene = startingScene()) {
  const editor = new Editor();
  registerEditingCommands(editor);
  editor.open(scene.load(), "test");
  return editor;
}

const pick = (list, n) => list[n % list.length];
const nodesOf = (world) => [...world.nodeById].sort(([a], [b]) => a - b).map(([, node]) => node);
const pinsOf = (world) => nodesOf(world).flatMap((node) => shownPins(world, node));
const ADDABLE = KINDS.filter(({ menu }) => menu);

/** Each takes three random numbers, and does nothing if the scene has nothing for it to act on. */
const EDITS = {
  add: (edit, a, b, c) =>
    addNode(edit, pick(a % 2 ? ADDABLE : ADDABLE.slice(0, 19), a >> 1), { x: b % 900, y: c % 900 }),
  delete: (edit, a) =>
    deleteNodes(
      edit,
      nodesOf(edit.world).filter((_, i, all) => i === a % all.length),
    ),
  select: (edit, a) =>
    edit.select(
      nodesOf(edit.world)
        .filter((_, i) => (a >> (i % 20)) & 1)
        .map((node) => handleOf(edit.world, node)),
    ),
  move: (edit, a, b) =>
    shift(edit, carriedWith(edit.world, nodesOf(edit.world).slice(a % 9, 9)), {
      x: (b % 99) / 7,
      y: 3,
    }),
  wire(edit, a, b) {
    const pins = pinsOf(edit.world);
    const held = pick(pins, a);
    if (!held) return;
    const refusalOf = refusalsFor(edit.world, held);
    for (const pin of pins) assert.equal(refusalOf(pin), refusal(edit.world, held, pin));
    const other = pick(
      pins.filter((pin) => !refusalOf(pin)),
      b,
    );
    if (other) joinPins(edit, held, other);
  },
  partner(edit, a) {
    const pin = pick(pinsOf(edit.world), a);
    if (pin) addPartner(edit, pin);
  },
  unplug(edit, a) {
    const link = pick(Array.from(query(edit.world, [edit.world.Link])), a);
    if (link) edit.disconnect(link);
  },
  nest(edit, a, b, c) {
    const nodes = nodesOf(edit.world);
    const transform = pick(
      nodes.filter((node) => kindOf(edit.world, node).fitsSequence),
      a,
    );
    const sequence = pick(
      nodes.filter((node) => kindOf(edit.world, node).keyword === "Sequence"),
      b,
    );
    if (transform && sequence && c % 4) nest(edit, transform, sequence, c % 3);
    else if (transform) loosen(edit, transform);
  },
  type(edit, a, b, c) {
    const { world } = edit;
    const [node, box] = pick([...world.layout.boxes], a) ?? [];
    const cell = pick(box?.blueprint.items.filter(({ type }) => type === "cell") ?? [], b);
    if (cell) {
      edit.configure(
        node,
        withCell(world, node, world.Node.settings[node], cell.source, (c % 9) / 2 - 2),
      );
    }
  },
};

/** Playing is not editing, and tidying waits for its library. */
const isEdit = ({ id }) =>
  !/^(edit\.(undo|redo|tidy)|pulse|preferences|cycle\.(?!mode|smooth))/.test(id);

function perform(editor, [name, ...numbers]) {
  layOut(editor.world);
  if (name === "command") {
    const commands = editor.commands
      .all()
      .filter((c) => isCommand(c) && isEdit(c) && isAvailable(c));
    pick(commands, numbers[0]).run();
  } else if (name === "cancelled") {
    const before = saveWorld(editor.world);
    pick(Object.values(EDITS), numbers[2])(editor.begin(name), ...numbers);
    editor.cancel();
    assert.is(saveWorld(editor.world), before);
  } else {
    editor.change(name, (edit) => EDITS[name](edit, ...numbers));
  }
}

function geometry(world) {
  layOut(world);
  const boxes = nodesOf(world).map((node) => world.layout.boxes.get(node));
  const paths = [...world.layout.paths.values()].map((path) => JSON.stringify(path)).sort();
  const counts = [world.layout.nodeIndex, world.layout.wireIndex].map(
    (index) => index.all().length,
  );
  return { boxes, paths, counts };
}

function assertAsIfFreshlyLoaded(world) {
  const fresh = loadWorld(saveWorld(world));
  assert.equal(fresh.warnings, []);
  assert.equal(takeSnapshot(world), takeSnapshot(fresh.world));
  assert.equal(geometry(world), geometry(fresh.world));
}

const random = fc.noBias(fc.nat(2 ** 24));
const names = [...Object.keys(EDITS), "add", "wire", "type", "command", "command", "cancelled"];
const runs = fc.array(fc.tuple(fc.constantFrom(...names), random, random, random), {
  minLength: 10,
  maxLength: 40,
});

function assertHistoryIsExact(run, { seconds }) {
  const editor = openEditor();
  const { world, history } = editor;
  const first = saveWorld(world);
  const check = seconds === 0 ? () => assertAsIfFreshlyLoaded(world) : () => tick(world, seconds);
  for (const step of run) {
    perform(editor, step);
    check();
  }
  const last = saveWorld(world);
  assertOpensInI3T(last);
  while (history.last) editor.undo();
  assert.is(saveWorld(world), first);
  check();
  while (history.next) editor.redo();
  assert.is(saveWorld(world), last);
  check();
}

test("after random edits, undo and redo are exact, and values and layout equal a fresh load's", () => {
  fc.assert(
    fc.property(runs, (run) => assertHistoryIsExact(run, { seconds: 0 })),
    { seed: 5, numRuns: 120 },
  );
});

test("undo and redo are exact while cycles run", () => {
  fc.assert(
    fc.property(runs, (run) => assertHistoryIsExact(run, { seconds: 0.7 })),
    { seed: 6, numRuns: 60 },
  );
});

test("an edit that changes nothing makes no step, and one that throws leaves nothing behind", () => {
  const editor = openEditor();
  const before = saveWorld(editor.world);
  const [node] = nodesOf(editor.world);
  editor.change("there and back", (edit) => {
    edit.update(node, { label: "x" });
    edit.update(node, { label: null });
  });
  assert.throws(() =>
    editor.change("fails", (edit) => {
      deleteNodes(edit, [node]);
      throw new Error("halfway");
    }),
  );
  assert.is(editor.history.last, undefined);
  assert.is(saveWorld(editor.world), before);
});

test("selecting after an undo keeps the way back, and undo leaves a cycle playing or paused", () => {
  const editor = openEditor();
  const [cycle] = nodesOf(editor.world);
  editor.change("select", (edit) => edit.select([cycle]));
  editor.commands.run("cycle.mode.once");
  editor.commands.run("cycle.playPause");
  editor.undo();
  editor.commands.run("edit.selectAll");
  editor.redo();
  assert.equal(
    [editor.world.Node.settings[cycle].mode, editor.world.Node.settings[cycle].autoplay],
    [0, false],
  );
  assert.is(editor.world.Cycle.running[cycle], 0);
});

test("a duplicate has the wires within the selection, and a camera keeps its contents", () => {
  const editor = openEditor();
  editor.commands.run("edit.selectAll");
  const before = JSON.parse(saveWorld(editor.world)).workspace;
  editor.commands.run("edit.duplicate");
  const after = JSON.parse(saveWorld(editor.world)).workspace;
  const newest = Math.max(...before.screens.map(({ id }) => id));
  assert.is(after.edges.length, 2 * before.edges.length);
  for (const [from, , to] of after.edges) assert.is(from > newest, to > newest);
  assert.equal(
    after.cameras[1].sequences.map((s) => s.transforms[0]?.type),
    ["LookAt", "Frustum", undefined],
  );
});

test("tidying puts each node to the right of its sources, with no overlap", async () => {
  const scene = startingScene();
  for (const node of Object.values(scene.workspace).flat()) {
    if (node.position) node.position = [0, 0];
  }
  const editor = openEditor(scene);
  await editor.commands.run("edit.tidy");
  const { world } = editor;
  layOut(world);
  for (const { fromX, toX, reach } of world.layout.paths.values()) {
    assert.ok((toX - fromX) * reach > 0);
  }
  for (const bounds of world.layout.nodeIndex.all()) {
    assert.is(world.layout.nodeIndex.search(bounds).length, 1);
  }
});

test("no two commands claim one key in the same place", () => {
  const claims = openEditor()
    .commands.all()
    .flatMap(({ keys = [], within }) => keys.map((key) => `${key} ${within}`));
  assert.is(new Set(claims).size, claims.length);
});

test.run();

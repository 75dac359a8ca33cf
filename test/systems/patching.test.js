import { query } from "bitecs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Side } from "../../components/wiring.ts";
import { takeSnapshot } from "../../src/core/api/snapshot.ts";
import { Edit } from "../../src/core/editing/edit.ts";
import { buildWorld } from "../../src/core/files/scene/build.ts";
import { sceneData } from "../../src/core/files/scene/world-codec.ts";
import { evaluate } from "../../systems/evaluation/evaluate.ts";
import { roomForPatches } from "../../systems/evaluation/patch.ts";
import { linkInto, wireRecord } from "../../systems/graph/pins.ts";
import { refusal } from "../../systems/graph/rules.ts";
import { kindOf } from "../../systems/nodes/catalogue.ts";
import { tick } from "../../systems/tick.ts";
import { cyclesScene } from "../bench/scenes.js";
import { editedScene, poseOf, turningRow } from "../support/groups.js";

const KEYWORDS = [
  "Cycle",
  "Sequence",
  "Model",
  "MakeEulerY",
  "Inversion",
  "Determinant",
  "FloatDivFloat",
  "Scale",
  "Camera",
];

const pick = (list, n) => list[n % list.length];
const nodesOf = (world) => [...world.nodeById].sort(([a], [b]) => a - b).map(([, node]) => node);
const pinsOf = (world, side) =>
  nodesOf(world).flatMap((node) => {
    const { inputs, outputs } = kindOf(world, node);
    return (side === Side.Input ? inputs : outputs).map((_, index) => ({ node, side, index }));
  });
const looseIds = (world) =>
  nodesOf(world)
    .filter((node) => !world.Node.parent[node] && kindOf(world, node).family !== "boundary")
    .map((node) => world.Node.id[node]);

const EDITS = {
  add: ({ add }, a) => add(pick(KEYWORDS, a)),
  remove({ world, scene }, a) {
    const id = pick(looseIds(world), a);
    if (id) scene.remove(id);
  },
  plug({ world, scene }, a, b) {
    const from = pick(pinsOf(world, Side.Output), a);
    const to =
      from &&
      pick(
        pinsOf(world, Side.Input).filter((to) => !refusal(world, from, to)),
        b,
      );
    if (to) scene.connect(...[from, to].map(({ node, index }) => [world.Node.id[node], index]));
  },
  pull({ world, editor }, a) {
    const link = pick(Array.from(query(world, [world.Link])), a);
    if (link) editor.change("pull", (edit) => edit.disconnect(link));
  },
  undo: ({ editor }) => editor.history.last && editor.undo(),
  redo: ({ editor }) => editor.history.next && editor.redo(),
};

function startingScene() {
  const edited = editedScene();
  const { add, scene } = edited;
  turningRow(edited, 3);
  const turn = add("MakeEulerY", {}, add("Cycle"));
  const inverse = add("Inversion", {}, turn);
  const sequence = add("Sequence", {}, null, inverse);
  add("Model", {}, add("Sequence", {}, sequence));
  add("FloatDivFloat", {}, add("Determinant", {}, turn), add("Cycle"));
  scene.group([inverse, sequence]);
  return edited;
}

/** The plan by node ids, so that the numbers of its steps do not matter. */
function described({ plan, Node, problems }) {
  const idOf = (node) => Node.id[node];
  const ids = (nodes) => Array.from(nodes, idOf).sort((a, b) => a - b);
  const readers = {};
  for (const [step, node] of plan.nodes.entries()) {
    if (!node) continue;
    const steps = plan.readers.subarray(plan.firstReader[step], plan.readersEnd[step]);
    // This is why a tick, which only goes forwards, runs each node once at most.
    assert.ok(steps.every((reader) => reader >= plan.runEnds[step]));
    assert.not(idOf(node) in readers);
    readers[idOf(node)] = ids(steps.map((reader) => plan.nodes[reader]));
  }
  return {
    readers,
    cycles: [plan.freeCycles, plan.linkedCycles, plan.copiedCycles].map(ids),
    problems: Object.fromEntries([...problems].map(([node, problem]) => [idOf(node), problem])),
  };
}

test("after random edits, undo and redo, a patched plan equals a fresh one", () => {
  const random = fc.noBias(fc.nat(2 ** 24));
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS), "plug", "plug"), random, random);
  const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), {
    minLength: 10,
    maxLength: 20,
  });
  let patches = 0;
  const holds = (run) => {
    const edited = startingScene();
    const { world } = edited;
    for (const edits of run) {
      evaluate(world);
      const { nodes, stepCount } = world.plan;
      for (const [name, a, b] of edits) EDITS[name](edited, a, b);
      evaluate(world);
      if (world.plan.nodes === nodes && world.plan.stepCount > stepCount) patches++;
      assert.ok(world.plan.stepsRun <= world.nodeById.size);
      const fresh = buildWorld(sceneData(world), assert.unreachable);
      assert.equal(described(world), described(fresh));
      assert.equal(takeSnapshot(world), takeSnapshot(fresh));
    }
  };
  fc.assert(fc.property(rounds, holds), { seed: 18, numRuns: 60 });
  assert.ok(patches > 200, `Only ${patches} rounds were patched.`);
});

test("one wire moves only the steps below it, until the room for patches is used up", () => {
  const { world } = cyclesScene(100).load();
  const { plan } = world;
  const turn = world.nodeById.get(2);
  const wire = wireRecord(world, linkInto(world, turn, 0));
  const { nodes, stepCount } = plan;
  const replug = () => {
    new Edit(world, "test").connect(wire);
    new Edit(world, "test").disconnect(linkInto(world, turn, 0));
    new Edit(world, "test").connect(wire);
    evaluate(world);
  };
  replug();
  // The rotation, its sequence and the model.
  assert.equal([plan.stepCount - stepCount, plan.stepsRun], [3, 3]);
  tick(world, 0.1);
  assert.is(plan.stepsRun, 100 * 4);
  for (let i = 0; i < roomForPatches(stepCount) / 3; i++) replug();
  assert.is.not(plan.nodes, nodes);
  assert.ok(plan.stepCount <= stepCount + 6);
});

test("a removed cycle is out of the very next tick", () => {
  const { world, scene, add } = editedScene();
  const [kept, removed] = [add("Cycle"), add("Cycle", { isRunning: true })];
  tick(world, 0.1);
  scene.remove(removed);
  tick(world, 0.1);
  assert.equal([...world.plan.freeCycles], [world.nodeById.get(kept)]);
});

test("a change outside a group with copies leaves its lanes compiled", () => {
  const edited = editedScene();
  const { world, scene, add, node } = edited;
  const { group, model } = turningRow(edited, 4);
  evaluate(world);
  const program = world.copies.programs.get(node(group));
  assert.ok(program);
  scene.remove(add("Model", {}, add("Sequence")));
  add("MakeEulerY", {}, add("Cycle"));
  tick(world, 0.25);
  assert.is(world.copies.programs.get(node(group)), program);
  assert.ok(Math.abs(poseOf(scene, model, 3)[0] - Math.cos(1)) < 1e-6);
});

test.run();

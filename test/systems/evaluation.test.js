import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { Side } from "../../components/wiring.ts";
import { takeSnapshot } from "../../src/core/api/snapshot.ts";
import { Edit } from "../../src/core/editing/edit.ts";
import { linkInto } from "../../systems/graph/pins.ts";
import { refusal } from "../../systems/graph/rules.ts";
import { tick } from "../../systems/tick.ts";
import { chainScene, cyclesScene, diamondScene } from "../bench/scenes.js";
import { assertClose } from "../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../support/scenes.js";

function setValue(world, id, value) {
  const node = world.nodeById.get(id);
  new Edit(world, "test").configure(node, { ...world.Node.settings[node], value });
}

function unplug(world, id, input) {
  new Edit(world, "test").disconnect(linkInto(world, world.nodeById.get(id), input));
}

test("a sequence multiplies from left to right, after its parent", () => {
  const scene = new SceneBuilder();
  const parent = scene.sequence([scene.transform("Scale", { scale: [2, 2, 2] })]);
  const moves = scene.transform("Translation", { translation: [1, 2, 3] });
  const child = scene.sequence([moves, scene.transform("EulerZ", { angle: 0.5 })], { parent });
  const model = scene.model(child);
  const { models, outputs } = takeSnapshot(scene.load().world);
  const local = mat4.rotateZ([], mat4.fromTranslation([], [1, 2, 3]), 0.5);
  const accumulated = mat4.multiply([], mat4.fromScaling([], [2, 2, 2]), local);
  assertClose(outputs[child], [accumulated, local, accumulated]);
  assertClose(models[model], accumulated);
});

test("a matrix input replaces the contents until it is unplugged", () => {
  const scene = new SceneBuilder();
  const matrix = scene.value(IDENTITY.with(12, 5));
  const sequence = scene.sequence([scene.free(IDENTITY.with(12, 7))], { matrix });
  const model = scene.model(sequence);
  const { world } = scene.load();
  assert.is(takeSnapshot(world).models[model][12], 5);
  unplug(world, sequence, 1);
  assert.is(takeSnapshot(world).models[model][12], 7);
  unplug(world, model, 0);
  assert.equal(takeSnapshot(world).models[model], IDENTITY);
});

test("a camera gives P·V, with the viewport only while that is shown", () => {
  const [view, projection, viewport] = [2, 3, 5].map((n) => IDENTITY.with(0, n).with(12, n));
  const product = mat4.multiply([], projection, view);
  for (const showViewport of [false, true]) {
    const scene = new SceneBuilder();
    const camera = scene.camera({
      view: [scene.free(view)],
      projection: [scene.free(projection)],
      viewport: [scene.free(viewport)],
      showViewport,
    });
    const expected = showViewport ? mat4.multiply([], viewport, product) : product;
    assertClose(takeSnapshot(scene.load().world).outputs[camera.id], [null, expected, IDENTITY]);
  }
});

test("a Screen's size may feed its own camera", () => {
  const scene = new SceneBuilder();
  const camera = scene.camera();
  const screen = scene.screen(camera.id, { screenSize: [300, 150] });
  scene.wire(scene.operator("MakePerspective", [null, [screen, 2]]), [camera.projection, 1]);
  const { world, warnings } = scene.load();
  const { outputs } = takeSnapshot(world);
  assert.equal(warnings, []);
  assert.equal(outputs[screen], [300, 150, 2]);
  assertClose(outputs[camera.id][1][5] / outputs[camera.id][1][0], 2);
});

test("no output depends on what used to be plugged in", () => {
  const scene = new SceneBuilder();
  const source = scene.value(9);
  const copy = scene.operator("FloatToFloat", [source], { value: 2 });
  const rotation = scene.operator("MakeEulerX", [source]);
  const cycle = scene.cycle({ from: 1 });
  scene.wire(source, cycle);
  const { world } = scene.load();
  for (const id of [copy, rotation, cycle]) unplug(world, id, 0);
  const { outputs } = takeSnapshot(world);
  assert.equal([outputs[copy][0], outputs[rotation][0], outputs[cycle][0]], [2, IDENTITY, 1]);
});

test("a fault is reported where it arises, empties what is below, and clears when mended", () => {
  const scene = new SceneBuilder();
  const divisor = scene.value(0);
  const quotient = scene.operator("FloatDivFloat", [null, divisor]);
  const power = scene.operator("FloatPowFloat", [quotient, scene.value(0)]);
  const offset = scene.operator("FloatsToVector3", [power]);
  const parent = scene.sequence([], { matrix: scene.operator("MakeTranslation", [offset]) });
  const child = scene.sequence([], { parent });
  const model = scene.model(child);
  const { world } = scene.load();

  const broken = takeSnapshot(world);
  assert.equal(Object.keys(broken.problems), [String(quotient)]);
  assert.match(broken.problems[quotient], "divisor is 0");
  assert.equal([broken.outputs[power], broken.models[model]], [[null], null]);
  assert.equal(broken.outputs[child], [null, IDENTITY, null]);

  setValue(world, divisor, [2]);
  const mended = takeSnapshot(world);
  assert.is(mended.problems, undefined);
  assert.is(mended.models[model][12], 1);
});

test("overflow is a fault too", () => {
  const scene = new SceneBuilder();
  const huge = scene.value(1e200);
  const product = scene.operator("FloatMulFloat", [huge, huge]);
  const grow = () => scene.transform("Scale", { scale: [1e200, 1e200, 1e200] });
  const sequence = scene.sequence([grow(), grow()]);
  const { outputs, problems } = takeSnapshot(scene.load().world);
  assert.equal([outputs[product], outputs[sequence]], [[null], [null, null, null]]);
  assert.match(problems[product], "too large");
  assert.match(problems[sequence], "too large");
});

test("each refusal gives its reason", () => {
  const scene = new SceneBuilder();
  const a = scene.value(1);
  const b = scene.operator("FloatToFloat", [a]);
  const c = scene.operator("FloatToFloat", [b]);
  const camera = scene.camera();
  const inverse = scene.operator("Inversion", [[camera.view, 1]]);
  const [model, cycle] = [scene.model(), scene.cycle()];
  const { world } = scene.load();
  const pin =
    (side) =>
    (id, index = 0) => ({ node: world.nodeById.get(id), side, index });
  const [input, output] = [pin(Side.Input), pin(Side.Output)];

  assert.is(refusal(world, input(c), output(a)), null);
  assert.is(refusal(world, output(cycle, 1), input(cycle, 3)), null);
  assert.match(inEnglish(refusal(world, input(a), input(b))), "Both pins are inputs");
  assert.match(
    inEnglish(refusal(world, output(a), input(inverse))),
    "A float does not fit a matrix input",
  );
  assert.match(inEnglish(refusal(world, output(inverse), input(model))), "sequence's matrix input");
  assert.match(inEnglish(refusal(world, output(a), input(a))), "cannot feed itself");
  assert.match(
    inEnglish(refusal(world, output(camera.view, 1), input(camera.projection, 1))),
    "itself",
  );
  assert.match(inEnglish(refusal(world, output(c), input(a))), "loop");
  assert.match(inEnglish(refusal(world, output(inverse), input(camera.projection, 1))), "loop");
  assert.match(inEnglish(refusal(world, output(a, 4), input(b))), "no output 4");
});

test("a chain 100,000 deep does not overflow the stack, whatever the order of its wires", () => {
  const scene = new SceneBuilder();
  let last = scene.cycle();
  for (let i = 0; i < 100_000; i++) last = scene.operator("FloatToFloat", [last]);
  scene.workspace.edges.reverse();
  const { world } = scene.load();
  tick(world, 0.5);
  assert.equal(takeSnapshot(world).outputs[last], [0.5]);
});

test("a tick runs each node below a change once, and no others", () => {
  const stepsPerTick = (scene) => {
    const { world } = scene.load();
    tick(world, 0.1);
    return world.plan.stepsRun;
  };
  // Three nodes to a layer, and the cycle, the rotation, the sequence and the model.
  assert.is(stepsPerTick(diamondScene(1000)), 3 * 1000 + 4);
  assert.is(stepsPerTick(chainScene(100)), 3 + 100 + 10);
  assert.is(stepsPerTick(cyclesScene(200, { running: 2 })), 2 * 4);
  assert.is(stepsPerTick(cyclesScene(200, { running: 0 })), 0);
});

test.run();

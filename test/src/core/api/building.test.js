import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { createScene } from "../../../../src/index.ts";
import { layOut } from "../../../../systems/layout/layout.ts";
import { overlaps } from "../../../../systems/layout/rects.ts";
import { assertClose } from "../../../support/numbers.js";
import { columns, IDENTITY } from "../../../support/scenes.js";
import { ADDER } from "../../../support/scripting.js";

function addDuck(scene) {
  const move = scene.add("Translation", { translation: [1, 2, 0] });
  const sequence = scene.add("Sequence", { children: [move] });
  const duck = scene.add("Model", { model: "Duck", label: "duck" });
  scene.connect([sequence, 0], [duck, 0]);
  return { move, sequence, duck };
}

test("a scene is built, changed and taken apart", async () => {
  const scene = await createScene({ convention: "opengl" });
  const { move, duck } = addDuck(scene);
  const place = () => scene.snapshot().models[duck].slice(12, 15);
  assert.equal(place(), [1, 2, 0]);
  scene.set(move, { translation: [0, 1, 0] });
  assert.equal(place(), [0, 1, 0]);
  assert.equal([scene.find("duck"), scene.find("goose")], [duck, undefined]);
  scene.disconnect([duck, 0]);
  assert.equal(place(), [0, 0, 0]);
  scene.remove(String(duck));
  assert.equal(scene.snapshot().models, {});
});

test("a bad call names its reason and changes nothing", async () => {
  const scene = await createScene();
  const { move, sequence, duck } = addDuck(scene);
  const slider = scene.add("Slider", { min: 2, max: 5 });
  const camera = scene.add("Camera");
  const sum = scene.add("FloatAddFloat");
  const before = scene.save();
  const calls = [
    [() => scene.add("Arrow"), /no node called "Arrow"/],
    [() => scene.add("UnknownNode"), /no node called/],
    [() => scene.add("Scale", { size: 2 }), /no setting "size"\. It has: scale, .*label/],
    [() => scene.add("Model", { model: "Dukc" }), /no model called "Dukc".*"Duck"/],
    [() => scene.add("Sequence", { children: [move, duck] }), /Only a transformation/],
    [() => scene.add("Sequence", { children: [move, move] }), /twice/],
    [() => scene.add("Sequence", { children: [99] }), /no node with id 99/],
    [() => scene.add("Cycle", 5), /Settings are an object/],
    [() => scene.add("Cycle", { step: -1 }), /"step" can be at least 0/],
    [() => scene.add("Picture", { source: "https://example.com/a.png" }), /embedded picture/],
    [() => scene.add("Script", { pins: null }), /no setting "pins"/],
    [() => scene.set(move, { label: "moved", translation: [1, 2] }), /should be 3 numbers/],
    [() => scene.set(move, { translation: [1, 2, Number.NaN] }), /\[1, 2, NaN\]/],
    [() => scene.set(move, JSON.parse('{"__proto__": 1}')), /no setting "__proto__"/],
    [() => scene.set(move, { LOD: "LightCycle" }), /one of Full, SetValues, Label/],
    [() => scene.set(slider, { value: 9 }), /"value" can be at most 5/],
    [() => scene.set(slider, { min: 6 }), /"min" can be at most 5/],
    [() => scene.set(camera, { frustum: { shown: true } }), /no setting "frustum.shown"/],
    [() => scene.set(undefined, {}), /whole number/],
    [() => scene.connect([slider, 0], [duck, 0]), /does not fit/],
    [() => scene.connect([sum, 0], [sum, 1]), /cannot feed itself/],
    [() => scene.connect([sequence, 7], [duck, 0]), /no output 7/],
    [() => scene.connect(sequence, duck), /A pin is/],
    [() => scene.disconnect([duck, 2]), /no pin 2/],
    [() => scene.remove(99), /no node with id 99/],
    [() => scene.remove(scene.find("view")), /part of a camera/],
  ];
  for (const [call, reason] of calls) {
    assert.throws(call, reason);
    assert.is(scene.save(), before, String(reason));
  }
  assert.is(scene.add("Model"), sum + 1);
  assert.match(
    await createScene({ convention: "flatland" }).catch(String),
    /must be one of opengl, vulkan/,
  );
});

test("settings are spelled as in a file, and mean exactly what they say", async () => {
  const scene = await createScene();
  const matrixOf = (keyword, settings) => {
    const sequence = scene.add("Sequence", { children: [scene.add(keyword, settings)] });
    return scene.snapshot().outputs[sequence][1];
  };
  const shear = IDENTITY.with(4, 0.5);
  assertClose(matrixOf("Scale", { scale: [1, 2, 3] }), mat4.fromScaling([], [1, 2, 3]));
  assertClose(matrixOf("EulerZ", { angle: 1 }), mat4.fromZRotation([], 1));
  const box = { left: -1, right: 3, bottom: 0, top: 2, near: 1, far: 9 };
  assertClose(matrixOf("Ortho", box), mat4.ortho([], ...Object.values(box)));
  assert.equal(matrixOf("Free", { value: shear }), shear);
  assert.equal(matrixOf("Free", { value: columns(shear) }), shear);

  const number = scene.add("FloatToFloat", { value: 3 });
  const screen = scene.add("Screen", { screenSize: [200, 100] });
  const cycle = scene.add("Cycle", { from: 1, to: 9, step: 1, stepDuration: 1, isRunning: true });
  scene.advance(2);
  scene.set(cycle, { isRunning: false });
  scene.advance(2);
  const { outputs } = scene.snapshot();
  assert.equal([outputs[number], outputs[screen], outputs[cycle][0]], [[3], [200, 100, 2], 3]);
  scene.set(cycle, { isRunning: true });
  scene.advance(1);
  assert.is(scene.snapshot().outputs[cycle][0], 4);
});

test("a camera's sequences are filled by name", async () => {
  const scene = await createScene();
  const view = scene.add("Translation", { translation: [0, 0, -5] });
  const camera = scene.add("Camera", { view: [view], frustum: { show: false } });
  assert.is(scene.snapshot().outputs[camera][1][14], -5);
  assert.equal([scene.get(camera).view, scene.get(camera).frustum.show], [[view], false]);
});

test("the scene shares no list with its caller", async () => {
  const scene = await createScene();
  const value = [1, 2, 3];
  const vector = scene.add("Vector3ToVector3", { value });
  value[0] = 9;
  scene.get(vector).value[1] = 9;
  assert.equal(scene.get(vector).value, [1, 2, 3]);
});

test("nodes without a position do not cover each other", async () => {
  const scene = await createScene();
  for (let i = 0; i < 12; i++) addDuck(scene);
  const { world } = loadWorld(scene.save());
  layOut(world);
  const boxes = world.layout.nodeIndex.all().map(({ entity }) => world.layout.boxes.get(entity));
  assert.is(boxes.length, 24);
  assert.not.ok(boxes.some((a) => boxes.some((b) => a !== b && overlaps(a, b))));
});

test("in an editor each call is one undo step, and a failed one is none", () => {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const { move, duck } = addDuck(scene);
  const states = [scene.save()];
  scene.set(move, { translation: [5, 5, 5], label: "far" });
  states.push(scene.save());
  assert.throws(() => scene.set(duck, { label: "goose", model: "Goose" }));
  scene.remove(duck);
  for (const state of states.toReversed()) {
    editor.undo();
    assert.is(scene.save(), state);
  }
});

test("a script that is added runs if the scene has Lua", async () => {
  const scene = await createScene({ scripts: true });
  const script = scene.add("Script", { script: ADDER });
  scene.connect([scene.add("Slider", { value: 0.5 }), 0], [script, 0]);
  assert.equal(scene.snapshot().outputs[script], [[0.5, 0, 0], 0.5]);
});

test.run();

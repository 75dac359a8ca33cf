import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { distance, open, origin, project } from "./support.js";

/** Opens a lesson. `value` gives an output of the node with that label. */
async function lesson(id) {
  const opened = await open(id);
  const { scene } = opened;
  return {
    ...opened,
    value: (label, pin = 0) => scene.snapshot().outputs[scene.find(label)][pin],
    set: (label, settings) => scene.set(scene.find(label), settings),
  };
}

test("the cross products give a view matrix that keeps the target in the middle", async () => {
  const { goTo, value, set, sample } = await lesson("look-at");
  goTo(2);
  // The eye is then 3.5 in front of the target and 2.625 above it: a 3-4-5 triangle.
  set("height", { max: 4, value: 3.375 });
  assertClose(value("V"), [1, 0, 0, 0, 0, 0.8, 0.6, 0, 0, -0.6, 0.8, 0, 0, -0.6, -4.825, 1]);
  // Level with the target, the camera's up is the world's.
  set("height", { value: 0.75 });
  assertClose(value("upward v"), [0, 1, 0]);
  goTo(5);
  sample(4, 1.3, () => {
    assertClose(project(value("camera", 1), [0, 0.75, 0]).slice(0, 2), [0, 0]);
    assertClose(value("right u")[1], 0);
  });
});

test("two points on one ray have the same image", async () => {
  const { goTo, value } = await lesson("rays");
  for (const stop of [1, 2]) {
    goTo(stop);
    assertClose(value("image of P"), [3, 1.2, 0]);
  }
});

test("the pixels whose rays hit the ball take its colour", async () => {
  const { goTo, world, scene } = await lesson("rays");
  goTo(4);
  const { tints } = world.copies.poses.get(world.nodeById.get(scene.find("colour")));
  const hits = Array.from({ length: 8 }, (_, pixel) => Math.round(tints[4 * pixel]));
  // The ball spans 6.5° ± 13.1° from the eye: the heights from -0.35 to 1.07 in the image.
  assert.equal(hits, [0, 0, 0, 1, 1, 1, 0, 0]);
});

test("only perspective narrows the far end of the avenue", async () => {
  const { model, output } = await open("projections");
  const narrowing = (camera) => {
    const x = (crate) => project(output(camera, "camera", 1), origin(model(crate)))[0];
    return x("far right") / x("near right");
  };
  assertClose(narrowing("ortho camera"), 1);
  assert.ok(narrowing("perspective camera") < 0.7);
});

test("the view keeps shapes, and the projection makes the near crate the larger one", async () => {
  const { goTo, model } = await lesson("four-spaces");
  goTo(2);
  const ratio = (space) => {
    const width = (crate) =>
      distance(...[-1, 1].map((x) => project(model(`${crate} crate, ${space}`), [x, 0, 0])));
    return width("near") / width("far");
  };
  // The eye is at (0, 1.7, 4) and looks along (0, -1.5, -4). Both crates are 1.78 below it.
  const depth = (z) => 1.5 * 1.78 + 4 * (4 - z);
  const perspective = depth(-0.68) / depth(0.68);
  const ratios = ["world", "eye space", "clip space", "picture"].map(ratio);
  assertClose(ratios, [1, 1, perspective, perspective]);
});

test("the cube's corner is followed to its pixel", async () => {
  const { goTo, value } = await lesson("to-the-pixel");
  goTo(1);
  // (1, 1, -1) is turned by 30° and moved by (0.5, 1, 1).
  const [x, y, z] = [Math.sqrt(3) / 2, 2, 0.5 - Math.sqrt(3) / 2];
  assertClose(value("world"), [x, y, z, 1]);
  // The eye is at (0, 4, -4). Its up is (0, 0.8, 0.6), and it looks along (0, -0.6, 0.8).
  const [up, depth] = [0.8 * (y - 4) + 0.6 * (z + 4), -0.6 * (y - 4) + 0.8 * (z + 4)];
  assertClose(value("eye"), [x, up, depth, 1]);
  assertClose(value("clip")[3], depth);
  assertClose(value("pixel").slice(0, 2), [160 + (240 * x) / depth, 120 - (240 * up) / depth]);
});

test("the window fills the near plane wherever the eye is", async () => {
  const { goTo, value, sample } = await lesson("off-axis");
  goTo(0);
  sample(4, 1.1, () => {
    assertClose(project(value("camera", 1), [-2, 0, 0]), [-1, -1, -1]);
    assertClose(project(value("camera", 1), [2, 3, 0]), [1, 1, -1]);
  });
  goTo(2);
  assertClose(value("P")[8], (0.8 - 3.2) / (0.8 + 3.2));
});

test("half of the depths lie before the distance 2, and reversing turns them round", async () => {
  const { goTo, value, sample } = await lesson("depth");
  const depthAt = (distance) => project(value("camera", 1), [0, 0, -distance])[2];
  goTo(1);
  assertClose([1, 20 / 11, 10].map(depthAt), [0, 0.5, 1]);
  sample(3, 0.8, () => assertClose(value("depth"), (10 / 9) * (1 - 1 / value("z"))));
  assertClose([value("a"), value("b")], [10 / 9, -10 / 9]);
  goTo(4);
  assertClose([1, 20 / 11, 10].map(depthAt), [1, 0.5, 0]);
  assertClose([value("a"), value("b")], [-1 / 9, 10 / 9]);
});

test("K and the camera agree on the pixel", async () => {
  const { goTo, value } = await lesson("pinhole");
  // The point is 1.5 to the right, 1 up and 5 ahead.
  const pixels = { 1: [470, 140], 2: [425, 170], 3: [350, 140] };
  for (const [stop, pixel] of Object.entries(pixels)) {
    goTo(stop);
    assertClose(value("pixel").slice(0, 2), pixel);
    const [x, y] = project(value("camera", 1), [1.5, 2.5, 0]);
    assertClose([320 * (1 + x), 240 * (1 - y)], pixel);
  }
});

test.run();

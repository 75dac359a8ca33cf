import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { column, open } from "./support.js";

test("the locked rings share an axis", async () => {
  const { output, scene } = await open("gimbal-lock");
  const rollAxis = () => column(output("roll", "sequence"), 2);
  assertClose(rollAxis(), [0, 0, 1]);
  scene.advance(10);
  assertClose(
    rollAxis().map((value) => -value),
    column(output("yaw", "sequence"), 1),
  );
});

const DEGREE = Math.PI / 180;
const outputOf = (scene, label) => scene.snapshot().outputs[scene.find(label)][0];

/** In degrees, where the hand points after each second of its four. */
async function bearings(hand) {
  const { scene, sample } = await open("lerp-slerp");
  return sample(3, 1, () => {
    const [x, y] = outputOf(scene, `${hand} tip`);
    return Math.atan2(y, x) / DEGREE;
  });
}

test("slerp's speed is even, while lerp first lags and then leads", async () => {
  assertClose(await bearings("slerp"), [42.5, 85, 127.5]);
  // A quarter along a chord is halfway from its middle to its end.
  const fromMiddle = (2 * Math.atan(Math.tan(42.5 * DEGREE) / 2)) / DEGREE;
  assertClose(await bearings("lerp"), [85 - fromMiddle, 85, 85 + fromMiddle]);
  assert.ok(fromMiddle > 42.5);
});

test("the long way covers the other 190°, backwards", async () => {
  assertClose(await bearings("long way"), [-47.5, -95, -142.5]);
});

test("the slides of a quaternion and its inverse cancel, and their turns add up", async () => {
  const { scene, goTo } = await open("stereographic");
  const slide = Math.tan(12.5 * DEGREE);
  for (const [stop, x, turn] of [
    [1, slide, 25],
    [2, -slide, 25],
    [4, 0, 50],
  ]) {
    goTo(stop);
    assertClose(outputOf(scene, "1, projected"), [x, 0, 0]);
    const j = [0, Math.cos(turn * DEGREE), Math.sin(turn * DEGREE)];
    assertClose(outputOf(scene, "j, projected"), j);
  }
});

test.run();

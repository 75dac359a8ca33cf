import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { overTime } from "./stops.js";
import { column, open } from "./support.js";

test("the locked rings share an axis", async () => {
  const { output, scene } = await open("gimbal-lock");
  const rollAxis = () => column(output("roll", "sequence"), 2);
  assertClose(rollAxis(), [0, 0, 1]);
  scene.advance(6);
  assertClose(
    rollAxis().map((value) => -value),
    column(output("yaw", "sequence"), 1),
  );
});

test("at the lock, equal yaw and roll turn the rings and leave the duck still", async () => {
  const read = (output) => [column(output("yaw"), 0), column(output("roll"), 0)];
  const [[ring, duck]] = await overTime("gimbal-lock", 3, 1, 2.5, read);
  assertClose(ring, [Math.SQRT1_2, 0, -Math.SQRT1_2]);
  assertClose(duck, [1, 0, 0]);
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
  // After 2 s the angle of q is 30°. A point at an angle a from 1 is projected to tan(a/2).
  const read = (output) => [output("1, projected"), output("j, projected")];
  for (const [stop, slide, turn] of [
    [2, 30, 30],
    [3, 30, -30],
    [4, 60, 0],
    [5, 0, 60],
  ]) {
    const [[one, j]] = await overTime("stereographic", stop, 1, 2, read);
    assertClose(one, [Math.tan((slide / 2) * DEGREE), 0, 0]);
    assertClose(j, [0, Math.cos(turn * DEGREE), Math.sin(turn * DEGREE)]);
  }
});

test.run();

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

test("slerp's speed is even, and lerp hurries through the middle", async () => {
  const strides = async (hand) => {
    const { model, sample } = await open("lerp-slerp");
    const angles = [0, ...sample(10, 0.5, () => Math.atan2(model(hand)[1], model(hand)[0]))];
    return angles.slice(1).map((angle, i) => angle - angles[i]);
  };
  assertClose(await strides("slerp"), Array(10).fill(0.3));
  const lerp = await strides("lerp");
  assert.ok(lerp[4] > 1.5 * lerp[0]);
});

test.run();

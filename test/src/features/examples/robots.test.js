import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { column, open, origin, spread } from "./support.js";

const { cos, sin, PI, SQRT1_2 } = Math;
const outputsOf = (scene, label) => scene.snapshot().outputs[scene.find(label)];

test("the arm's tip is the sum of its links, each turned by all the joints before it", async () => {
  const { scene, goTo, sample } = await open("robot-arm");
  goTo(4);
  const reaches = sample(5, 0.7, () => {
    const [a, b, c] = ["shoulder", "elbow", "wrist"].map((joint) => outputsOf(scene, joint)[0]);
    const along = (f) => 2.4 * f(a) + 2 * f(a + b) + 0.8 * f(a + b + c);
    const tip = outputsOf(scene, "$p$")[1];
    assertClose(tip, [along(cos), along(sin), 0], 1e-5);
    return Math.hypot(...tip);
  });
  assert.ok(spread(reaches) > 0.3);
});

test("the teapot's pose is given along the duck's axes", async () => {
  const { scene, goTo } = await open("named-frames");
  goTo(2);
  // The duck is turned by 45°, and the teapot is (-1, 3, 0) away from it in the world.
  const [pose] = outputsOf(scene, "B in A");
  assertClose(origin(pose), [2 * SQRT1_2, 4 * SQRT1_2, 0], 1e-5);
  assertClose(column(pose, 0), [SQRT1_2, -SQRT1_2, 0], 1e-5);
});

test("the table places the tool, and without its twists every joint axis is upright", async () => {
  const { scene } = await open("denavit-hartenberg");
  const frame = (index) => outputsOf(scene, `frame ${index}`)[2];
  // The arm lies in an upright plane. Its links rise by 0, 0.6 and -0.3 radians.
  const reach = 1.2 + 1.7 * cos(0.6) + 1.3 * cos(-0.3) + 0.9 * sin(-0.3);
  const height = 1.6 + 1.7 * sin(0.6) + 1.3 * sin(-0.3) - 0.9 * cos(-0.3);
  assertClose(origin(frame(4)), [reach * cos(0.6), reach * sin(0.6), height], 1e-5);
  const table = scene.find("table");
  scene.set(table, { value: outputsOf(scene, "table")[0].with(4, 0).with(6, 0) });
  for (const index of [1, 2, 3]) assertClose(column(frame(index), 2), [0, 0, 1], 1e-5);
});

test("a screw rises by its pitch, and the product of exponentials places the tool", async () => {
  const { scene, goTo, sample } = await open("screw");
  const tool = () => outputsOf(scene, "tool")[2];
  goTo(2);
  assertClose(tool(), [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 2.2, 0, 2 * PI * 0.22, 1], 1e-5);
  goTo(3);
  sample(4, 0.5, () => {
    const [a, b] = ["first joint", "second joint"].map((joint) => outputsOf(scene, joint)[0]);
    const reach = 1.2 + cos(b);
    assert.ok(b > 0);
    assertClose(origin(tool()), [reach * cos(a), reach * sin(a), 0.22 * a + sin(b)], 1e-5);
  });
});

test.run();

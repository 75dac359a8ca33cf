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
    const along = (f) => 2.4 * f(a) + 2 * f(a + b) + f(a + b + c);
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
  const [pose] = outputsOf(scene, "inverse(WA) * WB");
  assertClose(origin(pose), [2 * SQRT1_2, 4 * SQRT1_2, 0], 1e-5);
  // The teapot is turned by -60°, which is 105° less.
  assertClose(column(pose, 0), [-sin(PI / 12), -cos(PI / 12), 0], 1e-5);
});

test("the table places the tool, and without its twist the arm is a SCARA robot", async () => {
  const { scene, goTo } = await open("denavit-hartenberg");
  const frame = (index) => outputsOf(scene, `link ${index}`)[2];
  const degree = PI / 180;
  goTo(3);
  // The arm lies in an upright plane, turned by 30°. Its links rise by 0°, 15° and -60°.
  const reach = 1.8 + 2.8 * cos(15 * degree) + 2 * cos(60 * degree);
  const height = 3 + 2.8 * sin(15 * degree) - 2 * sin(60 * degree);
  assertClose(origin(frame(3)), [reach * cos(30 * degree), reach / 2, height], 1e-5);
  goTo(4);
  for (const index of [1, 2]) assertClose(column(frame(index), 2), [0, 0, 1], 1e-5);
  // Its links lie level and point at 30° and -15°, and the tool hangs 1.8 below them.
  const along = (f) => 2.4 * f(30 * degree) + 2.8 * f(-15 * degree);
  assertClose(origin(frame(3)), [along(cos), along(sin), 3 - 1.8], 1e-5);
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
  goTo(4);
  const slides = sample(3, 0.4, () => {
    const [distance] = outputsOf(scene, "second joint");
    assertClose(
      tool(),
      [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 2.2 + distance, 0, 2 * PI * 0.22, 1],
      1e-5,
    );
    return distance;
  });
  assert.ok(spread(slides) > 0.1);
});

test.run();

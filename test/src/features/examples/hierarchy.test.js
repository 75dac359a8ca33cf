import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { column, distance, open, origin, project } from "./support.js";

test("the duck keeps to its circle, and the duckling keeps up", async () => {
  const { model, sample } = await open("first-steps");
  sample(4, 1, () => {
    assertClose(Math.hypot(...origin(model("duck"))), 3);
    assertClose(distance(origin(model("duck")), origin(model("duckling"))), Math.hypot(1.7, 0.45));
  });
});

test("the two orders face the same way in different places", async () => {
  const { model, sample } = await open("order");
  sample(4, 1.5, () => {
    assertClose(origin(model("T · R")), [2, 0, 0]);
    assertClose(model("T · R").slice(0, 12), model("R · T").slice(0, 12));
    assert.ok(distance(origin(model("T · R")), origin(model("R · T"))) > 1);
  });
});

test("the two orders meet for a step along the axis, and for no step across it", async () => {
  const { scene, model, goTo } = await open("order");
  goTo(4);
  // A turn of 120° about y takes (2, 0, 0) to (-1, 0, -√3).
  assertClose(origin(model("R · T")), [-1, 0, -Math.sqrt(3)]);
  goTo(5);
  scene.advance(1);
  assertClose(model("T · R"), model("R · T"));
  scene.set(scene.find("step"), { value: [0.5, 1.2, 0] });
  assert.ok(distance(origin(model("T · R")), origin(model("R · T"))) > 0.1);
});

test("the pivot stays fixed, and the origin lands at p - Rp", async () => {
  const { scene, model, sample, goTo } = await open("pivot");
  sample(4, 1.3, () => assertClose(project(model("house"), [1, 1, 0]), [1, 1, 0]));
  goTo(5);
  // A turn of 150° takes (1, 1) to (-√3 - 1, 1 - √3) / 2.
  assertClose(origin(model("house")), [(3 + Math.sqrt(3)) / 2, (1 + Math.sqrt(3)) / 2, 0]);
  scene.set(scene.find("$p$"), { position: [-2, 0.5, 0] });
  assertClose(project(model("house"), [-2, 0.5, 0]), [-2, 0.5, 0]);
});

test("the house's corner goes to the origin, waits there, and comes back", async () => {
  const { scene, goTo } = await open("pivot");
  const cornerAt = (stop) => {
    goTo(stop);
    return project(scene.snapshot().tracked[scene.find("house")], [1, 1, 0]);
  };
  assert.ok(distance(cornerAt(1), [0, 0, 0]) < 0.001);
  assert.ok(distance(cornerAt(2), [0, 0, 0]) < 0.001);
  assertClose(cornerAt(3), [1, 1, 0]);
});

test("the lamp ends on its target, and its shade turns by the sum of the angles", async () => {
  const { output, goTo } = await open("flat-figure");
  const gap = (part) =>
    distance(output(part, "sequence", 2), output(`target's ${part}`, "sequence", 2));
  const placed = () => ["base", "lower arm", "upper arm", "shade"].map((part) => gap(part) < 1e-6);
  goTo(2);
  assert.equal(placed(), [false, false, false, false]);
  goTo(3);
  assert.equal(placed(), [true, true, false, false]);
  goTo(4);
  assert.equal(placed(), [true, true, true, true]);
  // From (5, 0.5), two arms of length 2 point at 135° and 30°. The shade points at -30°.
  const shade = output("shade", "sequence", 2);
  assertClose(origin(shade), [5 - Math.SQRT2 + Math.sqrt(3), 1.5 + Math.SQRT2, 0]);
  assertClose(column(shade, 0), [Math.sqrt(3) / 2, -0.5, 0]);
});

test("a point goes from the teapot to the world, and another comes back", async () => {
  const { scene } = await open("scene-graph");
  scene.set(scene.find("A: turn"), { angle: Math.PI / 2 });
  scene.set(scene.find("B: turn"), { angle: Math.PI / 2 });
  // A quarter turn about y takes (x, y, z) to (z, y, -x). So the spout (0.8, 0.5, 0) is at
  // (1.1, 0.5, 0.3) on the tray, and at (0.9, 0.52, -1.1) on the table, which is at (2, 1, 0).
  const spout = [0.9, 1.52, -0.9];
  assertClose(scene.snapshot().outputs[scene.find("$p$")][1], spout);
  scene.set(scene.find("$q$"), { position: spout });
  assertClose(scene.snapshot().outputs[scene.find("q for the teapot")][0], [0.8, 0.5, 0]);
});

test("the moon rides on the earth's turn, and halts in a cusp if a year has three months", async () => {
  const { scene, model, goTo } = await open("orrery");
  // A year takes 16 seconds.
  scene.advance(4);
  assertClose(origin(model("earth")), [0, 0, -4]);
  goTo(1);
  assertClose(origin(model("moon")), [0, 0, -5]);
  goTo(4);
  scene.advance(4);
  const cusp = origin(model("moon"));
  assertClose(cusp, [-3, 0, 0]);
  scene.advance(0.01);
  assert.ok(distance(origin(model("moon")), cusp) < 0.001);
});

test.run();

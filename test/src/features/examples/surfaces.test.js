import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { open, project } from "./support.js";

const outputsOf = (scene, label) => scene.snapshot().outputs[scene.find(label)];
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

test("M tilts a normal off the surface, and its inverse transpose does not", async () => {
  const { scene, goTo } = await open("normals");
  const arrow = (name) => outputsOf(scene, `$${name}$`)[1];
  const half = Math.SQRT1_2;
  goTo(1);
  assertClose(arrow("M\\vec t"), [-2 * half, half, 0], 1e-5);
  assertClose(arrow("M\\vec n"), [2 * half, half, 0], 1e-5);
  assertClose(arrow("N\\vec n"), [half / 2, half, 0], 1e-5);
  for (const value of [0, 0.4, Math.PI / 2, 1.8]) {
    scene.set(scene.find("place"), { value });
    const tangent = arrow("M\\vec t");
    assertClose(dot(arrow("N\\vec n"), tangent), 0, 1e-5);
    assertClose(dot(arrow("M\\vec n"), tangent), -1.5 * Math.sin(2 * value), 1e-5);
  }
});

test("the corrected coordinate is where the pixel's ray meets the board", async () => {
  const { scene, goTo } = await open("perspective-correction");
  // The board starts upright, where there is nothing to correct.
  assertClose(outputsOf(scene, "u")[0], 0.5, 1e-5);
  goTo(2);
  // At 60° the ends of the board have the depths 2 - sin 60° and 2 + sin 60°.
  assertClose(outputsOf(scene, "u")[0], (2 - Math.sqrt(3) / 2) / 4, 1e-5);
  const slope = ([x, y]) => y / (2 - x);
  for (const value of [0, 0.2, 0.5, 0.9]) {
    scene.set(scene.find("s"), { value });
    assertClose(slope(outputsOf(scene, "$u$")[1]), slope(outputsOf(scene, "$s$")[1]), 1e-5);
  }
});

test("a bone turns the skin about its joint, and half of a twist pinches it", async () => {
  const { scene, goTo } = await open("skinning");
  const moved = (vertex) => project(outputsOf(scene, "S = W * inverse(B)")[0], vertex);
  goTo(1);
  assertClose(moved([2, 0, 0]), [2, 0, 0], 1e-5);
  assertClose(moved([4, 0, 0]), [3, Math.sqrt(3), 0], 1e-5);
  goTo(2);
  // Bent by 80°, the vertex below the joint goes to the middle of a chord.
  const [half, reach] = [(40 * Math.PI) / 180, 0.55 * Math.cos((40 * Math.PI) / 180)];
  const blended = [2 + reach * Math.sin(half), -reach * Math.cos(half), 0];
  assertClose(outputsOf(scene, "blended")[0], blended, 1e-5);
  goTo(3);
  const [, y, z] = moved([2, 1, 0]);
  assertClose(Math.hypot((1 + y) / 2, z / 2), Math.cos((87.5 * Math.PI) / 180), 1e-5);
  const methods = ["linear", "dual"].map((label) => scene.get(scene.find(label)).method);
  assert.equal(methods, ["linear", "dualQuaternion"]);
});

test.run();

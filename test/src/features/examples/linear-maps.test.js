import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";
import { atStops } from "./stops.js";

const WORLD = 1;

test("each matrix takes (2, 1) to twice its first column plus its second", async () => {
  const images = await atStops("matrix-grid", (output) => output("$M\\vec v$", WORLD).slice(0, 2));
  const [, stretched, sheared, turned, mirrored, general] = images;
  assertClose(stretched, [4, 1]);
  assertClose(sheared, [3, 1]);
  assertClose(turned, [1, 2]);
  assertClose(mirrored, [-2, 1]);
  assertClose(general, [2.5, 2]);
});

test("the determinant survives a shear, vanishes, changes sign and measures a box", async () => {
  const determinants = await atStops("determinant", (output) => output("det"));
  assertClose(determinants, [3 * 2, 3 * 2, 0, -5, 3 * 2 - 1 * 1, 3 * 2 * 1.5]);
});

test("one formula stretches, flattens and mirrors along (2, 1)", async () => {
  // (0.5, 2) is (1.2, 0.6) along that direction, plus (-0.7, 1.4) across it.
  const images = await atStops("any-direction", (output) => output("$Mp$", WORLD));
  for (const [stop, k] of [2, 0, -1].entries()) {
    assertClose(images[stop], [1.2 * k - 0.7, 0.6 * k + 1.4, 0]);
  }
});

test("the eigenvectors are doubled and halved, and a turn has none", async () => {
  const images = await atStops("eigenvectors", (output) => output("$A\\vec v$", WORLD));
  assertClose(images[0], [1.25, 1.75, 0]);
  assertClose(images[1], [2 * 1, 2 * 0.5, 0]);
  assertClose(images[2], [-2 / 2, 2 / 2, 0]);
  const [[value, vector], turn] = (
    await atStops("eigenvectors", (output) => [output("eigenvalue"), output("eigenvector")])
  ).slice(3);
  assertClose([value, vector[1] / vector[0]], [0.5, -1]);
  assert.equal(turn, [null, null]);
});

test("a point is turned and moved, a direction only turned, and the move is a shear", async () => {
  const [, moved, both] = await atStops("homogeneous", (output) => output("point"));
  assertClose(moved, [3, -1.5, 0, 1]);
  assertClose(both, [1 + 3.5, Math.sqrt(3) + 0.5, 0, 1]);
  const directions = await atStops("homogeneous", (output) => output("direction"));
  assertClose(directions[3], [Math.sqrt(3) / 2, -0.5, 0, 0]);
  const maps = await atStops("homogeneous", (output) => output("as a map of space"));
  assertClose(maps[4], [1, 0, 0, 0, 0, 1, 0, 0, 1.5, 0.5, 1, 0, 0, 0, 0, 1]);
});

test.run();

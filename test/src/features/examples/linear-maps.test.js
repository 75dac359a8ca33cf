import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";
import { atStops, overTime } from "./stops.js";

const WORLD = 1;

test("each matrix takes (2, 1) to twice its first column plus its second", async () => {
  const read = (output) => output("$M\\vec v$", WORLD).slice(0, 2);
  const [mirrored, general] = (await atStops("matrix-grid", read)).slice(4);
  const arrived = async (stop) => (await overTime("matrix-grid", stop, 1, 3.5, read))[0];
  assertClose(await arrived(1), [4, 1]);
  assertClose(await arrived(2), [3, 1]);
  assertClose(await arrived(3), [1 - Math.sqrt(3) / 2, Math.sqrt(3) + 0.5]);
  assertClose(mirrored, [-2, 1]);
  assertClose(general, [2.5, 2]);
});

test("the determinant survives a shear, vanishes, changes sign and measures a box", async () => {
  const read = (output) => output("det");
  const determinants = await atStops("determinant", read);
  assertClose(determinants, [3 * 2, 3 * 2, 0, -3 * 1.5, 3 * 2 - 1 * 1, 3 * 2 * 1.5]);
  assertClose(await overTime("determinant", 1, 3, 1, read), [6, 6, 6]);
  assertClose(await overTime("determinant", 3, 3, 2, read), [-1.5, 1.5, 4.5]);
});

test("one formula stretches, flattens and mirrors along (2, 1)", async () => {
  // (0.5, 2) is (1.2, 0.6) along that direction, plus (-0.7, 1.4) across it.
  const images = await atStops("any-direction", (output) => output("$Mp$", WORLD));
  for (const [stop, k] of [2, 0, -1].entries()) {
    assertClose(images[stop], [1.2 * k - 0.7, 0.6 * k + 1.4, 0]);
  }
});

test("in space it mirrors in the plane 3x - y + z = 0, and flattens onto it", async () => {
  // (1.7, 0, 0.5) is 5.6/11 of the normal away from that plane, and k goes from -1 to 2 in 7 s.
  const images = await overTime("any-direction", 5, 2, 7 / 3, (output) => output("$Mp$", WORLD));
  const less = (share) => [1.7 - 3 * share, share, 0.5 - share];
  const [mirrored] = await overTime("any-direction", 5, 1, 0, (output) => output("$Mp$", WORLD));
  assertClose(mirrored, less((2 * 5.6) / 11));
  assertClose(images[0], less(5.6 / 11));
  assertClose(images[1], less(0));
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
  const read = (output) => output("point");
  assertClose((await atStops("homogeneous", read))[1], [3, -1.5, 0, 1]);
  const [both] = await overTime("homogeneous", 2, 1, 3, read);
  assertClose(both, [0 + 3.5, 2 + 0.5, 0, 1]);
  for (const direction of await overTime("homogeneous", 3, 2, 1, (output) => output("direction"))) {
    assertClose(direction, [Math.sqrt(3) / 2, -0.5, 0, 0]);
  }
  const [map] = await overTime("homogeneous", 4, 1, 0, (output) => output("as a map of space"));
  assertClose(map, [1, 0, 0, 0, 0, 1, 0, 0, 1.5, 0, 1, 0, 0, 0, 0, 1]);
});

test.run();

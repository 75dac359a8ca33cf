import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertClose } from "../../../support/numbers.js";

import { distance, open, placesOf } from "./support.js";

test("the chained cycles run one at a time, round and round", async () => {
  const { world, nodes, sample } = await open("pulses");
  const cycles = nodes.filter(({ keyword }) => keyword === "Cycle");
  const running = () => cycles.filter(({ id }) => world.Cycle.running[world.nodeById.get(id)]);
  const turns = sample(5, 1.2, () => running().map(({ label }) => label));
  assert.equal(turns, [["spin"], ["hop"], ["flip"], ["spin"], ["hop"]]);
});

test("the field is a dozen nodes, whose thousands of copies carry a crest outwards", async () => {
  const { scene, nodes, sample } = await open("field");
  assert.ok(nodes.length < 20 && !nodes.some(({ hidden }) => hidden));
  const crests = sample(3, 0.5, () => {
    const inner = placesOf(scene, "drop").filter(([x, , z]) => Math.hypot(x, z) < 4);
    const [x, , z] = inner.reduce((highest, drop) => (drop[1] > highest[1] ? drop : highest));
    return Math.hypot(x, z);
  });
  // One wavelength of 4.4 in three seconds.
  assertClose(
    crests,
    [0.5, 1, 1.5].map((seconds) => (4.4 * seconds) / 3),
    "the crests",
    0.1,
  );
  scene.set(scene.find("drops"), { value: 50_000 });
  assert.is(placesOf(scene, "drop").length, 50_000);
});

test("a longer bone in one finger lengthens all five", async () => {
  const { scene, nodes } = await open("hand");
  const bones = nodes.filter(({ label }) => label === "bone");
  const firstToSecond = () =>
    bones.map(({ id }) =>
      distance([...scene.poses(id).subarray(12, 15)], [...scene.poses(id).subarray(28, 31)]),
    );
  // From the middle of a bone to the middle of the next, which is 0.85 times as large.
  assertClose(firstToSecond(), Array(5).fill(0.8 - 0.4 + 0.85 * 0.4), "before", 1e-6);
  scene.set(scene.get(scene.find("to the next")).children[0], { translation: [0, 1, 0] });
  assertClose(firstToSecond(), Array(5).fill(1 - 0.4 + 0.85 * 0.4), "after", 1e-6);
});

test("the tree's levels multiply", async () => {
  const { scene } = await open("tree");
  const different = () => new Set(placesOf(scene, "leaves").map(String)).size;
  assert.is(different(), 3 ** 4);
  scene.set(scene.find("boughs"), { copies: 5 });
  assert.is(different(), 5 * 3 ** 3);
});

test.run();

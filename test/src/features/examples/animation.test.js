import { test } from "uvu";
import * as assert from "uvu/assert";
import { scrubCycle } from "../../../../src/core/cards/timelines.ts";
import { translateScene } from "../../../../src/features/examples/translation.ts";
import { sampleCurve } from "../../../../systems/nodes/figures/curve.ts";
import { assertClose } from "../../../support/numbers.js";

import { distance, open, placesOf } from "./support.js";

test("between two keys the point waits, goes straight, or follows a spline", async () => {
  const { scene, world, goTo } = await open("keyframes");
  const output = (label) => scene.snapshot().outputs[scene.find(label)][0];
  const at = (time) => {
    const cycle = scene.find("time");
    scrubCycle(world, world.nodeById.get(cycle), time / scene.get(cycle).to);
    scene.advance(0);
    return output("path");
  };
  goTo(0);
  assertClose([...at(1.5), ...at(4.5)], [1, 5, 0, 5, 1, 0]);
  goTo(1);
  // A quarter of the way from (1, 5) to (5, 5).
  assertClose([...output("path"), output("u")], [2, 5, 0, 0.25]);
  goTo(2);
  assertClose([distance(at(2), at(2.5)), distance(at(3), at(3.5))], [1, 2]);
  goTo(3);
  assertClose([...output("path"), output("u")], [5, 3, 0, 0.5]);
  goTo(4);
  assertClose(at(3), [5, 5, 0]);
  // The slopes of y are 4/3 and -4/3, two seconds apart: the middle rises by 2 (8/3) / 8.
  assertClose(at(2), [3, 5 + 2 / 3, 0]);
});

test("the chained cycles run one at a time, and the flip waits for a slow spin", async () => {
  const { world, nodes, sample, scene } = await open("pulses");
  const cycles = nodes.filter(({ keyword }) => keyword === "Cycle");
  const running = () =>
    cycles
      .filter(({ id }) => world.Cycle.running[world.nodeById.get(id)])
      .map(({ label }) => label)
      .join();
  scene.advance(1);
  assert.equal(sample(3, 2, running), ["spin", "flip", "hop"]);
  scene.set(scene.find("spin"), { step: 0.25 });
  assert.equal(sample(4, 2, running), ["spin", "spin", "flip", "hop"]);
});

test("the words under the bunnies are translated", async () => {
  const { text } = await open("pulses");
  const translated = translateScene(text, { hop: { cs: "skok" } }, "cs");
  assert.match(translated, '"text":"skok"');
  assert.not.match(translated, '"text":"hop"');
});

test("there are m · n drawers, and each slides along the z of its own cabinet", async () => {
  const { scene, goTo } = await open("drawers");
  const counts = [0, 1, 2].map((stop) => {
    goTo(stop);
    return new Set(placesOf(scene, "knob").map(String)).size;
  });
  assert.equal(counts, [1, 4, 12]);
  goTo(3);
  const before = placesOf(scene, "knob");
  scene.advance(1);
  placesOf(scene, "knob").forEach((place, copy) => {
    const way = distance(place, before[copy]);
    const direction = place.map((value, axis) => (value - before[copy][axis]) / way);
    // The z axis, turned by -30° about y.
    assertClose(direction, [-0.5, 0, Math.sqrt(3) / 2], `drawer ${copy}`, 0.02);
  });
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

test("the turns of a finger add up, and only its inputs are its own", async () => {
  const { scene, nodes, goTo } = await open("hand");
  const fingers = nodes.filter(({ label }) => label === "bone").map(({ id }) => id);
  /** In degrees, how far each bone's y axis has left the plane of the palm. */
  const bends = (finger) => {
    const poses = scene.poses(finger);
    return Array.from({ length: poses.length / 16 }, (_, i) => {
      const [x, y, z] = poses.subarray(16 * i + 4, 16 * i + 7);
      return Math.round((Math.atan2(z, Math.hypot(x, y)) * 180) / Math.PI);
    });
  };
  goTo(1);
  assert.equal(fingers.map(bends), Array(5).fill([30, 60, 90]));
  goTo(2);
  assert.equal(fingers.map(bends), Array(5).fill([15, 30, 45, 60, 75]));
  goTo(3);
  assert.equal(fingers.map((finger) => bends(finger)[0]).sort(), [0, 0, 63, 63, 63]);
});

test("the tree's levels multiply", async () => {
  const { scene, nodes } = await open("tree");
  const sticks = nodes.filter(({ label }) => label === "wood");
  assert.is(
    sticks.reduce((sum, { id }) => sum + scene.poses(id).length / 16, 0),
    121,
  );
  const leaves = [1, 2, 3, 4].map((value) => {
    scene.set(scene.find("n"), { value });
    return new Set(placesOf(scene, "leaves").map(String)).size;
  });
  assert.equal(leaves, [1, 16, 81, 256]);
});

test("the field is about a dozen nodes, whose copies carry a crest outwards", async () => {
  const { scene, nodes, sample } = await open("field");
  const working = nodes.filter(({ keyword }) => !/^(Note|Group.+|Draw.+)$/.test(keyword));
  assert.ok(working.length <= 13, `${working.length} nodes`);
  const crests = sample(3, 0.5, () => {
    const inner = placesOf(scene, "drop").filter(([x, , z]) => Math.hypot(x, z) < 4);
    const [x, , z] = inner.reduce((highest, drop) => (drop[1] > highest[1] ? drop : highest));
    return Math.hypot(x, z);
  });
  // One wavelength of 1 / 0.2 in three seconds.
  assertClose(crests, [5 / 6, 10 / 6, 15 / 6], "the crests", 0.1);
  scene.set(scene.find("drops"), { value: 50_000 });
  assert.is(placesOf(scene, "drop").length, 50_000);
});

test("the mark of the wavelength starts on a crest", async () => {
  const { scene, world, goTo, sample } = await open("field");
  goTo(3);
  sample(3, 0.8, () => {
    const ends = sampleCurve(world, world.nodeById.get(scene.find("$1/k$")), 2);
    assertClose(distance(...ends), 1 / 0.25);
    for (const [x] of ends) {
      const miss = (drop) => Math.abs(Math.hypot(drop[0], drop[2]) - x);
      const nearest = placesOf(scene, "drop").reduce((a, b) => (miss(b) < miss(a) ? b : a));
      assertClose(nearest[1], 0.4, `the height at ${x}`, 0.02);
    }
  });
});

test("a drop stays on its circle, and no stop has too many for a kiosk", async () => {
  const { scene, world, goTo, sample } = await open("field");
  const radii = sample(4, 0.4, () => distance(placesOf(scene, "drop")[0], [10, 0, 0]));
  assertClose(radii, Array(4).fill(0.6), "the radii", 1e-5);
  for (const stop of world.document.stops.keys()) {
    goTo(stop);
    assert.ok(placesOf(scene, "drop").length <= 2000);
  }
});

test.run();

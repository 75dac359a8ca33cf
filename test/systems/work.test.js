import { test } from "uvu";
import * as assert from "uvu/assert";
import { loading, loadWorld, saveWorld } from "../../src/core/files/scene/world-codec.ts";
import { inSlices } from "../../src/ui/slices.ts";
import { layingOut, layOut } from "../../systems/layout/layout.ts";
import { cyclesScene } from "../bench/scenes.js";

const text = cyclesScene(600).text();

test("loading can pause all along the way, and its progress only rises", () => {
  const shares = [...loading(text)];
  assert.ok(shares.length > 30 && shares[0] === 0 && shares.at(-1) > 0.9 && shares.at(-1) < 1);
  assert.equal(
    shares,
    shares.toSorted((a, b) => a - b),
  );
});

test("a scene opened in slices is the one opened in one go", async () => {
  const whole = loadWorld(text).world;
  const { world } = await inSlices(loading(text), () => {});
  layOut(whole);
  await inSlices(layingOut(world), () => {});
  assert.is(saveWorld(world), saveWorld(whole));
  assert.equal(world.layout.unrouted, whole.layout.unrouted);
  assert.equal(world.layout.nodeIndex.all(), whole.layout.nodeIndex.all());
});

test.run();

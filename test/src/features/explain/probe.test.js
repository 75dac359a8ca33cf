import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { journeyOf } from "../../../../src/features/explain/probe.ts";
import { appliedShare, currentProduct, elided } from "../../../../src/features/explain/product.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { DEFAULT_TRACKING, setTracking } from "../../../../systems/tracking/track.ts";
import { assertClose } from "../../../support/numbers.js";
import { SceneBuilder } from "../../../support/scenes.js";

function watchedModel() {
  const scene = new SceneBuilder();
  const parent = scene.sequence([scene.transform("Translation", { translation: [0, 0, -4] })]);
  const sequence = scene.sequence([scene.transform("Scale", { scale: [2, 2, 2] })], { parent });
  scene.model(sequence, { selected: true });
  const { id } = scene.camera({ projection: [scene.transform("Frustum")] });
  scene.screen(id);
  const { world } = scene.load();
  evaluate(world);
  const follow = (point) => journeyOf(world, currentProduct(world), point, world.nodeById.get(id));
  return { world, sequence, follow };
}

test("a point is followed from the model to pixels", () => {
  const { stations, outside } = watchedModel().follow([1, 0, 0]);
  assert.is(
    stations.map(({ name }) => name).join(),
    "Model,after sequence 1,World,View,Clip,NDC,Pixels",
  );
  assertClose(stations[2].point, [2, 0, -4, 1]);
  assertClose(stations[5].point, [0.5, 0, 2 / 3]);
  assertClose(stations[6].point, [75, 50, 5 / 6]);
  assert.is(outside, null);
});

test("a point outside the frustum is told where it is", () => {
  const { follow } = watchedModel();
  assert.is(inEnglish(follow([-3, 0, 0]).outside), "left of it");
  assert.is(inEnglish(follow([0, 3, 0]).outside), "above it");
  assert.is(inEnglish(follow([0, 0, -4]).outside), "beyond the far plane");
  assert.is(inEnglish(follow([0, 0, 3]).outside), "behind the camera");
});

test("while tracking, the product is partial and the marker rides on the copy", () => {
  const { world, sequence, follow } = watchedModel();
  setTracking(world, { ...DEFAULT_TRACKING, node: sequence, from: "right", progress: 0.75 });
  const { factors, matrix, tracking } = currentProduct(world);
  assert.equal(
    factors.map(({ node }) => appliedShare(tracking, node)),
    [0.5, 1],
  );
  assert.is(matrix[14], -2);
  assertClose(follow([1, 0, 0]).marker, [2, 0, -2, 1]);
});

test("a long product keeps its ends and the cursor", () => {
  const letters = [..."abcdefghijklmnop"];
  assert.is(elided(letters, -1).join(""), "abc10nop");
  assert.is(elided(letters, 7).join(""), "abc3ghi4nop");
});

test.run();

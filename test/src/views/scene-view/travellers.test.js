import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { frameScales, travellersOf } from "../../../../src/views/scene-view/tracking/travellers.ts";

/** For a block of this size, whose scale lies below the tracked sequence. */
function scalesFor(size, settings) {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const tracked = scene.add("Sequence", { children: [scene.add("Translation")] });
  const scale = scene.add("Scale", { scale: [size, size, size] });
  const lower = scene.add("Sequence", { children: [scale] });
  const model = scene.add("Model", { model: "Block", showAxes: false, ...settings });
  scene.connect([tracked, 0], [lower, 0]);
  scene.connect([lower, 0], [model, 0]);
  scene.track({ node: tracked, from: "left", progress: 0.5 });
  scene.advance(0);
  return frameScales(travellersOf(editor.world));
}

const FULL = { arrows: 1, floor: 1 };

test("the moving frame shrinks to a small model, and its floor does so by halves", () => {
  assert.equal(scalesFor(1), { arrows: 0.7, floor: 0.5 });
  assert.equal(scalesFor(0.5), { arrows: 0.35, floor: 0.25 });
  assert.equal(scalesFor(10), FULL);
});

test("it keeps its full size beside a model's own axes, and with nothing to measure", () => {
  assert.equal(scalesFor(0.5, { showAxes: true }), FULL);
  assert.equal(scalesFor(0.5, { visible: false }), FULL);
  assert.equal(scalesFor(0), FULL);
});

test.run();

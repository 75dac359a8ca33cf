import { test } from "uvu";
import * as assert from "uvu/assert";
import { sceneOf } from "../../../../src/core/api/scene.ts";
import { Editor } from "../../../../src/core/editing/editor.ts";
import { Framing } from "../../../../src/features/stage/framing.ts";

/** A block, 4 in front of an eye that sees 4 upwards there. */
function blockOnStage() {
  const editor = new Editor();
  const scene = sceneOf(editor, editor);
  const move = scene.add("Translation");
  const sequence = scene.add("Sequence", { children: [move] });
  scene.connect([sequence, 0], [scene.add("Model", { model: "Block" }), 0]);
  scene.setCamera({ azimuth: -90, elevation: 0, radius: 5, fov: 90, pivot: [0, 0, 0] });
  const framing = new Framing();
  /** The shape that the picture comes to rest at, with the block's right edge at `edge`. */
  function aspectWith(edge, stop = 0) {
    scene.set(move, { translation: [edge - 1, 0, 0] });
    scene.advance(0);
    for (let frame = 0; frame < 60; frame++) framing.follow(editor, stop, false);
    assert.not(framing.follow(editor, stop, false), "at rest");
    const { leastAspect } = framing.stagingFor({ scene: { width: 100 }, over: null, font: 14 });
    return Number(leastAspect.toFixed(2));
  }
  aspectWith(1);
  return { scene, framing, aspectWith };
}

test("the picture widens for a thing that moves out, and narrows only at the next stop", () => {
  const { aspectWith } = blockOnStage();
  assert.equal([aspectWith(6), aspectWith(1), aspectWith(1, 1)], [1.62, 1.62, 1.2]);
});

test("a thing is followed no further than a wide screen would show it", () => {
  assert.is(blockOnStage().aspectWith(10), 1.78);
});

test("the picture waits for the end of a drag", () => {
  const { framing, aspectWith } = blockOnStage();
  framing.isHeld = true;
  assert.is(aspectWith(6), 1.2);
  framing.isHeld = false;
  assert.is(aspectWith(6), 1.62);
});

test("a visitor's zoom is left alone", () => {
  const { scene, aspectWith } = blockOnStage();
  scene.setCamera({ radius: 4.5 });
  assert.is(aspectWith(6), 1.2);
});

test.run();

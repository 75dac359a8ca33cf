import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  manipulatedNodes,
  placementOf,
} from "../../../../../src/views/scene-view/manipulators/placement.ts";
import { evaluate } from "../../../../../systems/evaluation/evaluate.ts";
import { assertClose } from "../../../../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../../../../support/scenes.js";

const MOVE = mat4.fromTranslation([], [1, 2, 3]);
const TURN = mat4.fromYRotation([], 1);
const MIRROR = mat4.fromScaling([], [2, -1, 1]);
const product = (...matrices) => matrices.reduce((a, b) => mat4.multiply([], a, b));

/** The placement of a transformation, once `build` has put it into a scene. */
function placed(keyword, build) {
  const scene = new SceneBuilder();
  const transform = scene.transform(keyword);
  build(scene, transform);
  const { world } = scene.load();
  evaluate(world);
  return placementOf(world, world.nodeById.get(transform.id));
}

test("a manipulator stands in the frame of everything to its left", () => {
  const { worldFromLocal, movesCamera } = placed("Translation", (scene, transform) => {
    const parent = scene.sequence([scene.free(MOVE)]);
    scene.sequence([scene.free(TURN), scene.free(MIRROR), transform, scene.free(MOVE)], { parent });
  });
  assertClose(worldFromLocal, product(MOVE, TURN, MIRROR), "frame", 1e-6);
  assert.not.ok(movesCamera);
  const loose = placed("Scale", (scene, transform) => scene.loose(transform));
  assertClose(loose.worldFromLocal, IDENTITY);
});

test("in a camera it stands in the inverse of everything to its right", () => {
  const view = placed("LookAt", (scene, transform) =>
    scene.camera({ view: [scene.free(MIRROR), transform, scene.free(TURN)] }),
  );
  assertClose(view.worldFromLocal, mat4.invert([], TURN), "view", 1e-6);
  assert.ok(view.movesCamera);
  const projection = placed("Frustum", (scene, transform) =>
    scene.camera({ view: [scene.free(MOVE)], projection: [transform, scene.free(TURN)] }),
  );
  assertClose(projection.worldFromLocal, mat4.invert([], product(TURN, MOVE)), "projection", 1e-6);
});

const WITHOUT_A_FRAME = {
  "a flat parent": (scene, t) => scene.sequence([scene.free(mat4.fromScaling([], [1, 0, 1])), t]),
  "a projective parent": (scene, t) => scene.sequence([scene.transform("Perspective"), t]),
  "a missing parent": (scene, t) =>
    scene.sequence([scene.transform("LookAt", { eye: [0, 0, 0] }), t]),
  "a wired matrix": (scene, t) => scene.sequence([t], { matrix: scene.value(MOVE) }),
  "a viewport sequence": (scene, t) => scene.camera({ viewport: [t] }),
};

for (const [cause, build] of Object.entries(WITHOUT_A_FRAME)) {
  test(`${cause} leaves a transformation without handles`, () => {
    assert.is(placed("Translation", build), null);
  });
}

test("four selected transformations have manipulators at most, and a viewport none", () => {
  function countAmong(keywords) {
    const scene = new SceneBuilder();
    for (const keyword of keywords) scene.loose(scene.transform(keyword, {}, { selected: true }));
    return manipulatedNodes(scene.load().world).length;
  }
  assert.is(countAmong(["Free", "Viewport", "Scale"]), 2);
  assert.is(countAmong(Array(9).fill("EulerX")), 4);
});

test.run();

import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { PROJECTOR_THEME } from "../../../../src/base/themes/light-themes.ts";
import { DARK_THEME } from "../../../../src/base/themes/theme.ts";
import { samplesFor } from "../../../../src/views/scene-view/drawing/device.ts";
import { poseCamera } from "../../../../src/views/scene-view/optics.ts";
import {
  isInPicture,
  screenOptics,
} from "../../../../src/views/scene-view/pictures/screen-optics.ts";
import { screenTheme } from "../../../../src/views/scene-view/pictures/screen-theme.ts";
import { tick } from "../../../../systems/tick.ts";
import { IDENTITY, SceneBuilder } from "../../../support/scenes.js";

const SHEARED_MIRROR = [-1, 0, 0, 0, 0.5, 1, 0, 0, 0, 0.2, 2, 0, 1, 2, -5, 1];
const FRUSTUM = mat4.frustum([], -1, 2, -1, 0.5, 2, 9);

function evaluated(scene, id) {
  const { world } = scene.load();
  tick(world, 0);
  return [world, world.nodeById.get(id)];
}

function poseOf(view, projection) {
  const scene = new SceneBuilder();
  const { id } = scene.camera({ view: [scene.free(view)], projection: [scene.free(projection)] });
  const pose = { worldFromView: [], worldFromEye: [], worldFromClip: [], worldFromPyramid: [] };
  poseCamera(pose, ...evaluated(scene, id));
  return pose;
}

const through = (point, ...matrices) =>
  matrices.reduce((p, m) => vec3.transformMat4([], p, m), point);
const assertNear = (a, b) => assert.ok(vec3.distance(a, b) < 1e-5, `${a} is not ${b}`);

test("a camera's frustum and rays follow a sheared, mirrored view", () => {
  const { worldFromClip, worldFromPyramid } = poseOf(SHEARED_MIRROR, FRUSTUM);
  assertNear(through([1, -1, 1], worldFromClip, SHEARED_MIRROR), [9, -4.5, -9]);
  assertNear(through([-1, 1, 0], worldFromPyramid, SHEARED_MIRROR), [-1, 0.5, -2]);
  assertNear(through([0, 0, 1], worldFromPyramid, SHEARED_MIRROR), [0, 0, 0]);
});

test("an orthographic camera has a box, but no rays that meet in the eye", () => {
  const pose = poseOf(SHEARED_MIRROR, mat4.ortho([], -1, 2, -1, 0.5, 2, 9));
  assertNear(through([1, -1, 1], pose.worldFromClip, SHEARED_MIRROR), [2, -1, -9]);
  assert.ok(pose.worldFromPyramid.every(Number.isNaN));
});

test("a singular projection leaves only the glyph, and a singular view nothing", () => {
  const drawn = (pose) => Object.values(pose).map((matrix) => !Number.isNaN(matrix[15]));
  assert.equal(drawn(poseOf(IDENTITY, IDENTITY.with(10, 0))), [true, true, false, false]);
  assert.equal(drawn(poseOf(IDENTITY.with(0, 0), FRUSTUM)), [false, false, false, false]);
});

test("a Screen without a picture says why", () => {
  function problemOf(build) {
    const scene = new SceneBuilder();
    return inEnglish(screenOptics(...evaluated(scene, scene.screen(build(scene)))));
  }
  const viewport = (matrix) => (scene) =>
    scene.camera({ viewport: [scene.free(matrix)], showViewport: true }).id;
  const missing = (sequence) => (scene) => {
    const camera = scene.camera({ showViewport: true });
    const matrix = scene.operator("Inversion", [scene.value(IDENTITY.with(0, 0))]);
    scene.wire(matrix, [camera[sequence], 1]);
    return camera.id;
  };
  assert.match(
    problemOf(() => null),
    "Wire a camera",
  );
  assert.match(problemOf(missing("view")), "view matrix has no value");
  assert.match(problemOf(missing("projection")), "projection has no value");
  assert.match(problemOf(missing("viewport")), "viewport matrix has no value");
  assert.match(problemOf(viewport(IDENTITY.with(0, 0))), "no area");
  assert.match(problemOf(viewport(IDENTITY.with(11, 1))), "projective");
  assert.match(problemOf(viewport(IDENTITY.with(12, 500))), "outside the screen");
});

test("a Screen labels only what lies between its planes and in its viewport", () => {
  // A mirrored viewport in the right half of the picture.
  const corners = [
    [1, -1, 0],
    [0, -1, 0],
    [0, 1, 0],
    [1, 1, 0],
  ];
  const clipFromView = mat4.frustum([], -1, 1, -1, 1, 1, 9);
  const view = { viewFromWorld: IDENTITY, clipFromView, viewport: { corners } };
  const sees = (point) => isInPicture(view, [...point, 1]);
  assert.ok(
    [
      [1, 1, -2],
      [2, -2, -2],
    ].every(sees),
  );
  assert.not.ok(
    [
      [-1, 1, -2],
      [1, 3, -2],
      [1, 1, -10],
      [0.1, 0, -0.5],
      [-1, 0, 2],
    ].some(sees),
  );
});

test("figures on a Screen take the colours that suit its background", () => {
  const colors = { ...DARK_THEME.colors, screenBackground: "#eeeeee" };
  const modes = [DARK_THEME, PROJECTOR_THEME, { ...DARK_THEME, colors }].map(
    (theme) => screenTheme(theme).mode,
  );
  assert.equal(modes, ["dark", "dark", "light"]);
});

test("a sample count that the device lacks falls to a neighbour", () => {
  const counts = (...msaa) => [0, 2, 4, 8].map((wanted) => samplesFor({ msaa }, wanted));
  assert.equal(counts("0", "2", "4", "8"), [1, 2, 4, 8]);
  assert.equal(counts("0", "4"), [1, 4, 4, 4]);
  assert.equal(counts("0"), [1, 1, 1, 1]);
});

test.run();

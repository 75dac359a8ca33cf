import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { DEFAULT_LAYERS } from "../../../../components/view.ts";
import { shownBodies } from "../../../../src/views/scene-view/appearances/all.ts";
import { sphereAround } from "../../../../src/views/scene-view/bodies.ts";
import { SpaceFollower } from "../../../../src/views/scene-view/tracking/follower.ts";
import { trackedSpaceOf } from "../../../../src/views/scene-view/tracking/space.ts";
import { pathOf, trailOf } from "../../../../src/views/scene-view/tracking/trail.ts";
import { DEFAULT_TRACKING, setTracking } from "../../../../systems/tracking/track.ts";
import { assertClose } from "../../../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../../../support/scenes.js";

/** A camera with a viewport and a Screen, and a model that surrounds its eye. */
function pipeline({ vulkan = false, ...options } = {}) {
  const scene = new SceneBuilder();
  const window = { left: -1, right: 2, bottom: -1, top: 0.5, near: 1, far: 6 };
  const camera = scene.camera({
    view: [scene.free(mat4.fromTranslation([], [0, 0, -1]))],
    projection: [scene.transform("Frustum", window)],
    viewport: [scene.transform("Viewport", { width: 300, height: 200 })],
    showViewport: true,
  });
  scene.screen(camera.id, { screenSize: [300, 200] });
  scene.model(scene.sequence([]));
  scene.rest.framewise = { version: 1, nodes: { [camera.id]: { vulkan } } };
  const { world } = scene.load();
  const request = { ...DEFAULT_TRACKING, node: camera.id, from: "right", ...options };
  setTracking(world, request);
  const count = world.tracking.result.steps.length;
  const after = (steps) => {
    setTracking(world, { ...request, progress: steps / count });
    return trackedSpaceOf(world);
  };
  return { world, count, after };
}

for (const vulkan of [false, true]) {
  for (const decomposition of ["none", "plain", "shirley", "brown"]) {
    test(`${vulkan ? "Vulkan" : "OpenGL"}, ${decomposition}: the frustum becomes the cube, then fills the monitor`, () => {
      const { count, after } = pipeline({ vulkan, decomposition });
      const mirror = decomposition === "none" ? 1 : -1;
      const corner = (space, ...point) => vec3.transformMat4([], point, space.frameFromVolume);
      const ndc = after(count - 1);
      assertClose(corner(ndc, 1, 1, 1), [mirror, 1, 1]);
      assertClose(corner(ndc, -1, -1, -1), [-mirror, -1, vulkan ? 0 : -1]);
      assertClose(ndc.frameFromGlyph, IDENTITY.with(10, -1).with(14, vulkan ? -2 : -3));
      assert.equal(ndc.axisSigns, [mirror, 1, 1]);
      assert.is(ndc.note?.text === "left-handed", !vulkan);

      const screen = after(count);
      const [{ x, y, z }] = screen.monitors;
      assertClose([x, y], [6 * mirror, vulkan ? -4 : 4]);
      const [farX, farY, farZ] = corner(screen, 1, vulkan ? -1 : 1, 1);
      assertClose([farX, farY], [x, y]);
      assert.ok(z > farZ);
    });
  }
}

test("captions follow the stages, and NDC is left-handed from halfway through the flip", () => {
  const { after } = pipeline();
  const words = [0, 0.5, 3.49, 3.51, 5]
    .map(after)
    .map(({ caption, note }) => [inEnglish(caption), note ? inEnglish(note) : ""]);
  assert.equal(words, [
    ["World space", ""],
    ["View space", ""],
    ["NDC space", ""],
    ["NDC space", "left-handed"],
    ["Screen space", "scale 1 : 50"],
  ]);
});

test("the space is derived once for each result, and world-space mode has none", () => {
  const { world, after } = pipeline();
  assert.is(after(2), trackedSpaceOf(world));
  assert.is(pipeline({ inWorldSpace: true }).after(2), null);
});

test("a projected scene is framed by its cube, and other views by their models", () => {
  const { world, after } = pipeline();
  const { frameFromWorld } = after(4);
  const bodies = shownBodies(world, { ...DEFAULT_LAYERS, cameras: false });
  const { centre, radius } = sphereAround(bodies, Float32Array.from(frameFromWorld));
  assertClose([...centre, radius], [0, 0, 0, Math.sqrt(3)]);
  const models = bodies.filter(({ space }) => !space);
  assert.equal(sphereAround(bodies, IDENTITY), sphereAround(models, IDENTITY));
});

test("a trail holds the boundaries passed, and its path ends at the cursor", () => {
  const scene = new SceneBuilder();
  const shift = mat4.fromTranslation([], [2, 0, 0]);
  const node = scene.sequence([scene.free(mat4.fromZRotation([], Math.PI / 2)), scene.free(shift)]);
  const { world } = scene.load();
  setTracking(world, { ...DEFAULT_TRACKING, node, from: "right", progress: 0.75 });
  const trail = trailOf(world.tracking.result);
  assertClose(trail.boundaries.flat(), [...IDENTITY, ...shift]);
  assert.is(trail.boundaries.length, 2);
  const path = pathOf(trail, [0, 0, 0, 1]);
  assertClose(vec3.transformMat4([], [0, 0, 0], path[0]), [0, 0, 0]);
  assertClose(vec3.transformMat4([], [1, 0, 0], path.at(-1)), [Math.SQRT2, Math.SQRT2, 0]);
});

function following() {
  const { world, count, after } = pipeline();
  const [state] = world.document.views;
  const follower = new SpaceFollower();
  const show = (space) => {
    follower.follow(state, space, 2);
    return { ...state.camera };
  };
  return { state, count, after, show, home: show(null) };
}

test("the view moves in on the cube, goes on to the screen, and comes back", () => {
  const { state, count, after, show, home } = following();
  assert.equal(show(after(1)), home);
  assert.ok(show(after(count - 1)).radius < home.radius / 3);
  state.camera.azimuth = 10;
  assert.ok(show(after(count)).pivot[1] > 1);
  assert.equal(show(null), { ...home, azimuth: 10 });
});

test("the view stops following once it is zoomed, and leaves a glide to a stop alone", () => {
  const { state, count, after, show, home } = following();
  show(after(count - 1));
  state.camera.radius = 5;
  assert.is(show(after(count)).radius, 5);
  assert.is(show(null).radius, 5);
  for (const steps of [0, count - 1]) {
    state.camera = { ...home };
    assert.equal(show(after(steps)), home);
  }
  assert.equal(show(after(count)), home);
});

test.run();

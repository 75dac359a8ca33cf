// A camera must show one picture in every space, whichever way that picture is reached.
import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { PRESETS } from "../../../../components/convention.ts";
import { inEnglish } from "../../../../components/message.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { journeyOf } from "../../../../src/features/explain/probe.ts";
import { createScene } from "../../../../src/index.ts";
import { poseCamera } from "../../../../src/views/scene-view/optics.ts";
import { screenOptics } from "../../../../src/views/scene-view/pictures/screen-optics.ts";
import { trackedSpaceOf } from "../../../../src/views/scene-view/tracking/space.ts";
import { DEFAULT_TRACKING, setTracking } from "../../../../systems/tracking/track.ts";
import { assertClose } from "../../../support/numbers.js";

const SIZE = [300, 200];
const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
const moved = (point, matrix) => vec3.transformMat4([], point, matrix);

/** Each sees the same window at distance 1: x from -0.75 to 0.75, and y from -0.5 to 0.5. */
const WINDOW = { left: -0.75, right: 0.75, bottom: -0.5, top: 0.5 };
const PROJECTIONS = {
  Ortho: WINDOW,
  Frustum: WINDOW,
  Perspective: { fovy: 2 * Math.atan(0.5), aspect: 1.5 },
  Intrinsics: { fx: 200, fy: 200, cx: 150, cy: 100, width: 300, height: 200 },
};

const shots = fc.record({
  keyword: fc.constantFrom(...Object.keys(PROJECTIONS)),
  infinite: fc.boolean(),
  reversed: fc.boolean(),
  decomposition: fc.constantFrom("none", "plain", "shirley", "brown"),
  eye: fc.tuple(between(1, 5), between(-5, 5), between(-5, 5)),
  /** The viewport's corner, or null for no viewport. */
  corner: fc.option(fc.tuple(between(0, 40), between(0, 40)), { freq: 3 }),
  /** Where the point should appear, from -1 to 1 rightwards and upwards, and how far away it is. */
  spot: fc.tuple(between(-0.8, 0.8), between(-0.8, 0.8), between(2, 9)),
});

async function build(convention, { keyword, infinite, reversed, eye, corner }) {
  const scene = await createScene({ convention });
  const options = keyword === "Ortho" ? { reversed } : { infinite, reversed };
  const [width, height] = SIZE;
  const camera = scene.add("Camera", {
    view: [scene.add("LookAt", { eye, vision: keyword === "Intrinsics" })],
    projection: [scene.add(keyword, { ...PROJECTIONS[keyword], ...options })],
    viewport: corner ? [scene.add("Viewport", { x: corner[0], y: corner[1], width, height })] : [],
    showViewport: corner !== null,
  });
  const screen = scene.add("Screen", { screenSize: SIZE });
  scene.connect([camera, 0], [screen, 0]);
  const { world } = loadWorld(scene.save());
  return {
    world,
    id: camera,
    camera: world.nodeById.get(camera),
    screen: world.nodeById.get(screen),
  };
}

/** The point of the world at a spot of the picture, found from the eye's own directions. */
function pointAt({ handedness, up }, { eye, keyword }, [u, v, distance]) {
  const ahead = vec3.normalize([], vec3.negate([], eye));
  const side = vec3.normalize([], vec3.cross([], ahead, up === "y" ? [0, 1, 0] : [0, 0, 1]));
  const above = vec3.cross([], side, ahead);
  const spread = keyword === "Ortho" ? 1 : distance;
  const right = (handedness === "right" ? 0.75 : -0.75) * u * spread;
  return eye.map(
    (start, i) => start + right * side[i] + 0.5 * v * spread * above[i] + distance * ahead[i],
  );
}

for (const [name, space] of Object.entries(PRESETS)) {
  const check = (body) =>
    fc.assert(
      fc.asyncProperty(shots, async (shot) => body(shot, await build(name, shot))),
      { seed: 17, numRuns: 60, includeErrorInReport: true },
    );
  const pixelY = space.pixelY === "up" ? 1 : -1;

  test(`${name}: a Screen, the probe and the end of tracking agree on an upright picture`, () =>
    check((shot, { world, id, camera, screen }) => {
      const { spot, corner, keyword, decomposition } = shot;
      const point = pointAt(space, shot, spot);
      const pixelAt = ([u, v]) => [((1 + u) * SIZE[0]) / 2, ((1 + pixelY * v) * SIZE[1]) / 2];
      const pixel = pixelAt(spot).map((value, i) => value + (corner?.[i] ?? 0));

      const { viewFromWorld, clipFromView } = screenOptics(world, screen);
      assertClose(pixelAt(moved(moved(point, viewFromWorld), clipFromView)), pixel, "Screen");

      const { stations, outside } = journeyOf(world, { node: camera }, point, camera);
      const pixels = stations
        .filter(({ role }) => role === "viewport")
        .map(({ point }) => point.slice(0, 2));
      const ofVision = keyword === "Intrinsics" ? [[150 * (1 + spot[0]), 100 * (1 - spot[1])]] : [];
      assertClose(
        pixels,
        corner || keyword !== "Intrinsics" ? [...ofVision, pixel] : ofVision,
        "probe",
      );
      assert.is(outside, null);

      setTracking(world, {
        ...DEFAULT_TRACKING,
        node: id,
        from: "right",
        progress: 1,
        decomposition,
      });
      const { frameFromWorld, axisSigns, monitors } = trackedSpaceOf(world);
      const shown = moved(point, frameFromWorld);
      const read = shown.map((value, i) => value * axisSigns[i] * (corner ? 50 : 1));
      const end = corner ? stations.at(-1) : stations.find(({ name }) => name === "NDC");
      assertClose(read, end.point, "tracking");
      if (corner) assertClose([monitors[0].x * axisSigns[0], monitors[0].y * axisSigns[1]], [6, 4]);
      else if (decomposition !== "none") assertClose([shown[1]], [spot[1]], "upright");
    }));

  test(`${name}: front faces stay in front`, () =>
    check((shot, { world, id, camera, screen }) => {
      const { viewFromWorld, clipFromView } = screenOptics(world, screen);
      const onScreen = (point) => moved(moved(point, viewFromWorld), clipFromView);
      const [u, v, distance] = shot.spot;
      const [nearer, further] = [distance - 0.5, distance].map((d) =>
        pointAt(space, shot, [u, v, d]),
      );
      const depths = [-1, onScreen(nearer)[2], onScreen(further)[2], 1];
      assert.equal(
        depths,
        depths.toSorted((a, b) => a - b),
      );
      const stored = (point) =>
        journeyOf(world, { node: camera }, point, camera).stations.find(
          ({ name }) => name === "NDC",
        ).point[2];
      assert.is(stored(nearer) > stored(further), shot.reversed);

      // A triangle whose cross product points at the eye, and the rule by which surfaces are culled.
      const corners = [
        [0, 0],
        [0.1, 0],
        [0, 0.1],
      ].map(([x, y]) => pointAt(space, shot, [x, y, distance]));
      const normalOf = ([a, b, c]) =>
        vec3.cross([], vec3.subtract([], b, a), vec3.subtract([], c, a));
      if (vec3.dot(normalOf(corners), shot.eye) < 0) corners.reverse();
      const isMirror = mat4.determinant(clipFromView) * mat4.determinant(viewFromWorld) > 0;
      assert.is(normalOf(corners.map(onScreen))[2] > 0, !isMirror);
      assert.is(isMirror, space.handedness === "left");

      const pose = { worldFromView: [], worldFromEye: [], worldFromClip: [], worldFromPyramid: [] };
      poseCamera(pose, world, camera);
      assertClose(moved([0, 0, -1], pose.worldFromEye), pointAt(space, shot, [0, 0, 1]), "glyph");
      assertClose(
        moved([1, 1, -1], pose.worldFromClip),
        pointAt(space, shot, [1, 1, 1]),
        "frustum",
      );

      const { decomposition } = shot;
      if (decomposition === "none") return;
      setTracking(world, {
        ...DEFAULT_TRACKING,
        node: id,
        from: "right",
        progress: 1,
        decomposition,
      });
      assert.ok(mat4.determinant(trackedSpaceOf(world).frameFromWorld) > 0, "it is inside out");
    }));
}

test("tracking says what kind of device coordinates it has reached", async () => {
  const noteOf = async (name, reversed = false) => {
    const shot = { keyword: "Frustum", infinite: false, reversed, eye: [1, 2, 3], corner: null };
    const { world, id } = await build(name, shot);
    setTracking(world, { ...DEFAULT_TRACKING, node: id, from: "right", progress: 1 });
    const parts = world.tracking.result.steps.map(({ part }) => part).filter(Boolean);
    return `${parts.join(" ")}: ${inEnglish(trackedSpaceOf(world).note)}`;
  };
  assert.is(await noteOf("robotics"), "squash box flip: left-handed");
  assert.is(await noteOf("unity"), "squash box: left-handed");
  assert.is(await noteOf("direct3d"), "squash box: left-handed, depth 0 to 1");
  assert.is(await noteOf("vulkan"), "squash box flip: right-handed, y down, depth 0 to 1");
  assert.is(await noteOf("webgpu", true), "squash box: right-handed, depth 1 to 0");
});

test.run();

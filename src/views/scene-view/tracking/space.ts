/** How the first Scene View looks while a camera's matrices are applied to the whole scene. */

import { mat4 } from "gl-matrix";
import { NO_ENTITY } from "../../../../components/columns.ts";
import type { Message } from "../../../../components/message.ts";
import type { CameraSettings, Numbers } from "../../../../components/settings.ts";
import type { MatrixRole, TrackingResult, TrackingStep } from "../../../../components/tracking.ts";
import type { World } from "../../../../components/world.ts";
import { readersOf } from "../../../../systems/graph/groups.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { CameraOutput, CameraSequence } from "../../../../systems/nodes/camera.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { type Lens, lensOf } from "../../../../systems/optics/lens.ts";
import { depthSign, flipSigns, shownSigns } from "../../../../systems/tracking/camera-steps.ts";
import { product } from "../../../../systems/tracking/motion.ts";
import { invertOrDiscard, readProjection, readSequence } from "../optics.ts";
import { deviceNote, wordsFor } from "./words.ts";

/** A Screen's pixels, from the origin to this corner. `z` lies just behind the picture. */
export interface Monitor {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** The sign of z in the direction from the picture to the monitor. */
  readonly backwards: number;
}

/** Immutable. "Frame" is the space that the scene has been taken to. Opacities go from 0 to 1. */
export interface TrackedSpace {
  readonly camera: number;
  readonly settings: CameraSettings;
  readonly role: MatrixRole;
  readonly caption: Message;
  readonly note: Message | null;
  /** The projection has begun: the scene is cut, and the camera no longer moves with it. */
  readonly isProjected: boolean;
  readonly frameFromWorld: Numbers;
  /** The same, short of the projection. The world's grid and axes stay there as they fade. */
  readonly unprojectedFromWorld: Numbers;
  /** Where surfaces are lit: before the projection, as in a pipeline, but turning with the flip. */
  readonly litFromWorld: Numbers;
  /** The camera's whole P·V, with OpenGL's depth. */
  readonly volumeFromWorld: Numbers;
  /** Takes the cube from -1 to 1 to the deforming frustum. */
  readonly frameFromVolume: Numbers;
  readonly frameFromGlyph: Numbers;
  /** Which way the frame's coordinates grow along each axis, passing from 1 to -1 in a mirror. */
  readonly axisSigns: Numbers;
  /** How much of each has been applied. */
  readonly shares: Readonly<Record<"view" | "projection" | "viewport", number>>;
  readonly monitors: readonly Monitor[];
  readonly opacity: Readonly<
    Record<"worldGrid" | "worldAxes" | "localGrid" | "glyph" | "monitors", number>
  >;
}

/** The glyph ends this far before the near face. */
const GLYPH_DISTANCE = 2;
/** The world's grid has gone after this share of the projection. */
const GRID_FADE = 0.15;
const MONITOR_GAP = 0.03;

const latest = new WeakMap<TrackingResult, { revision: number; space: TrackedSpace }>();

/**
 * Null unless a camera is tracked, and by moving the whole scene. The same object comes back until
 * the tracking moves on or the scene is edited.
 */
export function trackedSpaceOf(world: World): TrackedSpace | null {
  const { result } = world.tracking;
  if (!result || result.camera === NO_ENTITY || result.request.inWorldSpace) return null;
  const revision = world.revisions.scene;
  const known = latest.get(result);
  if (known?.revision === revision) return known.space;
  const space = describe(world, result);
  latest.set(result, { revision, space });
  return space;
}

function describe(world: World, result: TrackingResult): TrackedSpace {
  const { camera, steps, current, fraction } = result;
  const settings = settingsOf(world, camera, "camera");
  const lens = lensOf(world, camera);
  const role = fraction === 0 ? "model" : steps[current].role;
  const isProjected = role === "projection" || role === "viewport";
  const { view, projection, viewport, slide, flip, isSplit } = sharesOf(result);

  const frameFromWorld = result.space ?? IDENTITY;
  const viewFromWorld = readSequence([], world, camera, CameraSequence.View) as number[];
  const volumeFromWorld = product(
    readProjection([], world, camera) as number[],
    product(lens.eyeFromView, viewFromWorld),
  );
  const frameFromVolume = product(
    frameFromWorld,
    invertOrDiscard([...volumeFromWorld]) as number[],
  );
  const [signX, signY] = isSplit ? shownSigns(lens) : [1, 1];
  const pixelY = lens.space.pixelY === "up" ? 1 : -1;
  const axisSigns = [mix(1, signX, flip), mix(mix(1, signY, slide), pixelY, viewport), 1];

  return {
    camera,
    settings,
    role,
    ...wordsFor(role, result, flip >= 0.5 ? deviceNote(world, camera) : null),
    isProjected,
    frameFromWorld,
    unprojectedFromWorld: isProjected ? viewFromWorld : frameFromWorld,
    litFromWorld: isProjected
      ? product(turnOf(flipSigns(lens), flip), viewFromWorld)
      : frameFromWorld,
    volumeFromWorld,
    frameFromVolume,
    frameFromGlyph: glyphPose(lens, slide, flip, isSplit),
    axisSigns,
    shares: { view, projection, viewport },
    monitors: role === "viewport" ? monitorsOf(world, result, frameFromVolume, signX) : [],
    opacity: {
      worldGrid: role === "viewport" ? 0 : Math.max(1 - projection / GRID_FADE, 0),
      worldAxes: role === "viewport" ? 0 : 1 - projection,
      localGrid: isProjected ? 1 : view,
      glyph: 1 - viewport,
      monitors: viewport,
    },
  };
}

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** The glyph slides back with the near face, and goes through the flip undistorted. */
function glyphPose(lens: Lens, slide: number, flip: number, isSplit: boolean): Numbers {
  const [, , flipZ] = flipSigns(lens);
  const mirror = mix(1, flipZ, flip);
  const end = lens.nearDepth - GLYPH_DISTANCE * depthSign(lens);
  return IDENTITY.with(5, mix(lens.above, isSplit ? 1 : lens.top, flip))
    .with(10, -lens.forward * mirror)
    .with(14, mirror * flipZ * end * slide);
}

/** A share of the half turn that these signs make. A mirror cannot turn, and so comes halfway. */
function turnOf([x, y, z]: Numbers, share: number): Numbers {
  if (x * y * z < 0 || x + y + z === 3) {
    return share < 0.5 ? IDENTITY : (mat4.fromScaling([], [x, y, z]) as number[]);
  }
  return mat4.fromRotation([], Math.PI * share, [x + 1, y + 1, z + 1]) as number[];
}

/** How much of each part of the pipeline is applied. Of one that has no steps, nothing is. */
function sharesOf({ steps, current, fraction }: TrackingResult) {
  const share = (counts: (step: TrackingStep) => boolean): number => {
    const applied = steps.flatMap((step, i) =>
      counts(step) ? [i < current ? 1 : i === current ? fraction : 0] : [],
    );
    return applied.reduce((sum, part) => sum + part, 0) / (applied.length || 1);
  };
  const has = (part: TrackingStep["part"]): boolean => steps.some((step) => step.part === part);
  const projection = share(({ role }) => role === "projection");
  const isSplit = steps.some(({ role, part }) => role === "projection" && part);
  // The step that takes depth to its final range.
  const sliding = has("depth") ? "depth" : has("box") ? "box" : "whole";
  const flipping = has("flip") ? "flip" : has("box") ? "box" : "whole";
  return {
    view: share(({ role }) => role === "view"),
    projection,
    viewport: share(({ role }) => role === "viewport"),
    slide: isSplit ? share(({ part }) => part === sliding) : projection,
    flip: isSplit ? share(({ part }) => part === flipping) : projection,
    isSplit,
  };
}

function monitorsOf(
  world: World,
  { camera, request }: TrackingResult,
  frameFromVolume: Numbers,
  signX: number,
): Monitor[] {
  const m = frameFromVolume;
  const farZ = (m[14] + m[10]) / (m[15] + m[11]);
  const lens = lensOf(world, camera);
  const backwards = depthSign(lens);
  const { xy } = request.viewportScale;
  return readersOf(world, camera, CameraOutput.Screen).map((screen, i) => {
    const { width, height } = settingsOf(world, screen, "screen");
    return {
      x: (signX * width) / xy,
      y: (lens.space.pixelY === "down" ? -height : height) / xy,
      z: (farZ || 0) + backwards * MONITOR_GAP * (i + 1),
      backwards,
    };
  });
}

import { mat4 } from "gl-matrix";
import type { SceneViewState } from "../../../components/document.ts";
import { channels } from "../../base/themes/theme.ts";
import type { Subject } from "../../ui/offscreen-view.ts";
import { flatMatrices } from "./camera/flat.ts";
import { projectionMatrix, viewMatrix } from "./camera/matrices.ts";
import type { ReferenceFrame } from "./reference-frame.ts";
import { framedHeight } from "./staging.ts";
import type { TrackedSpace } from "./tracking/space.ts";
import { uprightBetween } from "./upright.ts";
import type { View } from "./view.ts";

/** The grid is in sight this far from the eye: units, and times the distance to the pivot. */
const GRID_REACH = { least: 30, perRadius: 4 };

/** What moves the whole scene. Camera tracking overrules a reference frame. */
export interface SceneFrame {
  readonly frame: ReferenceFrame | null;
  readonly space: TrackedSpace | null;
}

/** Fills in a view, whose size is set, from a saved Scene View. */
export function aim(
  view: View,
  subject: Subject,
  state: SceneViewState,
  { frame, space }: SceneFrame,
): void {
  const { camera } = state;
  const framed = framedHeight(view.width, view.height, view.leastAspect);
  const aspect = view.width / framed;
  const { convention } = subject.world.document;
  // A camera's own space has y up, whichever axis the world has.
  const inCameraSpace = space && space.role !== "model" ? space.shares.view : 0;
  uprightBetween(view.uprightFromFrame, convention, inCameraSpace);
  view.up = convention.up;
  if (state.layers.flat) {
    flatMatrices(view.viewFromWorld, view.clipFromView, camera, aspect, convention);
  } else {
    viewMatrix(view.viewFromWorld, camera, view.uprightFromFrame);
    projectionMatrix(view.clipFromView, camera, aspect);
  }
  view.clipFromView[5] *= framed / view.height;
  const frameFromWorld =
    space && space.role !== "model" ? space.frameFromWorld : frame?.frameFromWorld;
  if (frameFromWorld) mat4.copy(view.frameFromWorld, frameFromWorld);
  else mat4.identity(view.frameFromWorld);
  view.hasFrame = !!frameFromWorld;
  view.space = space;
  view.layers = state.layers;
  const usualReach = GRID_REACH.least + GRID_REACH.perRadius * camera.radius;
  view.gridReach = Math.min(camera.far, usualReach * subject.preferences.gridReach);
  view.background = channels(subject.theme.colors.scene);
  view.lightFollowsCamera = subject.world.document.lightFollowsCamera;
}

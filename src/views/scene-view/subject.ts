/** How wide the things are that a view is looking at. */

import { query } from "bitecs";
import { mat4, vec4 } from "gl-matrix";
import type { Numbers } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import type { Subject } from "../../ui/offscreen-view.ts";
import { aim } from "./aim.ts";
import { ofAppearance, shownBodies } from "./appearances/all.ts";
import { type Body, cornersOf } from "./bodies.ts";
import { invertOrDiscard, readProjection, readView } from "./optics.ts";
import { referenceFrameOf } from "./reference-frame.ts";
import { BLOCK } from "./tracking/props.ts";
import { trackedSpaceOf } from "./tracking/space.ts";
import { createView } from "./view.ts";

/** Leaves room for labels, and for things that move. */
const LEAST_ASPECT = 1.2;
const MARGIN = 1.08;
/** In half heights of the picture. What reaches further, as a floor does, is only a backdrop. */
const REACH = { x: 3.2, y: 1.3 };

/** Of a model's copies, so that a glide can measure them in every frame. */
const MOST_SAMPLED = 64;

/** Where a body stands: once, or at a sample of its copies from the first to the last. */
function matricesOf({ worldFromLocal, lanes }: Body): Numbers[] {
  if (!lanes) return [worldFromLocal];
  const count = lanes.length / 16;
  const length = Math.min(count, MOST_SAMPLED);
  const stride = (count - 1) / Math.max(length - 1, 1);
  const sample = Array.from({ length }, (_, i) => {
    const start = 16 * Math.round(i * stride);
    return Array.from(lanes.subarray(start, start + 16));
  });
  return sample.filter(([first]) => !Number.isNaN(first));
}

/** They cannot be picked, so they are not among the bodies. The world must be evaluated. */
function shownFrustums(world: World): Body[] {
  const cameras = ofAppearance(world, Array.from(query(world, [world.Drawable])), "camera");
  return cameras.flatMap((node) => {
    if (!settingsOf(world, node, "camera").showFrustum) return [];
    const matrix = mat4.multiply([], readProjection([], world, node), readView([], world, node));
    return { node, parts: [BLOCK], worldFromLocal: Array.from(invertOrDiscard(matrix)) };
  });
}

/** The narrowest shape at which the first view shows the whole of its subject. */
export function subjectAspect(subject: Subject): number {
  const { world } = subject;
  const [state] = world.document.views;
  const space = trackedSpaceOf(world);
  // The view follows a tracked projection by itself.
  if (space?.isProjected) return LEAST_ASPECT;
  const view = { ...createView(), width: 1, height: 1 };
  aim(view, subject, state, { space, frame: space ? null : referenceFrameOf(world, state) });
  const clipFromWorld = mat4.multiply([], view.clipFromView, view.viewFromWorld);
  mat4.multiply(clipFromWorld, clipFromWorld, view.frameFromWorld);
  let widest = 0;
  const bodies = shownBodies(world, state.layers);
  const frustums = state.layers.frustums ? shownFrustums(world) : [];
  for (const body of [...bodies, ...frustums]) {
    const corners = body.parts.flatMap(cornersOf);
    const reaches = matricesOf(body).flatMap((worldFromLocal) => {
      const matrix = mat4.multiply([], clipFromWorld, worldFromLocal);
      return corners.map((corner) => {
        const [x, y, , w] = vec4.transformMat4([0, 0, 0, 0], [...corner], matrix);
        return w > 0 && Math.abs(y) <= REACH.y * w ? Math.abs(x) / w : Infinity;
      });
    });
    const reach = reaches.reduce((a, b) => Math.max(a, b), 0);
    if (reach <= REACH.x) widest = Math.max(widest, reach);
  }
  // A trackball's field spans the longer side, so a square has all of its width.
  return state.camera.mode === "trackball" ? 1 : Math.max(LEAST_ASPECT, MARGIN * widest);
}

/** Keeps a tracked camera's cube, and then its screen, large enough to see. */

import { dequal } from "dequal/lite";
import type { SceneViewState } from "../../../../components/document.ts";
import type { ViewCamera } from "../../../../components/view.ts";
import { projectedBodies, sphereAround } from "../bodies.ts";
import { between, framing } from "../camera/poses.ts";
import type { TrackedSpace } from "./space.ts";

/** Of a sphere around the cube of NDC, with some room for the camera before it. */
const NDC_RADIUS = 2.2;

/** The cube grows fast, so the view frames it exactly after this share of the viewport. */
const CATCH_UP = 0.1;

type Stance = Pick<ViewCamera, "pivot" | "radius" | "far">;

const stanceOf = ({ pivot, radius, far }: ViewCamera): Stance => ({ pivot, radius, far });

/**
 * From the start of the projection it moves a view's pivot and distance along with the tracking, and
 * gives them back at the end. Whoever else pans or zooms meanwhile takes over.
 */
export class SpaceFollower {
  /** What the view had before. Null while it is not following. */
  #home: Stance | null = null;
  #camera: ViewCamera | null = null;
  #stance: Stance | null = null;
  #space: TrackedSpace | null = null;

  /** Call before each picture. */
  follow(state: SceneViewState, tracked: TrackedSpace | null, aspect: number): void {
    const { camera } = state;
    const space = tracked?.isProjected ? tracked : null;
    if (!dequal(stanceOf(camera), this.#stance)) this.#home = null;
    // A flight, or a glide to a stop, brings a new camera every frame and is left to finish.
    if (camera === this.#camera && space !== this.#space) {
      if (!this.#space) this.#home = stanceOf(camera);
      const home = this.#home && { ...camera, ...this.#home };
      if (home) Object.assign(camera, stanceOf(space ? poseIn(space, home, state, aspect) : home));
    }
    if (!space) this.#home = null;
    this.#camera = camera;
    this.#stance = stanceOf(camera);
    this.#space = space;
  }
}

function poseIn(
  space: TrackedSpace,
  home: ViewCamera,
  { layers }: SceneViewState,
  aspect: number,
): ViewCamera {
  const { projection, viewport } = space.shares;
  const atCube = framing(home, [0, 0, 0], NDC_RADIUS, aspect);
  if (space.role === "projection") return between(home, atCube, projection);
  const screen = sphereAround(projectedBodies(space, layers), space.frameFromWorld);
  if (!screen) return atCube;
  return between(
    atCube,
    framing(home, screen.centre, screen.radius, aspect),
    Math.min(viewport / CATCH_UP, 1),
  );
}

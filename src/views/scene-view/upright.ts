/**
 * The viewer's own axes are right-handed: x to the right, y up and z to the front. Cameras of Scene
 * Views, lights and models are made in those, and one matrix relates them to the axes of any space.
 */

import { mat4, type ReadonlyMat4 } from "gl-matrix";
import type { Space } from "../../../components/convention.ts";

export type Axes = Pick<Space, "handedness" | "up">;

/** x always goes to the right. The up axis goes up, and handedness decides the third. */
const UPRIGHT_FROM_SCENE = {
  right: {
    y: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    z: [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1],
  },
  left: {
    y: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, 0, 0, 0, 1],
    z: [1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1],
  },
} as const;

/** Its inverse is its transpose. The same axes give the same array, so it can key a cache. */
export function uprightFromScene({ handedness, up }: Axes): ReadonlyMat4 {
  return UPRIGHT_FROM_SCENE[handedness][up];
}

/** For looking at the XY plane with x to the right and y up, whichever axis is the scene's up. */
export function uprightFromPlane({ handedness }: Axes): ReadonlyMat4 {
  return UPRIGHT_FROM_SCENE[handedness].y;
}

/** The same as `uprightFromScene` at a `share` of 0, and as `uprightFromPlane` at 1. */
export function uprightBetween(out: mat4, axes: Axes, share: number): mat4 {
  if (axes.up === "y" || share === 1) return mat4.copy(out, uprightFromPlane(axes));
  mat4.fromXRotation(out, ((axes.handedness === "right" ? share : -share) * Math.PI) / 2);
  return mat4.multiply(out, out, uprightFromScene(axes));
}

/** The viewer's axis that one of the scene's lies nearest to, and whether they point alike. */
export function uprightAxis(upright: ReadonlyMat4, axis: number): { axis: number; sign: number } {
  const direction = [0, 1, 2].map((row) => upright[4 * axis + row]);
  const lengths = direction.map(Math.abs);
  // Halfway through a turn two axes are as near. Staying put keeps their answers apart.
  const nearest = lengths[axis] >= Math.SQRT1_2 ? axis : lengths.indexOf(Math.max(...lengths));
  return { axis: nearest, sign: Math.sign(direction[nearest]) };
}

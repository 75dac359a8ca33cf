/** Whole poses of a Scene View's camera: presets, modes, framing, and the way between two. */

import { glMatrix, mat4, quat } from "gl-matrix";
import type { Numbers } from "../../../../components/settings.ts";
import type { ViewCamera } from "../../../../components/view.ts";
import { halfHeight } from "./matrices.ts";

const { toRadian, toDegree } = glMatrix;

/** Azimuth and elevation, in degrees. */
export const PRESETS = {
  front: [-90, 0],
  back: [90, 0],
  right: [0, 0],
  left: [180, 0],
  top: [-90, 90],
  bottom: [-90, -90],
} as const;

export type Preset = keyof typeof PRESETS;

export function lookingFrom(camera: ViewCamera, azimuth: number, elevation: number): ViewCamera {
  const tilted = mat4.fromXRotation([], toRadian(elevation));
  const trackball = Array.from(mat4.rotateY(tilted, tilted, toRadian(-azimuth)));
  return { ...camera, azimuth, elevation, trackball };
}

/** The same picture in the other mode, except that an orbit camera cannot roll. */
export function inMode(camera: ViewCamera, mode: ViewCamera["mode"], aspect: number): ViewCamera {
  if (mode === camera.mode) return camera;
  const half = halfHeight(camera, aspect) * (mode === "trackball" ? Math.max(aspect, 1) : 1);
  const switched = { ...camera, mode, fov: toDegree(2 * Math.atan(half)) };
  if (mode === "trackball") return lookingFrom(switched, camera.azimuth, camera.elevation);
  // The third row of the rotation is the direction towards the eye.
  const { 0: rightX, 2: x, 6: y, 8: rightZ, 10: z } = camera.trackball;
  const isOverhead = Math.hypot(x, z) < 1e-6;
  const azimuth = isOverhead ? Math.atan2(-rightZ, rightX) : Math.atan2(x, z);
  return lookingFrom(switched, toDegree(azimuth), toDegree(Math.atan2(y, Math.hypot(x, z))));
}

/** Looks the same way, from just far enough to see the whole of a sphere. */
export function framing(
  camera: ViewCamera,
  centre: Numbers,
  size: number,
  aspect: number,
): ViewCamera {
  const narrowest = Math.atan(halfHeight(camera, aspect) * Math.min(aspect, 1));
  const radius = Math.max((1.05 * size) / Math.sin(narrowest), size + 2 * camera.near);
  return { ...camera, pivot: centre, radius, far: Math.max(camera.far, 2 * (radius + size)) };
}

/** The pose at `t` of the way from one to another, turning the short way round. */
export function between(from: ViewCamera, to: ViewCamera, t: number): ViewCamera {
  const mix = (a: number, b: number): number => a + (b - a) * t;
  const turn = (a: number, b: number): number => mix(a - 360 * Math.round((a - b) / 360), b);
  const [start, end] = [from, to].map(({ trackball }) => mat4.getRotation([0, 0, 0, 1], trackball));
  return {
    ...to,
    azimuth: turn(from.azimuth, to.azimuth),
    elevation: turn(from.elevation, to.elevation),
    trackball: Array.from(mat4.fromQuat([], quat.slerp(start, start, end, t))),
    radius: from.radius * (to.radius / from.radius) ** t,
    pivot: from.pivot.map((value, axis) => mix(value, to.pivot[axis])),
    fov: mix(from.fov, to.fov),
  };
}

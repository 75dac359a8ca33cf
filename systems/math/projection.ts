/** Projections and the viewport in OpenGL's convention: clip depth runs from -1 to 1. */

import { msg } from "../../components/message.ts";
import { setIdentity } from "./matrix.ts";
import { fault, type Outcome } from "./problems.ts";

const NO_WIDTH = fault(msg("Left equals right, so the view has no width."));
const NO_HEIGHT = fault(msg("Bottom equals top, so the view has no height."));
const NO_DEPTH = fault(msg("Near equals far, so the view has no depth."));
const NO_ANGLE = fault(msg("The field of view is 0, so the view has no height."));
const NO_FOCUS = fault(msg("A focal length is 0, so everything lands on one line."));
const NO_PIXELS = fault(msg("The width or the height is 0, so the image has no pixels."));
const NO_ASPECT = fault(msg("The aspect is 0, so the view has no width."));

/** In place of the address of `far`, for a perspective without a far plane. */
export const AT_INFINITY = -1;

const farAt = (v: Float64Array, far: number): number => (far === AT_INFINITY ? Infinity : v[far]);

function emptyVolume(width: number, height: number, depth: number): Outcome {
  if (width === 0) return NO_WIDTH;
  if (height === 0) return NO_HEIGHT;
  if (depth === 0) return NO_DEPTH;
}

export function ortho(
  v: Float64Array,
  out: number,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): Outcome {
  const width = v[right] - v[left];
  const height = v[top] - v[bottom];
  const depth = v[far] - v[near];
  setIdentity(v, out);
  v[out] = 2 / width;
  v[out + 5] = 2 / height;
  v[out + 10] = -2 / depth;
  v[out + 12] = -(v[right] + v[left]) / width;
  v[out + 13] = -(v[top] + v[bottom]) / height;
  v[out + 14] = -(v[far] + v[near]) / depth;
  return emptyVolume(width, height, depth);
}

function perspectiveDepth(v: Float64Array, out: number, near: number, far: number): void {
  const depth = farAt(v, far) - v[near];
  setIdentity(v, out);
  v[out + 10] = far === AT_INFINITY ? -1 : -(v[far] + v[near]) / depth;
  v[out + 11] = -1;
  v[out + 14] = far === AT_INFINITY ? -2 * v[near] : (-2 * v[far] * v[near]) / depth;
  v[out + 15] = 0;
}

export function frustum(
  v: Float64Array,
  out: number,
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
): Outcome {
  const width = v[right] - v[left];
  const height = v[top] - v[bottom];
  perspectiveDepth(v, out, near, far);
  v[out] = (2 * v[near]) / width;
  v[out + 5] = (2 * v[near]) / height;
  v[out + 8] = (v[right] + v[left]) / width;
  v[out + 9] = (v[top] + v[bottom]) / height;
  return emptyVolume(width, height, farAt(v, far) - v[near]);
}

export function perspective(
  v: Float64Array,
  out: number,
  fovy: number,
  aspect: number,
  near: number,
  far: number,
): Outcome {
  if (v[fovy] === 0) return NO_ANGLE;
  if (v[aspect] === 0) return NO_ASPECT;
  if (v[near] === farAt(v, far)) return NO_DEPTH;
  const focalLength = 1 / Math.tan(v[fovy] / 2);
  perspectiveDepth(v, out, near, far);
  v[out] = focalLength / v[aspect];
  v[out + 5] = focalLength;
}

/** From the axes of computer vision, with the pixel (0, 0) in the image's top left corner. */
export function pinhole(
  v: Float64Array,
  out: number,
  fx: number,
  fy: number,
  cx: number,
  cy: number,
  width: number,
  height: number,
  near: number,
  far: number,
): Outcome {
  if (v[fx] === 0 || v[fy] === 0) return NO_FOCUS;
  if (v[width] === 0 || v[height] === 0) return NO_PIXELS;
  if (v[near] === farAt(v, far)) return NO_DEPTH;
  perspectiveDepth(v, out, near, far);
  v[out] = (2 * v[fx]) / v[width];
  v[out + 5] = (-2 * v[fy]) / v[height];
  v[out + 8] = (2 * v[cx]) / v[width] - 1;
  v[out + 9] = 1 - (2 * v[cy]) / v[height];
  v[out + 10] = -v[out + 10];
  v[out + 11] = 1;
}

export function viewport(
  v: Float64Array,
  out: number,
  x: number,
  y: number,
  width: number,
  height: number,
  near: number,
  far: number,
): void {
  setIdentity(v, out);
  v[out] = v[width] / 2;
  v[out + 5] = v[height] / 2;
  v[out + 10] = (v[far] - v[near]) / 2;
  v[out + 12] = v[x] + v[width] / 2;
  v[out + 13] = v[y] + v[height] / 2;
  v[out + 14] = (v[far] + v[near]) / 2;
}

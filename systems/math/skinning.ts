/** Moving one vertex by several bones. `bones` is the address of their matrices, one after another. */

import { isAffine, isRotation } from "./matrix.ts";
import { nearestRotation } from "./polar.ts";
import { fromMatrix, toMatrix } from "./quaternion.ts";
import { blend, copy, dot, read, scale } from "./vector.ts";

/** Matrices are often typed with three decimals. */
const RIGID_TOLERANCE = 5e-3;

/** How far a point `past` a joint belongs to the bones beyond it: smoothly from 0 to 1 over `width`. */
function shareBeyond(past: number, width: number): number {
  if (2 * Math.abs(past) >= width) return (Math.sign(past) + 1) / 2;
  const t = past / width + 0.5;
  return t * t * (3 - 2 * t);
}

/** The weights at `x` of `count` bones that lie end to end along the x axis. Their sum is 1. */
export function weighBones(
  v: Float64Array,
  out: number,
  x: number,
  count: number,
  length: number,
  width: number,
): void {
  let rest = 1;
  for (let bone = 0; bone < count; bone++) {
    const beyond = bone + 1 < count ? shareBeyond(x - (bone + 1) * length, width) : 0;
    v[out + bone] = rest - beyond;
    rest = beyond;
  }
}

function weightedSum(
  v: Float64Array,
  out: number,
  values: number,
  weights: number,
  count: number,
  size: number,
): void {
  scale(v, out, values, v[weights], size);
  for (let i = 1; i < count; i++) blend(v, out, out, 1, values + size * i, v[weights + i], size);
}

export function blendLinearly(
  v: Float64Array,
  out: number,
  bones: number,
  weights: number,
  count: number,
): void {
  weightedSum(v, out, bones, weights, count, 16);
}

/** Whether it only turns and moves. */
export function isRigid(v: Float64Array, m: number): boolean {
  return isAffine(v, m) && isRotation(v, m, RIGID_TOLERANCE);
}

/**
 * Eight numbers for each bone: its rotation q, and ½·t·q for its translation t. Of a bone that is
 * not rigid, the nearest rotation is taken. q and -q are the same rotation, and each bone gets the
 * one nearer to the bone before it, so that every joint turns the short way.
 */
export function toDualQuaternions(
  v: Float64Array,
  out: number,
  bones: number,
  count: number,
): void {
  for (let i = 0; i < count; i++) {
    const q = out + 8 * i;
    const m = bones + 16 * i;
    if (isRigid(v, m)) fromMatrix(v, q, m);
    else v.set(nearestRotation(read(v, m, 16)), q);
    const sign = i > 0 && dot(v, q, q - 8, 4) < 0 ? -1 : 1;
    scale(v, q, q, sign / Math.sqrt(dot(v, q, q, 4)), 4);
    for (let axis = 0; axis < 3; axis++) {
      const j = (axis + 1) % 3;
      const k = (axis + 2) % 3;
      const across = v[m + 12 + j] * v[q + k] - v[m + 12 + k] * v[q + j];
      v[q + 4 + axis] = (v[q + 3] * v[m + 12 + axis] + across) / 2;
    }
    v[q + 7] = -dot(v, m + 12, q, 3) / 2;
  }
}

/** Writes a rigid matrix, and uses the eight numbers after it. */
export function blendDualQuaternions(
  v: Float64Array,
  out: number,
  duals: number,
  weights: number,
  count: number,
): void {
  const q = out + 16;
  const d = q + 4;
  weightedSum(v, q, duals, weights, count, 8);
  // Bones that make a whole turn between them can cancel.
  if (dot(v, q, q, 4) < 1e-18) copy(v, q, duals, 8);
  toMatrix(v, out, q);
  const factor = 2 / dot(v, q, q, 4);
  for (let axis = 0; axis < 3; axis++) {
    const j = (axis + 1) % 3;
    const k = (axis + 2) % 3;
    const across = v[q + j] * v[d + k] - v[q + k] * v[d + j];
    v[out + 12 + axis] = factor * (v[q + 3] * v[d + axis] - v[d + 3] * v[q + axis] + across);
  }
}

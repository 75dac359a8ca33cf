/** Maps onto and across the plane n·x = offset, where n is the normal made of length 1. */

import { msg } from "../../components/message.ts";
import { setIdentity } from "./matrix.ts";
import { fault, type Outcome } from "./problems.ts";

const ZERO_NORMAL = fault(msg("The normal has zero length, so there is no plane."));
const ALONG_PLANE = fault(msg("The direction is parallel to the plane, so it never reaches it."));

/** Unlike a sum of squares, it neither overflows nor vanishes. */
const sizeAt = (v: Float64Array, a: number): number => Math.hypot(v[a], v[a + 1], v[a + 2]);

/** Moves each point along `direction`, by `times` the way that takes it to the plane. */
function towardsPlane(
  v: Float64Array,
  out: number,
  normal: number,
  offset: number,
  direction: number,
  times: number,
): Outcome {
  const [normalSize, directionSize] = [sizeAt(v, normal), sizeAt(v, direction)];
  if (normalSize === 0) return ZERO_NORMAL;
  const n = [0, 1, 2].map((i) => v[normal + i] / normalSize);
  const d = [0, 1, 2].map((i) => v[direction + i] / directionSize);
  const cosine = n[0] * d[0] + n[1] * d[1] + n[2] * d[2];
  if (Math.abs(cosine) < 1e-9) return ALONG_PLANE;
  setIdentity(v, out);
  for (let row = 0; row < 3; row++) {
    const step = times * d[row];
    for (let i = 0; i < 3; i++) v[out + 4 * i + row] -= (step * n[i]) / cosine;
    v[out + 12 + row] = (step * v[offset]) / cosine;
  }
}

export function reflection(v: Float64Array, out: number, normal: number, offset: number): Outcome {
  return towardsPlane(v, out, normal, offset, normal, 2);
}

/** A zero direction stands for the normal, which makes the projection orthogonal. */
export function planeProjection(
  v: Float64Array,
  out: number,
  normal: number,
  offset: number,
  direction: number,
): Outcome {
  return towardsPlane(v, out, normal, offset, sizeAt(v, direction) === 0 ? normal : direction, 1);
}

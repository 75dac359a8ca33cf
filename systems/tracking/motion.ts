/** A matrix applied in part: the identity at 0, the whole of it at 1, and no jump between. */

import { mat4 } from "gl-matrix";
import type { Numbers } from "../../components/settings.ts";
import type { Motion, TrackingDirection, TrackingStep } from "../../components/tracking.ts";
import { exponential } from "../math/joints.ts";
import { IDENTITY } from "../math/matrix.ts";
import { nearestRotation } from "../math/polar.ts";
import { isClose } from "../math/vector.ts";

export function product(left: Numbers, right: Numbers): number[] {
  return mat4.multiply([], left, right) as number[];
}

function blended(matrix: Numbers, t: number): number[] {
  return matrix.map((cell, i) => IDENTITY[i] + (cell - IDENTITY[i]) * t);
}

function turned(axis: Numbers, angle: number): Numbers {
  const length = Math.hypot(...axis);
  if (length === 0) return IDENTITY;
  const unitAxis = axis.map((component) => component / length);
  return mat4.fromRotation([], angle, unitAxis) as number[];
}

/** A shear or a stretch along the axes stays one when blended, and never flattens on the way. */
function isUprightTriangular(m: Numbers): boolean {
  const isTriangular = (!m[1] && !m[2] && !m[6]) || (!m[4] && !m[8] && !m[9]);
  return isTriangular && m[0] >= 0 && m[5] >= 0 && m[10] >= 0;
}

/** Blending a parallel projection carries each point along its ray. A turn would only mislead. */
function isParallelProjection(m: Numbers): boolean {
  return !m[3] && !m[7] && !m[11] && isClose(product(m, m), m, 1e-6);
}

function decomposed(matrix: Numbers, t: number): Numbers {
  const partial = blended(matrix, t);
  const isProjective = matrix[3] !== 0 || matrix[7] !== 0 || matrix[11] !== 0;
  if (isUprightTriangular(matrix) || isParallelProjection(matrix)) return partial;
  if (isProjective && matrix[15] === 0) return partial;
  const [x, y, z, w] = nearestRotation(matrix);
  const [axis, angle] = [[x, y, z], 2 * Math.atan2(Math.hypot(x, y, z), w)];
  const stretch = product(turned(axis, -angle), matrix);
  const linear = product(turned(axis, t * angle), blended(stretch, t));
  // The last column and row go straight: a turning model still travels in a line.
  return partial.map((cell, i) => (i < 12 && i % 4 < 3 ? linear[i] : cell));
}

export function partOf(matrix: Numbers, motion: Motion, t: number): Numbers {
  if (t === 1 || Number.isNaN(matrix[0])) return matrix;
  if (t === 0) return IDENTITY;
  if (motion.by === "turning") return turned(motion.axis, t * motion.angle);
  if (motion.by === "screwing")
    return exponential({ ...motion.move, theta: t * motion.move.theta });
  return motion.by === "blending" ? blended(matrix, t) : decomposed(matrix, t);
}

export interface Cursor {
  readonly current: number;
  readonly fraction: number;
}

/** At a boundary, the step just finished is the current one. Both numbers come from one product. */
export function cursorAt(stepCount: number, progress: number): Cursor {
  const exact = progress * stepCount;
  const position = Math.abs(exact - Math.round(exact)) < 1e-9 ? Math.round(exact) : exact;
  const current = Math.max(Math.ceil(position) - 1, 0);
  return { current, fraction: position - current };
}

/** The product of the steps that `counts` accepts, as far as the cursor. */
export function productAt(
  steps: readonly TrackingStep[],
  from: TrackingDirection,
  { current, fraction }: Cursor,
  counts: (step: TrackingStep) => boolean = () => true,
): Numbers {
  let total = IDENTITY;
  for (let i = 0; i <= current; i++) {
    if (!counts(steps[i])) continue;
    const factor = partOf(steps[i].matrix, steps[i].motion, i < current ? 1 : fraction);
    total = from === "left" ? product(total, factor) : product(factor, total);
  }
  return total;
}

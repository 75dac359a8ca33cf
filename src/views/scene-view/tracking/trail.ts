/** Where tracked models have been. */

import { vec4 } from "gl-matrix";
import type { Numbers } from "../../../../components/settings.ts";
import type { TrackingResult, TrackingStep } from "../../../../components/tracking.ts";
import { productAt } from "../../../../systems/tracking/motion.ts";

/** Enough for a turn to look round. */
const SAMPLES_PER_STEP = 48;

export interface Trail {
  /** What had been applied at the start of each step so far. */
  readonly boundaries: readonly Numbers[];
  /** The same at close intervals, up to the cursor. */
  readonly samples: readonly Numbers[];
}

export function trailOf({ request, steps, current, fraction }: TrackingResult): Trail {
  const movesModels = ({ role }: TrackingStep) => role === "model" || request.inWorldSpace;
  const at = (current: number, fraction: number): Numbers =>
    productAt(steps, request.from, { current, fraction }, movesModels);
  const boundaries: Numbers[] = [];
  const samples = [at(0, 0)];
  for (let step = 0; step <= current && movesModels(steps[step]); step++) {
    const end = step < current ? 1 : fraction;
    if (end > 0) boundaries.push(at(step, 0));
    for (let n = 0; n < end * SAMPLES_PER_STEP; n++) {
      samples.push(at(step, Math.min((n + 1) / SAMPLES_PER_STEP, end)));
    }
  }
  return { boundaries, samples };
}

/** The path of a homogeneous point, as matrices that take the unit X segment to its pieces. */
export function pathOf({ samples }: Trail, point: Numbers): Numbers[] {
  const points = samples.map((matrix) => vec4.transformMat4([], point, matrix) as number[]);
  return points.slice(1).flatMap((to, i) => {
    const from = points[i];
    // A piece that passes through infinity has no place in the picture.
    if (!(from[3] * to[3] > 0) || vec4.equals(from, to)) return [];
    return [[...to.map((value, row) => value - from[row]), 0, 0, 0, 0, 0, 0, 0, 0, ...from]];
  });
}

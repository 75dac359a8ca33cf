/** Curves and traces. */

import { mat4, vec3 } from "gl-matrix";
import type { Numbers } from "../../../../components/settings.ts";
import { sampleCurve } from "../../../../systems/nodes/figures/curve.ts";
import { tracedPoints, traceIn } from "../../../../systems/traces/record.ts";
import { along, type Draw, STROKES } from "./figure.ts";

const CURVE_SAMPLES = 401;
const BEAD_WIDTH = 8;
const TRACE_WIDTH = { oldest: 0.75, newest: 3 };

/** Lifts the pen at a step or a pole, where one piece outruns or turns against both neighbours. */
export function withoutJumps(points: readonly (Numbers | null)[]): (Numbers | null)[] {
  const pieces = points.map((point, i) => {
    const before = points[i - 1];
    return point && before ? along(point, before, -1) : null;
  });
  const isJump = (piece: Numbers, neighbour: Numbers | null): boolean => {
    if (!neighbour) return false;
    const ratio = vec3.length(piece) / vec3.length(neighbour);
    return ratio > 10 || (ratio > 1 && vec3.dot(piece, neighbour) < 0);
  };
  return points.flatMap((point, i) => {
    const piece = pieces[i];
    return piece && isJump(piece, pieces[i - 1]) && isJump(piece, pieces[i + 1])
      ? [null, point]
      : [point];
  });
}

export const drawCurve: Draw = ({ world, node, name }, pen) => {
  const points = sampleCurve(world, node, CURVE_SAMPLES);
  pen.path(withoutJumps(points), STROKES.line);
  // An eighth from the end, which on a closed curve is off the axes.
  const place = Math.floor((7 / 8) * points.length);
  const [at, before] = [points[place], points[place - 1]];
  if (at && before) pen.label(name, at, before, "beside");
};

export const drawTrace: Draw = ({ world, node, name }, pen) => {
  const points = tracedPoints(world, node);
  mat4.identity(pen.worldFromLocal);
  const hasBeads = traceIn(world.Node.settings[node]).style === "beads";
  for (const [i, point] of points.entries()) {
    const [before, youth] = [points[i - 1], (i + 1) / points.length];
    const width = TRACE_WIDTH.oldest + youth * (TRACE_WIDTH.newest - TRACE_WIDTH.oldest);
    if (point && hasBeads && i < points.length - 1) pen.dot(point, BEAD_WIDTH);
    if (point && before && !hasBeads) pen.stroke(before, point, { width });
  }
  const head = points.at(-1);
  if (head) pen.label(name, head);
};

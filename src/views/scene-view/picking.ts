/** Which body a point of the picture shows. */

import { mat4, vec3, vec4 } from "gl-matrix";
import type { MeshPart } from "../../../components/assets.ts";
import type { Numbers } from "../../../components/settings.ts";
import { type Body, cornersOf, sphereOfParts } from "./bodies.ts";
import { lanesOnAxis } from "./copies/candidates.ts";

/** A million copies may all lie on one spot. Only the nearest are then tried, up to about this. */
const MOST_TRIED = { triangles: 2_000_000, lanes: 5000 };

export interface Picked {
  readonly node: number;
  /** Which copy of the node, if it has any. */
  readonly lane?: number;
  /** The point that was hit, in the body's own coordinates. */
  readonly point: Numbers;
  readonly depth: number;
}

/**
 * The nearest body at a point of the picture, given in normalised device coordinates. Triangles are
 * taken forward into clip space, so flattened and projective models are hit where they are seen.
 */
export function pick(
  bodies: readonly Body[],
  clipFromWorld: mat4,
  x: number,
  y: number,
  isShown: (inWorld: vec3) => boolean = () => true,
): Picked | null {
  // After this shear, the pixel's line of sight is the z axis of clip space.
  const aimed = mat4.multiply([], mat4.fromTranslation([], [-x, -y, 0]), clipFromWorld);
  let nearest: Picked | null = null;
  const tryAt = ({ node, parts }: Body, worldFromLocal: mat4, lane: number | undefined): void => {
    const matrix = mat4.multiply([], aimed, worldFromLocal);
    const counts = (point: Numbers) => isShown(vec3.transformMat4([], point, worldFromLocal));
    for (const part of parts) {
      const hit = straddlesAxis(part, matrix) ? pickPart(part, matrix, counts) : null;
      if (!hit || (nearest && hit.depth >= nearest.depth)) continue;
      nearest = lane === undefined ? { node, ...hit } : { node, lane, ...hit };
    }
  };
  for (const body of bodies) {
    const { parts, lanes } = body;
    if (!lanes) tryAt(body, body.worldFromLocal, body.lane);
    const sphere = lanes && sphereOfParts(parts);
    if (!sphere) continue;
    const triangles = parts.reduce((sum, { indices }) => sum + indices.length / 3, 0);
    let tries = Math.min(Math.max(MOST_TRIED.triangles / triangles, 16), MOST_TRIED.lanes);
    for (const lane of lanesOnAxis(lanes, sphere, aimed, () => nearest?.depth ?? 1)) {
      tryAt(body, lanes.subarray(16 * lane, 16 * lane + 16), lane);
      if (--tries <= 0) break;
    }
  }
  return nearest;
}

function straddlesAxis(part: MeshPart, matrix: mat4): boolean {
  const corners = cornersOf(part).map((corner) => vec4.transformMat4([], corner, matrix));
  return [0, 1].every(
    (axis) => corners.some((c) => c[axis] <= 0) && corners.some((c) => c[axis] >= 0),
  );
}

function pickPart(
  { positions, indices }: MeshPart,
  m: mat4,
  counts: (point: Numbers) => boolean,
): Omit<Picked, "node"> | null {
  const row = (r: number, vertex: number): number =>
    m[r] * positions[vertex] +
    m[r + 4] * positions[vertex + 1] +
    m[r + 8] * positions[vertex + 2] +
    m[r + 12];
  const turn = (p: number, q: number): number => row(0, p) * row(1, q) - row(1, p) * row(0, q);
  let nearest: Omit<Picked, "node"> | null = null;
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [3 * indices[i], 3 * indices[i + 1], 3 * indices[i + 2]];
    const [atA, atB, atC] = [turn(b, c), turn(c, a), turn(a, b)];
    if (atA * atB < 0 || atB * atC < 0 || atC * atA < 0) continue;
    const mix = (of: (vertex: number) => number): number =>
      (atA * of(a) + atB * of(b) + atC * of(c)) / (atA + atB + atC);
    const depth = mix((vertex) => row(2, vertex)) / mix((vertex) => row(3, vertex));
    if (!(Math.abs(depth) <= 1) || (nearest && depth >= nearest.depth)) continue;
    const point = [0, 1, 2].map((axis) => mix((vertex) => positions[vertex + axis]));
    if (counts(point)) nearest = { depth, point };
  }
  return nearest;
}

/** Angles, areas and volumes, in a figure's own frame and in the world. */

import { vec3 } from "gl-matrix";
import type { Numbers } from "../../../components/settings.ts";
import { mapPoint } from "../../math/mapping.ts";
import type { Outcome } from "../../math/problems.ts";
import { read } from "../../math/vector.ts";

const minus = (a: Numbers, b: Numbers): number[] => a.map((value, i) => value - b[i]);
const cross = (a: Numbers, b: Numbers): Numbers => vec3.cross([], a, b) as Numbers;

export const plus = (a: Numbers, b: Numbers): number[] => a.map((value, i) => value + b[i]);

/** At the first point, between the other two. NaN if a side has no length. */
export function angleAt([corner, ...ends]: readonly Numbers[]): number {
  const [a, b] = ends.map((end) => minus(end, corner));
  const [sine, cosine] = [vec3.length(cross(a, b)), vec3.dot(a, b)];
  return sine === 0 && cosine === 0 ? Number.NaN : Math.atan2(sine, cosine);
}

/** Its length is the polygon's area, and it points to where the corners run anticlockwise. */
export function areaVector([first, ...others]: readonly Numbers[]): Numbers {
  const spokes = others.map((corner) => minus(corner, first));
  const twice = spokes
    .slice(1)
    .reduce((sum, spoke, i) => plus(sum, cross(spokes[i], spoke)), [0, 0, 0]);
  return twice.map((value) => value / 2);
}

/** Negative if the corners run clockwise, as seen from +z. */
export function signedArea(corners: readonly Numbers[]): number {
  const normal = areaVector(corners);
  const area = vec3.length(normal);
  return normal[2] < -1e-12 * area ? -area : area;
}

/** Of the box whose edges lead from the first point to the other three. Negative if left-handed. */
export function signedVolume([corner, ...ends]: readonly Numbers[]): number {
  const [a, b, c] = ends.map((end) => minus(end, corner));
  return vec3.dot(cross(a, b), c) + 0;
}

/** A matrix, a point and its image. */
const scratch = new Float64Array(22);

/** Writes the measure of some points, and after it that of their images under the matrix at `m`. */
export function measureTwice(
  v: Float64Array,
  out: number,
  m: number,
  points: readonly Numbers[],
  measure: (points: readonly Numbers[]) => number,
): Outcome {
  scratch.set(v.subarray(m, m + 16));
  const images: Numbers[] = [];
  for (const point of points) {
    scratch.set(point, 16);
    const problem = mapPoint(scratch, 19, 0, 16);
    if (problem) return problem;
    images.push(read(scratch, 19, 3));
  }
  v[out] = measure(points);
  v[out + 1] = measure(images);
}

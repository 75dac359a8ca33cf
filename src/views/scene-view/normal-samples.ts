/** Which of a model's normals are drawn. */

import type { MeshPart } from "../../../components/assets.ts";
import type { Numbers } from "../../../components/settings.ts";

interface Vertex {
  readonly position: Numbers;
  readonly normal: Numbers;
}

export interface NormalSample extends Vertex {
  /** How far it is from the samples before it, as a share of the model's size. */
  readonly gap: number;
}

export const MOST_NORMALS = 96;
/** Of a dense mesh, only so many vertices are considered. */
const MOST_CANDIDATES = 6000;
/** Vertices nearer than this share of the model's size count as one. */
const LEAST_GAP = 0.1;
/** How far apart a unit of difference between normals sets two vertices, as such a share. */
const NORMAL_WEIGHT = 0.1;

/** More than any two vertices are apart. */
const FIRST_GAP = 10;

function candidatesOf(parts: readonly MeshPart[]): Vertex[] {
  const total = parts.reduce((sum, { positions }) => sum + positions.length / 3, 0);
  const share = Math.min(MOST_CANDIDATES / total, 1);
  return parts.flatMap(({ positions, normals }) => {
    const count = positions.length / 3;
    return Array.from({ length: Math.ceil(count * share) }, (_, i) => {
      // An even stride could fall in step with the rows of a regular mesh. The golden ratio cannot.
      const at = 3 * (share < 1 ? Math.floor(((i * 0.6180339887498949) % 1) * count) : i);
      const of = (values: Float32Array): Numbers => [values[at], values[at + 1], values[at + 2]];
      return { position: of(positions), normal: of(normals) };
    });
  });
}

function squaredDistance(a: Numbers, b: Numbers): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/**
 * Vertices spread evenly over a model of this size: each is the farthest from those before it.
 * Their normals count as well, so a sharp corner gets one for each of its faces.
 */
export function sampleNormals(parts: readonly MeshPart[], size: number): NormalSample[] {
  const candidates = candidatesOf(parts).filter(({ normal }) => Math.hypot(...normal) > 0);
  const gaps = candidates.map(() => FIRST_GAP ** 2);
  const chosen: NormalSample[] = [];
  let next = 0;
  while (chosen.length < MOST_NORMALS && gaps[next] > LEAST_GAP ** 2) {
    const latest = candidates[next];
    chosen.push({ ...latest, gap: Math.sqrt(gaps[next]) });
    candidates.forEach(({ position, normal }, i) => {
      const apart = squaredDistance(position, latest.position) / size ** 2;
      const turned = squaredDistance(normal, latest.normal) * NORMAL_WEIGHT ** 2;
      gaps[i] = Math.min(gaps[i], apart + turned);
    });
    next = gaps.reduce((widest, gap, i) => (gap > gaps[widest] ? i : widest), 0);
  }
  return chosen;
}

/** Which of very many copies may show at a pixel. */

import FlatQueue from "flatqueue";
import type { Sphere } from "../bodies.ts";
import { dot, type Row } from "../instances.ts";

/** Covers the rounding of the matrices to 32 bits. */
const SLACK = 1.001;

/**
 * The sign that a linear function of the world has throughout one copy's sphere, or 0 if it has
 * both. The function is taken back into the copy's own space, so any matrix will do. NaN if the
 * copy is missing.
 */
function sideOf(row: Row, m: Float32Array, at: number, { centre, radius }: Sphere): number {
  const x = row[0] * m[at] + row[1] * m[at + 1] + row[2] * m[at + 2] + row[3] * m[at + 3];
  const y = row[0] * m[at + 4] + row[1] * m[at + 5] + row[2] * m[at + 6] + row[3] * m[at + 7];
  const z = row[0] * m[at + 8] + row[1] * m[at + 9] + row[2] * m[at + 10] + row[3] * m[at + 11];
  const w = row[0] * m[at + 12] + row[1] * m[at + 13] + row[2] * m[at + 14] + row[3] * m[at + 15];
  const value = x * centre[0] + y * centre[1] + z * centre[2] + w;
  return value * value <= SLACK * radius * radius * (x * x + y * y + z * z) ? 0 : Math.sign(value);
}

/**
 * The lanes whose spheres meet the z axis of clip space between the near and the far plane, roughly
 * from front to back. Those wholly behind the depth that `limit` gives by then are passed over.
 */
export function* lanesOnAxis(
  matrices: Float32Array,
  sphere: Sphere,
  clipFromWorld: ArrayLike<number>,
  limit: () => number,
): Generator<number> {
  const [x, y, z, w] = [0, 1, 2, 3].map((row) =>
    Float64Array.from([0, 4, 8, 12], (column) => clipFromWorld[column + row]),
  );
  const planeAt = (depth: number): Row => z.map((value, i) => value - depth * w[i]);
  const [near, far] = [planeAt(-1), planeAt(1)];
  const isOutside = (at: number, back: Row): boolean =>
    sideOf(near, matrices, at, sphere) * sideOf(back, matrices, at, sphere) > 0;

  const queue = new FlatQueue<number>();
  for (let at = 0; at < matrices.length; at += 16) {
    if (sideOf(x, matrices, at, sphere) !== 0 || sideOf(y, matrices, at, sphere) !== 0) continue;
    if (isOutside(at, far)) continue;
    const depth = dot(z, matrices, at + 12) / dot(w, matrices, at + 12);
    queue.push(at, Math.abs(depth) <= 1 ? depth : -1);
  }
  let [depth, back] = [1, far];
  for (let at = queue.pop(); at !== undefined; at = queue.pop()) {
    if (limit() < depth) [depth, back] = [limit(), planeAt(limit())];
    if (!isOutside(at, back)) yield at / 16;
  }
}

/** Points and vectors in the arena, through a matrix that may be projective. */

import { msg } from "../../components/message.ts";
import { isAffine } from "./matrix.ts";
import { fault, type Outcome } from "./problems.ts";

const AT_INFINITY = fault(
  msg("The matrix takes this point to infinity, or beyond: w is not above 0."),
);

function row(v: Float64Array, m: number, r: number, at: number): number {
  return v[m + r] * v[at] + v[m + 4 + r] * v[at + 1] + v[m + 8 + r] * v[at + 2];
}

/** `out` must not be `point`. */
export function mapPoint(v: Float64Array, out: number, m: number, point: number): Outcome {
  const w = row(v, m, 3, point) + v[m + 15];
  if (w <= 0) return AT_INFINITY;
  for (let r = 0; r < 3; r++) v[out + r] = (row(v, m, r, point) + v[m + 12 + r]) / w + 0;
}

/** From the image of its tail to that of its tip. Only a projective matrix minds where the tail is. */
export function mapVector(
  v: Float64Array,
  out: number,
  m: number,
  vector: number,
  tail: number,
): Outcome {
  if (isAffine(v, m)) {
    for (let r = 0; r < 3; r++) v[out + r] = row(v, m, r, vector) + 0;
    return;
  }
  const tailW = row(v, m, 3, tail) + v[m + 15];
  const tipW = tailW + row(v, m, 3, vector);
  if (tailW <= 0 || tipW <= 0) return AT_INFINITY;
  for (let r = 0; r < 3; r++) {
    const start = row(v, m, r, tail) + v[m + 12 + r];
    v[out + r] = (start + row(v, m, r, vector)) / tipW - start / tailW;
  }
}

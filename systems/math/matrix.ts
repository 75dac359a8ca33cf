import { mat4 } from "gl-matrix";
import { msg } from "../../components/message.ts";
import type { Numbers } from "../../components/settings.ts";
import { fault, type Outcome } from "./problems.ts";

/** Matrices are column-major: row r of column c is at `4 * c + r`. */
export const IDENTITY: Numbers = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export function cellIndex(row: number, column: number): number {
  return 4 * column + row;
}

export function setIdentity(v: Float64Array, out: number): void {
  v[out + 1] = v[out + 2] = v[out + 3] = v[out + 4] = v[out + 6] = v[out + 7] = 0;
  v[out + 8] = v[out + 9] = v[out + 11] = v[out + 12] = v[out + 13] = v[out + 14] = 0;
  v[out] = v[out + 5] = v[out + 10] = v[out + 15] = 1;
}

/** out = a · b, where `out` may be either of them. Returns whether the product is finite. */
export function multiply(v: Float64Array, out: number, a: number, b: number): boolean {
  return multiplyAndKeep(v, out, a, b, out);
}

/** `multiply`, which also copies `b` to `kept` while its cells are at hand. Sequences need both. */
export function multiplyAndKeep(
  v: Float64Array,
  out: number,
  a: number,
  b: number,
  kept: number,
): boolean {
  return isAffine(v, a) && isAffine(v, b)
    ? multiplyAffine(v, out, a, b, kept)
    : multiplyProjective(v, out, a, b, kept);
}

/** Whether the bottom row is (0, 0, 0, 1). */
export function isAffine(v: Float64Array, m: number): boolean {
  return v[m + 3] === 0 && v[m + 7] === 0 && v[m + 11] === 0 && v[m + 15] === 1;
}

/** Nearly every product in a scene graph is of this kind, and needs half the arithmetic. */
function multiplyAffine(v: Float64Array, out: number, a: number, b: number, kept: number): boolean {
  const a00 = v[a];
  const a10 = v[a + 1];
  const a20 = v[a + 2];
  const a01 = v[a + 4];
  const a11 = v[a + 5];
  const a21 = v[a + 6];
  const a02 = v[a + 8];
  const a12 = v[a + 9];
  const a22 = v[a + 10];
  let sum = 0;
  for (let column = 0; column < 16; column += 4) {
    const x = v[b + column];
    const y = v[b + column + 1];
    const z = v[b + column + 2];
    const w = column === 12 ? 1 : 0;
    let row0 = a00 * x + a01 * y + a02 * z;
    let row1 = a10 * x + a11 * y + a12 * z;
    let row2 = a20 * x + a21 * y + a22 * z;
    if (w === 1) {
      row0 += v[a + 12];
      row1 += v[a + 13];
      row2 += v[a + 14];
    }
    v[kept + column] = x;
    v[kept + column + 1] = y;
    v[kept + column + 2] = z;
    v[kept + column + 3] = w;
    v[out + column] = row0;
    v[out + column + 1] = row1;
    v[out + column + 2] = row2;
    v[out + column + 3] = w;
    sum += row0 + row1 + row2;
  }
  return Number.isFinite(sum);
}

function multiplyProjective(
  v: Float64Array,
  out: number,
  a: number,
  b: number,
  kept: number,
): boolean {
  const a00 = v[a];
  const a10 = v[a + 1];
  const a20 = v[a + 2];
  const a30 = v[a + 3];
  const a01 = v[a + 4];
  const a11 = v[a + 5];
  const a21 = v[a + 6];
  const a31 = v[a + 7];
  const a02 = v[a + 8];
  const a12 = v[a + 9];
  const a22 = v[a + 10];
  const a32 = v[a + 11];
  const a03 = v[a + 12];
  const a13 = v[a + 13];
  const a23 = v[a + 14];
  const a33 = v[a + 15];
  let sum = 0;
  for (let column = 0; column < 16; column += 4) {
    const x = v[b + column];
    const y = v[b + column + 1];
    const z = v[b + column + 2];
    const w = v[b + column + 3];
    const row0 = a00 * x + a01 * y + a02 * z + a03 * w;
    const row1 = a10 * x + a11 * y + a12 * z + a13 * w;
    const row2 = a20 * x + a21 * y + a22 * z + a23 * w;
    const row3 = a30 * x + a31 * y + a32 * z + a33 * w;
    v[kept + column] = x;
    v[kept + column + 1] = y;
    v[kept + column + 2] = z;
    v[kept + column + 3] = w;
    v[out + column] = row0;
    v[out + column + 1] = row1;
    v[out + column + 2] = row2;
    v[out + column + 3] = row3;
    sum += row0 + row1 + (row2 + row3);
  }
  return Number.isFinite(sum);
}

/** out = m · vector. */
export function transformVector(v: Float64Array, out: number, m: number, vector: number): void {
  for (let row = 0; row < 4; row++) {
    v[out + row] =
      v[m + row] * v[vector] +
      v[m + 4 + row] * v[vector + 1] +
      v[m + 8 + row] * v[vector + 2] +
      v[m + 12 + row] * v[vector + 3];
  }
}

export function transpose(v: Float64Array, out: number, a: number): void {
  for (let row = 0; row < 4; row++) {
    for (let column = 0; column < 4; column++) v[out + 4 * column + row] = v[a + 4 * row + column];
  }
}

const scratch = new Float64Array(16);

function toScratch(v: Float64Array, a: number): Float64Array {
  for (let i = 0; i < 16; i++) scratch[i] = v[a + i];
  return scratch;
}

export function determinant(v: Float64Array, a: number): number {
  return mat4.determinant(toScratch(v, a));
}

/** The pairs of columns in which a 2x2 minor can lie; entry `5 - i` is the complement of `i`. */
const COLUMN_PAIRS = [
  [0, 4],
  [0, 8],
  [0, 12],
  [4, 8],
  [4, 12],
  [8, 12],
];

/** The determinant with every term made positive: the scale of its rounding error. */
function determinantBound(m: Float64Array): number {
  let bound = 0;
  for (let pair = 0; pair < 6; pair++) {
    bound += minorBound(m, 0, COLUMN_PAIRS[pair]) * minorBound(m, 2, COLUMN_PAIRS[5 - pair]);
  }
  return bound;
}

function minorBound(m: Float64Array, row: number, columns: readonly number[]): number {
  const left = columns[0] + row;
  const right = columns[1] + row;
  return Math.abs(m[left] * m[right + 1]) + Math.abs(m[right] * m[left + 1]);
}

const SINGULAR = fault(
  msg("The determinant is 0: the matrix flattens space, so it has no inverse."),
);

/** A determinant that is mere rounding noise counts as zero; a small but honest one does not. */
export function invert(v: Float64Array, out: number, a: number): Outcome {
  const m = toScratch(v, a);
  if (Math.abs(mat4.determinant(m)) <= 1e-13 * determinantBound(m)) return SINGULAR;
  mat4.invert(m, m);
  v.set(m, out);
}

/** Whether the upper-left 3x3 only turns: no scale, shear or mirror. */
export function isRotation(v: Float64Array, m: number, tolerance: number): boolean {
  for (let i = m; i < m + 12; i += 4) {
    for (let j = i; j < m + 12; j += 4) {
      const product = v[i] * v[j] + v[i + 1] * v[j + 1] + v[i + 2] * v[j + 2];
      if (!(Math.abs(product - (i === j ? 1 : 0)) <= tolerance)) return false;
    }
  }
  const handedness =
    v[m] * (v[m + 5] * v[m + 10] - v[m + 6] * v[m + 9]) +
    v[m + 1] * (v[m + 6] * v[m + 8] - v[m + 4] * v[m + 10]) +
    v[m + 2] * (v[m + 4] * v[m + 9] - v[m + 5] * v[m + 8]);
  return handedness > 0;
}

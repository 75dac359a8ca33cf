/** Which matrices and vectors can be written shorter: without z in the plane, without w if linear. */

import type { MatrixSize } from "../../components/notation.ts";
import type { Numbers } from "../../components/settings.ts";
import { IDENTITY } from "./matrix.ts";

/** The rows of a 4×4 that each size keeps, which are also its columns. */
export const KEPT_AXES: Readonly<Record<MatrixSize, Numbers>> = {
  4: [0, 1, 2, 3],
  linear3: [0, 1, 2],
  3: [0, 1, 3],
  2: [0, 1],
};

/** Scene files are in single precision, which leaves about this much dust. */
const DUST = 1e-6;

/** Whether the number can be left out in favour of `usual`. A missing one can. */
export function goesWithoutSaying(value: number, usual = 0): boolean {
  return !(Math.abs(value - usual) > DUST);
}

export function keepsCell(size: MatrixSize, cell: number): boolean {
  return KEPT_AXES[size].includes(cell & 3) && KEPT_AXES[size].includes(cell >> 2);
}

const droppedBy = (size: MatrixSize): Numbers =>
  [...IDENTITY.keys()].filter((cell) => !keepsCell(size, cell));
const DROPPED = {
  4: droppedBy(4),
  linear3: droppedBy("linear3"),
  3: droppedBy(3),
  2: droppedBy(2),
};

/** Whether all that this size leaves out of the matrix at `at` is as in the identity. */
export function fitsSize(size: MatrixSize, values: ArrayLike<number>, at = 0): boolean {
  for (const cell of DROPPED[size]) {
    if (!goesWithoutSaying(values[at + cell], IDENTITY[cell])) return false;
  }
  return true;
}

/** The size to write these in. A 2×2 grows to a linear 3×3 if that is enough, and any to a 4×4. */
export function sizeHolding(size: MatrixSize, matrices: readonly ArrayLike<number>[]): MatrixSize {
  if (matrices.every((matrix) => fitsSize(size, matrix))) return size;
  return size === 2 ? sizeHolding("linear3", matrices) : 4;
}

/** The rows and columns to show. */
export function shownAxes(size: MatrixSize, matrix: ArrayLike<number>): Numbers {
  return KEPT_AXES[sizeHolding(size, [matrix])];
}

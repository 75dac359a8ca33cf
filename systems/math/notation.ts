/**
 * How matrices and their products are written. Inside, a matrix always acts on a column vector. With
 * row vectors each is written transposed, and since (AB)ᵀ = BᵀAᵀ, each product in reverse.
 */

import type { MatrixSize, Vectors } from "../../components/notation.ts";
import type { Numbers } from "../../components/settings.ts";
import type { TrackingDirection } from "../../components/tracking.ts";
import type { World } from "../../components/world.ts";
import { cellIndex } from "./matrix.ts";
import { shownAxes } from "./two-dimensions.ts";

export function vectorsOf({ document }: World): Vectors {
  return document.convention.vectors;
}

/** The index of the cell that is written in this row and column of a 4×4. */
export function cellWrittenAt(vectors: Vectors, row: number, column: number): number {
  return vectors === "rows" ? cellIndex(column, row) : cellIndex(row, column);
}

/** Where a cell of a 4×4 is written, counted from 0. */
export function writtenPlace(vectors: Vectors, cell: number): { row: number; column: number } {
  const [row, column] = [cell & 3, cell >> 2];
  return vectors === "rows" ? { row: column, column: row } : { row, column };
}

/** The numbers of a matrix as they are written, row by row. It is of `size` if it fits that. */
export function writtenRows(vectors: Vectors, matrix: Numbers, size: MatrixSize = 4): Numbers[] {
  const axes = shownAxes(size, matrix);
  return axes.map((row) => axes.map((column) => matrix[cellWrittenAt(vectors, row, column)]));
}

/** The factors of a product, from left to right. */
export function inWrittenOrder<T>(vectors: Vectors, factors: readonly T[]): readonly T[] {
  return vectors === "rows" ? factors.toReversed() : factors;
}

/** The end of the written product that tracking starts from. */
export function writtenSide(vectors: Vectors, from: TrackingDirection): TrackingDirection {
  if (vectors === "columns") return from;
  return from === "left" ? "right" : "left";
}

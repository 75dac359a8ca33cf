import type { Convention } from "./convention.ts";

export type Vectors = Convention["vectors"];

/** A scene of two dimensions shows its matrices as 3×3 homogeneous or 2×2. They stay 4×4 inside. */
export const MATRIX_SIZES = [4, 3, 2] as const;
export type MatrixSize = (typeof MATRIX_SIZES)[number];

/** Which values had to be laid out in full, and for which state of the world. Layout writes it. */
export interface NotationState {
  matrixSize: MatrixSize;
  vectors: Vectors;
  scene: number;
  values: number;
  /** By node, a bit for each of its values that does not fit. Absent if all do. */
  readonly misfits: Map<number, number>;
}

export function createNotationState(): NotationState {
  return { matrixSize: 4, vectors: "columns", scene: -1, values: -1, misfits: new Map() };
}

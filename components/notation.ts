import type { Convention } from "./convention.ts";

export type Vectors = Convention["vectors"];

/**
 * How a scene shows its matrices, which stay 4×4 inside. "linear3" is the 3×3 of a linear map of
 * space. In the plane, 3 is the homogeneous 3×3 and 2 the linear 2×2.
 */
export const MATRIX_SIZES = [4, "linear3", 3, 2] as const;
export type MatrixSize = (typeof MATRIX_SIZES)[number];

export function isPlanar(size: MatrixSize): boolean {
  return size === 3 || size === 2;
}

/** Which values had to be laid out in full, and for which state of the world. Layout writes it. */
export interface NotationState {
  matrixSize: MatrixSize;
  vectors: Vectors;
  scene: number;
  values: number;
  /** By node, two bits for each of its values that say how far it has grown. Absent if all fit. */
  readonly misfits: Map<number, number>;
}

export function createNotationState(): NotationState {
  return { matrixSize: 4, vectors: "columns", scene: -1, values: -1, misfits: new Map() };
}

import type { Numbers } from "../../components/settings.ts";

/** The copies of one mesh: where their matrices lie in an arena, and the arrays that the GPU reads. */
export class Instances {
  /** Sixteen and four numbers for each instance. Both are replaced when they have to grow. */
  matrices = new Float32Array(0);
  colors = new Float32Array(0);
  /** How many instances the last `pose` wrote. */
  count = 0;
  readonly #addresses: number[] = [];
  readonly #colors: number[] = [];

  /** No coordinate of the mesh is farther than `extent` from 0. */
  constructor(readonly extent: number) {}

  clear(): void {
    this.#addresses.length = 0;
    this.#colors.length = 0;
  }

  add(address: number, tint: Numbers, opacity: number): void {
    this.#addresses.push(address);
    this.#colors.push(tint[0], tint[1], tint[2], opacity);
  }

  /**
   * Reads the current matrices. M and -M are the same transformation, but a GPU draws only the
   * points with w > 0. So a mesh goes out as whichever has such points: as both where it passes
   * through infinity, and as neither where the matrix is NaN.
   */
  pose(values: Float64Array): void {
    const addresses = this.#addresses;
    this.count = 0;
    for (let copy = 0; copy < addresses.length; copy++) {
      const at = addresses[copy];
      const slope = Math.abs(values[at + 3]) + Math.abs(values[at + 7]) + Math.abs(values[at + 11]);
      const spread = slope * this.extent;
      const w = values[at + 15];
      if (w + spread > 0) this.#write(values, copy, 1);
      if (w - spread < 0) this.#write(values, copy, -1);
    }
  }

  #write(values: Float64Array, copy: number, sign: number): void {
    if (16 * this.count === this.matrices.length) this.#grow();
    const { matrices, colors } = this;
    const at = this.#addresses[copy];
    const slot = this.count++;
    for (let i = 0; i < 16; i++) matrices[16 * slot + i] = sign * values[at + i];
    for (let i = 0; i < 4; i++) colors[4 * slot + i] = this.#colors[4 * copy + i];
  }

  #grow(): void {
    const { matrices, colors } = this;
    const capacity = Math.max(this.#addresses.length, 2 * this.count);
    this.matrices = new Float32Array(16 * capacity);
    this.matrices.set(matrices);
    this.colors = new Float32Array(4 * capacity);
    this.colors.set(colors);
  }
}

import { vec4 } from "gl-matrix";
import type { Numbers } from "../../../components/settings.ts";
import { isAffine } from "../../../systems/math/matrix.ts";
import { type Color, WiredTint } from "./tints.ts";

/** One row of a 4x4 matrix. */
export type Row = ArrayLike<number>;

/** The bottom row of every affine matrix. */
export const AFFINE: Row = [0, 0, 0, 1];

const NO_COPY = -1;

export function dot(row: Row, values: Float64Array | Float32Array, column: number): number {
  return (
    row[0] * values[column] +
    row[1] * values[column + 1] +
    row[2] * values[column + 2] +
    row[3] * values[column + 3]
  );
}

/** The copies of one mesh: where their matrices lie in an arena, and the arrays for the GPU. */
export class Instances {
  /** Sixteen and four numbers for each instance. Both are replaced when they have to grow. */
  matrices = new Float32Array(0);
  colors = new Float32Array(0);
  /** How many instances the last `pose` wrote. */
  count = 0;
  /** Set whenever `colors` changes, for whoever uploads them to reset. */
  hasNewColors = false;
  /** Leaves out the points with w < 0, for matrices that put there what lies behind an eye. */
  dropsNegativeW = false;
  readonly #addresses: number[] = [];
  readonly #colors: number[] = [];
  readonly #wired: { readonly copy: number; readonly tint: WiredTint; color: Numbers | null }[] =
    [];
  readonly #order: number[] = [];
  readonly #depths: number[] = [];
  /** The copy whose colour each slot holds. In a steady animation no colour is written again. */
  #colored = new Int32Array(0);
  #changed = false;

  /** No coordinate of the mesh is farther than `extent` from 0. */
  constructor(readonly extent: number) {}

  get isEmpty(): boolean {
    return this.#addresses.length === 0;
  }

  clear(): void {
    this.#addresses.length = 0;
    this.#colors.length = 0;
    this.#wired.length = 0;
    this.#order.length = 0;
    this.#colored.fill(NO_COPY);
  }

  add(address: number, tint: Color, opacity: number): void {
    const copy = this.#addresses.length;
    this.#order.push(copy);
    this.#addresses.push(address);
    if (tint instanceof WiredTint) {
      this.#wired.push({ copy, tint, color: null });
      this.#colors.push(1, 1, 1, opacity);
    } else {
      this.#colors.push(tint[0], tint[1], tint[2], opacity);
    }
  }

  /**
   * Reads the current matrices, and tells whether the arrays changed. M and -M are the same
   * transformation, but a GPU draws only the points with w > 0. So a mesh goes out as whichever
   * has such points: as both where it passes through infinity, and as neither where the matrix is
   * NaN. `frameRow` is the bottom row of the matrix that the whole scene is multiplied by.
   */
  pose(values: Float64Array, frameRow: Row = AFFINE): boolean {
    const order = this.#order;
    const countBefore = this.count;
    this.count = 0;
    this.#changed = false;
    this.#readTints(values);
    const isFrameAffine = vec4.exactEquals(frameRow as vec4, AFFINE as vec4);
    for (let i = 0; i < order.length; i++) {
      const copy = order[i];
      const at = this.#addresses[copy];
      if (isFrameAffine && isAffine(values, at)) {
        this.#write(values, copy, 1);
        continue;
      }
      const slope =
        Math.abs(dot(frameRow, values, at)) +
        Math.abs(dot(frameRow, values, at + 4)) +
        Math.abs(dot(frameRow, values, at + 8));
      const spread = slope * this.extent;
      const w = dot(frameRow, values, at + 12);
      if (w + spread > 0) this.#write(values, copy, 1);
      if (w - spread < 0 && !this.dropsNegativeW) this.#write(values, copy, -1);
    }
    return this.#changed || this.count !== countBefore;
  }

  /**
   * Makes `pose` write the farthest first, and returns the mean depth. An origin's depth is what
   * `depthRow` makes of it, divided by what `frameRow` does.
   */
  sortBackToFront(values: Float64Array, depthRow: Row, frameRow: Row = AFFINE): number {
    const depths = this.#depths;
    let sum = 0;
    for (let copy = 0; copy < this.#addresses.length; copy++) {
      const origin = this.#addresses[copy] + 12;
      const depth = dot(depthRow, values, origin) / dot(frameRow, values, origin);
      depths[copy] = Number.isFinite(depth) ? depth : 0;
      sum += depths[copy];
    }
    this.#order.sort((a, b) => depths[b] - depths[a]);
    return sum / this.#addresses.length || 0;
  }

  #readTints(values: Float64Array): void {
    let changed = false;
    for (const wired of this.#wired) {
      const color = wired.tint.read(values);
      if (color === wired.color) continue;
      wired.color = color;
      for (let i = 0; i < 3; i++) this.#colors[4 * wired.copy + i] = color[i];
      changed = true;
    }
    if (changed) this.#colored.fill(NO_COPY);
  }

  #write(values: Float64Array, copy: number, sign: number): void {
    if (16 * this.count === this.matrices.length) this.#grow();
    const { matrices } = this;
    const at = this.#addresses[copy];
    const slot = this.count++;
    for (let i = 0; i < 16 && !this.#changed; i++) {
      this.#changed = matrices[16 * slot + i] !== Math.fround(sign * values[at + i]);
    }
    for (let from = at, to = 16 * slot; from < at + 16; from += 4, to += 4) {
      matrices[to] = sign * values[from];
      matrices[to + 1] = sign * values[from + 1];
      matrices[to + 2] = sign * values[from + 2];
      matrices[to + 3] = sign * values[from + 3];
    }
    if (this.#colored[slot] !== copy) this.#color(slot, copy);
  }

  #color(slot: number, copy: number): void {
    this.#colored[slot] = copy;
    for (let i = 0; i < 4; i++) {
      const value = Math.fround(this.#colors[4 * copy + i]);
      if (this.colors[4 * slot + i] === value) continue;
      this.colors[4 * slot + i] = value;
      this.#changed = this.hasNewColors = true;
    }
  }

  #grow(): void {
    const { matrices, colors } = this;
    const capacity = Math.max(this.#addresses.length, 2 * this.count);
    this.matrices = new Float32Array(16 * capacity);
    this.matrices.set(matrices);
    this.colors = new Float32Array(4 * capacity);
    this.colors.set(colors);
    this.#colored = new Int32Array(capacity).fill(NO_COPY);
  }
}

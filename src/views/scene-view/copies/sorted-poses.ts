import type { Poses } from "../../../../components/groups.ts";
import { dot, type Row } from "../instances.ts";

/** The poses of a model's copies from back to front, for blending them in order. */
export class SortedPoses implements Poses {
  readonly matrices: Float32Array;
  readonly tints: Float32Array | null;
  readonly isAffine: boolean;
  readonly revisions = { matrices: 0, tints: 0 };
  readonly #order: number[];
  readonly #depths: Float64Array;

  constructor(private readonly source: Poses) {
    this.matrices = new Float32Array(source.matrices.length);
    this.tints = source.tints && new Float32Array(source.tints.length);
    this.isAffine = source.isAffine;
    this.#depths = new Float64Array(source.matrices.length / 16);
    this.#order = Array.from(this.#depths.keys());
  }

  /** As `Instances.sortBackToFront`. The hidden lane becomes a missing one. */
  sort(depthRow: Row, frameRow: Row, hiddenLane: number): number {
    const { matrices, tints } = this.source;
    const depths = this.#depths;
    let sum = 0;
    for (let lane = 0; lane < depths.length; lane++) {
      const origin = 16 * lane + 12;
      const depth = dot(depthRow, matrices, origin) / dot(frameRow, matrices, origin);
      depths[lane] = Number.isFinite(depth) ? depth : 0;
      sum += depths[lane];
    }
    this.#order.sort((a, b) => depths[b] - depths[a]);
    for (let slot = 0; slot < depths.length; slot++) {
      const lane = this.#order[slot];
      for (let i = 0; i < 16; i++) {
        this.matrices[16 * slot + i] = lane === hiddenLane ? Number.NaN : matrices[16 * lane + i];
      }
      for (let i = 0; tints && this.tints && i < 4; i++)
        this.tints[4 * slot + i] = tints[4 * lane + i];
    }
    this.revisions.matrices++;
    this.revisions.tints++;
    return sum / depths.length;
  }
}

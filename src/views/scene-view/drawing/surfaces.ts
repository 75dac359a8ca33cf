import type { Shape } from "../shapes/shape.ts";
import type { Color } from "../tints.ts";
import { type Batch, type Placement, poseAll } from "./batch.ts";
import type { GpuContext } from "./gpu-context.ts";
import { type Manner, SurfaceBatch } from "./surface-batch.ts";
import { Variant } from "./surface-variants.ts";

const UPLOADED = [
  "positions",
  "normals",
  "indices",
  "colors",
  "uvs",
  "image",
  "normalImage",
  "paint",
] as const;

function differsOnlyInFinish(a: Shape, b: Shape): boolean {
  return UPLOADED.every((key) => a[key] === b[key]);
}

/** Copies of any shapes, sorted into as few batches as can draw them. Clear, add, then pose. */
export class Surfaces {
  readonly batches: Batch[] = [];
  readonly #gpu: GpuContext;
  /** For each look, the one-sided and then the two-sided batches. */
  readonly #groups: (Map<Shape, SurfaceBatch> | undefined)[] = [];
  #wasCleared = false;
  #wasRefinished = false;

  constructor(
    gpu: GpuContext,
    readonly manner: Manner = {},
  ) {
    this.#gpu = gpu;
  }

  clear(): void {
    for (const batch of this.batches) batch.clear();
    this.#wasCleared = true;
  }

  add(
    shape: Shape,
    placement: Placement,
    color: Color,
    opacity: number,
    cull: boolean,
    variant: number = Variant.Plain,
  ): void {
    const isTwoSided = !cull || shape.doubleSided === true;
    const group = 2 * variant + Number(isTwoSided);
    this.#groups[group] ??= new Map();
    const batches = this.#groups[group];
    let batch = batches.get(shape) ?? this.#refinish(batches, shape);
    if (!batch) {
      batch = new SurfaceBatch(this.#gpu, shape, isTwoSided, variant, this.manner);
      batches.set(shape, batch);
      this.batches.push(batch);
    }
    batch.add(placement, color, opacity);
  }

  /** Frees the shapes that were not added again, and tells whether anything looks different. */
  pose(values: Float64Array): boolean {
    const changed = poseAll(this.batches, values) || this.#wasRefinished;
    this.#wasRefinished = false;
    if (this.#wasCleared) this.#sweep();
    return changed;
  }

  /** Uploads the vertices of a shape again. The manner must be dynamic. */
  refresh(shape: Shape): void {
    for (const batches of this.#groups) batches?.get(shape)?.refresh();
  }

  /** Hands a shape the idle batch of its earlier self, so editing a material uploads nothing. */
  #refinish(batches: Map<Shape, SurfaceBatch>, shape: Shape): SurfaceBatch | undefined {
    for (const [earlier, batch] of batches) {
      if (!differsOnlyInFinish(earlier, shape) || !batch.isEmpty) continue;
      batches.delete(earlier);
      batches.set(shape, batch);
      batch.shape = shape;
      this.#wasRefinished = true;
      return batch;
    }
    return undefined;
  }

  #sweep(): void {
    this.#wasCleared = false;
    this.batches.length = 0;
    for (const batches of this.#groups) {
      if (!batches) continue;
      for (const [shape, batch] of batches) {
        if (batch.isEmpty) {
          batch.dispose();
          batches.delete(shape);
        } else {
          this.batches.push(batch);
        }
      }
    }
  }
}

import type { Numbers } from "../../../../components/settings.ts";
import type { Shape } from "../shapes/shape.ts";
import { type Batch, poseAll } from "./batch.ts";
import type { GpuContext } from "./gpu-context.ts";
import { Surfaces } from "./surfaces.ts";

/** Things whose matrices are worked out here instead of lying in the world's arena. */
export class Sketch {
  readonly opaque: Surfaces;
  readonly translucent: Surfaces;
  readonly #numbers: number[] = [];

  /** `isFixed` is as for a batch, and goes for the figures too. */
  constructor(
    gpu: GpuContext,
    readonly figures: readonly Batch[],
    isFixed = false,
  ) {
    this.opaque = new Surfaces(gpu, { isFixed });
    this.translucent = new Surfaces(gpu, { isFixed, yields: true });
    for (const figure of figures) figure.isFixed = isFixed;
  }

  /** Replaces all that it shows by what `addAll` adds. */
  redo(addAll: () => void): void {
    this.#numbers.length = 0;
    this.opaque.clear();
    this.translucent.clear();
    for (const figure of this.figures) figure.instances.clear();
    addAll();
    const values = Float64Array.from(this.#numbers);
    this.opaque.pose(values);
    this.translucent.pose(values);
    poseAll(this.figures, values);
  }

  addShape(shape: Shape, matrix: Numbers, color: Numbers, opacity = 1): void {
    if (opacity <= 0) return;
    const surfaces = opacity < 1 ? this.translucent : this.opaque;
    surfaces.add(shape, this.#store(matrix), color, opacity, true);
  }

  addFigure(figure: Batch, matrix: Numbers, color: Numbers, opacity = 1): void {
    if (opacity > 0) figure.instances.add(this.#store(matrix), color, opacity);
  }

  #store(matrix: Numbers): number {
    return this.#numbers.push(...matrix) - matrix.length;
  }
}

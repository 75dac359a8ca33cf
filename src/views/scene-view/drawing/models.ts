import type { ModelSettings } from "../../../../components/settings.ts";
import { tintColor } from "../../../../systems/math/tint.ts";
import type { Shape } from "../shapes/shape.ts";
import type { GpuContext } from "./gpu-context.ts";
import { Surfaces } from "./surfaces.ts";

export type ModelStyle = Pick<
  ModelSettings,
  "tint" | "tintStrength" | "opaque" | "opacity" | "cullBackFaces"
>;

/** Models, with each part in the pass that its opacity calls for. Clear, add, then pose. */
export class Models {
  readonly opaque: Surfaces;
  readonly translucent: Surfaces;

  constructor(gpu: GpuContext) {
    this.opaque = new Surfaces(gpu);
    this.translucent = new Surfaces(gpu);
  }

  clear(): void {
    this.opaque.clear();
    this.translucent.clear();
  }

  add(shapes: readonly Shape[], address: number, style: ModelStyle): void {
    const tint = tintColor(style.tint, style.tintStrength);
    for (const shape of shapes) {
      const opacity = (style.opaque ? 1 : style.opacity) * (shape.opacity ?? 1);
      const surfaces = opacity < 1 || shape.blendsByImage ? this.translucent : this.opaque;
      surfaces.add(shape, address, tint, opacity, style.cullBackFaces);
    }
  }

  /** Tells whether anything looks different. */
  pose(values: Float64Array): boolean {
    const opaqueChanged = this.opaque.pose(values);
    return this.translucent.pose(values) || opaqueChanged;
  }
}

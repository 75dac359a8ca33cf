import type { ModelSettings } from "../../../../components/settings.ts";
import { tintColor } from "../../../../systems/math/tint.ts";
import type { Shape } from "../shapes/shape.ts";
import type { Color } from "../tints.ts";
import type { Placement } from "./batch.ts";
import type { GpuContext } from "./gpu-context.ts";
import { Normals } from "./normals.ts";
import { type Switches, variantOf } from "./surface-variants.ts";
import { Surfaces } from "./surfaces.ts";

export type ModelStyle = Pick<
  ModelSettings,
  "tint" | "tintStrength" | "opaque" | "opacity" | "cullBackFaces"
> &
  Switches &
  Partial<Pick<ModelSettings, "showNormals">>;

/** Models, with each part in the pass that its opacity calls for. Clear, add, then pose. */
export class Models {
  readonly opaque: Surfaces;
  readonly translucent: Surfaces;
  readonly normals: Normals;

  constructor(gpu: GpuContext) {
    this.opaque = new Surfaces(gpu);
    this.translucent = new Surfaces(gpu);
    this.normals = new Normals(gpu);
  }

  clear(): void {
    this.opaque.clear();
    this.translucent.clear();
    this.normals.clear();
  }

  add(
    shapes: readonly Shape[],
    placement: Placement,
    style: ModelStyle,
    tint: Color = tintColor(style.tint, style.tintStrength),
  ): void {
    const variant = variantOf(style);
    if (style.showNormals) this.normals.add(shapes, placement, style.wrongNormals === true);
    for (const shape of shapes) {
      const opacity = (style.opaque ? 1 : style.opacity) * (shape.opacity ?? 1);
      const surfaces = opacity < 1 || shape.blendsByImage ? this.translucent : this.opaque;
      surfaces.add(shape, placement, tint, opacity, style.cullBackFaces, variant);
    }
  }

  /** Tells whether anything looks different. */
  pose(values: Float64Array): boolean {
    const opaqueChanged = this.opaque.pose(values);
    const normalsChanged = this.normals.pose(values);
    return this.translucent.pose(values) || opaqueChanged || normalsChanged;
  }
}

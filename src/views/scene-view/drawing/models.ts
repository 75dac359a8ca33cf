import { query } from "bitecs";
import type { ModelSettings } from "../../../../components/settings.ts";
import type { World } from "../../../../components/world.ts";
import { inputAddress } from "../../../../systems/evaluation/addresses.ts";
import { tintColor } from "../../../../systems/math/tint.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { shapesOf } from "../shapes/lookup.ts";
import type { Shape } from "../shapes/shape.ts";
import type { Stage } from "./stage.ts";
import { Surfaces } from "./surfaces.ts";

export type ModelLook = Pick<
  ModelSettings,
  "tint" | "tintStrength" | "opaque" | "opacity" | "cullBackFaces"
>;

/** Calls `visit` for each visible model, with the address of its matrix in the arena. */
export function forVisibleModels(
  world: World,
  visit: (settings: ModelSettings, address: number) => void,
  except?: ReadonlySet<number>,
): void {
  for (const model of query(world, [world.Model])) {
    const settings = settingsOf(world, model, "model");
    if (settings.visible && !except?.has(model)) visit(settings, inputAddress(world, model, 0));
  }
}

/** Models, with each part in the pass that its opacity calls for. Clear, add, then pose. */
export class Models {
  readonly opaque: Surfaces;
  readonly translucent: Surfaces;

  constructor(stage: Stage) {
    this.opaque = new Surfaces(stage);
    this.translucent = new Surfaces(stage);
  }

  clear(): void {
    this.opaque.clear();
    this.translucent.clear();
  }

  add(shapes: readonly Shape[], address: number, look: ModelLook): void {
    const tint = tintColor(look.tint, look.tintStrength);
    for (const shape of shapes) {
      const opacity = (look.opaque ? 1 : look.opacity) * (shape.opacity ?? 1);
      const surfaces = opacity < 1 || shape.blendsByImage ? this.translucent : this.opaque;
      surfaces.add(shape, address, tint, opacity, look.cullBackFaces);
    }
  }

  /** Clears it, and adds all that a world shows. */
  gather(world: World, except?: ReadonlySet<number>): void {
    this.clear();
    forVisibleModels(
      world,
      (settings, address) => this.add(shapesOf(world, settings.model), address, settings),
      except,
    );
  }

  /** Tells whether anything looks different. */
  pose(values: Float64Array): boolean {
    const opaqueChanged = this.opaque.pose(values);
    return this.translucent.pose(values) || opaqueChanged;
  }
}

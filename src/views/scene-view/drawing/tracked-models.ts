import type { TrackingResult } from "../../../../components/tracking.ts";
import type { World } from "../../../../components/world.ts";
import { inputAddress } from "../../../../systems/evaluation/addresses.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { modelCopies } from "../../../../systems/tracking/copies.ts";
import { shapesOf } from "../shapes/lookup.ts";
import { modelColor } from "../tints.ts";
import type { Batch } from "./batch.ts";
import type { GpuContext } from "./gpu-context.ts";
import { createAxes } from "./lines.ts";
import { Models } from "./models.ts";
import { MARKS } from "./outline.ts";
import { Surfaces } from "./surfaces.ts";

const WHITE = [1, 1, 1];
const UNTINTED = { tint: WHITE, tintStrength: 0, opaque: true, opacity: 1 };
const FINAL_POSE = { brightness: 0.745, opacity: 0.32 };

/** The moving copy of each tracked model, and the model itself, dimmed, where the copy will end. */
export class TrackedModels {
  readonly copies: Models;
  readonly axes: Batch;
  readonly silhouettes: Surfaces;
  readonly finalPoses: Surfaces;

  constructor(gpu: GpuContext) {
    this.copies = new Models(gpu);
    this.axes = createAxes(gpu);
    this.silhouettes = new Surfaces(gpu);
    this.finalPoses = new Surfaces(gpu, { yields: true });
  }

  /** Returns the models that it has taken over. */
  gather(world: World): Set<number> {
    const models = new Set<number>();
    for (const part of [this.copies, this.axes.instances, this.silhouettes, this.finalPoses]) {
      part.clear();
    }
    for (const copy of modelCopies(world)) {
      models.add(world.Tracked.model[copy]);
      this.#add(world, world.Tracked.model[copy], world.Tracked.address[copy]);
    }
    return models;
  }

  /** Tells whether anything looks different. */
  pose({ arena: { values }, tracking }: World): boolean {
    const { copies, axes, silhouettes } = this;
    const isProjected = isProjectedInWorld(tracking.result);
    for (const { batches } of [copies.opaque, copies.translucent, copies.normals, silhouettes]) {
      for (const { instances } of batches) instances.dropsNegativeW = isProjected;
    }
    axes.instances.dropsNegativeW = isProjected;
    let changed = false;
    for (const part of [copies, axes, silhouettes, this.finalPoses]) {
      changed = part.pose(values) || changed;
    }
    return changed;
  }

  #add(world: World, model: number, address: number): void {
    const settings = settingsOf(world, model, "model");
    if (!settings.visible) return;
    const { cullBackFaces } = settings;
    const shapes = shapesOf(world, settings.model);
    this.copies.add(shapes, address, { ...settings, ...UNTINTED });
    if (settings.showAxes) this.axes.instances.add(address, WHITE, 1);
    const dimmed = modelColor(world, model, FINAL_POSE.brightness);
    const opacity = Math.min(settings.opaque ? 1 : settings.opacity, FINAL_POSE.opacity);
    for (const shape of shapes) {
      this.silhouettes.add(shape, address, MARKS.tracked, 1, cullBackFaces);
      const alpha = opacity * (shape.opacity ?? 1);
      this.finalPoses.add(shape, inputAddress(world, model, 0), dimmed, alpha, cullBackFaces);
    }
  }
}

/** The copies' own matrices hold a camera's projection, so w < 0 means behind its eye. */
function isProjectedInWorld(result: TrackingResult | null): boolean {
  const role = result?.request.inWorldSpace && result.steps[result.current].role;
  return role === "projection" || role === "viewport";
}

import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import { inputAddress, inputValue } from "../../../../systems/evaluation/addresses.ts";
import { isSelected } from "../../../../systems/graph/selection.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import type { Batch } from "../drawing/batch.ts";
import type { GpuContext } from "../drawing/gpu-context.ts";
import { createAxes } from "../drawing/lines.ts";
import { Models } from "../drawing/models.ts";
import { MARKS } from "../drawing/outline.ts";
import { Surfaces } from "../drawing/surfaces.ts";
import { shapesOf } from "../shapes/lookup.ts";
import type { AppearanceView, Drawer, Pass, Purpose } from "./appearance.ts";

export const MODEL_VIEW: AppearanceView = {
  bodiesOf(world, node, layers) {
    const { visible, model } = settingsOf(world, node, "model");
    const worldFromLocal = layers.objects && visible && inputValue(world, node, 0);
    return worldFromLocal ? [{ node, parts: shapesOf(world, model), worldFromLocal }] : [];
  },
  createDrawer: (gpu, purpose) => new ModelDrawer(gpu, purpose),
};

class ModelDrawer implements Drawer {
  readonly #models: Models;
  readonly #silhouettes: Surfaces;
  readonly #axes: Batch | null;

  constructor(gpu: GpuContext, purpose: Purpose) {
    this.#models = new Models(gpu);
    this.#silhouettes = new Surfaces(gpu);
    this.#axes = purpose === "view" ? createAxes(gpu) : null;
  }

  gather(world: World, nodes: readonly number[]): void {
    this.#models.clear();
    this.#axes?.instances.clear();
    for (const node of nodes) {
      const settings = settingsOf(world, node, "model");
      if (!settings.visible) continue;
      const address = inputAddress(world, node, 0);
      this.#models.add(shapesOf(world, settings.model), address, settings);
      if (settings.showAxes) this.#axes?.instances.add(address, settings.tint, 1);
    }
  }

  outline(world: World, nodes: readonly number[]): void {
    this.#silhouettes.clear();
    for (const node of nodes) {
      const { visible, model, cullBackFaces } = settingsOf(world, node, "model");
      const mark = isSelected(world, node) ? MARKS.selected : MARKS.affected;
      for (const shape of visible ? shapesOf(world, model) : []) {
        this.#silhouettes.add(shape, inputAddress(world, node, 0), mark, 1, cullBackFaces);
      }
    }
  }

  pose({ arena: { values } }: World): boolean {
    const modelsChanged = this.#models.pose(values);
    const axesChanged = this.#axes?.pose(values) ?? false;
    return this.#silhouettes.pose(values) || modelsChanged || axesChanged;
  }

  batches(pass: Pass, { objects, axes }: Layers): readonly Batch[] {
    switch (pass) {
      case "opaque": {
        const surfaces = objects ? this.#models.opaque.batches : [];
        return axes && this.#axes ? [...surfaces, this.#axes] : surfaces;
      }
      case "guides":
        return objects ? this.#models.normals.batches : [];
      case "translucent":
        return objects ? this.#models.translucent.batches : [];
      case "silhouettes":
        return objects ? this.#silhouettes.batches : [];
    }
  }
}

import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import { inputAddress, inputValue } from "../../../../systems/evaluation/addresses.ts";
import { chosenLane } from "../../../../systems/graph/groups.ts";
import { isSelected } from "../../../../systems/graph/selection.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { ModelInput } from "../../../../systems/nodes/model.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import type { Batch } from "../drawing/batch.ts";
import type { GpuContext } from "../drawing/gpu-context.ts";
import { Lanes, NO_LANE } from "../drawing/lanes.ts";
import { createAxes } from "../drawing/lines.ts";
import { Models } from "../drawing/models.ts";
import { MARKS } from "../drawing/outline.ts";
import { Surfaces } from "../drawing/surfaces.ts";
import { shapesOf } from "../shapes/lookup.ts";
import { modelColor } from "../tints.ts";
import type { AppearanceView, Drawer, Pass, Purpose } from "./appearance.ts";

export const MODEL_VIEW: AppearanceView = {
  bodiesOf(world, node, layers) {
    const { visible, model } = settingsOf(world, node, "model");
    if (!layers.objects || !visible) return [];
    const lanes = world.copies.poses.get(node)?.matrices;
    const worldFromLocal = lanes ? IDENTITY : inputValue(world, node, ModelInput.Matrix);
    return worldFromLocal ? [{ node, parts: shapesOf(world, model), worldFromLocal, lanes }] : [];
  },
  createDrawer: (gpu, purpose) => new ModelDrawer(gpu, purpose),
};

class ModelDrawer implements Drawer {
  readonly #models: Models;
  readonly #silhouettes: Surfaces;
  readonly #axes: Batch | null;
  #lanes = new Map<number, Lanes>();
  #hadLanes = false;

  constructor(
    private readonly gpu: GpuContext,
    purpose: Purpose,
  ) {
    this.#models = new Models(gpu);
    this.#silhouettes = new Surfaces(gpu);
    this.#axes = purpose === "view" ? createAxes(gpu) : null;
  }

  gather(world: World, nodes: readonly number[], takenOver?: ReadonlySet<number>): void {
    const before = this.#lanes;
    this.#lanes = new Map();
    this.#models.clear();
    this.#axes?.clear();
    for (const node of nodes) {
      const settings = settingsOf(world, node, "model");
      if (!settings.visible) continue;
      const isTakenOver = takenOver?.has(node) === true;
      const poses = world.copies.poses.get(node);
      const lanes = poses && (before.get(node) ?? new Lanes(this.gpu, poses));
      if (lanes) {
        lanes.show(poses);
        lanes.hiddenLane = isTakenOver ? chosenLane(world, node) : NO_LANE;
        this.#lanes.set(node, lanes);
      } else if (isTakenOver) continue;
      const address = inputAddress(world, node, ModelInput.Matrix);
      const placement = lanes ?? address;
      this.#models.add(
        shapesOf(world, settings.model),
        placement,
        settings,
        modelColor(world, node),
      );
      if (settings.showAxesOfCopies) this.#axes?.add(placement, settings.tint, 1);
      else if (settings.showAxes && !isTakenOver) this.#axes?.add(address, settings.tint, 1);
    }
    for (const [node, lanes] of before) if (!this.#lanes.has(node)) lanes.dispose();
    this.#hadLanes ||= before.size > 0;
  }

  /** Of a model with copies, only the chosen one. */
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
    let lanesChanged = this.#hadLanes;
    this.#hadLanes = false;
    for (const lanes of this.#lanes.values()) lanesChanged = lanes.follow() || lanesChanged;
    const modelsChanged = this.#models.pose(values);
    const axesChanged = this.#axes?.pose(values) ?? false;
    return this.#silhouettes.pose(values) || modelsChanged || axesChanged || lanesChanged;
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

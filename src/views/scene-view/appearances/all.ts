/** The things in a scene: every node with the `Drawable` component, each by its appearance. */

import { hasComponent, query } from "bitecs";
import type { Appearance } from "../../../../components/drawable.ts";
import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { withAffected } from "../../../../systems/graph/influence.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { type Body, trackedBodies } from "../bodies.ts";
import type { Batch } from "../drawing/batch.ts";
import type { GpuContext } from "../drawing/gpu-context.ts";
import type { Marks } from "../figures/marks.ts";
import type { View } from "../view.ts";
import type { AppearanceView, Drawer, Pass, Purpose } from "./appearance.ts";
import { CAMERA_VIEW } from "./camera.ts";
import { FIGURE_VIEW } from "./figure.ts";
import { MODEL_VIEW } from "./model.ts";
import { SKIN_VIEW } from "./skin.ts";

const VIEWS: Readonly<Record<Appearance, AppearanceView>> = {
  model: MODEL_VIEW,
  camera: CAMERA_VIEW,
  skin: SKIN_VIEW,
  figure: FIGURE_VIEW,
};

/** All that can be picked and framed. */
export function shownBodies(world: World, layers: Layers): Body[] {
  evaluate(world);
  const { Drawable } = world;
  const bodies = Array.from(query(world, [Drawable])).flatMap((node) =>
    VIEWS[Drawable.appearance[node]].bodiesOf(world, node, layers),
  );
  return [...bodies, ...trackedBodies(world, layers)];
}

/** Draws them, in one WebGL context. */
export class Drawables {
  readonly #drawers: { readonly appearance: string; readonly drawer: Drawer }[];

  constructor(gpu: GpuContext, purpose: Purpose) {
    this.#drawers = Object.entries(VIEWS).flatMap(([appearance, view]) => {
      const drawer = view.createDrawer(gpu, purpose);
      return drawer ? { appearance, drawer } : [];
    });
  }

  gather(world: World, takenOver?: ReadonlySet<number>): void {
    const nodes = Array.from(query(world, [world.Drawable]));
    for (const { appearance, drawer } of this.#drawers) {
      drawer.gather(world, ofAppearance(world, nodes, appearance), takenOver);
    }
  }

  outlineSelection(world: World): void {
    const nodes = [...withAffected(world, selectedNodes(world))].filter((node) =>
      hasComponent(world, node, world.Drawable),
    );
    for (const { appearance, drawer } of this.#drawers) {
      drawer.outline(world, ofAppearance(world, nodes, appearance));
    }
  }

  /** Tells whether anything looks different. */
  pose(world: World): boolean {
    let changed = false;
    for (const { drawer } of this.#drawers) changed = drawer.pose(world) || changed;
    return changed;
  }

  batches(pass: Pass, layers: Layers): Batch[] {
    return this.#drawers.flatMap(({ drawer }) => drawer.batches(pass, layers));
  }

  drawMarks(view: View): Marks | null {
    return this.#drawers.flatMap(({ drawer }) => drawer.drawMarks?.(view) ?? [])[0] ?? null;
  }
}

export function ofAppearance(
  { Drawable }: World,
  nodes: readonly number[],
  appearance: string,
): number[] {
  return nodes.filter((node) => Drawable.appearance[node] === appearance);
}

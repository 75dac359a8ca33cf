import type { Layers } from "../../../../components/view.ts";
import type { World } from "../../../../components/world.ts";
import type { Body } from "../bodies.ts";
import type { Batch } from "../drawing/batch.ts";
import type { GpuContext } from "../drawing/gpu-context.ts";
import type { Marks } from "../figures/marks.ts";
import type { View } from "../view.ts";

/** A Scene View and its exports show helpers too. A Screen shows only what a camera would see. */
export type Purpose = "view" | "screen";

/** How the nodes of one appearance show in the scene. */
export interface AppearanceView {
  /** What can be picked and framed of a node. */
  bodiesOf(world: World, node: number, layers: Layers): Body[];
  /** Null if they do not show for that purpose. */
  createDrawer(gpu: GpuContext, purpose: Purpose): Drawer | null;
}

/** Holds the batches of all nodes of one appearance, in one WebGL context. */
export interface Drawer {
  /** After an edit: starts again with these nodes. Tracking draws the chosen copy of those taken over. */
  gather(world: World, nodes: readonly number[], takenOver?: ReadonlySet<number>): void;
  /** After `gather` or a change of selection: these are selected, or affected by the selection. */
  outline(world: World, nodes: readonly number[]): void;
  /** Reads the current matrices, and tells whether anything looks different. */
  pose(world: World): boolean;
  batches(pass: Pass, layers: Layers): readonly Batch[];
  /** For what is no batch: draws it among the guides, and returns it for its labels to be written. */
  drawMarks?(view: View): Marks | null;
}

/** Guides are blended lines that hide nothing. Silhouettes are what gets an outline. */
export type Pass = "opaque" | "guides" | "translucent" | "silhouettes";

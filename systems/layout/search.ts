/** Finding laid-out things by place. */

import type { Rect } from "../../components/layout.ts";
import type { World } from "../../components/world.ts";
import { isSelected } from "../graph/selection.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { routeWiresNear } from "./routing.ts";

function toBox({ x, y, width, height }: Rect): Record<"minX" | "minY" | "maxX" | "maxY", number> {
  return { minX: x, minY: y, maxX: x + width, maxY: y + height };
}

/** Frames and pictures lie beneath the wires and the other nodes. */
export function isBackdrop(world: World, node: number): boolean {
  return kindOf(world, node).isBackdrop;
}

/** The outermost nodes that touch an area, from the bottom to the top, where selected ones are. */
export function nodesIn(world: World, area: Rect): number[] {
  const { order } = world.Node;
  const piles: number[][] = [[], [], []];
  for (const { entity } of world.layout.nodeIndex.search(toBox(area))) {
    piles[isBackdrop(world, entity) ? 0 : isSelected(world, entity) ? 2 : 1].push(entity);
  }
  return piles.flatMap((pile) => pile.sort((a, b) => order[a] - order[b]));
}

/** The wires whose bounding boxes touch an area. */
export function wiresIn(world: World, area: Rect): number[] {
  routeWiresNear(world, area);
  return world.layout.wireIndex.search(toBox(area)).map(({ entity }) => entity);
}

/** The box around those of `nodes` that are shown, or around all. Null if there are none. */
export function extentOf(world: World, nodes?: Iterable<number>): Rect | null {
  const { boxes } = world.layout;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const node of nodes ?? boxes.keys()) {
    const box = boxes.get(node);
    if (!box) continue;
    left = Math.min(left, box.x);
    top = Math.min(top, box.y);
    right = Math.max(right, box.x + box.width);
    bottom = Math.max(bottom, box.y + box.height);
  }
  return left <= right ? { x: left, y: top, width: right - left, height: bottom - top } : null;
}

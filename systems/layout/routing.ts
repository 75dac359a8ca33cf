/** Giving wires their paths: at once, or in a large scene when somebody looks where they lie. */

import type { Bounds, LayoutState, Rect, WirePath } from "../../components/layout.ts";
import type { World } from "../../components/world.ts";
import { linkSource, linkTarget } from "../graph/pins.ts";
import { rootOf } from "../graph/tree.ts";
import { encloses, inflated } from "./rects.ts";
import { MOST_SWING, pathOf } from "./wires.ts";

/** How far around an area wires are routed too, so that panning seldom has to look for more. */
const MARGIN = 2000;

/** Returns the entries for the index. A wire with a hidden end has none. */
export function routeWires(world: World, links: readonly number[]): Bounds[] {
  const { paths, bounds } = world.layout;
  const entries: Bounds[] = [];
  for (const link of links) {
    const path = pathOf(world, link);
    if (!path) continue;
    const entry = boundsOfPath(link, path);
    paths.set(link, path);
    bounds[link] = entry;
    entries.push(entry);
  }
  return entries;
}

function boundsOfPath(link: number, { fromX, fromY, toX, toY, reach }: WirePath): Bounds {
  return {
    minX: Math.min(fromX, toX, fromX + reach, toX - reach),
    maxX: Math.max(fromX, toX, fromX + reach, toX - reach),
    minY: Math.min(fromY, toY),
    maxY: Math.max(fromY, toY),
    entity: link,
    isWire: true,
  };
}

function isCurrent({ bounds }: LayoutState, entry: Bounds): boolean {
  return bounds[entry.entity] === entry;
}

/** Notes only where each wire can lie at most, from the boxes at its ends. */
export function postponeWires(world: World, links: readonly number[]): void {
  const { layout } = world;
  layout.unrouted = layout.unrouted.filter((entry) => isCurrent(layout, entry));
  layout.routedArea = null;
  for (const link of links) {
    const from = layout.bounds[rootOf(world, linkSource(world, link))];
    const to = layout.bounds[rootOf(world, linkTarget(world, link))];
    if (!from || !to) continue;
    const entry = {
      minX: Math.min(from.minX, to.minX) - MOST_SWING,
      maxX: Math.max(from.maxX, to.maxX) + MOST_SWING,
      minY: Math.min(from.minY, to.minY),
      maxY: Math.max(from.maxY, to.maxY),
      entity: link,
      isWire: true,
    };
    layout.bounds[link] = entry;
    layout.unrouted.push(entry);
  }
}

/** Routes and indexes every postponed wire that may touch the area. */
export function routeWiresNear(world: World, area: Rect): void {
  const { layout } = world;
  if (layout.unrouted.length === 0) return;
  if (layout.routedArea && encloses(layout.routedArea, area)) return;
  layout.routedArea = inflated(area, MARGIN);
  const { x, y, width, height } = layout.routedArea;
  const near: number[] = [];
  layout.unrouted = layout.unrouted.filter((entry) => {
    const { minX, minY, maxX, maxY, entity } = entry;
    if (maxX < x || maxY < y || minX > x + width || minY > y + height) return true;
    // A stale wire may be gone. If it is not, the next layout sees to it.
    if (isCurrent(layout, entry) && !layout.stale?.has(entity)) near.push(entity);
    return false;
  });
  layout.wireIndex.load(routeWires(world, near));
}

import { hasComponent, query } from "bitecs";
import { NO_ENTITY } from "../../components/columns.ts";
import type { Bounds, LayoutState, WirePath } from "../../components/layout.ts";
import type { World } from "../../components/world.ts";
import { linksOf } from "../graph/pins.ts";
import { rootOf, withDescendants } from "../graph/tree.ts";
import { finish, portion, visitAll, type Work } from "../work.ts";
import { blueprintOf } from "./blueprint.ts";
import { PIN_DIAMETER } from "./metrics.ts";
import { followNotation } from "./notation.ts";
import { pathOf } from "./wires.ts";

/** Gives a box to each node and a path to each wire that has changed since the last call. */
export function layOut(world: World): void {
  followNotation(world);
  if (world.layout.stale?.size !== 0) finish(layingOut(world));
}

/** Nothing else may use the world until this is finished. */
export function* layingOut(world: World): Work {
  const { layout } = world;
  followNotation(world);
  const stale = [...(layout.stale ?? query(world, [world.Node]))];
  layout.stale = new Set();
  layout.revision++;

  const outdated: Bounds[] = [];
  const forget = (entity: number): void => {
    const bounds = layout.bounds.get(entity);
    if (bounds) outdated.push(bounds);
    layout.bounds.delete(entity);
    layout.boxes.delete(entity);
    layout.paths.delete(entity);
  };
  const roots = new Set<number>();
  const links = new Set<number>();
  for (const entity of stale) {
    forget(entity);
    if (hasComponent(world, entity, world.Node)) roots.add(rootOf(world, entity));
    else if (hasComponent(world, entity, world.Link)) links.add(entity);
  }

  const fresh: Bounds[] = [];
  const placeRoot = (root: number): void => {
    for (const member of withDescendants(world, root)) {
      forget(member);
      for (const link of linksOf(world, member)) links.add(link);
    }
    const isShown = !world.Node.hidden[root] && world.Node.group[root] === layout.openGroup;
    if (isShown) fresh.push(placeAtOwnPosition(world, root));
  };
  const route = (link: number): void => {
    forget(link);
    const path = pathOf(world, link);
    if (!path) return;
    layout.paths.set(link, path);
    fresh.push(boundsOfPath(link, path));
  };
  yield* portion(0, 0.4, visitAll([...roots], placeRoot));
  yield* portion(0.4, 0.7, visitAll([...links], route));
  reindex(layout, outdated, fresh);
}

function placeAtOwnPosition(world: World, node: number): Bounds {
  return place(world, node, world.Node.x[node], world.Node.y[node]);
}

function place(world: World, node: number, x: number, y: number): Bounds {
  const blueprint = blueprintOf(world, node);
  const { width, height, items } = blueprint;
  world.layout.boxes.set(node, { x, y, width, height, blueprint });
  const children = world.Node.children[node];
  if (children.length > 0) {
    for (const item of items) {
      if (item.type !== "child") continue;
      const child = children[item.index];
      if (child === world.layout.lifted) placeAtOwnPosition(world, child);
      else place(world, child, x + item.x, y + item.y);
    }
  }
  const [minX, maxX] = [x - PIN_DIAMETER / 2, x + width + PIN_DIAMETER / 2];
  return { minX, minY: y, maxX, maxY: y + height, entity: node, isWire: false };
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

function reindex(layout: LayoutState, outdated: Bounds[], fresh: Bounds[]): void {
  const { nodeIndex, wireIndex, bounds } = layout;
  for (const entry of fresh) bounds.set(entry.entity, entry);
  // Loading a tree in bulk is several times quicker, per entry, than changing it entry by entry.
  if (outdated.length + fresh.length > bounds.size / 4) {
    const all = [...bounds.values()];
    nodeIndex.clear().load(all.filter(({ isWire }) => !isWire));
    wireIndex.clear().load(all.filter(({ isWire }) => isWire));
    return;
  }
  for (const entry of outdated) (entry.isWire ? wireIndex : nodeIndex).remove(entry);
  for (const entry of fresh) (entry.isWire ? wireIndex : nodeIndex).insert(entry);
}

/** Picks a node up, or with `NO_ENTITY` puts down the one that is held. */
export function lift({ layout }: World, node: number): void {
  if (layout.lifted !== NO_ENTITY) layout.stale?.add(layout.lifted);
  if (node !== NO_ENTITY) layout.stale?.add(node);
  layout.lifted = node;
}

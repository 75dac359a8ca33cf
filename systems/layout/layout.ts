import { hasComponent, query } from "bitecs";
import type RBush from "rbush";
import { NO_ENTITY } from "../../components/columns.ts";
import type { Bounds } from "../../components/layout.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { linksOf } from "../graph/pins.ts";
import { rootOf, withDescendants } from "../graph/tree.ts";
import { finish, portion, visitAll, type Work } from "../work.ts";
import { blueprintOf } from "./blueprint.ts";
import { PIN_DIAMETER } from "./metrics.ts";
import { followNotation } from "./notation.ts";
import { postponeWires, routeWires } from "./routing.ts";

/** With more wires than this to lay out at once, each waits until somebody looks where it lies. */
const MOST_ROUTED_AT_ONCE = 1000;

/** What must be laid out, and the entries of the indexes that it makes obsolete. */
interface Changes {
  readonly roots: readonly number[];
  readonly links: readonly number[];
  readonly outdated: readonly Bounds[];
}

/** Gives a box to each node that has changed since the last call, and sees to its wires. */
export function layOut(world: World): void {
  followNotation(world);
  if (world.layout.stale?.size !== 0) finish(layingOut(world));
}

/** Nothing else may use the world until this is finished. */
export function* layingOut(world: World): Work {
  const { layout, Node } = world;
  followNotation(world);
  layout.bounds.length = world.capacity;
  const { roots, links, outdated } = layout.stale ? forget(world, layout.stale) : everything(world);
  layout.stale = new Set();
  layout.revision++;

  const placed: Bounds[] = [];
  const placeRoot = (root: number): void => {
    if (Node.hidden[root] || Node.group[root] !== layout.openGroup) return;
    const bounds = placeAtOwnPosition(world, root);
    layout.bounds[root] = bounds;
    placed.push(bounds);
  };
  yield* portion(0, 0.6, visitAll(roots, placeRoot));
  const oldNodes = outdated.filter(({ isWire }) => !isWire);
  reindex(layout.nodeIndex, oldNodes, placed, layout.boxes.size);
  yield 0.9;

  // A lifted node lies outside its root, by which the place of a waiting wire is estimated.
  const canWait = links.length > MOST_ROUTED_AT_ONCE && layout.lifted === NO_ENTITY;
  if (canWait) postponeWires(world, links);
  const routed = canWait ? [] : routeWires(world, links);
  const oldWires = outdated.filter(({ isWire }) => isWire);
  reindex(layout.wireIndex, oldWires, routed, layout.paths.size);
}

function everything(world: World): Changes {
  const { Node, Pin } = world;
  const [roots, links]: number[][] = [[], []];
  for (const node of query(world, [Node])) {
    if (Node.parent[node] === NO_ENTITY) roots.push(node);
    for (let pin = Node.firstPin[node]; pin !== NO_ENTITY; pin = Pin.next[pin]) {
      if (Pin.side[pin] === Side.Input) links.push(Pin.firstLink[pin]);
    }
  }
  return { roots, links, outdated: [] };
}

/** Drops the layout of the stale entities, of all that shares a root with them, and of its wires. */
function forget(world: World, stale: ReadonlySet<number>): Changes {
  const { bounds, boxes, paths } = world.layout;
  const outdated: Bounds[] = [];
  const drop = (entity: number): void => {
    const entry = bounds[entity];
    const isIndexed = paths.delete(entity) || !entry?.isWire;
    if (entry && isIndexed) outdated.push(entry);
    bounds[entity] = undefined;
    boxes.delete(entity);
  };
  const roots = new Set<number>();
  const links = new Set<number>();
  for (const entity of stale) {
    drop(entity);
    if (hasComponent(world, entity, world.Node)) roots.add(rootOf(world, entity));
    else if (hasComponent(world, entity, world.Link)) links.add(entity);
  }
  for (const root of roots) {
    for (const member of withDescendants(world, root)) {
      drop(member);
      for (const link of linksOf(world, member)) links.add(link);
    }
  }
  for (const link of links) drop(link);
  return { roots: [...roots], links: [...links], outdated };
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

/** Replaces entries of an index. */
function reindex(index: RBush<Bounds>, outdated: Bounds[], fresh: Bounds[], size: number): void {
  // Loading a tree in bulk is several times quicker, per entry, than changing it entry by entry.
  if (outdated.length + fresh.length > size / 4) {
    const gone = new Set(outdated);
    const kept = index.all().filter((entry) => !gone.has(entry));
    index.clear().load(kept.concat(fresh));
    return;
  }
  for (const entry of outdated) index.remove(entry);
  for (const entry of fresh) index.insert(entry);
}

/** Picks a node up, or with `NO_ENTITY` puts down the one that is held. */
export function lift({ layout }: World, node: number): void {
  if (layout.lifted !== NO_ENTITY) layout.stale?.add(layout.lifted);
  if (node !== NO_ENTITY) layout.stale?.add(node);
  layout.lifted = node;
}

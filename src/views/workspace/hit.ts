import type { Item, NodeBox, Point, Rect } from "../../../components/layout.ts";
import type { World } from "../../../components/world.ts";
import type { PinRef } from "../../../systems/graph/rules.ts";
import { contains, inflated, placed } from "../../../systems/layout/rects.ts";
import { isBackdrop, nodesIn, wiresIn } from "../../../systems/layout/search.ts";
import { distanceToPath } from "../../../systems/layout/wires.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { DETAIL_ZOOM } from "./viewport.ts";

export type ItemOf<T extends Item["type"]> = Extract<Item, { type: T }>;

/** What lies under a point. `node` is the innermost node there. */
export type Hit =
  | { readonly type: "background" }
  | { readonly type: "wire"; readonly link: number }
  | { readonly type: "node"; readonly node: number }
  | { readonly type: "title"; readonly node: number; readonly item: ItemOf<"title"> }
  | { readonly type: "cell"; readonly node: number; readonly item: ItemOf<"cell"> }
  | { readonly type: "field"; readonly node: number; readonly item: ItemOf<"field"> }
  | { readonly type: "control"; readonly node: number; readonly item: ItemOf<"control"> }
  | { readonly type: "track"; readonly node: number; readonly item: ItemOf<"track"> }
  | { readonly type: "timeline"; readonly node: number; readonly item: ItemOf<"timeline"> }
  | { readonly type: "resize"; readonly node: number; readonly item: ItemOf<"resize"> }
  | ({ readonly type: "pin"; readonly item: ItemOf<"pin"> } & PinRef);

export type HitOf<T extends Hit["type"]> = Extract<Hit, { type: T }>;

/**
 * Costs what lies near the point, whatever the size of the scene. `reach` is how far from the
 * middle of a pin, or from a wire, the pointer still takes it, in client pixels.
 */
export function hitTest(world: World, point: Point, zoom: number, reach: number): Hit {
  const radius = Math.max(reach / zoom, 8);
  const area = inflated({ ...point, width: 0, height: 0 }, radius);
  const isDetailed = zoom >= DETAIL_ZOOM;
  const nearest = new NearestPin(world, point, radius);
  const roots = nodesIn(world, area).reverse();
  for (const root of roots.filter((node) => !isBackdrop(world, node))) {
    const box = world.layout.boxes.get(root) as NodeBox;
    if (isDetailed) nearest.consider(root, box);
    if (!contains(box, point)) continue;
    const inside: Hit = isDetailed
      ? hitInside(world, root, box, point)
      : { type: "node", node: root };
    // A finger's reach must not steal the numbers, buttons and titles next to a pin.
    return inside.type === "node" ? (nearest.hit ?? inside) : inside;
  }
  const backdrops = roots.filter((node) => isBackdrop(world, node));
  return (
    nearest.hit ??
    hitWire(world, point, area, 0.6 * radius) ??
    hitBackdrop(world, backdrops, point, radius)
  );
}

/** A frame is taken by its title bar, its edge or its corner. Its inside is still the workspace. */
function hitBackdrop(world: World, backdrops: readonly number[], point: Point, reach: number): Hit {
  for (const node of backdrops) {
    const box = world.layout.boxes.get(node) as NodeBox;
    if (!contains(box, point)) continue;
    const hit = hitInside(world, node, box, point);
    const isHollow = isFamily(world, node, "frame") && hit.type === "node";
    if (!isHollow || !contains(inflated(box, -reach / 2), point)) return hit;
  }
  return { type: "background" };
}

class NearestPin {
  hit: HitOf<"pin"> | null = null;

  constructor(
    readonly world: World,
    readonly point: Point,
    private distance: number,
  ) {}

  consider(node: number, box: NodeBox): void {
    const { world, point } = this;
    for (const item of box.blueprint.items) {
      if (item.type === "child") {
        const child = world.Node.children[node][item.index];
        this.consider(child, world.layout.boxes.get(child) as NodeBox);
      }
      if (item.type !== "pin") continue;
      const x = box.x + item.x + item.width / 2;
      const distance = Math.hypot(point.x - x, point.y - (box.y + item.y + item.height / 2));
      if (distance >= this.distance) continue;
      this.distance = distance;
      this.hit = { type: "pin", node, item, side: item.side, index: item.index };
    }
  }
}

function hitInside(world: World, node: number, box: NodeBox, point: Point): Hit {
  for (const item of box.blueprint.items.toReversed()) {
    if (!contains(placed(item, box), point)) continue;
    if (item.type === "title") return { type: "title", node, item };
    if (item.type === "resize") return { type: "resize", node, item };
    if (item.type === "track") return { type: "track", node, item };
    if (item.type === "timeline") return { type: "timeline", node, item };
    if (item.type === "cell") return { type: "cell", node, item };
    if (item.type === "field") return { type: "field", node, item };
    if (item.type === "control") return { type: "control", node, item };
    if (item.type === "child") {
      const child = world.Node.children[node][item.index];
      return hitInside(world, child, world.layout.boxes.get(child) as NodeBox, point);
    }
  }
  return { type: "node", node };
}

function hitWire(world: World, point: Point, area: Rect, reach: number): Hit | null {
  let hit: Hit | null = null;
  let least = reach;
  for (const link of wiresIn(world, area)) {
    const path = world.layout.paths.get(link);
    const distance = path ? distanceToPath(path, point) : Infinity;
    if (distance >= least) continue;
    least = distance;
    hit = { type: "wire", link };
  }
  return hit;
}

export function isSameHit(a: Hit | null, b: Hit | null): boolean {
  if (a === null || b === null) return a === b;
  return Object.entries(a).every(([key, value]) => b[key as keyof Hit] === value);
}

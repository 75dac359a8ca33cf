import { NO_ENTITY } from "../../components/columns.ts";
import type { Point, WirePath } from "../../components/layout.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { type PinRef, pinSpec } from "../graph/rules.ts";
import { HEADER_HEIGHT } from "./metrics.ts";

/** How far a wire's handles reach at most, to the left or right of both its ends. */
export const MOST_SWING = 200;

/** A picture flows from right to left, because the Screen comes last in the product. */
export function flowsLeft(world: World, pin: PinRef): boolean {
  return pinSpec(world, pin)?.type === "screen";
}

/** Where a wire meets a pin. A pin that is not shown borrows the edge of the nearest header. */
export function pinAnchor(world: World, pin: PinRef): Point | null {
  for (let node = pin.node; node !== NO_ENTITY; node = world.Node.parent[node]) {
    const box = world.layout.boxes.get(node);
    if (!box) continue;
    const item = box.blueprint.items.find(
      (item) => item.type === "pin" && item.side === pin.side && item.index === pin.index,
    );
    if (item && node === pin.node) {
      return { x: box.x + item.x + item.width / 2, y: box.y + item.y + item.height / 2 };
    }
    const isOnLeft = (pin.side === Side.Input) !== flowsLeft(world, pin);
    return { x: isOnLeft ? box.x : box.x + box.width, y: box.y + HEADER_HEIGHT / 2 };
  }
  return null;
}

export function pathBetween(from: Point, to: Point, leftward: boolean): WirePath {
  const sign = leftward ? -1 : 1;
  const ahead = sign * (to.x - from.x);
  const rise = Math.abs(to.y - from.y);
  // A wire that runs backwards needs longer handles to swing clear of its nodes.
  const reach =
    ahead >= 0 ? ahead / 2 + Math.min(rise / 4, 40) : Math.min(40 - ahead / 3, MOST_SWING);
  return { fromX: from.x, fromY: from.y, toX: to.x, toY: to.y, reach: sign * reach };
}

export function pinRefOf({ Pin }: World, pin: number): PinRef {
  return { node: Pin.node[pin], side: Pin.side[pin] as Side, index: Pin.index[pin] };
}

/** Null if one of its ends is hidden. */
export function pathOf(world: World, link: number): WirePath | null {
  const output = pinRefOf(world, world.Link.from[link]);
  const from = pinAnchor(world, output);
  const to = pinAnchor(world, pinRefOf(world, world.Link.to[link]));
  return from && to && pathBetween(from, to, flowsLeft(world, output));
}

/** The point of the wire's cubic curve at `t`, from 0 to 1. */
function pointOnPath({ fromX, fromY, toX, toY, reach }: WirePath, t: number): Point {
  const eased = t * t * (3 - 2 * t);
  const swing = 3 * t * (1 - t) * (1 - 2 * t);
  return { x: fromX + (toX - fromX) * eased + reach * swing, y: fromY + (toY - fromY) * eased };
}

export function distanceToPath(path: WirePath, point: Point): number {
  const segments = 32;
  let least = Infinity;
  let from = pointOnPath(path, 0);
  for (let i = 1; i <= segments; i++) {
    const to = pointOnPath(path, i / segments);
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
    const t = Math.min(Math.max(along, 0), 1);
    least = Math.min(least, Math.hypot(from.x + t * dx - point.x, from.y + t * dy - point.y));
    from = to;
  }
  return least;
}

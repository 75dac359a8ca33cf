import { NO_ENTITY } from "../../../components/columns.ts";
import type { Item, Rect } from "../../../components/layout.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { HEADER_HEIGHT } from "../../../systems/layout/metrics.ts";
import { placed } from "../../../systems/layout/rects.ts";

function nameOf(item: Item): string {
  if (item.type === "pin") return `${item.side === Side.Input ? "in" : "out"}:${item.index}`;
  if (item.type === "cell") return `cell:${item.row},${item.column}`;
  return item.type === "control" ? `control:${item.control}` : item.type;
}

/** Where a node or a named part of it lies in the workspace; null if it is not laid out. */
export function locatePart(world: World, id: number, part?: string): Rect | null {
  const box = world.layout.boxes.get(world.nodeById.get(id) ?? NO_ENTITY);
  if (!box) return null;
  const { x, y, width, height } = box;
  if (part === undefined) return { x, y, width, height };
  if (part === "header") return { x, y, width, height: HEADER_HEIGHT };
  const item = box.blueprint.items.find((item) => nameOf(item) === part.replaceAll(" ", ""));
  return item ? placed(item, box) : null;
}

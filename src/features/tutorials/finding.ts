/** How a tutorial names nodes. Each function gives ids. */

import type { World } from "../../../components/world.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import type { Target } from "./tutorial.ts";

function idsWhere(world: World, matches: (node: number) => boolean): number[] {
  const ids: number[] = [];
  for (const [id, node] of world.nodeById) if (matches(node)) ids.push(id);
  return ids.sort((a, b) => a - b);
}

export function withLabel(world: World, label: string): number | undefined {
  return idsWhere(world, (node) => world.Node.label[node] === label)[0];
}

/** Oldest first. */
export function ofKind(world: World, keyword: string): number[] {
  return idsWhere(world, (node) => kindOf(world, node).keyword === keyword);
}

export function pointedNode(world: World, { type, name }: Target): number | undefined {
  if (type === "node") return withLabel(world, name);
  return type === "kind" ? ofKind(world, name).at(-1) : undefined;
}

import { NO_ENTITY } from "../../components/columns.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { linksOf, linkTarget } from "./pins.ts";

/** The nodes, and all that they affect: down any wire, and through whatever holds them. */
export function withAffected(world: World, nodes: Iterable<number>): Set<number> {
  const reached = new Set(nodes);
  for (const node of reached) {
    const holder = world.Node.parent[node];
    if (holder !== NO_ENTITY) reached.add(holder);
    for (const link of linksOf(world, node, Side.Output)) reached.add(linkTarget(world, link));
  }
  return reached;
}

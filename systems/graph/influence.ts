import { NO_ENTITY } from "../../components/columns.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { groupMembers, readersOf } from "./groups.ts";
import { linksOf } from "./pins.ts";

/** The nodes and their members, and all that they affect: down any wire, and through whatever holds them. */
export function withAffected(world: World, nodes: Iterable<number>): Set<number> {
  const { Pin, Link } = world;
  const reached = new Set(nodes);
  for (const node of reached) for (const member of groupMembers(world, node)) reached.add(member);
  for (const node of reached) {
    const holder = world.Node.parent[node];
    if (holder !== NO_ENTITY) reached.add(holder);
    const outputs = new Set(
      linksOf(world, node, Side.Output).map((link) => Pin.index[Link.from[link]]),
    );
    for (const output of outputs) {
      for (const reader of readersOf(world, node, output)) reached.add(reader);
    }
  }
  return reached;
}

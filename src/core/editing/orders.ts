/** The order of a sequence's factors, which a stop holds if a card lets people change it. */

import type { NodeRecord } from "../../../components/node.ts";
import type { Orders } from "../../../components/stops.ts";
import type { World } from "../../../components/world.ts";
import { nodeRecord } from "../../../systems/graph/nodes.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";

export function captureOrders({ document, nodeById, Node }: World): Orders {
  const orders = new Map<number, readonly number[]>();
  for (const { node: id, show } of document.cards) {
    const sequence = nodeById.get(id);
    if (show !== "formula" || sequence === undefined) continue;
    orders.set(
      id,
      Node.children[sequence].map((child) => Node.id[child]),
    );
  }
  return orders;
}

/** The sequences that these orders change. A factor that an order does not know keeps its place. */
export function reordered(world: World, orders: Orders = new Map()): NodeRecord[] {
  return [...orders].flatMap(([id, order]) => {
    const sequence = world.nodeById.get(id);
    if (sequence === undefined || !isFamily(world, sequence, "sequence")) return [];
    const record = nodeRecord(world, sequence);
    const waiting = [...new Set(order)].filter((child) => record.children.includes(child));
    const children = record.children.map((child) =>
      order.includes(child) ? (waiting.shift() as number) : child,
    );
    return children.some((child, i) => child !== record.children[i]) ? { ...record, children } : [];
  });
}

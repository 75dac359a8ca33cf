/** Where the members of a group hang in the scene graph, which is where a copy's offset goes. */

import { NO_ENTITY } from "../../../components/columns.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { boundaryOf, groupMembers } from "../../../systems/graph/groups.ts";
import { linkInto, linkSource, linksAt, linksOf, linkTarget } from "../../../systems/graph/pins.ts";
import type { PinRef } from "../../../systems/graph/rules.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { SequenceOutput } from "../../../systems/nodes/sequence.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";

/** A pin, by its node and its index. */
export type Source = Pick<PinRef, "node" | "index">;

/** Scene-graph inputs that hang from the same output, or from none. */
export interface Siblings {
  readonly parent: Source | null;
  readonly children: Source[];
}

export function rootsOf(world: World, group: number): Siblings[] {
  const inputs = boundaryOf(world, group, Side.Input);
  const byPin = new Map<number, Siblings>();
  const nested: Siblings[] = [];
  for (const node of groupMembers(world, group)) {
    const { inputs: pins, family } = kindOf(world, node);
    if (world.Node.parent[node] !== NO_ENTITY || family === "boundary") continue;
    const index = pins.findIndex(({ type }) => type === "mul");
    if (index < 0 && family === "group") nested.push(...rootsOf(world, node));
    if (index < 0 || onlyComputes(world, node)) continue;
    const link = linkInto(world, node, index);
    if (link !== NO_ENTITY && linkSource(world, link) !== inputs) continue;
    const pin = link === NO_ENTITY ? -1 : world.Pin.index[world.Link.from[link]];
    const siblings = byPin.get(pin) ?? {
      parent: pin < 0 ? null : { node: inputs, index: pin },
      children: [],
    };
    siblings.children.push({ node, index });
    byPin.set(pin, siblings);
  }
  return [...byPin.values(), ...nested];
}

/** A chain that places nothing and hands its matrix on. An offset there would count twice. */
function onlyComputes(world: World, root: number): boolean {
  const chain = [root];
  let isRead = false;
  for (const node of chain) {
    if (!isFamily(world, node, "sequence")) return false;
    const children = linksAt(world, node, Side.Output, SequenceOutput.Chain);
    isRead ||= linksOf(world, node, Side.Output).length > children.length;
    for (const link of children) chain.push(linkTarget(world, link));
  }
  return isRead;
}

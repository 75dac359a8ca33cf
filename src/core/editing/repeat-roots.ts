/** Where a group of nodes hangs in the scene graph, which is where a copy's offset goes. */

import { NO_ENTITY } from "../../../components/columns.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import {
  linkInto,
  linksAt,
  linksOf,
  linkTarget,
  sourceOf,
  wireRecord,
} from "../../../systems/graph/pins.ts";
import { SequenceInput, SequenceOutput } from "../../../systems/nodes/sequence.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";

/** An output, by its node's id. */
export interface Source {
  readonly from: number;
  readonly output: number;
}

/** Sequences and models, by id, that hang from the same output or from none. */
export interface Siblings {
  readonly parent: Source | null;
  readonly ids: number[];
}

export function rootsOf(world: World, members: ReadonlySet<number>): Siblings[] {
  const isPlaced = (node: number): boolean =>
    members.has(node) &&
    world.Node.parent[node] === NO_ENTITY &&
    (isFamily(world, node, "sequence") || isFamily(world, node, "model"));
  const byParent = new Map<string, Siblings>();
  for (const node of members) {
    if (!isPlaced(node) || isPlaced(sourceOf(world, node, SequenceInput.Parent))) continue;
    if (onlyComputes(world, node)) continue;
    const link = linkInto(world, node, SequenceInput.Parent);
    const parent = link === NO_ENTITY ? null : wireRecord(world, link);
    const key = `${parent?.from}:${parent?.output}`;
    const siblings = byParent.get(key) ?? { parent, ids: [] };
    siblings.ids.push(world.Node.id[node]);
    byParent.set(key, siblings);
  }
  return [...byParent.values()];
}

/** A chain that places no model and hands its matrix on. An offset there would count twice. */
function onlyComputes(world: World, root: number): boolean {
  const chain = [root];
  let isRead = false;
  for (const node of chain) {
    if (isFamily(world, node, "model")) return false;
    const children = linksAt(world, node, Side.Output, SequenceOutput.Chain);
    isRead ||= linksOf(world, node, Side.Output).length > children.length;
    for (const link of children) chain.push(linkTarget(world, link));
  }
  return isRead;
}

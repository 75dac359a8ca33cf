/** Building a graph by node ids. Lua and the public API both do it through these. */

import { verbatim } from "../../../components/message.ts";
import { Side, type WireEnds } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { linksAt } from "../../../systems/graph/pins.ts";
import { findKind, kindOf } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { UserError } from "../../base/errors.ts";
import { quoted } from "../../base/text.ts";
import type { Edit } from "./edit.ts";
import { joinAcrossGroups } from "./routing.ts";
import { nest } from "./structure.ts";

/** A sound request that the scene cannot grant. A script prints it and goes on, as in I3T. */
export class Refusal extends UserError {}

export function isAddable({ family }: NodeKind): boolean {
  return family !== "placeholder" && family !== "boundary";
}

export function kindToAdd(keyword: string): NodeKind {
  const kind = findKind(keyword);
  if (kind && isAddable(kind)) return kind;
  throw new Refusal(verbatim(`There is no node called ${quoted(keyword)}.`));
}

export function existingNode(world: World, id: number): number {
  const node = world.nodeById.get(id);
  if (node === undefined) throw new Refusal(verbatim(`The scene has no node with id ${id}.`));
  return node;
}

/** The id of the first such node in the file. */
export function findNode(world: World, matches: (node: number) => boolean): number | undefined {
  const { id, order } = world.Node;
  let first: number | undefined;
  for (const node of world.nodeById.values()) {
    if (matches(node) && (first === undefined || order[node] < order[first])) first = node;
  }
  return first === undefined ? undefined : id[first];
}

export function plug(edit: Edit, { from, output, to, input }: WireEnds): void {
  const reason = joinAcrossGroups(
    edit,
    { node: existingNode(edit.world, from), side: Side.Output, index: output },
    { node: existingNode(edit.world, to), side: Side.Input, index: input },
  );
  if (reason) throw new Refusal(reason);
}

/** The wires of a pin, which must exist. */
export function wiresOfPin(world: World, id: number, side: Side, index: number): number[] {
  const node = existingNode(world, id);
  const { inputs, outputs } = kindOf(world, node);
  if (!(side === Side.Input ? inputs : outputs)[index]) {
    throw new Refusal(verbatim(`Node ${id} has no pin ${index}.`));
  }
  return linksAt(world, node, side, index);
}

/** Puts a transformation into a sequence, after `index` of the others there or else last. */
export function push(edit: Edit, sequence: number, transform: number, index = Infinity): void {
  const { world } = edit;
  if (!kindOf(world, transform).fitsSequence) {
    throw new Refusal(verbatim("Only a transformation fits in a sequence."));
  }
  const end = world.Node.children[sequence].filter((child) => child !== transform).length;
  nest(edit, transform, sequence, Math.min(index, end));
}

/**
 * Each linked group has members of its own, so all that works on nodes works on theirs. An edit
 * keeps them alike by repeating its changes in the others.
 */

import { query } from "bitecs";
import { dequal } from "dequal/lite";
import type { Message } from "../../../components/message.ts";
import { msg } from "../../../components/message.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import {
  groupMembers,
  groupsAround,
  linkedGroups,
  withContents,
} from "../../../systems/graph/groups.ts";
import { nodeRecord } from "../../../systems/graph/nodes.ts";
import { linksOf, wireRecord } from "../../../systems/graph/pins.ts";
import { nodeWithId } from "../../../systems/graph/tree.ts";
import { kindOf, titleOf } from "../../../systems/nodes/catalogue.ts";
import { isFamily, settingsOf } from "../../../systems/nodes/settings.ts";
import { ImpossibleEdit } from "../../base/errors.ts";
import { quoted } from "../../base/text.ts";
import { groupPins, setGroupPins } from "./group-pins.ts";
import type { Primitives } from "./primitives.ts";

export function newDefinition(world: World): number {
  const taken = Array.from(
    query(world, [world.Group]),
    (group) => settingsOf(world, group, "group").definition,
  );
  return taken.reduce((most, definition) => Math.max(most, definition), 0) + 1;
}

/** Brings the groups that are linked to these in line with them. */
export function repeatInLinkedGroups(edit: Primitives, edited: readonly number[]): void {
  const { world } = edit;
  for (const group of edited) assignKeys(edit, group);
  const depthOf = (group: number): number => groupsAround(world, group).length;
  const ids = edited
    .toSorted((a, b) => depthOf(b) - depthOf(a))
    .map((group) => world.Node.id[group]);
  for (const id of ids) {
    const group = world.nodeById.get(id);
    if (group === undefined) continue;
    for (const other of linkedGroups(world, group)) mirror(edit, group, other);
  }
}

function assignKeys(edit: Primitives, group: number): void {
  const { world } = edit;
  const members = [...groupMembers(world, group)];
  let last = members.reduce((most, member) => Math.max(most, world.Node.key[member]), 0);
  const newcomers = members.filter((member) => world.Node.key[member] === 0);
  edit.put(newcomers.map((member) => ({ ...nodeRecord(world, member), key: ++last })));
}

function byKey(world: World, group: number): Map<number, number> {
  return new Map(
    Array.from(groupMembers(world, group), (member) => [world.Node.key[member], member]),
  );
}

/** The links within a group, each under the keys and pins of its ends. */
function linksByEnds(world: World, group: number): Map<string, number> {
  const { Node, Pin, Link } = world;
  const nameOf = (pin: number): string => `${Node.key[Pin.node[pin]]}:${Pin.index[pin]}`;
  const links = [...groupMembers(world, group)].flatMap((member) =>
    linksOf(world, member, Side.Input),
  );
  links.sort((a, b) => Link.order[a] - Link.order[b]);
  return new Map(
    links.map((link) => [`${nameOf(Link.from[link])} ${nameOf(Link.to[link])}`, link]),
  );
}

function mirror(edit: Primitives, source: number, target: number): void {
  const { world } = edit;
  for (const side of [Side.Input, Side.Output]) {
    const pins = groupPins(world, source, side);
    if (!dequal(pins, groupPins(world, target, side))) setGroupPins(edit, target, side, pins);
  }
  const originals = byKey(world, source);
  for (const [key, member] of byKey(world, target)) {
    const original = originals.get(key);
    if (original !== undefined && kindOf(world, original).keyword === kindOf(world, member).keyword)
      continue;
    const inside = [...withContents(world, groupMembers(world, member))];
    for (const node of [member, ...inside]) edit.remove(node);
  }
  const wanted = linksByEnds(world, source);
  for (const [ends, link] of linksByEnds(world, target))
    if (!wanted.has(ends)) edit.disconnect(link);

  const ids = mirrorMembers(edit, originals, target);
  const existing = linksByEnds(world, target);
  for (const [ends, link] of wanted) {
    if (existing.has(ends)) continue;
    const wire = wireRecord(world, link);
    edit.connect({ ...wire, from: ids.get(wire.from) as number, to: ids.get(wire.to) as number });
  }
  for (const original of originals.values()) {
    if (!isFamily(world, original, "group")) continue;
    mirror(edit, original, nodeWithId(world, ids.get(world.Node.id[original]) as number));
  }
}

/** Returns the id in `target` for the id of each original. */
function mirrorMembers(
  edit: Primitives,
  originals: ReadonlyMap<number, number>,
  target: number,
): Map<number, number> {
  const { world } = edit;
  const members = byKey(world, target);
  const pairs = [...originals].map(([key, original]) => {
    const member = members.get(key);
    const current = member === undefined ? null : nodeRecord(world, member);
    return { original: nodeRecord(world, original), current, id: current?.id ?? edit.newId() };
  });
  const ids = new Map(pairs.map(({ original, id }) => [original.id, id]));
  const changed = pairs.flatMap(({ original, current, id }) => {
    const children = original.children.map((child) => ids.get(child) as number);
    const order = current?.order ?? edit.newOrder();
    const record = { ...original, id, order, children, group: world.Node.id[target] };
    return dequal(record, current) ? [] : record;
  });
  edit.put(changed);
  return ids;
}

/** Whether two groups could be linked without either changing what it does. */
function areAlike(world: World, a: number, b: number): boolean {
  // What has just been pasted into a group has no key yet, and does not count.
  const describe = (group: number): unknown => ({
    members: Object.fromEntries(
      [...byKey(world, group)]
        .filter(([key]) => key > 0)
        .map(([key, member]) => [
          key,
          [
            kindOf(world, member).keyword,
            { ...world.Node.settings[member], autoplay: false },
            world.Node.label[member],
            world.Node.children[member].map((child) => world.Node.key[child]),
          ],
        ]),
    ),
    wires: [...linksByEnds(world, group).keys()].filter((ends) => !ends.startsWith("0:")).sort(),
  });
  return dequal(describe(a), describe(b));
}

/** Gives these groups a definition of their own, which they share. */
export function makeUnique(edit: Primitives, groups: readonly number[]): void {
  const definition = newDefinition(edit.world);
  for (const group of groups)
    edit.configure(group, { ...settingsOf(edit.world, group, "group"), definition });
}

/** Links a group to another, whose members and pins it takes. Throws if one would lie in itself. */
export function linkTo(edit: Primitives, group: number, original: number): void {
  const { world } = edit;
  const definitionOf = (node: number): number => settingsOf(world, node, "group").definition;
  const brought = [...withContents(world, [original])]
    .filter((node) => isFamily(world, node, "group"))
    .map(definitionOf);
  const isCircular =
    groupsAround(world, original).includes(group) ||
    groupsAround(world, group).some((outer) => brought.includes(definitionOf(outer)));
  if (isCircular) throw new ImpossibleEdit(groupInItself(world, original));
  const definition = definitionOf(original);
  edit.configure(group, { ...settingsOf(world, group, "group"), definition });
  repeatInLinkedGroups(edit, [original]);
}

/**
 * For groups that have just been pasted, inner ones last: each stays linked to its namesakes in the
 * scene only if it is still like them. Throws if a group would then lie within itself.
 */
export function linkPasted(edit: Primitives, pasted: readonly number[]): void {
  const { world } = edit;
  const definitionOf = (group: number): number => settingsOf(world, group, "group").definition;
  const isPasted = new Set(pasted);
  for (const group of pasted.toReversed()) {
    const namesakes = linkedGroups(world, group);
    const older = namesakes.find((other) => !isPasted.has(other));
    if (older === undefined || areAlike(world, group, older)) continue;
    makeUnique(edit, [group, ...namesakes.filter((other) => isPasted.has(other))]);
  }
  for (const group of pasted) {
    if (groupsAround(world, group).some((outer) => definitionOf(outer) === definitionOf(group))) {
      throw new ImpossibleEdit(groupInItself(world, group));
    }
  }
}

export function groupInItself(world: World, group: number): Message {
  return msg(
    "The group {name} cannot lie within itself: it would never end. Make it unique first.",
    {
      name: quoted(titleOf(world, group)),
    },
  );
}

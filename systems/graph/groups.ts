/** Reading groups: what lies in which, their copies, and where their pins lead. */

import { query } from "bitecs";
import { NO_ENTITY } from "../../components/columns.ts";
import type { GroupPin, GroupSettings } from "../../components/settings.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { settingsOf } from "../nodes/settings.ts";
import { isPlugged, linkInto, linkSource, linksAt, linkTarget } from "./pins.ts";

const NO_MEMBERS: ReadonlySet<number> = new Set();

export function groupMembers(world: World, group: number): ReadonlySet<number> {
  return world.Group.members.get(group) ?? NO_MEMBERS;
}

/** The nodes with all that lies in them at any depth, each after what holds it. */
export function withContents(world: World, nodes: Iterable<number>): Set<number> {
  const found = new Set(nodes);
  for (const node of found) {
    for (const child of world.Node.children[node]) found.add(child);
    for (const member of groupMembers(world, node)) found.add(member);
  }
  return found;
}

/** The groups around a node, from the innermost outwards. */
export function groupsAround({ Node }: World, node: number): number[] {
  const groups: number[] = [];
  for (let group = Node.group[node]; group !== NO_ENTITY; group = Node.group[group])
    groups.push(group);
  return groups;
}

/** The member that stands for one side's pins. */
export function boundaryOf(world: World, group: number, side: Side): number {
  return world.Group.boundaries[side].get(group) ?? NO_ENTITY;
}

/** The other groups with the same definition. */
export function linkedGroups(world: World, group: number): number[] {
  const { definition } = settingsOf(world, group, "group");
  return Array.from(query(world, [world.Group])).filter(
    (other) => other !== group && settingsOf(world, other, "group").definition === definition,
  );
}

/** The nodes that stand for this one in linked groups. */
export function counterparts(world: World, node: number): number[] {
  const { group, key } = world.Node;
  if (group[node] === NO_ENTITY) return [];
  return linkedGroups(world, group[node]).flatMap((other) =>
    [...groupMembers(world, other)].filter((member) => key[member] === key[node]),
  );
}

/** It has several copies, or a wire that may say so. */
export function hasCopies(world: World, group: number): boolean {
  const { copies, inputPins } = settingsOf(world, group, "group");
  return copies > 1 || isPlugged(world, group, Side.Input, inputPins.length);
}

export function copyCount(world: World, group: number): number {
  return world.Group.counts.get(group) ?? 1;
}

export function chosenCopy(world: World, group: number): number {
  return Math.min(world.Group.chosen.get(group) ?? 0, copyCount(world, group) - 1);
}

/** The copy whose outputs are the group's: the first, or the end of a chain. */
export function leadingCopy(world: World, group: number): number {
  return settingsOf(world, group, "group").chained ? copyCount(world, group) - 1 : 0;
}

/** In a chained group, the first scene-graph output of a copy feeds the first such input of the next. */
export function chainPins(settings: GroupSettings): { input: number; output: number } | null {
  const isLink = ({ type }: GroupPin): boolean => type === "mul";
  const input = settings.inputPins.findIndex(isLink);
  const output = settings.outputPins.findIndex(isLink);
  return settings.chained && input >= 0 && output >= 0 ? { input, output } : null;
}

/** How many copies of a node there are, through all the groups around it. */
export function laneCount(world: World, node: number): number {
  return groupsAround(world, node).reduce((lanes, group) => lanes * copyCount(world, group), 1);
}

/** The lane of a node that the workspace shows. The innermost group counts fastest. */
export function chosenLane(world: World, node: number): number {
  return groupsAround(world, node).reduceRight(
    (lane, group) => lane * copyCount(world, group) + chosenCopy(world, group),
    0,
  );
}

/** Which copy of each group around a node this lane is, from the outermost inwards. */
export function copiesOfLane(
  world: World,
  node: number,
  lane: number,
): [group: number, copy: number][] {
  const path: [number, number][] = [];
  let rest = lane;
  for (const group of groupsAround(world, node)) {
    const count = copyCount(world, group);
    path.unshift([group, rest % count]);
    rest = Math.floor(rest / count);
  }
  return path;
}

/** Shows the numbers of another copy. Like scrolling, this is no edit. */
export function chooseCopy(world: World, group: number, copy: number): void {
  if (copy === (world.Group.chosen.get(group) ?? 0)) return;
  if (copy === 0) world.Group.chosen.delete(group);
  else world.Group.chosen.set(group, copy);
  world.plan.edited.add(group);
  world.layout.stale?.add(group);
  world.revisions.selection++;
}

/** The input on the other side of a group's edge that this output passes on, if it is such a pin. */
function inputBehind(
  world: World,
  node: number,
  output: number,
): [node: number, input: number] | null {
  const { family } = world.Node.settings[node];
  if (family === "group") return [boundaryOf(world, node, Side.Output), output];
  return family === "boundary" ? [world.Node.group[node], output] : null;
}

/** The wire at the far end of an input, through the pins of any groups. Copies are left aside. */
export function originLink(world: World, node: number, input: number): number {
  let link = linkInto(world, node, input);
  // A pulse may be wired from a group's output back to its input.
  const passed = new Set<number>();
  while (link !== NO_ENTITY && !passed.has(link)) {
    const behind = inputBehind(
      world,
      linkSource(world, link),
      world.Pin.index[world.Link.from[link]],
    );
    if (!behind) return link;
    passed.add(link);
    link = linkInto(world, ...behind);
  }
  return NO_ENTITY;
}

/** The node that feeds an input, through the pins of any groups. */
export function originOf(world: World, node: number, input: number): number {
  const link = originLink(world, node, input);
  return link === NO_ENTITY ? NO_ENTITY : linkSource(world, link);
}

/** The nodes that an output feeds, through the pins of any groups. */
export function readersOf(world: World, node: number, output: number): number[] {
  const readers: number[] = [];
  const links = new Set(linksAt(world, node, Side.Output, output));
  for (const link of links) {
    const [target, input] = [linkTarget(world, link), world.Pin.index[world.Link.to[link]]];
    const { family } = world.Node.settings[target];
    if (family !== "group" && family !== "boundary") {
      readers.push(target);
      continue;
    }
    const beyond =
      family === "group" ? boundaryOf(world, target, Side.Input) : world.Node.group[target];
    for (const next of linksAt(world, beyond, Side.Output, input)) links.add(next);
  }
  return readers;
}

/**
 * The scene-graph output of a group, or of its node for the inputs, that comes from another copy
 * than the chosen one. The arena then lacks the matrices that went into it. -1 if there is none.
 */
export function outputFromOtherCopy(world: World, node: number): number {
  const settings = world.Node.settings[node];
  if (settings.family === "group") {
    const isChosen = chosenCopy(world, node) === leadingCopy(world, node);
    return isChosen ? -1 : settings.outputPins.findIndex(({ type }) => type === "mul");
  }
  const group = world.Node.group[node];
  if (settings.family !== "boundary" || chosenCopy(world, group) === 0) return -1;
  return chainPins(settingsOf(world, group, "group"))?.input ?? -1;
}

/** As `originOf` for a scene-graph input, but it ends at a node with an `outputFromOtherCopy`. */
export function parentOf(world: World, node: number, input = 0): number {
  const link = linkInto(world, node, input);
  if (link === NO_ENTITY) return NO_ENTITY;
  const [source, output] = [linkSource(world, link), world.Pin.index[world.Link.from[link]]];
  const behind = inputBehind(world, source, output);
  return behind && output !== outputFromOtherCopy(world, source)
    ? parentOf(world, ...behind)
    : source;
}

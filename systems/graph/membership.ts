/** Nodes joining and leaving groups. */

import { NO_ENTITY } from "../../components/columns.ts";
import type { World } from "../../components/world.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { BOUNDARY_KEYWORDS } from "../nodes/group.ts";
import { noteWiringChange } from "./changes.ts";
import { groupMembers } from "./groups.ts";

/** With `NO_ENTITY`, puts the node at the top level. */
export function setGroup(world: World, node: number, group: number): void {
  const { Node, Group } = world;
  const previous = Node.group[node];
  if (group === previous) return;
  Group.members.get(previous)?.delete(node);
  for (const boundaries of Group.boundaries) {
    if (boundaries.get(previous) === node) boundaries.delete(previous);
  }
  Node.group[node] = group;
  noteWiringChange(world, node);
  if (group === NO_ENTITY) return;
  Group.members.set(group, (Group.members.get(group) ?? new Set<number>()).add(node));
  const side = BOUNDARY_KEYWORDS.indexOf(kindOf(world, node).keyword);
  Group.boundaries[side]?.set(group, node);
}

/** Shows the inside of a group in the workspace, or with `NO_ENTITY` the top level. */
export function openGroup(world: World, group: number): void {
  const { layout } = world;
  if (layout.openGroup === group) return;
  layout.openGroup = group;
  for (const entity of [...layout.boxes.keys(), ...layout.paths.keys()]) layout.stale?.add(entity);
  const shown = group === NO_ENTITY ? world.nodeById.values() : groupMembers(world, group);
  for (const node of shown) layout.stale?.add(node);
}

/** Before a node is removed: entity numbers are used again, so nothing may be left under this one. */
export function leaveGroups(world: World, node: number): void {
  const { Group, copies } = world;
  if (world.layout.openGroup === node) openGroup(world, world.Node.group[node]);
  for (const member of [...groupMembers(world, node)]) setGroup(world, member, NO_ENTITY);
  setGroup(world, node, NO_ENTITY);
  const stores = [
    Group.members,
    Group.chosen,
    Group.counts,
    Group.areas,
    copies.roots,
    copies.varying,
  ];
  for (const store of [...stores, copies.cycles, copies.memories, copies.watched])
    store.delete(node);
}

/** A level is the inside of one group, or with `NO_ENTITY` the top. The workspace shows one at a time. */

import { NO_ENTITY } from "../../components/columns.ts";
import type { WorkArea } from "../../components/document.ts";
import type { World } from "../../components/world.ts";
import { groupMembers } from "./groups.ts";
import { openGroup } from "./membership.ts";
import { selectedNodes } from "./selection.ts";

/** Those that lie directly in a level, and in no sequence or camera. */
export function nodesOfLevel(world: World, level = world.layout.openGroup): number[] {
  const { group, parent } = world.Node;
  const nodes = level === NO_ENTITY ? world.nodeById.values() : groupMembers(world, level);
  return [...nodes].filter((node) => group[node] === level && parent[node] === NO_ENTITY);
}

/** The node if it lies in the level, else the group there that holds it, else `NO_ENTITY`. */
export function holderIn(world: World, node: number, level = world.layout.openGroup): number {
  const { group } = world.Node;
  let holder = node;
  while (holder !== NO_ENTITY && group[holder] !== level) holder = group[holder];
  return holder;
}

/** The selected nodes of the open level. If they all lie elsewhere, that level opens first. */
export function revealSelection(world: World): number[] {
  const { group } = world.Node;
  const selection = selectedNodes(world);
  const isShown = (node: number): boolean => group[node] === world.layout.openGroup;
  if (selection.length > 0 && !selection.some(isShown)) openGroup(world, group[selection[0]]);
  return selection.filter(isShown);
}

/** The node itself, or for a group with no problem of its own, the member with the worst one. */
export function troubledNode(world: World, node: number): number {
  if (world.problems.size === 0 || !world.Group.members.has(node) || world.problems.has(node))
    return node;
  let troubled = node;
  for (const [other, { fatal }] of world.problems) {
    if (holderIn(world, other, node) === NO_ENTITY) continue;
    if (fatal) return other;
    if (troubled === node) troubled = other;
  }
  return troubled;
}

/** The view of the open level. Only that of the top level is saved. */
export function shownArea({ Group, layout, document }: World): WorkArea {
  return Group.areas.get(layout.openGroup) ?? document.workArea;
}

export function setShownArea({ Group, layout, document }: World, area: WorkArea): void {
  if (layout.openGroup === NO_ENTITY) document.workArea = area;
  else Group.areas.set(layout.openGroup, area);
}

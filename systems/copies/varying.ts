/** What groups add to the plan: which nodes differ between copies, and what must run before what. */

import { query } from "bitecs";
import { NO_ENTITY } from "../../components/columns.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { boundaryOf, chainPins, groupsAround, hasCopies, withContents } from "../graph/groups.ts";
import { linkSource, linksOf, linkTarget } from "../graph/pins.ts";
import { hasPulseWire, linkType } from "../graph/rules.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { COPY } from "../nodes/group.ts";
import { isFamily, settingsOf } from "../nodes/settings.ts";
import { carriesValue } from "../nodes/value-types.ts";

/** Fills `copies.roots` and `copies.varying` anew, and forgets all that was compiled. */
export function findVaryingNodes(world: World): void {
  const { copies, plan } = world;
  const { roots, varying } = copies;
  for (const node of roots.keys()) plan.edited.add(node);
  for (const store of [roots, varying, copies.programs, copies.animated, world.Group.counts])
    store.clear();
  for (const store of [copies.poses, copies.replays, copies.captured, copies.failures])
    store.clear();

  for (const group of query(world, [world.Group])) {
    const isRoot =
      hasCopies(world, group) &&
      !groupsAround(world, group).some((outer) => hasCopies(world, outer));
    for (const node of isRoot ? withContents(world, [group]) : []) roots.set(node, group);
  }
  for (const [node, root] of roots) {
    plan.edited.add(node);
    if (node !== root && variesByItself(world, node)) varying.add(node);
  }
  for (const node of varying) {
    for (const reader of valueReaders(world, node)) {
      if (reader !== roots.get(node)) varying.add(reader);
    }
  }
  for (const cycle of copies.cycles.keys()) if (!varying.has(cycle)) copies.cycles.delete(cycle);
  for (const root of copies.memories.keys())
    if (roots.get(root) !== root) copies.memories.delete(root);
}

function variesByItself(world: World, node: number): boolean {
  const group = world.Node.group[node];
  if (isFamily(world, node, "cycle")) return hasPulseWire(world, node);
  if (!hasCopies(world, group)) return false;
  if (kindOf(world, node).keyword === COPY.keyword) return true;
  return (
    node === boundaryOf(world, group, Side.Input) &&
    chainPins(settingsOf(world, group, "group")) !== null
  );
}

function valueReaders(world: World, node: number): number[] {
  const { parent, group } = world.Node;
  const readers = linksOf(world, node, Side.Output)
    .filter((link) => carriesValue(linkType(world, link)))
    .map((link) => linkTarget(world, link))
    .flatMap((reader) =>
      isFamily(world, reader, "group") ? [reader, boundaryOf(world, reader, Side.Input)] : reader,
    );
  if (parent[node] !== NO_ENTITY) readers.push(parent[node]);
  if (node === boundaryOf(world, group[node], Side.Output)) readers.push(group[node]);
  return readers;
}

/** The nodes whose values are wired into this one. */
export function valueSources(world: World, node: number): number[] {
  return linksOf(world, node, Side.Input)
    .filter((link) => carriesValue(linkType(world, link)))
    .map((link) => linkSource(world, link));
}

/**
 * The nodes that must run before this one although no wire says so. A root's step computes all its
 * lanes: after the members that they share, and before those that show the chosen copy.
 */
export function unwiredSources(world: World, node: number): number[] {
  const { roots, varying } = world.copies;
  const root = roots.get(node);
  if (node === root) {
    return [...withContents(world, [root])].filter(
      (member) => member !== root && !varying.has(member),
    );
  }
  const group = world.Node.group[node];
  const sources = node === boundaryOf(world, group, Side.Input) ? valueSources(world, group) : [];
  if (isFamily(world, node, "group")) sources.push(boundaryOf(world, node, Side.Output));
  if (root !== undefined && varying.has(node)) sources.push(root);
  return sources.filter((source) => source !== NO_ENTITY);
}

/** The other nodes that must run because this one was edited. Its root will be compiled again. */
export function editedWith(world: World, node: number): number[] {
  const root = world.copies.roots.get(node) ?? NO_ENTITY;
  world.copies.programs.delete(root);
  return [root, boundaryOf(world, node, Side.Input)].filter((other) => other !== NO_ENTITY);
}

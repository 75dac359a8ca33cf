import type { World } from "../../components/world.ts";
import { groupMembers } from "../graph/groups.ts";
import { valueSources } from "./varying.ts";

/** The members of a group, each after those that it reads. A group among them counts as one node. */
export function inDependencyOrder(world: World, group: number): Set<number> {
  const waiting = new Map<number, number>();
  const readers = new Map<number, number[]>();
  const ordered = new Set<number>();
  for (const member of groupMembers(world, group)) {
    const sources = [...valueSources(world, member), ...world.Node.children[member]];
    waiting.set(member, sources.length);
    if (sources.length === 0) ordered.add(member);
    for (const source of sources) {
      if (!readers.get(source)?.push(member)) readers.set(source, [member]);
    }
  }
  for (const member of ordered) {
    for (const reader of readers.get(member) ?? []) {
      const left = (waiting.get(reader) as number) - 1;
      waiting.set(reader, left);
      if (left === 0) ordered.add(reader);
    }
  }
  return ordered;
}

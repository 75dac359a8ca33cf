/** Groups in a file. Each member says which group it lies in, and I3T sees one copy without them. */

import type { Message } from "../../../../components/message.ts";
import { msg } from "../../../../components/message.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import type { WireEnds } from "../../../../components/wiring.ts";
import { Side } from "../../../../components/wiring.ts";
import { blankRecord } from "../../../../systems/graph/nodes.ts";
import { kindNamed } from "../../../../systems/nodes/catalogue.ts";
import { BOUNDARY_KEYWORDS, GROUP_OUTPUTS } from "../../../../systems/nodes/group.ts";
import { ID } from "../../../../systems/nodes/shapes.ts";
import type { Warn } from "./data.ts";
import type { Fields } from "./fields.ts";

/** Deeper than anyone builds, and shallow enough for code that recurses. */
export const DEEPEST_NESTING = 64;

export function readMembership(own: Fields): Pick<NodeRecord, "group" | "key"> {
  const group = own.read("group", ID);
  const key = own.read("key", ID);
  return group === undefined ? {} : { group, key };
}

/** Makes the records keep the rules of groups, whatever the file said. `freshId` gives an unused id. */
export function mendGroups(
  records: readonly NodeRecord[],
  freshId: () => number,
  warn: Warn,
): readonly NodeRecord[] {
  const isInvolved = ({ group, settings: { family } }: NodeRecord): boolean =>
    group !== undefined || family === "group" || family === "boundary";
  if (!records.some(isInvolved)) return records;
  const nodes = new Map(records.map((record) => [record.id, record]));
  mendNesting(nodes, warn);
  mendBoundaries(nodes, freshId, warn);
  mendKeys(nodes);
  return [...nodes.values()];
}

type Nodes = Map<number, NodeRecord>;

function mendNesting(nodes: Nodes, warn: Warn): void {
  const definitionOf = (record?: NodeRecord): number | null =>
    record?.settings.family === "group" ? record.settings.definition : null;
  const problemOf = (record: NodeRecord): Message | null => {
    let { group } = record;
    for (let depth = 1; group !== undefined; depth++) {
      const outer = nodes.get(group);
      if (definitionOf(outer) === null)
        return depth === 1 ? msg("There is no group {group}.", { group }) : null;
      if (definitionOf(outer) === definitionOf(record))
        return msg("A group cannot lie within itself.");
      if (depth > DEEPEST_NESTING)
        return msg("Groups can lie {limit} deep at most.", { limit: DEEPEST_NESTING });
      group = outer?.group;
    }
    return null;
  };
  // Groups first, since what is wrong around a plain node is wrong with one of them.
  const groupsFirst = [...nodes.values()].sort(
    (a, b) => Number(definitionOf(a) === null) - Number(definitionOf(b) === null),
  );
  for (const record of groupsFirst) {
    const reason = problemOf(record);
    if (!reason) continue;
    warn(msg("Node {id} was taken out of its group. {reason}", { id: record.id, reason }));
    nodes.set(record.id, { ...record, group: undefined, key: undefined });
  }
  // A file lists a node's children before it.
  for (const id of [...nodes.keys()].reverse()) {
    const { children, group } = nodes.get(id) as NodeRecord;
    for (const child of children) nodes.set(child, { ...(nodes.get(child) as NodeRecord), group });
  }
}

function mendBoundaries(nodes: Nodes, freshId: () => number, warn: Warn): void {
  const found = new Map<string, NodeRecord>();
  for (const record of nodes.values()) {
    if (record.settings.family !== "boundary") continue;
    const place = `${record.group} ${record.keyword}`;
    if (record.group !== undefined && !found.has(place)) {
      found.set(place, record);
    } else {
      warn(
        msg("Node {id} stands for the pins of no group, so it was left out.", { id: record.id }),
      );
      nodes.delete(record.id);
    }
  }
  for (const { id: group, order, settings } of [...nodes.values()]) {
    if (settings.family !== "group") continue;
    for (const [side, keyword] of BOUNDARY_KEYWORDS.entries()) {
      const record =
        found.get(`${group} ${keyword}`) ?? blankRecord(kindNamed(keyword), freshId(), order);
      const pins = side === Side.Input ? settings.inputPins : settings.outputPins;
      nodes.set(record.id, { ...record, group, settings: { family: "boundary", pins } });
    }
  }
}

function mendKeys(nodes: Nodes): void {
  const taken = new Set<string>();
  let last = [...nodes.values()].reduce((most, { key = 0 }) => Math.max(most, key), 0);
  for (const record of nodes.values()) {
    if (record.group === undefined) continue;
    const isSound =
      record.key !== undefined && record.key > 0 && !taken.has(`${record.group} ${record.key}`);
    if (isSound) taken.add(`${record.group} ${record.key}`);
    else nodes.set(record.id, { ...record, key: ++last });
  }
}

/** Follows wires back through the pins of groups, as the first copy sees them. */
export class GroupWires {
  readonly #nodes: ReadonlyMap<number, NodeRecord>;
  readonly #wires: ReadonlyMap<string, WireEnds>;
  readonly #outputs = new Map<number | undefined, number>();

  constructor(nodes: readonly NodeRecord[], wires: readonly WireEnds[]) {
    this.#nodes = new Map(nodes.map((node) => [node.id, node]));
    this.#wires = new Map(wires.map((wire) => [`${wire.to}:${wire.input}`, wire]));
    for (const { id, keyword, group } of nodes) {
      if (keyword === GROUP_OUTPUTS.keyword) this.#outputs.set(group, id);
    }
  }

  /** The wire as if there were no groups. Null if it starts at an unplugged pin or a chain's end. */
  direct(wire: WireEnds): WireEnds | null {
    const passed = new Set<WireEnds>();
    for (let next: WireEnds | undefined = wire; next && !passed.has(next); ) {
      const { settings, group, id } = this.#nodes.get(next.from) as NodeRecord;
      if (settings.family !== "group" && settings.family !== "boundary") {
        return { ...wire, from: next.from, output: next.output };
      }
      if (settings.family === "group" && settings.chained) return null;
      passed.add(next);
      next = this.#wires.get(
        `${settings.family === "group" ? this.#outputs.get(id) : group}:${next.output}`,
      );
    }
    return null;
  }
}

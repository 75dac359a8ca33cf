/** Adding, nesting and deleting nodes. */

import { NO_ENTITY } from "../../../components/columns.ts";
import type { Point } from "../../../components/layout.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { GroupSettings, Settings } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import { withContents } from "../../../systems/graph/groups.ts";
import { blankRecord } from "../../../systems/graph/nodes.ts";
import { nodeWithId, outermost } from "../../../systems/graph/tree.ts";
import { inWrittenOrder, vectorsOf } from "../../../systems/math/notation.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { BOUNDARY_KEYWORDS } from "../../../systems/nodes/group.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { isFamily, membersOf } from "../../../systems/nodes/settings.ts";
import { initialSettingsIn } from "../../../systems/nodes/transforms/kinds.ts";
import type { Edit } from "./edit.ts";
import { newDefinition } from "./linked-groups.ts";

const EMPTY_GROUP_WIDTH = 900;

/** What makes a record a newcomer to a group, or with `NO_ENTITY` to the top level. */
export function placeIn(world: World, group: number): Pick<NodeRecord, "group" | "key"> {
  return { group: group === NO_ENTITY ? undefined : world.Node.id[group], key: undefined };
}

/**
 * Adds a node with its corner at `at`. A camera comes with its three sequences, and a group with the
 * nodes for its pins. The node, and after it its parts, get those of `wishedIds` that are free.
 */
export function addNode(
  edit: Edit,
  kind: NodeKind,
  at: Point,
  settings: Settings = kind.initial,
  wishedIds: readonly number[] = [],
  group = edit.group,
): number {
  const { world } = edit;
  const taken = new Set<number>();
  const blank = (of: NodeKind): NodeRecord => {
    let id = wishedIds.at(taken.size) ?? edit.newId();
    while (world.nodeById.has(id) || taken.has(id)) id = edit.newId();
    taken.add(id);
    const place = { x: Math.round(at.x), y: Math.round(at.y), ...placeIn(world, group) };
    return { ...blankRecord(of, id, edit.newOrder()), ...place };
  };
  const record = blank(kind);
  const parts = kind.parts.map((label) => ({ ...blank(kindNamed("Sequence")), label }));
  const own =
    settings === kind.initial ? initialSettingsIn(kind, world.document.convention) : settings;
  if (kind.family === "group") {
    const boundaries = BOUNDARY_KEYWORDS.map((keyword, side) => ({
      ...blank(kindNamed(keyword)),
      x: record.x + side * EMPTY_GROUP_WIDTH,
      group: record.id,
    }));
    const empty = { ...membersOf<GroupSettings>(kind.initial), definition: newDefinition(world) };
    edit.put([{ ...record, settings: empty }, ...boundaries]);
  } else {
    edit.put([...parts, { ...record, settings: own, children: parts.map(({ id }) => id) }]);
  }
  return nodeWithId(world, record.id);
}

/** Deletes nodes with all that they hold. The nodes for a group's pins go only with the group. */
export function deleteNodes(edit: Edit, nodes: Iterable<number>): void {
  const { world } = edit;
  const chosen = outermost(world, nodes).filter((node) => !isFamily(world, node, "boundary"));
  for (const node of withContents(world, chosen)) edit.remove(node);
}

function setChildren(edit: Edit, sequence: number, children: readonly number[]): void {
  edit.update(sequence, { children: children.map((child) => edit.world.Node.id[child]) });
}

/** Takes a transformation out of its sequence, if it is in one. */
export function loosen(edit: Edit, transform: number): void {
  const { parent, children } = edit.world.Node;
  const sequence = parent[transform];
  if (sequence === NO_ENTITY) return;
  setChildren(
    edit,
    sequence,
    children[sequence].filter((child) => child !== transform),
  );
}

/** Puts a transformation into a sequence, after `index` of the others there. */
export function nest(edit: Edit, transform: number, sequence: number, index: number): void {
  const { Node } = edit.world;
  if (Node.children[sequence][index] === transform) return;
  loosen(edit, transform);
  const group = Node.group[sequence];
  if (Node.group[transform] !== group) edit.update(transform, placeIn(edit.world, group));
  setChildren(edit, sequence, Node.children[sequence].toSpliced(index, 0, transform));
}

/** Puts a transformation into a sequence, with `place` of the others there to its left on screen. */
export function nestAsWritten(
  edit: Edit,
  transform: number,
  sequence: number,
  place: number,
): void {
  const { world } = edit;
  const others = world.Node.children[sequence].filter((child) => child !== transform);
  const written = inWrittenOrder(vectorsOf(world), others).toSpliced(place, 0, transform);
  nest(edit, transform, sequence, inWrittenOrder(vectorsOf(world), written).indexOf(transform));
}

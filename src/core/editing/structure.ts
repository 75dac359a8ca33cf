/** Adding, nesting and deleting nodes. */

import { NO_ENTITY } from "../../../components/columns.ts";
import type { Point } from "../../../components/layout.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { Settings } from "../../../components/settings.ts";
import { blankRecord } from "../../../systems/graph/nodes.ts";
import { nodeWithId, outermost, withDescendants } from "../../../systems/graph/tree.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { CAMERA_SEQUENCES } from "../../../systems/nodes/scene-graph.ts";
import type { Edit } from "./edit.ts";

/** Adds a node with its corner at `at`. A camera comes with its three sequences. */
export function addNode(
  edit: Edit,
  kind: NodeKind,
  at: Point,
  settings: Settings = kind.settings,
): number {
  const place = { x: Math.round(at.x), y: Math.round(at.y) };
  const blank = (of: NodeKind): NodeRecord => ({
    ...blankRecord(of, edit.newId(), edit.newOrder()),
    ...place,
  });
  const record = blank(kind);
  const labels = settings.family === "camera" ? CAMERA_SEQUENCES : [];
  const inner = labels.map((label) => ({ ...blank(kindNamed("Sequence")), label }));
  edit.put([...inner, { ...record, settings, children: inner.map(({ id }) => id) }]);
  return nodeWithId(edit.world, record.id);
}

/** Deletes nodes with all that they hold. */
export function deleteNodes(edit: Edit, nodes: Iterable<number>): void {
  for (const node of outermost(edit.world, nodes)) {
    for (const member of withDescendants(edit.world, node)) edit.remove(member);
  }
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
  setChildren(edit, sequence, Node.children[sequence].toSpliced(index, 0, transform));
}

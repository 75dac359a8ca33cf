import { dequal } from "dequal/lite";
import { NO_ENTITY } from "../../../components/columns.ts";
import { isSameSpace } from "../../../components/convention.ts";
import type { SceneProperties } from "../../../components/document.ts";
import type { NodeRecord } from "../../../components/node.ts";
import type { WireRecord } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { addLink, removeLink } from "../../../systems/graph/links.ts";
import { nodeRecord, putNodes, removeNode } from "../../../systems/graph/nodes.ts";
import { linkInto, linksOf, wireRecord } from "../../../systems/graph/pins.ts";
import { setSelection } from "../../../systems/graph/selection.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { type StoredModel, storeModels } from "../files/models/store.ts";

/** What is plugged into one input of the node with the id `to`. */
export interface InputState {
  readonly to: number;
  readonly input: number;
  readonly wire: WireRecord | null;
}

/** Part of a scene at one moment. Null stands for a node or a wire that is not there. */
export interface SceneState {
  readonly nodes: Map<number, NodeRecord | null>;
  readonly wires: InputState[];
  readonly selection: readonly number[];
  /** All imported models, if any of them changed. */
  readonly models?: readonly StoredModel[];
  /** Those that changed. */
  readonly properties: Partial<SceneProperties>;
}

/** One step of history: only what it changed, on both sides. */
export interface Difference {
  readonly label: string;
  readonly before: SceneState;
  readonly after: SceneState;
}

export function changesContent({ after }: Difference): boolean {
  const { nodes, wires, models, properties } = after;
  return nodes.size + wires.length + Object.keys(properties).length > 0 || models !== undefined;
}

export function changesSelection({ before, after }: Difference): boolean {
  return !dequal(before.selection, after.selection);
}

export function assignProperties(world: World, properties: Partial<SceneProperties>): void {
  const { document, revisions } = world;
  const { matrixSize, convention } = document;
  Object.assign(document, properties);
  if (document.matrixSize !== matrixSize || document.convention !== convention)
    revisions.authored++;
  if (document.convention.vectors !== convention.vectors) {
    // A label in the scene may show a matrix, and a problem may name a row and a column.
    revisions.poses++;
    for (const node of world.problems.keys()) {
      if (isFamily(world, node, "transform")) world.plan.edited.add(node);
    }
  }
  if (isSameSpace(document.convention, convention)) return;
  for (const node of world.nodeById.values()) world.plan.edited.add(node);
  // The defaults of unplugged inputs follow the space too.
  world.plan.stale = true;
  revisions.scene++;
  revisions.poses++;
}

export function restoreState(world: World, state: SceneState): void {
  const { nodes, wires, selection, models, properties } = state;
  assignProperties(world, properties);
  if (models) storeModels(world, models);
  for (const { to, input } of wires) {
    const target = world.nodeById.get(to);
    const link = target === undefined ? NO_ENTITY : linkInto(world, target, input);
    if (link !== NO_ENTITY) removeLink(world, link);
  }
  const { records, untouchedWires } = vacateReusedIds(world, nodes);
  for (const [id, record] of nodes) {
    const node = world.nodeById.get(id);
    if (record) records.push(node === undefined ? record : keepPlaying(world, node, record));
    else if (node !== undefined) removeNode(world, node);
  }
  putNodes(world, records);
  for (const wire of untouchedWires) addLink(world, wire);
  for (const { wire } of wires) if (wire) addLink(world, wire);
  setSelection(
    world,
    selection.flatMap((id) => world.nodeById.get(id) ?? []),
  );
}

/**
 * A script may give a deleted node's id to a node of another kind. Such a node has to be made anew,
 * and then needs back the parent and the wires that the step did not change.
 */
function vacateReusedIds(
  world: World,
  nodes: SceneState["nodes"],
): { records: NodeRecord[]; untouchedWires: WireRecord[] } {
  const reused = [...nodes].flatMap(([id, record]) => {
    const node = world.nodeById.get(id);
    if (!record || node === undefined) return [];
    return kindOf(world, node).keyword === record.keyword ? [] : node;
  });
  const records = reused
    .map((node) => world.Node.parent[node])
    .filter((parent) => parent !== NO_ENTITY && !nodes.has(world.Node.id[parent]))
    .map((parent) => nodeRecord(world, parent));
  const untouchedWires = reused
    .flatMap((node) => linksOf(world, node))
    .map((link) => wireRecord(world, link));
  for (const node of reused) removeNode(world, node);
  return { records, untouchedWires };
}

/** Play and pause are not edits, so undoing a change to a cycle leaves that choice alone. */
function keepPlaying(world: World, node: number, record: NodeRecord): NodeRecord {
  const current = world.Node.settings[node];
  if (current.family !== "cycle" || record.settings.family !== "cycle") return record;
  return { ...record, settings: { ...record.settings, autoplay: current.autoplay } };
}

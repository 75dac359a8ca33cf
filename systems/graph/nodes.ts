/** Nodes in and out of the world, as records. */

import { addComponent, removeEntity } from "bitecs";
import { allocate, release } from "../../components/arena.ts";
import { NO_ENTITY } from "../../components/columns.ts";
import type { Display, NodeRecord } from "../../components/node.ts";
import type { Settings } from "../../components/settings.ts";
import { createEntity, type World } from "../../components/world.ts";
import { kindOf, kindWith } from "../nodes/catalogue.ts";
import type { NodeKind } from "../nodes/kind.ts";
import { numbersIn } from "../nodes/settings.ts";
import { finish, portion, visitAll, type Work } from "../work.ts";
import { noteLayoutChange, noteValueChange, noteWiringChange } from "./changes.ts";
import { removeLink } from "./links.ts";
import { leaveGroups, setGroup } from "./membership.ts";
import { linksOf } from "./pins.ts";
import { nodeWithId } from "./tree.ts";

const NO_CHILDREN: readonly number[] = [];

/** A node of this kind as it is when new. */
export function blankRecord(kind: NodeKind, id: number, order: number): NodeRecord {
  return {
    id,
    keyword: kind.keyword,
    x: 0,
    y: 0,
    order,
    decimals: kind.decimals,
    display: kind.initialDisplay,
    hidden: false,
    label: null,
    settings: kind.initial,
    children: NO_CHILDREN,
    extra: null,
  };
}

export function nodeRecord(world: World, node: number): NodeRecord {
  const { Node } = world;
  const children = Node.children[node];
  return {
    id: Node.id[node],
    keyword: kindOf(world, node).keyword,
    x: Node.x[node],
    y: Node.y[node],
    order: Node.order[node],
    decimals: Node.decimals[node],
    display: Node.display[node] as Display,
    hidden: Node.hidden[node] === 1,
    label: Node.label[node],
    settings: Node.settings[node],
    children: children.length > 0 ? children.map((child) => Node.id[child]) : NO_CHILDREN,
    ...(Node.group[node] !== NO_ENTITY && {
      group: Node.id[Node.group[node]],
      key: Node.key[node],
    }),
    extra: Node.extra[node],
  };
}

/** Creates or updates nodes. A child or a group must exist already or be among the records. */
export function putNodes(world: World, records: readonly NodeRecord[]): void {
  finish(puttingNodes(world, records));
}

export function* puttingNodes(world: World, records: readonly NodeRecord[]): Work {
  const nodes: number[] = [];
  const create = (record: NodeRecord): void => {
    nodes.push(world.nodeById.get(record.id) ?? addNode(world, record));
  };
  const fill = (record: NodeRecord, i: number): void => {
    writeColumns(world, nodes[i], record);
    setSettings(world, nodes[i], record.settings);
    setChildren(world, nodes[i], record.children);
    setGroup(
      world,
      nodes[i],
      record.group === undefined ? NO_ENTITY : nodeWithId(world, record.group),
    );
  };
  yield* portion(0, 0.8, visitAll(records, create));
  yield* portion(0.8, 1, visitAll(records, fill));
}

function addNode(world: World, record: NodeRecord): number {
  const kind = kindWith(record.keyword, record.settings);
  const node = createEntity(world);
  const { Node } = world;
  addComponent(world, node, Node);
  Node.id[node] = record.id;
  Node.kind[node] = kind.index;
  Node.parent[node] = Node.group[node] = Node.firstPin[node] = NO_ENTITY;
  Node.address[node] = allocate(world.arena, kind.blockSize);
  Node.settings[node] = record.settings;
  Node.children[node] = NO_CHILDREN;
  world.nodeById.set(record.id, node);
  world.lastId = Math.max(world.lastId, record.id);
  if (kind.appearance) {
    addComponent(world, node, world.Drawable);
    world.Drawable.appearance[node] = kind.appearance;
  }
  install(world, node, kind, null);
  noteWiringChange(world, node);
  return node;
}

/** Copies a node's settings to where evaluation reads them. */
function install(world: World, node: number, kind: NodeKind, previous: Settings | null): void {
  const { Node, arena } = world;
  for (const { setting, offset } of kind.fields) {
    arena.values.set(numbersIn(Node.settings[node], setting), Node.address[node] + offset);
  }
  kind.install?.(world, node, previous);
}

function writeColumns(world: World, node: number, record: NodeRecord): void {
  const { Node } = world;
  const readsSame = Node.label[node] === record.label && Node.decimals[node] === record.decimals;
  // A figure writes its name and its numbers in the scene.
  if (!readsSame && kindOf(world, node).appearance === "figure") world.revisions.scene++;
  Node.x[node] = record.x;
  Node.y[node] = record.y;
  Node.order[node] = record.order;
  Node.decimals[node] = record.decimals;
  Node.display[node] = record.display;
  Node.hidden[node] = Number(record.hidden);
  Node.label[node] = record.label;
  Node.key[node] = record.key ?? 0;
  Node.extra[node] = record.extra;
  world.lastOrder = Math.max(world.lastOrder, record.order);
  noteLayoutChange(world, node);
}

export function setSettings(world: World, node: number, settings: Settings): void {
  const previous = world.Node.settings[node];
  if (settings === previous) return;
  const kind = kindWith(kindOf(world, node).keyword, settings);
  changeKind(world, node, kind);
  const factorCount = kind.factors?.(world, node).length;
  world.Node.settings[node] = settings;
  install(world, node, kind, previous);
  if (kind.factors?.(world, node).length === factorCount) noteValueChange(world, node);
  else noteWiringChange(world, node);
}

/** Wires that do not fit the new pins must be gone already. */
function changeKind(world: World, node: number, kind: NodeKind): void {
  const { Node, arena } = world;
  if (kind.index === Node.kind[node]) return;
  release(arena, Node.address[node], kindOf(world, node).blockSize);
  Node.kind[node] = kind.index;
  Node.address[node] = allocate(arena, kind.blockSize);
  noteWiringChange(world, node);
}

function setChildren(world: World, node: number, ids: readonly number[]): void {
  const { Node } = world;
  const previous = Node.children[node];
  const same = previous.length === ids.length && previous.every((c, i) => Node.id[c] === ids[i]);
  if (same) return;
  for (const child of previous) {
    // It may already have moved on to another parent.
    if (Node.parent[child] === node) Node.parent[child] = NO_ENTITY;
    noteLayoutChange(world, child);
  }
  Node.children[node] = ids.map((id) => nodeWithId(world, id));
  for (const child of Node.children[node]) {
    Node.parent[child] = node;
    noteLayoutChange(world, child);
  }
  noteWiringChange(world, node);
}

/** Removes one node and its wires. Its children stay, loose. */
export function removeNode(world: World, node: number): void {
  const { Node } = world;
  for (const link of new Set(linksOf(world, node))) removeLink(world, link);
  setChildren(world, node, NO_CHILDREN);
  const parent = Node.parent[node];
  if (parent !== NO_ENTITY) {
    Node.children[parent] = Node.children[parent].filter((child) => child !== node);
    noteWiringChange(world, parent);
  }
  noteWiringChange(world, node);
  leaveGroups(world, node);
  world.plan.edited.delete(node);
  world.problems.delete(node);
  world.nodeById.delete(Node.id[node]);
  world.revisions.selection++;
  release(world.arena, Node.address[node], kindOf(world, node).blockSize);
  removeEntity(world, node);
}

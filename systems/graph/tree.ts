/** Reading the nesting: transformations lie in sequences, and sequences may lie in cameras. */

import { query } from "bitecs";
import { NO_ENTITY } from "../../components/columns.ts";
import type { World } from "../../components/world.ts";

export function rootOf({ Node }: World, node: number): number {
  let root = node;
  while (Node.parent[root] !== NO_ENTITY) root = Node.parent[root];
  return root;
}

/** The node and all inside it, parents before their children. */
export function withDescendants({ Node }: World, node: number): number[] {
  const members = [node];
  for (const member of members) for (const child of Node.children[member]) members.push(child);
  return members;
}

/** The entity of a node that the caller knows to exist. */
export function nodeWithId(world: World, id: number): number {
  const node = world.nodeById.get(id);
  if (node === undefined) throw new RangeError(`The scene has no node with id ${id}.`);
  return node;
}

/** A camera's sequences cannot be selected, moved or deleted by themselves: the camera is. */
export function handleOf({ Node }: World, node: number): number {
  const parent = Node.parent[node];
  return parent !== NO_ENTITY && Node.settings[parent].family === "camera" ? parent : node;
}

/** Those of the nodes that do not lie within another of them. */
export function outermost(world: World, nodes: Iterable<number>): number[] {
  const given = new Set(Array.from(nodes, (node) => handleOf(world, node)));
  const { parent } = world.Node;
  return [...given].filter(
    (node) => !given.has(parent[node]) && !given.has(rootOf(world, parent[node])),
  );
}

export function rootNodes(world: World): number[] {
  return Array.from(query(world, [world.Node])).filter(
    (node) => world.Node.parent[node] === NO_ENTITY,
  );
}

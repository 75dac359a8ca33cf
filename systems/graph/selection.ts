import { addComponent, hasComponent, query, removeComponent } from "bitecs";
import type { World } from "../../components/world.ts";

export function isSelected(world: World, node: number): boolean {
  return hasComponent(world, node, world.Selected);
}

/** A copy, so it is safe to edit the scene while going through it. */
export function selectedNodes(world: World): number[] {
  return Array.from(query(world, [world.Selected]));
}

export function setSelection(world: World, nodes: Iterable<number>): void {
  const wanted = new Set(nodes);
  const current = selectedNodes(world);
  if (current.length === wanted.size && current.every((node) => wanted.has(node))) return;
  for (const node of current) if (!wanted.has(node)) removeComponent(world, node, world.Selected);
  for (const node of wanted) addComponent(world, node, world.Selected);
  world.revisions.selection++;
}

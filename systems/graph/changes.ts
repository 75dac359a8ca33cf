/** How a change to authored data tells the systems what to redo. */

import type { World } from "../../components/world.ts";

/** The entity looks different or lies elsewhere, or is gone. */
export function noteLayoutChange(world: World, entity: number): void {
  world.layout.stale?.add(entity);
  world.revisions.authored++;
}

/** The node must be evaluated again. */
export function noteValueChange(world: World, node: number): void {
  world.plan.edited.add(node);
  world.revisions.scene++;
  noteLayoutChange(world, node);
}

/** The node reads other operands than before. */
export function noteWiringChange(world: World, node: number): void {
  world.plan.stale = true;
  noteValueChange(world, node);
}

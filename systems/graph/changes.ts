/** How a change to authored data tells the systems what to redo. */

import type { World } from "../../components/world.ts";

/** The entity looks different or lies elsewhere, or is gone. */
export function noteLayoutChange(world: World, entity: number): void {
  world.layout.stale?.add(entity);
  world.revisions.authored++;
}

/** The node must be evaluated again. */
export function noteValueChange(world: World, node: number): void {
  // A first plan runs all its steps, which spares loading a list of them.
  if (world.plan.stepCount > 0) world.plan.edited.add(node);
  world.revisions.scene++;
  noteLayoutChange(world, node);
}

/** What the plan says of the node no longer holds. */
export function noteStepChange({ plan, copies }: World, node: number): void {
  // By the next evaluation, a removed node will have left no sign of having had copies.
  plan.stale ||= plan.stepCount === 0 || copies.roots.has(node);
  if (!plan.stale) plan.rewired.add(node);
}

/** The node reads other operands than before. */
export function noteWiringChange(world: World, node: number): void {
  noteStepChange(world, node);
  noteValueChange(world, node);
}

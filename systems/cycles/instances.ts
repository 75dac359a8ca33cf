/** A cycle that differs between copies has a state in each lane. Any other has only lane 0. */

import type { CycleStore } from "../../components/cycle.ts";
import type { World } from "../../components/world.ts";
import { markStep } from "../evaluation/plan.ts";

export function storeOf(world: World, cycle: number): CycleStore {
  return world.copies.cycles.get(cycle) ?? world.Cycle;
}

/** Where a lane lies in the cycle's store. */
export function slotOf(world: World, cycle: number, lane: number): number {
  return world.copies.cycles.has(cycle) ? lane : cycle;
}

export function lanesOf(world: World, cycle: number): number {
  return world.copies.cycles.get(cycle)?.value.length ?? 1;
}

/** An entity and a lane as one number, for a queue or a set. */
export function withLane(world: World, entity: number, lane: number): number {
  return lane * world.capacity + entity;
}

export const entityIn = (world: World, pair: number): number => pair % world.capacity;
export const laneIn = (world: World, pair: number): number => Math.floor(pair / world.capacity);

/** Has the next evaluation pass on a cycle's new value. */
export function markMoved({ plan, copies }: World, cycle: number): void {
  const node = copies.cycles.has(cycle) ? copies.roots.get(cycle) : undefined;
  markStep(plan, plan.stepOfNode[node ?? cycle]);
}

/** After `world.Cycle` was written directly: every copy of the cycle takes that state. */
export function spreadState(world: World, cycle: number): void {
  world.copies.cycles.delete(cycle);
  world.plan.edited.add(cycle);
}

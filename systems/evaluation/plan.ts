import { query } from "bitecs";
import type { Plan } from "../../components/plan.ts";
import type { World } from "../../components/world.ts";
import { editedWith, findVaryingNodes } from "../copies/varying.ts";
import { appendSteps, clearSteps } from "./append.ts";
import { listCycles } from "./cycle-lists.ts";
import { patchPlan, roomForPatches } from "./patch.ts";

export function markStep(plan: Plan, step: number): void {
  plan.dirty[step >> 5] |= 1 << (step & 31);
}

export function markReaders({ dirty, firstReader, readersEnd, readers }: Plan, step: number): void {
  for (let i = firstReader[step]; i < readersEnd[step]; i++) {
    dirty[readers[i] >> 5] |= 1 << (readers[i] & 31);
  }
}

/** Brings the plan up to date with the wiring and marks the steps of edited nodes. */
export function preparePlan(world: World): void {
  const { plan } = world;
  if (plan.rewired.size > 0) {
    plan.stale ||= !patchPlan(world);
    plan.rewired.clear();
  }
  if (plan.stale) buildPlan(world);
  if (plan.edited.size === 0) return;
  for (const node of plan.edited) {
    markStep(plan, plan.stepOfNode[node]);
    if (world.Group.members.size === 0) continue;
    for (const other of editedWith(world, node)) markStep(plan, plan.stepOfNode[other]);
  }
  plan.edited.clear();
}

function buildPlan(world: World): void {
  const { plan } = world;
  const isFirst = plan.stepCount === 0;
  const nodes = new Int32Array(query(world, [world.Node]));
  findVaryingNodes(world);
  clearSteps(plan, nodes.length + roomForPatches(nodes.length));
  appendSteps(world, nodes);
  listCycles(world);
  if (isFirst) for (let step = 0; step < plan.stepCount; step++) markStep(plan, step);
  plan.stale = false;
}

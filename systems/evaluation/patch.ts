/**
 * Follows a small change of wiring. The steps of the rewired nodes and of all below them, which have
 * to run again anyway, are retired and appended anew. Every other step keeps its number, so what
 * was compiled for copies stays valid.
 */

import { hasComponent } from "bitecs";
import { NO_ENTITY } from "../../components/columns.ts";
import type { Plan } from "../../components/plan.ts";
import { Side } from "../../components/wiring.ts";
import type { World } from "../../components/world.ts";
import { boundaryOf, hasCopies } from "../graph/groups.ts";
import { kindAt } from "../nodes/catalogue.ts";
import { isFamily } from "../nodes/settings.ts";
import { appendSteps, withRoom } from "./append.ts";
import { listCycles } from "./cycle-lists.ts";

const NO_STEP = -1;

/**
 * How many steps patches may append to a plan of this many nodes. They make short batches and leave
 * gaps in the long ones, so when the room is used up it is time to sort everything again.
 */
export function roomForPatches(nodeCount: number): number {
  return 256 + (nodeCount >> 4);
}

/** False, with nothing changed, if the plan has to be built anew instead. */
export function patchPlan(world: World): boolean {
  const { plan } = world;
  const room = plan.nodes.length - plan.stepCount;
  const abandonedReaders = plan.readersUsed - plan.firstSource[plan.stepCount];
  if (plan.rewired.size > room || abandonedReaders > 4 * plan.nodes.length) return false;
  const affected = affectedEntities(world, room);
  if (!affected) return false;
  const nodes = affected.filter((entity) => hasComponent(world, entity, world.Node));
  if (nodes.some((node) => involvesCopies(world, node))) return false;

  const retired = affected.map((entity) => stepOf(plan, entity)).filter((step) => step !== NO_STEP);
  for (const step of retired) {
    plan.nodes[step] = NO_ENTITY;
    plan.dirty[step >> 5] &= ~(1 << (step & 31));
  }
  const base = plan.stepCount;
  appendSteps(world, Int32Array.from(nodes));
  updateReaders(plan, retired, base);
  const touchesCycle =
    retired.some((step) => kindAt(plan.kinds[step]).family === "cycle") ||
    nodes.some((node) => isFamily(world, node, "cycle"));
  if (touchesCycle) listCycles(world);
  return true;
}

/** The step that was planned under this entity number, whatever has the number now. */
function stepOf({ stepOfNode, nodes }: Plan, entity: number): number {
  const step = stepOfNode[entity] ?? 0;
  return nodes[step] === entity ? step : NO_STEP;
}

/** The rewired nodes, gone or not, and all that read them. Null if there are more than `most`. */
function affectedEntities(world: World, most: number): number[] | null {
  const { plan } = world;
  const affected = new Set(plan.rewired);
  for (const node of plan.rewired) {
    if (!hasComponent(world, node, world.Node)) continue;
    // A group and its boundaries read through each other, without wires.
    if (isFamily(world, node, "group")) affected.add(boundaryOf(world, node, Side.Input));
    if (isFamily(world, node, "boundary")) affected.add(world.Node.group[node]);
  }
  affected.delete(NO_ENTITY);
  // Every new wire leads into a rewired node, so the old lists of readers miss nothing.
  for (const entity of affected) {
    if (affected.size > most) return null;
    const step = stepOf(plan, entity);
    if (step === NO_STEP) continue;
    for (const reader of readingSteps(plan, step)) affected.add(plan.nodes[reader]);
  }
  return [...affected];
}

function involvesCopies(world: World, node: number): boolean {
  const { roots } = world.copies;
  if (roots.has(node) || roots.has(world.Node.group[node])) return true;
  return isFamily(world, node, "group") && hasCopies(world, node);
}

function readingSteps({ readers, firstReader, readersEnd }: Plan, step: number): Int32Array {
  return readers.subarray(firstReader[step], readersEnd[step]);
}

/** Has the steps that stay forget their retired readers, and learn of those from `base` on. */
function updateReaders(plan: Plan, retired: readonly number[], base: number): void {
  const { nodes, sources, firstSource } = plan;
  const isLive = (step: number): boolean => nodes[step] !== NO_ENTITY;
  const lists = new Map<number, number[]>();
  const visitSources = (step: number): void => {
    for (const source of sources.subarray(firstSource[step], firstSource[step + 1])) {
      if (source >= base || !isLive(source)) continue;
      const list = lists.get(source) ?? Array.from(readingSteps(plan, source)).filter(isLive);
      if (isLive(step)) list.push(step);
      lists.set(source, list);
    }
  };
  for (const step of retired) visitSources(step);
  for (let step = base; step < plan.stepCount; step++) visitSources(step);

  for (const [source, list] of lists) {
    if (list.length > readingSteps(plan, source).length) {
      plan.firstReader[source] = plan.readersUsed;
      plan.readersUsed += list.length;
      plan.readers = withRoom(plan.readers, plan.readersUsed);
    }
    plan.readers.set(list, plan.firstReader[source]);
    plan.readersEnd[source] = plan.firstReader[source] + list.length;
  }
}

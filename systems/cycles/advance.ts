import type { World } from "../../components/world.ts";
import { markReaders, markStep } from "../evaluation/plan.ts";
import { markMoved } from "./instances.ts";
import { INSTANT, leaveRest, skipAhead } from "./motion.ts";
import { advanceLinkedCycles } from "./timeline.ts";

/** Lets time pass for every running cycle. The world must be evaluated before and after. */
export function advanceCycles(world: World, seconds: number): void {
  if (seconds === 0) return;
  advanceFreeCycles(world, seconds);
  for (const cycle of world.plan.copiedCycles) advanceCopies(world, cycle, seconds);
  if (world.plan.linkedCycles.length > 0) advanceLinkedCycles(world, seconds);
}

function advanceFreeCycles({ Cycle, plan, arena, revisions }: World, seconds: number): void {
  const { value, from, to, step, stepDuration, direction, running, resting, smooth, phase } = Cycle;
  const { freeCycles, stepOfNode, outputs } = plan;
  const pins = arena.values;
  let hasSlid = false;
  for (let i = 0; i < freeCycles.length; i++) {
    const cycle = freeCycles[i];
    if (!running[cycle]) continue;
    const before = value[cycle];
    // Nearly always a smooth cycle just slides along, well clear of both bounds.
    const velocity = (direction[cycle] * step[cycle]) / stepDuration[cycle];
    const travel = velocity * seconds;
    const sign = from[cycle] <= to[cycle] ? 1 : -1;
    const covered = sign * (before - from[cycle]);
    const length = sign * (to[cycle] - from[cycle]);
    const reach = covered + travel + velocity * INSTANT;
    const inside = covered > 0 && covered < length && reach > 0 && reach < length;
    const planStep = stepOfNode[cycle];
    const out = outputs[planStep];
    const slides = inside && smooth[cycle] && !resting[cycle] && travel !== 0;
    if (slides && phase[cycle] === 0 && !Number.isNaN(pins[out])) {
      // Its own step would do no more than this, at the price of another pass over all cycles.
      pins[out] = value[cycle] = before + sign * travel;
      markReaders(plan, planStep);
      hasSlid = true;
    } else {
      leaveRest(Cycle, cycle);
      skipAhead(Cycle, cycle, seconds);
      if (value[cycle] !== before || !running[cycle]) markStep(plan, planStep);
    }
  }
  if (hasSlid) revisions.values++;
}

function advanceCopies(world: World, cycle: number, seconds: number): void {
  const lanes = world.copies.cycles.get(cycle);
  if (!lanes?.running.includes(1)) return;
  const { slide, running } = lanes;
  for (let lane = 0; lane < running.length; ) {
    if (slide) lane = slide(lane, seconds);
    // The kernel takes two lanes at a time, and stops before a pair that it cannot slide.
    for (const end = Math.min(lane + 2, running.length); lane < end; lane++) {
      if (!running[lane]) continue;
      leaveRest(lanes, lane);
      skipAhead(lanes, lane, seconds);
    }
  }
  markMoved(world, cycle);
}

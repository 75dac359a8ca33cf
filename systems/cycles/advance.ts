import type { World } from "../../components/world.ts";
import { markReaders, markStep } from "../evaluation/plan.ts";
import { INSTANT, leaveRest, skipAhead } from "./motion.ts";
import { advanceLinkedCycles } from "./timeline.ts";

/** Lets time pass for every running cycle. The world must be evaluated before and after. */
export function advanceCycles(world: World, seconds: number): void {
  if (seconds === 0) return;
  advanceFreeCycles(world, seconds);
  if (world.plan.linkedCycles.length > 0) advanceLinkedCycles(world, seconds);
}

function advanceFreeCycles({ Cycle, plan, arena, revisions }: World, seconds: number): void {
  const { value, from, to, step, stepDuration, direction, running, resting, smooth } = Cycle;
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
    if (inside && smooth[cycle] && !resting[cycle] && travel !== 0 && !Number.isNaN(pins[out])) {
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

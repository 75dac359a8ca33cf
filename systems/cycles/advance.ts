import FlatQueue from "flatqueue";
import type { World } from "../../components/world.ts";
import { markStep } from "../evaluation/plan.ts";
import { type CycleAction, perform } from "./actions.ts";
import {
  arrive,
  glide,
  INSTANT,
  leaveRest,
  type Pulses,
  SILENCE,
  secondsToArrival,
  skipAhead,
} from "./motion.ts";
import { deliver } from "./pulses.ts";

/** Lets time pass for every running cycle. The world must be evaluated before and after. */
export function advanceCycles(world: World, seconds: number): void {
  if (seconds === 0) return;
  advanceFreeCycles(world, seconds);
  if (world.plan.linkedCycles.length > 0) advanceLinkedCycles(world, seconds);
}

function advanceFreeCycles({ Cycle, plan }: World, seconds: number): void {
  const { value, from, to, step, stepDuration, direction, running, resting, smooth } = Cycle;
  const { freeCycles, stepOfNode } = plan;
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
    if (inside && smooth[cycle] && !resting[cycle]) {
      value[cycle] = before + sign * travel;
    } else {
      leaveRest(Cycle, cycle);
      skipAhead(Cycle, cycle, seconds);
    }
    if (value[cycle] !== before || !running[cycle]) markStep(plan, stepOfNode[cycle]);
  }
}

/** Past this many arrivals for each second of a tick, the rest of the tick passes in silence. */
const ARRIVALS_PER_SECOND = 200_000;
const MOST_ARRIVALS = 5_000_000;

const arrivals = new FlatQueue<number>();

/**
 * Cycles with pulse wires can start and stop each other in mid-tick, so their arrivals are played
 * in the order of time. Each keeps its own clock and catches up only when something happens to it.
 */
function advanceLinkedCycles(world: World, seconds: number): void {
  const { Cycle, plan } = world;
  const { clock, due } = Cycle;
  let now = 0;

  const schedule = (cycle: number): void => {
    if (Cycle.running[cycle]) leaveRest(Cycle, cycle);
    clock[cycle] = now;
    due[cycle] = now + secondsToArrival(Cycle, cycle);
    if (now < seconds && due[cycle] <= seconds + INSTANT) arrivals.push(cycle, due[cycle]);
  };
  const catchUp = (cycle: number): Pulses => {
    markStep(plan, plan.stepOfNode[cycle]);
    if (due[cycle] <= now + INSTANT) return arrive(Cycle, cycle);
    glide(Cycle, cycle, now - clock[cycle]);
    return SILENCE;
  };
  const act = (cycle: number, action: CycleAction): Pulses => {
    const pulses = [...catchUp(cycle), ...perform(world, cycle, action)];
    schedule(cycle);
    return pulses;
  };

  for (const cycle of plan.linkedCycles) schedule(cycle);
  let budget = plan.linkedCycles.length + Math.min(ARRIVALS_PER_SECOND * seconds, MOST_ARRIVALS);
  while (arrivals.length > 0 && budget > 0) {
    const time = arrivals.peekValue() as number;
    const cycle = arrivals.pop() as number;
    // A pulse may have changed its plans since this entry was queued.
    if (time !== due[cycle]) continue;
    budget--;
    now = Math.min(time, seconds);
    const pulses = catchUp(cycle);
    schedule(cycle);
    deliver(world, cycle, pulses, act);
  }
  arrivals.clear();

  for (const cycle of plan.linkedCycles) {
    if (!Cycle.running[cycle]) continue;
    const before = Cycle.value[cycle];
    skipAhead(Cycle, cycle, seconds - clock[cycle]);
    if (Cycle.value[cycle] !== before) markStep(plan, plan.stepOfNode[cycle]);
  }
}

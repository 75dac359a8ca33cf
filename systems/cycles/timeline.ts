/**
 * Cycles with pulse wires can start and stop each other in mid-tick, so their arrivals are played
 * in the order of time. Each keeps its own clock and catches up only when something happens to it.
 */

import { query } from "bitecs";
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

/** Past this many arrivals for each second of a tick, the rest of the tick passes in silence. */
const ARRIVALS_PER_SECOND = 200_000;
const MOST_ARRIVALS = 5_000_000;
/** One arrival may set off any number of wires, so their crossings are limited as well. */
const CROSSINGS_PER_ARRIVAL = 2;

/** Cycles by the time of their next arrival. It is empty between ticks. */
const arrivals = new FlatQueue<number>();

export function advanceLinkedCycles(world: World, seconds: number): void {
  const { Cycle, plan } = world;
  for (const cycle of plan.linkedCycles) schedule(world, cycle, 0, seconds);
  if (arrivals.length > 0) playArrivals(world, seconds);
  for (const cycle of plan.linkedCycles) {
    if (!Cycle.running[cycle]) continue;
    const before = Cycle.value[cycle];
    skipAhead(Cycle, cycle, seconds - Cycle.clock[cycle]);
    if (Cycle.value[cycle] !== before) markStep(plan, plan.stepOfNode[cycle]);
  }
}

function schedule({ Cycle }: World, cycle: number, now: number, tickEnd: number): void {
  if (Cycle.running[cycle]) leaveRest(Cycle, cycle);
  const due = now + secondsToArrival(Cycle, cycle);
  Cycle.clock[cycle] = now;
  Cycle.due[cycle] = due;
  if (now < tickEnd && due <= tickEnd + INSTANT) arrivals.push(cycle, due);
}

function catchUp({ Cycle, plan }: World, cycle: number, now: number): Pulses {
  markStep(plan, plan.stepOfNode[cycle]);
  if (Cycle.due[cycle] <= now + INSTANT) return arrive(Cycle, cycle);
  glide(Cycle, cycle, now - Cycle.clock[cycle]);
  return SILENCE;
}

function playArrivals(world: World, tickEnd: number): void {
  let now = 0;
  const act = (cycle: number, action: CycleAction): Pulses => {
    const pulses = [...catchUp(world, cycle, now), ...perform(world, cycle, action)];
    schedule(world, cycle, now, tickEnd);
    return pulses;
  };
  let arrivalsLeft = arrivals.length + Math.min(ARRIVALS_PER_SECOND * tickEnd, MOST_ARRIVALS);
  let crossingsLeft = CROSSINGS_PER_ARRIVAL * (arrivalsLeft + query(world, [world.Link]).length);
  while (arrivals.length > 0 && arrivalsLeft > 0 && crossingsLeft > 0) {
    const time = arrivals.peekValue() as number;
    const cycle = arrivals.pop() as number;
    // A pulse may have changed its plans since this entry was queued.
    if (time !== world.Cycle.due[cycle]) continue;
    arrivalsLeft--;
    now = Math.min(time, tickEnd);
    const pulses = catchUp(world, cycle, now);
    schedule(world, cycle, now, tickEnd);
    crossingsLeft -= deliver(world, cycle, pulses, act);
  }
  arrivals.clear();
}

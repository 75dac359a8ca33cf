/**
 * Cycles with pulse wires can start and stop each other in mid-tick, so their arrivals are played
 * in the order of time. Each keeps its own clock and catches up only when something happens to it.
 */

import { query } from "bitecs";
import FlatQueue from "flatqueue";
import type { World } from "../../components/world.ts";
import { type CycleAction, perform } from "./actions.ts";
import { entityIn, laneIn, lanesOf, markMoved, slotOf, storeOf, withLane } from "./instances.ts";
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

/** Cycles, each with a lane, by the time of their next arrival. It is empty between ticks. */
const arrivals = new FlatQueue<number>();

export function advanceLinkedCycles(world: World, seconds: number): void {
  let instances = 0;
  for (const cycle of world.plan.linkedCycles) {
    const lanes = lanesOf(world, cycle);
    for (let lane = 0; lane < lanes; lane++) schedule(world, cycle, lane, 0, seconds);
    instances += lanes;
  }
  if (arrivals.length > 0) playArrivals(world, seconds, instances);
  for (const cycle of world.plan.linkedCycles) {
    const cycles = storeOf(world, cycle);
    const first = slotOf(world, cycle, 0);
    const end = first + lanesOf(world, cycle);
    for (let slot = first; slot < end; slot++) {
      if (!cycles.running[slot]) continue;
      const before = cycles.value[slot];
      skipAhead(cycles, slot, seconds - cycles.clock[slot]);
      if (cycles.value[slot] !== before) markMoved(world, cycle);
    }
  }
}

function schedule(world: World, cycle: number, lane: number, now: number, tickEnd: number): void {
  const cycles = storeOf(world, cycle);
  const slot = slotOf(world, cycle, lane);
  if (cycles.running[slot]) leaveRest(cycles, slot);
  const due = now + secondsToArrival(cycles, slot);
  cycles.clock[slot] = now;
  cycles.due[slot] = due;
  if (now < tickEnd && due <= tickEnd + INSTANT) arrivals.push(withLane(world, cycle, lane), due);
}

function catchUp(world: World, cycle: number, lane: number, now: number): Pulses {
  const cycles = storeOf(world, cycle);
  const slot = slotOf(world, cycle, lane);
  markMoved(world, cycle);
  if (cycles.due[slot] <= now + INSTANT) return arrive(cycles, slot);
  glide(cycles, slot, now - cycles.clock[slot]);
  return SILENCE;
}

function playArrivals(world: World, tickEnd: number, instances: number): void {
  let now = 0;
  const act = (cycle: number, lane: number, action: CycleAction): Pulses => {
    const pulses = [...catchUp(world, cycle, lane, now), ...perform(world, cycle, lane, action)];
    schedule(world, cycle, lane, now, tickEnd);
    return pulses;
  };
  let arrivalsLeft = arrivals.length + Math.min(ARRIVALS_PER_SECOND * tickEnd, MOST_ARRIVALS);
  const wires = query(world, [world.Link]).length + instances;
  let crossingsLeft = CROSSINGS_PER_ARRIVAL * (arrivalsLeft + wires);
  while (arrivals.length > 0 && arrivalsLeft > 0 && crossingsLeft > 0) {
    const time = arrivals.peekValue() as number;
    const next = arrivals.pop() as number;
    const [cycle, lane] = [entityIn(world, next), laneIn(world, next)];
    // A pulse may have changed its plans since this entry was queued.
    if (time !== storeOf(world, cycle).due[slotOf(world, cycle, lane)]) continue;
    arrivalsLeft--;
    now = Math.min(time, tickEnd);
    const pulses = catchUp(world, cycle, lane, now);
    schedule(world, cycle, lane, now, tickEnd);
    crossingsLeft -= deliver(world, cycle, lane, pulses, act);
  }
  arrivals.clear();
}

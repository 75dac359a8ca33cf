/**
 * How one cycle moves through time. Nothing here depends on the length of a tick: a cycle glides
 * until it arrives at a bound, and the time of that arrival is known in closed form.
 */

import type { CycleStore } from "../../components/cycle.ts";
import { CycleMode } from "../../components/settings.ts";
import { CycleOutput } from "../nodes/animation.ts";

/** The pulse outputs that fire, in order. */
export type Pulses = readonly number[];

const { Begin, End, Pause } = CycleOutput;
export const SILENCE: Pulses = [];
const AT_START: Pulses = [Begin];
const AT_END: Pulses = [End];
const WRAPPED_FORWARD: Pulses = [End, Begin];
const WRAPPED_BACKWARD: Pulses = [Begin, End];
const FINISHED_AT_END: Pulses = [Pause, End];
const FINISHED_AT_START: Pulses = [Pause, Begin];

/** Moments closer than this many seconds are the same moment, whatever rounding says. */
export const INSTANT = 1e-7;

/** Readies a cycle to move: from `from` if it rests there, and from within its current range. */
export function leaveRest({ value, from, to, resting }: CycleStore, cycle: number): void {
  const low = Math.min(from[cycle], to[cycle]);
  const high = Math.max(from[cycle], to[cycle]);
  value[cycle] = resting[cycle] ? from[cycle] : Math.min(Math.max(value[cycle], low), high);
  resting[cycle] = 0;
}

function span(cycles: CycleStore, cycle: number): number {
  return Math.abs(cycles.to[cycle] - cycles.from[cycle]);
}

/** +1 if the value is going up, -1 if down. */
function heading({ from, to, direction }: CycleStore, cycle: number): number {
  return from[cycle] <= to[cycle] ? direction[cycle] : -direction[cycle];
}

function distanceAhead({ value, from, to, direction }: CycleStore, cycle: number): number {
  return Math.abs((direction[cycle] > 0 ? to[cycle] : from[cycle]) - value[cycle]);
}

/** Files hold 32-bit numbers, so ten steps of 0.1 just miss 1.0, and must still land on it. */
function landingSlack({ from, to }: CycleStore, cycle: number, stride: number): number {
  return Math.min(stride / 2, 1e-6 * (Math.abs(from[cycle]) + Math.abs(to[cycle])));
}

/** How many steps a stepped cycle takes to reach or pass a bound that lies `distance` ahead. */
function stepsToCover(cycles: CycleStore, cycle: number, distance: number): number {
  const step = cycles.step[cycle];
  return Math.max(1, Math.ceil((distance - landingSlack(cycles, cycle, step)) / step));
}

/** Infinity for a cycle that is not going anywhere. */
export function secondsToArrival(cycles: CycleStore, cycle: number): number {
  const step = cycles.step[cycle];
  if (!cycles.running[cycle] || step === 0) return Number.POSITIVE_INFINITY;
  if (span(cycles, cycle) === 0) {
    // Finishing takes a moment, or a cycle wired to replay itself would never let time pass.
    return cycles.mode[cycle] === CycleMode.Once ? 1e-3 : Number.POSITIVE_INFINITY;
  }
  const distance = distanceAhead(cycles, cycle);
  const duration = cycles.stepDuration[cycle];
  if (cycles.smooth[cycle]) return (distance / step) * duration;
  return stepsToCover(cycles, cycle, distance) * duration - cycles.timer[cycle];
}

/** Moves on by a time in which no bound is reached. */
export function glide(cycles: CycleStore, cycle: number, seconds: number): void {
  if (!cycles.running[cycle] || span(cycles, cycle) === 0) return;
  const duration = cycles.stepDuration[cycle];
  let steps = seconds / duration;
  if (!cycles.smooth[cycle]) {
    const elapsed = cycles.timer[cycle] + seconds;
    steps = Math.floor((elapsed + INSTANT) / duration);
    cycles.timer[cycle] = elapsed - steps * duration;
  }
  const distance = Math.min(steps * cycles.step[cycle], distanceAhead(cycles, cycle));
  cycles.value[cycle] += heading(cycles, cycle) * distance;
}

/** Moves to the moment of the next arrival, and finishes, starts over or turns. */
export function arrive(cycles: CycleStore, cycle: number): Pulses {
  const step = cycles.step[cycle];
  if (cycles.smooth[cycle]) {
    const pulses = reachBound(cycles, cycle, cycles.direction[cycle] > 0);
    if (cycles.mode[cycle] !== CycleMode.Repeat) return pulses;
    cycles.value[cycle] = cycles.from[cycle];
    return WRAPPED_FORWARD;
  }
  const stepsBefore = stepsToCover(cycles, cycle, distanceAhead(cycles, cycle)) - 1;
  cycles.value[cycle] += heading(cycles, cycle) * stepsBefore * step;
  cycles.timer[cycle] = 0;
  return stepBy(cycles, cycle, step);
}

/**
 * A running smooth cycle that was put on the bound ahead of it starts over or turns at once.
 * Otherwise it would announce that bound twice, and a pulse loop could hold it there for ever.
 */
export function leaveBound(cycles: CycleStore, cycle: number): Pulses {
  if (cycles.resting[cycle] || !cycles.smooth[cycle]) return SILENCE;
  if (secondsToArrival(cycles, cycle) > 0) return SILENCE;
  return arrive(cycles, cycle) === WRAPPED_FORWARD ? AT_START : SILENCE;
}

/** One jump along the current direction, or against it if `amount` is negative. */
export function stepBy(cycles: CycleStore, cycle: number, amount: number): Pulses {
  if (amount === 0) return SILENCE;
  const { value, from, to } = cycles;
  const forward = cycles.direction[cycle] * amount > 0;
  const stride = Math.abs(amount);
  const room = Math.abs((forward ? to[cycle] : from[cycle]) - value[cycle]);
  const slack = landingSlack(cycles, cycle, stride);
  if (stride < room - slack) {
    value[cycle] += heading(cycles, cycle) * amount;
    return SILENCE;
  }
  if (cycles.mode[cycle] !== CycleMode.Repeat || stride <= room + slack) {
    return reachBound(cycles, cycle, forward);
  }
  value[cycle] = forward ? from[cycle] : to[cycle];
  // If it stood on the bound, that arrival has been announced already.
  if (room <= slack) return forward ? AT_START : AT_END;
  return forward ? WRAPPED_FORWARD : WRAPPED_BACKWARD;
}

function reachBound(cycles: CycleStore, cycle: number, isEnd: boolean): Pulses {
  cycles.value[cycle] = isEnd ? cycles.to[cycle] : cycles.from[cycle];
  if (cycles.mode[cycle] === CycleMode.Once) {
    cycles.running[cycle] = 0;
    return isEnd ? FINISHED_AT_END : FINISHED_AT_START;
  }
  if (cycles.mode[cycle] === CycleMode.PingPong) cycles.direction[cycle] *= -1;
  return isEnd ? AT_END : AT_START;
}

/** Seconds from one start to the next. */
export function periodOf(cycles: CycleStore, cycle: number): number {
  const step = cycles.step[cycle];
  const length = span(cycles, cycle);
  const isPingPong = cycles.mode[cycle] === CycleMode.PingPong;
  let steps = length / step;
  if (!cycles.smooth[cycle]) {
    steps = isPingPong
      ? stepsToCover(cycles, cycle, length)
      : Math.floor((length + landingSlack(cycles, cycle, step)) / step) + 1;
  }
  return (isPingPong ? 2 : 1) * steps * cycles.stepDuration[cycle];
}

/** Moves on by any time in a few operations, for a cycle whose pulses nobody hears. */
export function skipAhead(cycles: CycleStore, cycle: number, seconds: number): void {
  let remaining = seconds;
  while (remaining > 0) {
    const wait = secondsToArrival(cycles, cycle);
    if (wait > remaining + INSTANT) {
      glide(cycles, cycle, remaining);
      return;
    }
    remaining -= wait;
    if (arrive(cycles, cycle).includes(Begin)) remaining %= periodOf(cycles, cycle);
  }
}

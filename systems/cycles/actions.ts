import type { CycleStore } from "../../components/cycle.ts";
import { CycleMode } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { CycleOutput } from "../nodes/animation.ts";
import { settingsOf } from "../nodes/settings.ts";
import { lanesOf, slotOf, storeOf } from "./instances.ts";
import { leaveBound, leaveRest, type Pulses, stepBy } from "./motion.ts";

export type CycleAction =
  "play" | "pause" | "stop" | "previous" | "next" | "skipToStart" | "skipToEnd";

const { Begin, End, Next, Pause, Play, Prev, Stop } = CycleOutput;

function rewind(cycles: CycleStore, slot: number): void {
  cycles.value[slot] = cycles.from[slot];
  cycles.resting[slot] = 1;
  cycles.direction[slot] = 1;
  cycles.timer[slot] = 0;
}

function hasFinished({ mode, value, from, to, resting }: CycleStore, slot: number): boolean {
  if (mode[slot] !== CycleMode.Once) return false;
  if (resting[slot]) return from[slot] === to[slot];
  return from[slot] <= to[slot] ? value[slot] >= to[slot] : value[slot] <= to[slot];
}

/** Does what a button or a pulse input asks, and returns the pulses that the cycle fires. */
export function perform(world: World, cycle: number, lane: number, action: CycleAction): Pulses {
  const [cycles, slot] = [storeOf(world, cycle), slotOf(world, cycle, lane)];
  const pulses = act(cycles, slot, action, settingsOf(world, cycle, "cycle").manualStep);
  return action === "skipToEnd" ? pulses : [...pulses, ...leaveBound(cycles, slot)];
}

/** In every copy, and without pulses. */
export function performSilently(world: World, cycle: number, action: CycleAction): void {
  for (let lane = 0; lane < lanesOf(world, cycle); lane++) perform(world, cycle, lane, action);
  world.plan.edited.add(cycle);
}

function act(cycles: CycleStore, slot: number, action: CycleAction, manualStep: number): Pulses {
  switch (action) {
    case "play":
      cycles.running[slot] = 1;
      if (!hasFinished(cycles, slot)) return [Play];
      rewind(cycles, slot);
      return [Begin, Play];
    case "pause":
      cycles.running[slot] = 0;
      return [Pause];
    case "stop":
      cycles.running[slot] = 0;
      rewind(cycles, slot);
      return [Begin, Stop];
    case "previous":
    case "next": {
      leaveRest(cycles, slot);
      if (action === "next") return [...stepBy(cycles, slot, manualStep), Next];
      return [...stepBy(cycles, slot, -manualStep), Prev];
    }
    case "skipToStart":
      rewind(cycles, slot);
      return [Begin];
    case "skipToEnd":
      cycles.resting[slot] = 0;
      cycles.timer[slot] = 0;
      cycles.value[slot] = cycles.to[slot];
      if (cycles.mode[slot] === CycleMode.PingPong) cycles.direction[slot] = -1;
      return [End];
  }
}

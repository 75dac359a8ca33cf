import { CycleMode } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { CycleOutput } from "../nodes/animation.ts";
import { settingsOf } from "../nodes/settings.ts";
import { leaveBound, leaveRest, type Pulses, stepBy } from "./motion.ts";

export type CycleAction =
  "play" | "pause" | "stop" | "previous" | "next" | "skipToStart" | "skipToEnd";

const { Begin, End, Next, Pause, Play, Prev, Stop } = CycleOutput;

function rewind({ Cycle }: World, cycle: number): void {
  Cycle.resting[cycle] = 1;
  Cycle.direction[cycle] = 1;
  Cycle.timer[cycle] = 0;
}

function hasFinished({ Cycle }: World, cycle: number): boolean {
  if (Cycle.mode[cycle] !== CycleMode.Once) return false;
  const { value, from, to, resting } = Cycle;
  if (resting[cycle]) return from[cycle] === to[cycle];
  return from[cycle] <= to[cycle] ? value[cycle] >= to[cycle] : value[cycle] <= to[cycle];
}

/** Does what a button or a pulse input asks, and returns the pulses that the cycle fires. */
export function perform(world: World, cycle: number, action: CycleAction): Pulses {
  const pulses = act(world, cycle, action);
  return action === "skipToEnd" ? pulses : [...pulses, ...leaveBound(world.Cycle, cycle)];
}

function act(world: World, cycle: number, action: CycleAction): Pulses {
  const { Cycle } = world;
  switch (action) {
    case "play":
      Cycle.running[cycle] = 1;
      if (!hasFinished(world, cycle)) return [Play];
      rewind(world, cycle);
      return [Begin, Play];
    case "pause":
      Cycle.running[cycle] = 0;
      return [Pause];
    case "stop":
      Cycle.running[cycle] = 0;
      rewind(world, cycle);
      return [Begin, Stop];
    case "previous":
    case "next": {
      const { manualStep } = settingsOf(world, cycle, "cycle");
      leaveRest(Cycle, cycle);
      if (action === "next") return [...stepBy(Cycle, cycle, manualStep), Next];
      return [...stepBy(Cycle, cycle, -manualStep), Prev];
    }
    case "skipToStart":
      rewind(world, cycle);
      return [Begin];
    case "skipToEnd":
      Cycle.resting[cycle] = 0;
      Cycle.timer[cycle] = 0;
      Cycle.value[cycle] = Cycle.to[cycle];
      if (Cycle.mode[cycle] === CycleMode.PingPong) Cycle.direction[cycle] = -1;
      return [End];
  }
}

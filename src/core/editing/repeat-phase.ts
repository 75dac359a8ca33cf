/**
 * The phase between copies. No file holds a cycle's position, so a copy is started late instead,
 * by a timer: an ordinary cycle that runs once. The copy's range and mode stay as they are.
 */

import { NO_ENTITY } from "../../../components/columns.ts";
import { CycleMode, type CycleSettings } from "../../../components/settings.ts";
import type { World } from "../../../components/world.ts";
import { evaluate } from "../../../systems/evaluation/evaluate.ts";
import { sourceOf } from "../../../systems/graph/pins.ts";
import { CYCLE, CycleInput } from "../../../systems/nodes/animation.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { isFamily, settingsOf } from "../../../systems/nodes/settings.ts";

export interface Phasing {
  /** The cycles that get a timer. Those that another member plays follow that member. */
  readonly delayed: readonly number[];
  /** Cycles that start by themselves, but whose one play input a member needs. */
  readonly unphased: readonly number[];
  /** The longest period among the members, in seconds. One delay for all keeps a copy in step. */
  readonly period: number;
}

export function phasingOf(world: World, members: ReadonlySet<number>): Phasing {
  evaluate(world);
  const cycles = [...members].filter((node) => isFamily(world, node, "cycle"));
  const isPlayedByMember = (cycle: number): boolean => {
    const player = sourceOf(world, cycle, CycleInput.Play);
    return player !== NO_ENTITY && members.has(player);
  };
  const periods = cycles.map((cycle) => periodOf(world, cycle)).filter(Number.isFinite);
  return {
    delayed: cycles.filter((cycle) => !isPlayedByMember(cycle)),
    unphased: cycles.filter(
      (cycle) => isPlayedByMember(cycle) && settingsOf(world, cycle, "cycle").autoplay,
    ),
    period: periods.reduce((longest, period) => Math.max(longest, period), 0),
  };
}

/** Files hold 32-bit numbers, so a range may miss a whole number of steps by this much. */
const ROUNDING = 1e-4;

function periodOf({ Cycle }: World, cycle: number): number {
  const mode = Cycle.mode[cycle];
  let steps = Math.abs(Cycle.to[cycle] - Cycle.from[cycle]) / Cycle.step[cycle];
  if (!Cycle.smooth[cycle]) {
    steps =
      mode === CycleMode.Repeat ? Math.floor(steps + ROUNDING) + 1 : Math.ceil(steps - ROUNDING);
  }
  return (mode === CycleMode.PingPong ? 2 : 1) * steps * Cycle.stepDuration[cycle];
}

/** Seconds to wait for a lag of so many periods. Whole periods are left out. */
export function delayOf(periods: number, period: number): number {
  const share = Number((periods - Math.floor(periods)).toFixed(9)) % 1;
  return share * period;
}

export function timerSettings(seconds: number, autoplay: boolean): CycleSettings {
  const blank = kindNamed(CYCLE.keyword).initial as CycleSettings;
  return { ...blank, to: seconds, step: 1, stepDuration: 1, mode: CycleMode.Once, autoplay };
}

import type { CycleStore } from "../../components/cycle.ts";
import { CycleMode } from "../../components/settings.ts";

const fractionOf = (x: number): number => x - Math.floor(x);

/** Files hold 32-bit numbers, so a range may miss a whole number of steps by this much. */
const ROUNDING = 1e-4;

/** The value that a cycle will have when `phase` more periods have passed. Its pulses do not move. */
export function phasedValue(cycles: CycleStore, cycle: number): number {
  const { value, from, to, step, phase } = cycles;
  const span = to[cycle] - from[cycle];
  if (phase[cycle] === 0 || span === 0) return value[cycle];
  const share = (value[cycle] - from[cycle]) / span;
  if (cycles.smooth[cycle] || step[cycle] === 0)
    return from[cycle] + span * shifted(cycles, cycle, share);

  const steps = Math.abs(span) / step[cycle];
  let taken = Math.round(shifted(cycles, cycle, share) * steps);
  if (cycles.mode[cycle] === CycleMode.Repeat) {
    const count = Math.floor(steps + ROUNDING) + 1;
    taken = (Math.round(share * steps) + Math.round(fractionOf(phase[cycle]) * count)) % count;
  }
  return from[cycle] + span * Math.min(taken / steps, 1);
}

/** Shares run from 0 at `from` to 1 at `to`. */
function shifted({ mode, phase, direction }: CycleStore, cycle: number, share: number): number {
  if (mode[cycle] === CycleMode.Repeat) return fractionOf(share + phase[cycle]);
  if (mode[cycle] === CycleMode.Once) return Math.min(Math.max(share + phase[cycle], 0), 1);
  const roundTrip = fractionOf((direction[cycle] * share) / 2 + phase[cycle]);
  return 1 - Math.abs(1 - 2 * roundTrip);
}

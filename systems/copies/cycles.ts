/** A cycle with a state of its own in each lane. */

import type { CycleStore } from "../../components/cycle.ts";
import type { CycleLanes } from "../../components/groups.ts";
import { CycleMode } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { lanesOf, slotOf, storeOf } from "../cycles/instances.ts";
import { INSTANT } from "../cycles/motion.ts";
import { phasedValue } from "../cycles/phase.ts";
import { hasPulseWire } from "../graph/rules.ts";
import { settingsOf } from "../nodes/settings.ts";
import { laneReader, operandsIn } from "./lane-by-lane.ts";
import type { LaneValue, Region } from "./program.ts";
import { Column, isMoving, type LaneProgram, type Scope } from "./program.ts";

/** What a cycle remembers. The rest of its store follows from its settings and its inputs. */
export const CYCLE_STATE = ["value", "direction", "timer", "running", "resting"] as const;

type State = Pick<CycleStore, (typeof CYCLE_STATE)[number]>;

/** A copy, since the memory will be laid out anew. A cycle that had no lanes has the one state. */
function stateOf(world: World, cycle: number): State {
  const store = storeOf(world, cycle);
  const first = slotOf(world, cycle, 0);
  const end = first + lanesOf(world, cycle);
  const entries = CYCLE_STATE.map((name) => [name, store[name].slice(first, end)]);
  const state: State = Object.fromEntries(entries);
  if (store.mode[first] !== world.Cycle.mode[cycle]) state.direction.fill(1);
  return state;
}

/** Adds the cycle's tasks and returns its value. `operands` are its from, to, step and phase. */
export function compileCycle(
  world: World,
  program: LaneProgram,
  scope: Scope,
  cycle: number,
  operands: readonly LaneValue[],
): LaneValue {
  const { mode, smooth, stepDuration } = settingsOf(world, cycle, "cycle");
  const isLinked = hasPulseWire(world, cycle);
  const [value, from, to, step, phase, direction] = Array.from({ length: 6 }, () =>
    Object.assign(new Column(scope, true), { isKept: true }),
  );
  const numbers = (lanes = scope.lanes): Region =>
    program.reserve(Float64Array.BYTES_PER_ELEMENT * lanes);
  const [timer, durations] = [numbers(), numbers()];
  const [clock, due] = [numbers(isLinked ? scope.lanes : 0), numbers(isLinked ? scope.lanes : 0)];
  const [running, resting, smooths, modes] = Array.from({ length: 4 }, () =>
    program.reserve(scope.lanes),
  );
  const earlier = stateOf(world, cycle);
  let store: CycleLanes;

  const slide: CycleLanes["slide"] = (lane, seconds) => {
    const bytes = Float64Array.BYTES_PER_ELEMENT;
    return program.kernels.slide(
      lane,
      scope.lanes,
      seconds / stepDuration,
      INSTANT / stepDuration,
      bytes * value.base,
      bytes * from.base,
      bytes * to.base,
      bytes * step.base,
      bytes * direction.base,
      running.at,
      resting.at,
    );
  };

  program.afterLinking(() => {
    const { buffer } = program.numbers;
    const whole = ({ base }: Column): Float64Array =>
      program.numbers.subarray(base, base + scope.lanes);
    const floats = ({ at, bytes }: Region): Float64Array =>
      new Float64Array(buffer, at, bytes / Float64Array.BYTES_PER_ELEMENT);
    const flags = ({ at, bytes }: Region): Uint8Array => new Uint8Array(buffer, at, bytes);
    store = {
      value: whole(value),
      direction: whole(direction),
      timer: floats(timer),
      running: flags(running),
      resting: flags(resting),
      from: whole(from).fill(0),
      to: whole(to).fill(0),
      step: whole(step).fill(0),
      phase: whole(phase),
      stepDuration: floats(durations).fill(stepDuration),
      smooth: flags(smooths).fill(Number(smooth)),
      mode: flags(modes).fill(mode),
      clock: floats(clock),
      due: floats(due),
      slide: smooth && program.hasKernels ? slide : null,
    };
    restore(store, earlier);
    world.copies.cycles.set(cycle, store);
  });

  const range = {
    numbers: operands.flatMap((operand) => operand.numbers),
    guards: [...new Set(operands.flatMap(({ guards }) => guards))],
  };
  const readRange = laneReader(program, range);
  const given = new Float64Array(range.numbers.length);
  program.add(scope, {
    reads: operandsIn(range).map((operand) => program.columnOf(operand)),
    writes: [value, from, to, step, phase, direction],
    isMoving: operandsIn(range).some(isMoving),
    isResult: true,
    run(length) {
      for (let i = 0, lane = scope.start; i < length; i++, lane++) {
        readRange(i, given, 0);
        if (Number.isNaN(given[0])) continue;
        store.from[lane] = given[0];
        store.to[lane] = given[1];
        store.step[lane] = Math.max(given[2], 0);
        store.phase[lane] = given[3];
        if (store.resting[lane]) store.value[lane] = given[0];
      }
    },
  });
  if (range.numbers[3] === 0) return { numbers: [value], guards: range.guards };

  const hasKernel = program.hasKernels && smooth && mode !== CycleMode.Once;
  const phased = program.derive(scope, [value], 1, ([out]) => (length) => {
    if (hasKernel) {
      const isPingPong = Number(mode === CycleMode.PingPong);
      program.kernels.shift(
        length,
        out.pointer,
        value.pointer,
        from.pointer,
        to.pointer,
        direction.pointer,
        phase.pointer,
        isPingPong,
      );
    } else {
      for (let i = 0; i < length; i++)
        program.numbers[out.at + i] = phasedValue(store, scope.start + i);
    }
  });
  return { numbers: phased, guards: range.guards };
}

/** New lanes join in where the last one is, so that a wave stays whole when it gains copies. */
function restore(store: CycleStore, earlier: State): void {
  const known = Math.min(earlier.value.length, store.value.length);
  for (const name of CYCLE_STATE) {
    store[name].set(earlier[name].subarray(0, known));
    store[name].fill(earlier[name][known - 1], known);
  }
  // A step that was shortened falls due at once, but only once.
  for (let lane = 0; lane < known; lane++)
    store.timer[lane] = Math.min(store.timer[lane], store.stepDuration[lane]);
}

/** Gives the node the state of the copy that is shown. */
export function showCycleLane(world: World, cycle: number, store: CycleStore, lane: number): void {
  for (const name of CYCLE_STATE) world.Cycle[name][cycle] = store[name][lane];
}

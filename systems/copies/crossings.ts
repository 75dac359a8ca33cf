/** Values that cross the edge of a group with copies, or pass from one copy to the next. */

import { isFiniteValue } from "../math/vector.ts";
import { laneReader, operandsIn } from "./lane-by-lane.ts";
import type { LaneValue, Operand } from "./program.ts";
import { Column, isMoving, type LaneProgram, type Scope } from "./program.ts";

function mapColumns(value: LaneValue, convert: (column: Column) => Column): LaneValue {
  const converted = new Map<Operand, Operand>();
  const once = (operand: Operand): Operand => {
    const isShared = typeof operand === "number" || !operand.scope;
    if (!converted.has(operand)) converted.set(operand, isShared ? operand : convert(operand));
    return converted.get(operand) as Operand;
  };
  return { numbers: value.numbers.map(once), guards: value.guards.map(once) };
}

/** Where the lane around the first of the current block lies in the outer scope's own block. */
function outerLane(inner: Scope): number {
  return Math.floor(inner.start / inner.count) - (inner.outer as Scope).start;
}

/** A value of the scope around `inner`, as each copy sees it. */
export function bringIn(program: LaneProgram, inner: Scope, value: LaneValue): LaneValue {
  return mapColumns(value, (source) => {
    const [column] = program.derive(inner, [source], 1, ([target]) => (length) => {
      const { numbers } = program;
      let from = source.at + outerLane(inner);
      let copy = inner.start % inner.count;
      for (let to = target.at, end = to + length; to < end; to++) {
        numbers[to] = numbers[from];
        if (++copy < inner.count) continue;
        copy = 0;
        from++;
      }
    });
    return column;
  });
}

/** The value in one copy, for the scope around `inner`. */
export function bringOut(
  program: LaneProgram,
  inner: Scope,
  copy: number,
  value: LaneValue,
): LaneValue {
  return mapColumns(value, (source) => {
    const target = new Column(inner.outer, source.isMoving);
    const run = (length: number): void => {
      const { numbers } = program;
      let to = target.at + outerLane(inner);
      for (
        let lane = copy - (inner.start % inner.count);
        lane < length;
        lane += inner.count, to++
      ) {
        if (lane >= 0) numbers[to] = numbers[source.at + lane];
      }
    };
    program.add(inner, { reads: [source], writes: [target], isMoving: source.isMoving, run });
    return target;
  });
}

export interface Chaining {
  /** Each copy's parent: `first` for the first copy, and else what the one before it passes on. */
  readonly parent: LaneValue;
  passOn(value: LaneValue): void;
}

/** `scope` must be serial. */
export function chainCopies(program: LaneProgram, scope: Scope, first: LaneValue): Chaining {
  const toColumns = (value: LaneValue): Column[] =>
    operandsIn(value).map((each) => program.columnOf(each));
  const carried = new Float64Array(16);
  const readFirst = laneReader(program, first);
  const numbers = Array.from(carried, () => new Column(scope, true));
  // It holds nothing, and only keeps the task that passes the matrix on from being dropped.
  const passed = new Column(scope, true);
  program.add(scope, {
    reads: [...toColumns(first), passed],
    writes: numbers,
    isMoving: true,
    run() {
      if (scope.start % scope.count === 0) readFirst(0, carried, 0);
      for (let k = 0; k < numbers.length; k++) program.numbers[numbers[k].at] = carried[k];
    },
  });
  return {
    parent: { numbers, guards: [numbers[0]] },
    passOn(value) {
      const read = laneReader(program, value);
      const run = (): void => {
        read(0, carried, 0);
        if (!isFiniteValue(carried, 0, carried.length)) carried.fill(Number.NaN);
      };
      program.add(scope, { reads: toColumns(value), writes: [passed], isMoving: true, run });
    },
  };
}

/** The values in one lane, end to end, in an array that each run brings up to date. */
export function captureLane(
  program: LaneProgram,
  scope: Scope,
  lane: () => number,
  values: readonly LaneValue[],
): Float64Array {
  const captured = new Float64Array(values.reduce((size, { numbers }) => size + numbers.length, 0));
  let wanted = 0;
  program.afterLinking(() => {
    wanted = lane();
  });
  let offset = 0;
  for (const value of values) {
    const [read, at, operands] = [laneReader(program, value), offset, operandsIn(value)];
    offset += value.numbers.length;
    program.add(scope, {
      reads: operands.map((operand) => program.columnOf(operand)),
      writes: [],
      isMoving: operands.some(isMoving),
      isResult: true,
      run(length) {
        if (wanted >= scope.start && wanted < scope.start + length)
          read(wanted - scope.start, captured, at);
      },
    });
  }
  return captured;
}

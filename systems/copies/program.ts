/**
 * Tasks over columns of numbers, and their memory. Lanes are taken a block at a time, so that what
 * lies between two tasks stays in the processor's cache. What does not change with time is computed
 * in a first pass, and only what the second pass reads of it is kept for all lanes.
 */

import type { Kernels } from "./simd.ts";
import { kernelsOn } from "./simd.ts";

const BLOCK = 256;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

/** The lanes of one group with copies. `start` and `length` are the block that is being run. */
export class Scope {
  readonly lanes: number;
  readonly steps: (Task | Scope)[] = [];
  start = 0;
  length = 1;

  /** `isSerial` says that each lane needs the one before it. */
  constructor(
    readonly outer: Scope | null,
    readonly count: number,
    readonly isSerial = false,
  ) {
    this.lanes = (outer?.lanes ?? 1) * count;
  }
}

/** One number for each lane of a scope, or without a scope the same for all. */
export class Column {
  writer: Task | null = null;
  /** It has room for all lanes, and not just for a block. */
  isKept = false;
  /** Where it starts in the memory, counted in numbers. */
  base = 0;

  constructor(
    readonly scope: Scope | null,
    readonly isMoving: boolean,
  ) {}

  /** Where the current block starts. */
  get at(): number {
    return this.isKept && this.scope ? this.base + this.scope.start : this.base;
  }

  /** The same in bytes, for a kernel. */
  get pointer(): number {
    return BYTES * this.at;
  }
}

/** A number is a constant. */
export type Operand = number | Column;

export const isMoving = (operand: Operand): boolean =>
  typeof operand !== "number" && operand.isMoving;

/** A pin's value in every lane. It is missing where one of `guards` is NaN, whatever `numbers` say. */
export interface LaneValue {
  readonly numbers: readonly Operand[];
  readonly guards: readonly Operand[];
}

export interface Task {
  readonly reads: Column[];
  readonly writes: readonly Column[];
  /** It runs in every tick, and not just once. */
  readonly isMoving: boolean;
  /** Somebody looks at what it does. A task that no such task needs is left out. */
  readonly isResult?: boolean;
  /** Works on the current block of its scope, which has this many lanes. */
  run(length: number): void;
}

/** Room in the memory that is not a column. `at` is in bytes. */
export interface Region {
  readonly bytes: number;
  at: number;
}

export class LaneProgram {
  readonly top = new Scope(null, 1);
  /** These two are valid once it is linked. */
  numbers: Float64Array<ArrayBuffer> = new Float64Array(0);
  kernels = {} as Kernels;
  /** The next run must begin with the first pass. */
  needsFirstPass = true;
  readonly #constants = new Map<number, Column>();
  readonly #regions: Region[] = [];
  readonly #afterLinking: (() => void)[] = [];
  readonly #live = new Set<Task>();
  readonly #results: Task[] = [];
  #passes: (Task["run"] | null)[] = [];
  #widest = 1;

  /** Without a memory, no task may use a kernel. */
  constructor(readonly memory: WebAssembly.Memory | null) {}

  get hasKernels(): boolean {
    return this.memory !== null;
  }

  columnOf(operand: Operand): Column {
    if (typeof operand !== "number") return operand;
    const column = this.#constants.get(operand) ?? new Column(null, false);
    this.#constants.set(operand, column);
    return column;
  }

  add(scope: Scope, task: Task): void {
    for (const column of task.writes) column.writer = task;
    scope.steps.push(task);
    if (task.isResult) this.#results.push(task);
    this.#widest = Math.max(this.#widest, Math.min(scope.lanes, BLOCK));
  }

  /** Adds a task that computes `count` new columns from its operands. */
  derive(
    scope: Scope,
    operands: readonly Operand[],
    count: number,
    define: (results: readonly Column[], operands: readonly Column[]) => Task["run"],
  ): Column[] {
    const moves = operands.some(isMoving);
    const reads = operands.map((operand) => this.columnOf(operand));
    const writes = Array.from({ length: count }, () => new Column(scope, moves));
    this.add(scope, { reads, writes, isMoving: moves, run: define(writes, reads) });
    return writes;
  }

  /** A number that is the same in all lanes, and is read anew for each run. */
  uniform(read: () => number): Column {
    const column = new Column(null, true);
    const run = (): void =>
      void this.numbers.fill(read(), column.base, column.base + this.#widest + 1);
    this.top.steps.unshift({ reads: [], writes: [column], isMoving: true, run });
    column.writer = this.top.steps[0] as Task;
    return column;
  }

  reserve(bytes: number): Region {
    const region = { bytes, at: 0 };
    this.#regions.push(region);
    return region;
  }

  afterLinking(callback: () => void): void {
    this.#afterLinking.push(callback);
  }

  /** Drops the tasks that nobody needs, gives the rest their addresses, and returns the size in bytes. */
  layOut(): number {
    const columns = new Set(this.#constants.values());
    for (const task of this.#results) this.#live.add(task);
    for (const task of this.#live) {
      for (const column of task.writes) columns.add(column);
      for (const column of task.reads) {
        columns.add(column);
        if (column.writer) this.#live.add(column.writer);
        if (task.isMoving && !column.isMoving) column.isKept = true;
      }
    }
    let size = 0;
    // Whole cache lines, with room for the lane too many that a kernel may touch.
    const take = (bytes: number): number => {
      const at = size;
      size += 64 * Math.ceil(bytes / 64 + 1);
      return at;
    };
    for (const column of columns) {
      const lanes = column.isKept && column.scope ? column.scope.lanes : this.#widest;
      column.base = take(BYTES * lanes) / BYTES;
    }
    for (const region of this.#regions) region.at = take(region.bytes);
    return size;
  }

  /** Throws a `RangeError` if there is not that much memory. */
  link(bytes: number): void {
    if (this.memory) this.kernels = kernelsOn(this.memory, bytes);
    this.numbers = new Float64Array(this.memory?.buffer ?? new ArrayBuffer(bytes));
    for (const [value, { base }] of this.#constants)
      this.numbers.fill(value, base, base + this.#widest + 1);
    this.#passes = [this.#passOf(this.top, false), this.#passOf(this.top, true)];
    for (const callback of this.#afterLinking) callback();
  }

  run(): void {
    const [first, second] = this.#passes;
    const needsFirstPass = this.needsFirstPass;
    this.needsFirstPass = false;
    if (needsFirstPass) first?.(1);
    second?.(1);
  }

  /** What runs a scope's part of one pass, for the current block of the scope around it. */
  #passOf(scope: Scope, moving: boolean): Task["run"] | null {
    const runs = scope.steps.flatMap((step) => {
      if (step instanceof Scope) return this.#passOf(step, moving) ?? [];
      return step.isMoving === moving && this.#live.has(step) ? step.run : [];
    });
    if (runs.length === 0) return null;
    const block = scope.isSerial && moving ? 1 : BLOCK;
    return (outerLength) => {
      const first = (scope.outer?.start ?? 0) * scope.count;
      const end = first + outerLength * scope.count;
      for (scope.start = first; scope.start < end; scope.start += block) {
        scope.length = Math.min(block, end - scope.start);
        for (let i = 0; i < runs.length; i++) runs[i](scope.length);
      }
    };
  }
}

import type { Message } from "./message.ts";

/** A stretch of a text, up to but without `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** What is wrong with a node's maths, in plain words. */
export interface Problem {
  readonly reason: Message;
  /** A fatal problem leaves the node without a value. Otherwise its value is still used. */
  readonly fatal: boolean;
  /** The part of the node's formula that is at fault. */
  readonly span?: Span;
}

/**
 * The graph flattened for evaluation: one step per node, sources before their readers. The arrays
 * have room for more steps, since a patch retires some and appends their successors.
 */
export interface Plan {
  /** No patch will do: the arrays below must be built anew. */
  stale: boolean;
  /** Nodes that have come, gone or been wired otherwise since the last evaluation. */
  rewired: Set<number>;
  /** Nodes edited since the last evaluation. */
  edited: Set<number>;

  /** Retired steps count too. */
  stepCount: number;
  stepOfNode: Int32Array;
  /** `NO_ENTITY` for a retired step, which reads nothing and so is never marked. */
  nodes: Int32Array;
  kinds: Uint16Array;
  outputs: Int32Array;
  /** Step `s` reads the addresses `operands[firstOperand[s] .. firstOperand[s + 1]]`. */
  firstOperand: Int32Array;
  operands: Int32Array;
  /** The steps that must run before step `s`, indexed the same way. */
  firstSource: Int32Array;
  sources: Int32Array;
  /** Step `s` is read by `readers[firstReader[s] .. readersEnd[s]]`. A list that grows moves to the end. */
  firstReader: Int32Array;
  readersEnd: Int32Array;
  readers: Int32Array;
  readersUsed: number;
  /** A run is a stretch of steps of one kind that do not read each other. These are their ends. */
  runEnds: Int32Array;
  /** Room for the marked steps of one run. */
  batch: Int32Array;
  /** One bit per step: it must run. */
  dirty: Int32Array;
  /** Whether each step has an entry in `world.problems`, which spares the rest a look-up. */
  troubled: Uint8Array;

  /** Cycles without pulse wires, which can jump to any time in one go, and those with them. */
  freeCycles: Int32Array;
  linkedCycles: Int32Array;
  /** Those without pulse wires that have a state for each copy. They are not among the free ones. */
  copiedCycles: Int32Array;

  /** How many steps the last evaluation ran. */
  stepsRun: number;
}

export function createPlan(): Plan {
  const empty = new Int32Array(0);
  return {
    stale: true,
    rewired: new Set(),
    edited: new Set(),
    stepCount: 0,
    stepOfNode: empty,
    nodes: empty,
    kinds: new Uint16Array(0),
    outputs: empty,
    firstOperand: empty,
    operands: empty,
    firstSource: empty,
    sources: empty,
    firstReader: empty,
    readersEnd: empty,
    readers: empty,
    readersUsed: 0,
    runEnds: empty,
    batch: empty,
    dirty: empty,
    troubled: new Uint8Array(0),
    freeCycles: empty,
    linkedCycles: empty,
    copiedCycles: empty,
    stepsRun: 0,
  };
}

/** Whether the scene has been edited since it was last evaluated. */
export function awaitsEvaluation({ stale, rewired, edited }: Plan): boolean {
  return stale || rewired.size > 0 || edited.size > 0;
}

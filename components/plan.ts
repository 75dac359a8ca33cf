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

/** The graph flattened for evaluation: one step per node, sources before their readers. */
export interface Plan {
  /** The wiring has changed since the arrays below were built. */
  stale: boolean;
  /** Nodes edited since the last evaluation. */
  edited: Set<number>;

  stepOfNode: Int32Array;
  nodes: Int32Array;
  kinds: Uint16Array;
  outputs: Int32Array;
  /** Step `s` reads the addresses `operands[firstOperand[s] .. firstOperand[s + 1]]`. */
  firstOperand: Int32Array;
  operands: Int32Array;
  /** The steps that read step `s`, indexed the same way. */
  firstReader: Int32Array;
  readers: Int32Array;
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
    edited: new Set(),
    stepOfNode: empty,
    nodes: empty,
    kinds: new Uint16Array(0),
    outputs: empty,
    firstOperand: empty,
    operands: empty,
    firstReader: empty,
    readers: empty,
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

import type { CycleStore } from "./cycle.ts";
import type { WorkArea } from "./document.ts";
import type { Problem } from "./plan.ts";

/** What is known about each Group node, by its entity. */
export interface GroupStore {
  /** Every node that lies directly in it, those within its sequences and cameras included. */
  readonly members: Map<number, Set<number>>;
  /** The two members that stand for its pins on the inside, by `Side`. */
  readonly boundaries: readonly [inputs: Map<number, number>, outputs: Map<number, number>];
  /** The copy whose numbers the workspace shows. Absent for the first. */
  readonly chosen: Map<number, number>;
  /** How many copies it has now. Absent for one. Evaluation writes this. */
  readonly counts: Map<number, number>;
  /** The workspace's view of its inside. Absent until it has been shown. */
  readonly areas: Map<number, WorkArea>;
}

export function createGroupStore(): GroupStore {
  return {
    members: new Map(),
    boundaries: [new Map(), new Map()],
    chosen: new Map(),
    counts: new Map(),
    areas: new Map(),
  };
}

/** Where the copies of one model are. The arrays are replaced by an edit, and rewritten by a tick. */
export interface Poses {
  /** Sixteen numbers for each copy, column-major. NaN throughout where the matrix is missing. */
  readonly matrices: Float32Array;
  /** Red, green, blue and 1 for each copy, if its tint differs between copies. */
  readonly tints: Float32Array | null;
  /** Every bottom row is known to be 0, 0, 0, 1. */
  readonly isAffine: boolean;
  /** These grow whenever the arrays are rewritten. */
  readonly revisions: { matrices: number; tints: number };
}

/** One cycle in all its copies, indexed by lane. */
export interface CycleLanes extends CycleStore {
  /** Slides smooth cycles on from this lane, and gives the first one that needs more than that. */
  readonly slide: ((lane: number, seconds: number) => number) | null;
}

/** An outermost group with copies, compiled. */
export interface CopyProgram {
  readonly bytes: number;
  /** Whether a value from outside has changed that it took for a constant. */
  isOutdated(): boolean;
  run(): void;
}

/**
 * Copies are no entities. A *lane* is one copy of a node, counted through all the groups around it,
 * and a value of all lanes lies in arrays. The arena holds the values of the chosen copy only.
 */
export interface CopyState {
  /** For each node within a group that has copies: the outermost such group. It maps to itself. */
  readonly roots: Map<number, number>;
  /** Those of these nodes whose values may differ between copies. */
  readonly varying: Set<number>;
  /** By root. Absent after an edit, until the next evaluation. */
  readonly programs: Map<number, CopyProgram>;
  /** By root, to be used again by its next program. */
  readonly memories: Map<number, WebAssembly.Memory>;
  /** Addresses of shared numbers that have been seen to change with time. */
  readonly animated: Set<number>;

  readonly cycles: Map<number, CycleLanes>;
  readonly poses: Map<number, Poses>;
  /** Hidden models whose poses a program has asked for. */
  readonly watched: Set<number>;
  /** For figures and the like: calls `visit` with the arena holding each lane's values in turn. */
  readonly replays: Map<number, (visit: (lane: number) => void) => void>;
  /** The chosen copy's outputs, for nodes that take them from other copies. */
  readonly captured: Map<number, Float64Array>;
  /** The first lane in which a node's maths went wrong, or null for a problem of all its lanes. */
  readonly failures: Map<number, { readonly lane: number | null; readonly problem: Problem }>;
  /** A root with fewer lanes does not use WebAssembly, whose memories are a scarce resource. */
  leastLanesForSimd: number;
}

export function createCopyState(): CopyState {
  return {
    roots: new Map(),
    varying: new Set(),
    programs: new Map(),
    memories: new Map(),
    animated: new Set(),
    cycles: new Map(),
    poses: new Map(),
    watched: new Set(),
    replays: new Map(),
    captured: new Map(),
    failures: new Map(),
    leastLanesForSimd: 256,
  };
}

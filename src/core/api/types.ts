/** Sixteen numbers, column-major. */
export type Matrix = number[];

/**
 * A float is a number; a vector, a quaternion (`[x, y, z, w]`) or a matrix is a list. Null marks
 * a pulse, a camera's picture, or a value that is missing because of degenerate maths.
 */
export type PinValue = number | number[] | null;

/** The state of a scene as plain JSON data. Keys are node ids, as in the file. */
export interface Snapshot {
  /** Null for a model whose matrix is missing. */
  models: Record<string, Matrix | null>;
  outputs: Record<string, PinValue[]>;
  /** While tracking: the matrix of each tracked model's moving copy. */
  tracked?: Record<string, Matrix | null>;
  /** While a camera's matrices are tracked: what has been applied to the whole scene so far. */
  trackedSpace?: Matrix | null;
  /** Why a node has no value, or a doubtful one. Present only if there are such nodes. */
  problems?: Record<string, string>;
}

export interface TrackOptions {
  /** The id of a sequence or a camera. */
  node: number | string;
  /** From the right, the default, each matrix moves the model; from the left, its frame. */
  from?: "left" | "right";
  /** From 0, the default, to 1. */
  progress?: number;
  /** How a camera's projection is split into steps. The default is "shirley". */
  decomposition?: "none" | "plain" | "shirley" | "brown";
  /** A camera's matrices move the tracked models instead of the whole scene. */
  inWorldSpace?: boolean;
}

export interface Scene {
  /** What was repaired or left out when the file was read. */
  readonly warnings: string[];
  /** Lets time pass, in one tick of any length. */
  advance(seconds: number): void;
  /** Starts or moves tracking; null stops it. Returns false if there is no matrix to track. */
  track(options: TrackOptions | null): boolean;
  snapshot(): Snapshot;
  /** The text of a `.scene` file. */
  save(): string;
  /** The bytes of a `.zip` that holds `NAME.scene` and the files of its imported models. */
  saveZip(name?: string): Uint8Array;
}

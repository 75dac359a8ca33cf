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
  /** Why a node has no value, or a doubtful one. Present only if there are such nodes. */
  problems?: Record<string, string>;
}

export interface Scene {
  /** What was repaired or left out when the file was read. */
  readonly warnings: string[];
  /** Lets time pass, in one tick of any length. */
  advance(seconds: number): void;
  snapshot(): Snapshot;
  /** The text of a `.scene` file. */
  save(): string;
  /** The bytes of a `.zip` that holds `NAME.scene` and the files of its imported models. */
  saveZip(name?: string): Uint8Array;
}

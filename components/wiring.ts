import { growStore, NO_ENTITY } from "./columns.ts";

export const Side = { Input: 0, Output: 1 } as const;
export type Side = (typeof Side)[keyof typeof Side];

/**
 * A pin has a row here while it holds a wire. Until then its declaration says all there is to say.
 * Nothing queries pins, so they are not entities, which cost far more to make. Rows start at 1.
 */
export interface PinStore {
  node: Int32Array;
  side: Uint8Array;
  index: Uint8Array;
  firstLink: Int32Array;
  /** The next wired pin of the same node, or the next free row. */
  next: Int32Array;
  firstFree: number;
  lastUsed: number;
}

export function createPinStore(capacity: number): PinStore {
  return {
    node: new Int32Array(capacity),
    side: new Uint8Array(capacity),
    index: new Uint8Array(capacity),
    firstLink: new Int32Array(capacity),
    next: new Int32Array(capacity),
    firstFree: NO_ENTITY,
    lastUsed: NO_ENTITY,
  };
}

/** May replace the store's columns. */
export function allocatePin(pins: PinStore): number {
  const reused = pins.firstFree;
  if (reused !== NO_ENTITY) {
    pins.firstFree = pins.next[reused];
    return reused;
  }
  if (++pins.lastUsed === pins.node.length) growStore(pins, 2 * pins.lastUsed);
  return pins.lastUsed;
}

export function releasePin(pins: PinStore, pin: number): void {
  pins.next[pin] = pins.firstFree;
  pins.firstFree = pin;
}

export interface LinkStore {
  /** Rows of the pin store. */
  from: Int32Array;
  to: Int32Array;
  /** Neighbours among the links that leave the same output. */
  next: Int32Array;
  previous: Int32Array;
  /** Place in the file, which is also the order in which a pulse reaches its targets. */
  order: Int32Array;
}

export function createLinkStore(capacity: number): LinkStore {
  return {
    from: new Int32Array(capacity),
    to: new Int32Array(capacity),
    next: new Int32Array(capacity),
    previous: new Int32Array(capacity),
    order: new Int32Array(capacity),
  };
}

/** A wire's ends, by node id and pin index. */
export interface WireEnds {
  readonly from: number;
  readonly output: number;
  readonly to: number;
  readonly input: number;
}

export interface WireRecord extends WireEnds {
  readonly order: number;
}

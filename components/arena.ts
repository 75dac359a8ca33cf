import { grown } from "./columns.ts";
import type { Numbers } from "./settings.ts";

/**
 * Every pin value of a scene, in one array. An address is an index into `values`.
 * A value is either finite throughout or NaN throughout; NaN means "no value".
 */
export interface Arena {
  values: Float64Array;
  used: number;
  /** Addresses of released blocks, by size. */
  free: Map<number, number[]>;
  /** Input defaults, shared by all nodes. */
  constants: Map<Numbers, number>;
}

export function createArena(): Arena {
  return { values: new Float64Array(4096), used: 0, free: new Map(), constants: new Map() };
}

/** May replace `arena.values`. */
export function allocate(arena: Arena, size: number): number {
  const reused = arena.free.get(size)?.pop();
  if (reused !== undefined) return reused;
  const address = arena.used;
  arena.used += size;
  if (arena.used > arena.values.length) reserveValues(arena, arena.used * 2);
  return address;
}

/** Makes room for this many numbers in all. */
export function reserveValues(arena: Arena, size: number): void {
  if (size > arena.values.length) arena.values = grown(arena.values, size);
}

export function release(arena: Arena, address: number, size: number): void {
  const blocks = arena.free.get(size);
  if (blocks) blocks.push(address);
  else arena.free.set(size, [address]);
}

/** Constants are told apart by identity, so pass the same array for the same default. */
export function constantAddress(arena: Arena, value: Numbers): number {
  let address = arena.constants.get(value);
  if (address === undefined) {
    address = allocate(arena, value.length);
    arena.values.set(value, address);
    arena.constants.set(value, address);
  }
  return address;
}

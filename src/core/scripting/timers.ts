const MOST_TIMERS = 256;
const SHORTEST_PERIOD = 1 / 60;
/** Ten steps of 0.1 seconds must reach 1. */
const ROUNDING = 1e-9;

/** Whoever set a timer: an instance of a script node, or null for the console and tutorials. */
export type Owner = number | null;

interface Timer {
  readonly owner: Owner;
  readonly period: number | null;
  due: number;
}

/** When timers are due, on a clock that only `advance` moves. Their functions stay in Lua. */
export class Timers {
  readonly #timers = new Map<number, Timer>();
  readonly #onCleared: (handle: number) => void;
  #now = 0;
  #lastHandle = 0;

  constructor(onCleared: (handle: number) => void) {
    this.#onCleared = onCleared;
  }

  get lastHandle(): number {
    return this.#lastHandle;
  }

  set(owner: Owner, seconds: number, repeats: boolean): number {
    if (this.#timers.size >= MOST_TIMERS) {
      throw new RangeError(`There can be at most ${MOST_TIMERS} timers.`);
    }
    const period = repeats ? Math.max(seconds, SHORTEST_PERIOD) : null;
    this.#timers.set(++this.#lastHandle, { owner, period, due: this.#now + (period ?? seconds) });
    return this.#lastHandle;
  }

  clear(handle: number): void {
    if (this.#timers.delete(handle)) this.#onCleared(handle);
  }

  clearWhere(matches: (owner: Owner, handle: number) => boolean): void {
    for (const [handle, { owner }] of this.#timers) if (matches(owner, handle)) this.clear(handle);
  }

  /**
   * Fires those that are due, earliest first. One that is set meanwhile waits for the next step,
   * and what cannot be caught up with in `patience` seconds of real time is skipped.
   */
  advance(seconds: number, fire: (handle: number, owner: Owner) => void, patience: number): void {
    this.#now += seconds;
    if (this.#timers.size === 0) return;
    const newest = this.#lastHandle;
    const deadline = performance.now() + 1000 * patience;
    while (performance.now() < deadline) {
      const next = this.#firstDue(newest);
      if (!next) return;
      const [handle, timer] = next;
      timer.due += timer.period ?? 0;
      fire(handle, timer.owner);
      if (timer.period === null) this.clear(handle);
    }
    for (const timer of this.#timers.values()) timer.due = Math.max(timer.due, this.#now);
  }

  #firstDue(newest: number): [handle: number, Timer] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.#timers) {
      const [handle, { due }] = entry;
      if (handle <= newest && due < (first?.[1].due ?? this.#now + ROUNDING)) first = entry;
    }
    return first;
  }
}

/** Where a traced point has been: a ring of samples at equal times. Derived, and never saved. */
export interface TraceHistory {
  /** Three numbers a sample. NaN marks a gap. */
  readonly samples: Float64Array;
  readonly interval: number;
  /** How many samples have been taken. The ring holds the latest. */
  taken: number;
  sinceSample: number;
  /** The point at the last tick, and how fast it has lately been moving at most. */
  readonly last: Float64Array;
  topSpeed: number;
  secondsStill: number;
}

export interface TraceStore {
  history: (TraceHistory | undefined)[];
}

export function createTraceStore(): TraceStore {
  return { history: [] };
}

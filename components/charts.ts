/** What Keyframes and Plot nodes keep beside their settings. None of it is saved. */

export interface KeyframesStore {
  /** The index of the key whose cells the node shows. */
  selected: number[];
}

/** The recent values of a plot's inputs, as a ring of rows: the time, and then each input. */
export interface PlotHistory {
  readonly rows: Float64Array;
  /** The place of the oldest row. */
  first: number;
  count: number;
  /** Seconds of scene time that have been recorded. */
  clock: number;
  /** Names the output that is wired into each input. NaN for none. */
  readonly sources: Float64Array;
  /** Grows with every change. */
  revision: number;
}

export interface PlotStore {
  /** By entity, for each plot that has something to record. */
  readonly histories: Map<number, PlotHistory>;
}

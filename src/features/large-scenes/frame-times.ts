import type { TickPart } from "../../../systems/tick.ts";

export type FramePart = TickPart | "layout" | "sceneView" | "workspace" | "rest";
export type Measure = FramePart | "frame";

/** In milliseconds. */
export interface Summary {
  readonly mean: number;
  readonly worst: number;
}

const WINDOW_MS = 1000;

type Times = Partial<Record<Measure, number>>;

/** A stopwatch for the parts of a frame, which remembers the frames of the last second. */
export class FrameTimes {
  readonly #frames: { readonly end: number; readonly times: Times }[] = [];
  #times: Times = {};
  #start = 0;
  #lastLap = 0;

  constructor(readonly now: () => number) {}

  begin(): void {
    this.#times = {};
    this.#start = this.#lastLap = this.now();
  }

  /** Charges the time since the last lap to `part`. A part may come up more than once. */
  lap(part: FramePart): void {
    const now = this.now();
    this.#times[part] = (this.#times[part] ?? 0) + now - this.#lastLap;
    this.#lastLap = now;
  }

  end(): void {
    this.lap("rest");
    const end = this.#lastLap;
    this.#times.frame = end - this.#start;
    this.#frames.push({ end, times: this.#times });
    while (this.#frames[0].end < end - WINDOW_MS) this.#frames.shift();
  }

  summary(measure: Measure): Summary {
    const samples = this.#frames.map(({ times }) => times[measure] ?? 0);
    const sum = samples.reduce((total, sample) => total + sample, 0);
    return { mean: sum / Math.max(samples.length, 1), worst: Math.max(0, ...samples) };
  }
}

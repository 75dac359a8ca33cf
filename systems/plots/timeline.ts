/** The geometry of a Keyframes node's timeline: a chart of its value, and under it a lane of keys. */

import type { Point, Rect } from "../../components/layout.ts";
import type { KeyframesSettings } from "../../components/settings.ts";
import { keySize, numbersOf } from "../math/keyframes.ts";
import { valueAtTime } from "../nodes/keyframes.ts";
import { extent, nearestMultiple, type Range, rangeBetween, roundStep } from "./axis.ts";
import { type Chart, inksOf, layOutChart } from "./chart.ts";
import { pointAt } from "./polylines.ts";

export interface Timeline {
  readonly chart: Chart;
  readonly lane: Rect;
  /** The middle of each key's handle. */
  readonly handles: readonly Point[];
}

const LANE_HEIGHT = 18;
const SAMPLES = 160;
/** A dragged time moves in at most so many round steps along the timeline. */
const SNAPS = 100;

/** From 0 or the first key to the last key, and over `held` too. */
function spanOf({ keys }: KeyframesSettings, held?: Range): Range {
  const min = Math.min(keys[0].time, held?.min ?? 0);
  const max = Math.max(keys[keys.length - 1].time, held?.max ?? 0);
  return rangeBetween(min, max > min ? max : min + 1);
}

/** `held` keeps the axis from shrinking under a key that is being dragged. */
export function layOutTimeline(settings: KeyframesSettings, box: Rect, held?: Range): Timeline {
  const { keys, interpolation } = settings;
  const span = spanOf(settings, held);
  const length = span.max - span.min;
  const even = Array.from({ length: SAMPLES + 1 }, (_, i) => span.min + length * (i / SAMPLES));
  // The axis may go on to the next tick, and a step needs a point on each of its sides.
  const ends = [span.min - length, span.max + length];
  const corners = keys.flatMap(({ time }) =>
    interpolation === "step" ? [time - 1e-9 * length, time] : time,
  );
  const xs = [...even, ...ends, ...corners].sort((a, b) => a - b);
  const values = xs.map((time) => valueAtTime(settings, time));
  const series = inksOf(keySize(keys)).map((ink, component) => ({
    ink,
    xs,
    ys: values.map((value) => value?.[component] ?? Number.NaN),
  }));
  const range = extent(series.map(({ ys }) => ys)) ?? extent(keys.map(numbersOf)) ?? span;
  const chart = layOutChart(
    { series, x: { range: span, isExact: held !== undefined }, y: { range, isExact: false } },
    { ...box, height: box.height - LANE_HEIGHT },
  );
  const lane = { ...chart.area, y: box.y + box.height - LANE_HEIGHT - 2, height: LANE_HEIGHT };
  const y = lane.y + lane.height / 2;
  return { chart, lane, handles: keys.map(({ time }) => ({ x: pointAt(chart, time, 0).x, y })) };
}

/** The key whose handle is nearest across, if one is within `reach`. Otherwise -1. */
export function keyNear({ handles }: Timeline, x: number, reach: number): number {
  const distances = handles.map((handle) => Math.abs(handle.x - x));
  const least = Math.min(...distances);
  return least <= reach ? distances.indexOf(least) : -1;
}

/** The round time at a place, which may lie beyond the ends. */
export function timeAt({ chart: { area, x: span } }: Timeline, x: number): number {
  const time = span.min + ((x - area.x) / area.width) * (span.max - span.min);
  return nearestMultiple(time, roundStep(span, SNAPS));
}

/** How far a key moves at a press of a key on the keyboard. */
export function timeStep(settings: KeyframesSettings): number {
  return roundStep(spanOf(settings), SNAPS / 2);
}

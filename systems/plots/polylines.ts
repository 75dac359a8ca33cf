import type { Point, Rect } from "../../components/layout.ts";
import { isPlottable, type Range, shareOf } from "./axis.ts";

/** Points to join in order. One that has a NaN leaves a gap. */
export interface Samples {
  readonly xs: ArrayLike<number>;
  readonly ys: ArrayLike<number>;
}

/** A rectangle, with y downwards, and the numbers that it stands for. */
export interface Scales {
  readonly area: Rect;
  readonly x: Range;
  readonly y: Range;
}

/** Closer points add nothing that can be seen. */
const LEAST_DISTANCE = 0.75;
/** A point on the edge stays inside in spite of rounding. */
const EDGE = 1e-3;
/** Further out than this many areas, clipping would lose its precision. */
const FARTHEST = 1e6;

export function pointAt({ area, x, y }: Scales, across: number, up: number): Point {
  const near = (share: number): number => Math.min(Math.max(share, -FARTHEST), FARTHEST);
  return {
    x: area.x + area.width * near(shareOf(x, across)),
    y: area.y + area.height * (1 - near(shareOf(y, up))),
  };
}

export function isWithin(area: Rect, point: Point): boolean {
  return clipped(area, point, point) !== null;
}

/** The parts of the line that lie within the area. A sample between two gaps is a line of one point. */
export function polylines(scales: Scales, { xs, ys }: Samples): Point[][] {
  const lines: Point[][] = [];
  let previous: Point | null = null;
  for (let i = 0; i < xs.length; i++) {
    if (!isPlottable(xs[i]) || !isPlottable(ys[i])) {
      previous = null;
      continue;
    }
    const point = pointAt(scales, xs[i], ys[i]);
    const goesOn = isPlottable(xs[i + 1]) && isPlottable(ys[i + 1]);
    if (previous && goesOn && distance(previous, point) < LEAST_DISTANCE) continue;
    const part = clipped(scales.area, previous ?? point, point);
    if (part) {
      const [start, end] = part;
      if (start === previous) lines[lines.length - 1].push(end);
      else lines.push(previous ? [start, end] : [end]);
    }
    previous = point;
  }
  return lines;
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Liang and Barsky's clipping. An end that lies inside is returned itself. */
function clipped(area: Rect, a: Point, b: Point): [Point, Point] | null {
  let enters = 0;
  let leaves = 1;
  const keepWithin = (start: number, run: number, low: number, length: number): void => {
    const toLow = low - EDGE - start;
    const toHigh = low + length + EDGE - start;
    if (run === 0) {
      if (toLow > 0 || toHigh < 0) leaves = -1;
    } else {
      enters = Math.max(enters, Math.min(toLow / run, toHigh / run));
      leaves = Math.min(leaves, Math.max(toLow / run, toHigh / run));
    }
  };
  keepWithin(a.x, b.x - a.x, area.x, area.width);
  keepWithin(a.y, b.y - a.y, area.y, area.height);
  if (enters > leaves) return null;
  const along = (t: number): Point => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) });
  return [enters === 0 ? a : along(enters), leaves === 1 ? b : along(leaves)];
}

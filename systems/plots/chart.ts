/** The geometry of a chart: where its ticks, lines, markers and legend lie. It draws nothing. */

import type { Point, Rect } from "../../components/layout.ts";
import { SMALL_FONT, TEXT_FONT } from "../layout/metrics.ts";
import { elide, textWidth } from "../layout/text.ts";
import { type Range, rangeBetween, roundedOut, roundStep, type Tick, ticksOf } from "./axis.ts";
import { isWithin, pointAt, polylines, type Samples, type Scales } from "./polylines.ts";

/** What a line is coloured as: a wired series, a single number, or a component of a vector. */
export type Ink = "y1" | "y2" | "y3" | "y4" | "number" | "x" | "y" | "z" | "w";

export interface Series extends Samples {
  readonly ink: Ink;
  /** Without one it is not in the legend. */
  readonly name?: string;
  /** Where it is now. NaN while it has no value. */
  readonly now?: Point;
}

export interface AxisContent {
  readonly range: Range;
  /** The range ends where it says, and not at the next tick. */
  readonly isExact: boolean;
}

export interface ChartContent {
  readonly series: readonly Series[];
  readonly x: AxisContent;
  readonly y: AxisContent;
  /** Of the horizontal axis. */
  readonly title?: string;
  /** A unit is as long on both axes, so that a circle is round. */
  readonly equalScales?: boolean;
}

export interface PlacedTick extends Tick {
  /** Its coordinate along its axis. */
  readonly at: number;
  readonly labelBox: Rect;
}

export interface LegendEntry {
  readonly ink: Ink;
  /** It ends in an equals sign if its value follows. */
  readonly name: string;
  readonly value: number;
  readonly swatch: Rect;
  readonly nameBox: Rect;
  /** Null where there is no room for it. */
  readonly valueBox: Rect | null;
}

export interface Chart extends Scales {
  readonly xTicks: readonly PlacedTick[];
  readonly yTicks: readonly PlacedTick[];
  readonly lines: readonly { readonly ink: Ink; readonly points: readonly Point[] }[];
  readonly markers: readonly (Point & { readonly ink: Ink })[];
  readonly legend: readonly LegendEntry[];
  readonly title: { readonly text: string; readonly box: Rect } | null;
}

const MARGIN = { top: 9, right: 14, bottom: 3, left: 5 };
const LINE_HEIGHT = 14;
/** Between an axis and its labels. */
const LABEL_GAP = 6;
/** Labels up to this width do not move the axis. */
const USUAL_LABEL_WIDTH = 24;
const TICK_SPACING = { x: 38, y: 24 };
const LEGEND = { height: 17, swatch: 14, gap: 5, space: 3, value: 50, leastName: 40 };

export function layOutChart(content: ChartContent, box: Rect): Chart {
  const legend = legendOf(content.series, box);
  const top = (legend.at(-1)?.nameBox.y ?? box.y - LEGEND.height) + LEGEND.height + MARGIN.top;
  const below = (content.title ? 2 : 1) * LINE_HEIGHT + LABEL_GAP / 2 + MARGIN.bottom;
  const height = Math.max(box.y + box.height - below - top, 1);
  const beside = (labelWidth: number): Rect => {
    const x = box.x + MARGIN.left + labelWidth + LABEL_GAP;
    return { x, y: top, width: Math.max(box.x + box.width - MARGIN.right - x, 1), height };
  };

  const widest = widestLabel(divided(content, beside(USUAL_LABEL_WIDTH)).yTicks);
  const area = beside(Math.min(Math.max(widest, USUAL_LABEL_WIDTH), box.width / 3));
  const { x, y, xTicks, yTicks } = divided(content, area);
  const scales = { area, x, y };
  const labelTop = area.y + area.height + LABEL_GAP / 2;
  const title = elide(content.title ?? "", TEXT_FONT, area.width);
  return {
    ...scales,
    xTicks: xTicks.map((tick) => {
      const at = pointAt(scales, tick.value, y.min).x;
      const width = textWidth(tick.label, SMALL_FONT);
      const left = Math.min(at - width / 2, box.x + box.width - width - 1);
      return { ...tick, at, labelBox: { x: left, y: labelTop, width, height: LINE_HEIGHT } };
    }),
    yTicks: yTicks.map((tick) => {
      const at = pointAt(scales, x.min, tick.value).y;
      const width = Math.min(textWidth(tick.label, SMALL_FONT), area.x - LABEL_GAP - box.x);
      const corner = { x: area.x - LABEL_GAP - width, y: at - LINE_HEIGHT / 2 };
      return { ...tick, at, labelBox: { ...corner, width, height: LINE_HEIGHT } };
    }),
    lines: content.series.flatMap((series) =>
      polylines(scales, series).map((points) => ({ ink: series.ink, points })),
    ),
    markers: content.series.flatMap(({ ink, now }) => {
      const point = now && !Number.isNaN(now.x + now.y) && pointAt(scales, now.x, now.y);
      return point && isWithin(area, point) ? { ...point, ink } : [];
    }),
    legend,
    title: title
      ? { text: title, box: { ...area, y: labelTop + LINE_HEIGHT, height: LINE_HEIGHT } }
      : null,
  };
}

function widestLabel(ticks: readonly Tick[]): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(label, SMALL_FONT)));
}

/** The ranges that an area of this size shows, and their ticks. */
function divided(
  content: ChartContent,
  { width, height }: Rect,
): Record<"x" | "y", Range> & Record<"xTicks" | "yTicks", Tick[]> {
  const xStepOf = (range: Range): number => {
    const labels = widestLabel(ticksOf(range, roundStep(range, width / TICK_SPACING.x)));
    return roundStep(range, width / Math.max(TICK_SPACING.x, labels + 2 * LABEL_GAP));
  };
  const yStepOf = (range: Range): number => roundStep(range, Math.max(height / TICK_SPACING.y, 2));
  const fit = (axis: AxisContent, stepOf: (range: Range) => number): [Range, number] => {
    const range = rangeBetween(axis.range.min, axis.range.max);
    const step = stepOf(range);
    return [axis.isExact ? range : roundedOut(range, step), step];
  };
  let [x, xStep] = fit(content.x, xStepOf);
  let [y, yStep] = fit(content.y, yStepOf);
  if (content.equalScales) {
    const unit = Math.max((x.max - x.min) / width, (y.max - y.min) / height);
    [x, y] = [stretched(x, unit * width), stretched(y, unit * height)];
    xStep = yStep = Math.max(xStepOf(x), yStepOf(y));
  }
  return { x, y, xTicks: ticksOf(x, xStep), yTicks: ticksOf(y, yStep) };
}

function stretched({ min, max }: Range, length: number): Range {
  return { min: (min + max - length) / 2, max: (min + max + length) / 2 };
}

/** Entries run along the top and wrap. If that takes too much room, they lose values and shorten. */
function legendOf(series: readonly Series[], box: Rect): LegendEntry[] {
  const named = series.filter(({ name }) => name !== undefined);
  const left = box.x + MARGIN.left + LEGEND.gap;
  const room = box.width - 2 * (left - box.x);
  const arranged = (widest: number, valueWidth: number): LegendEntry[] => {
    let [x, y] = [left, box.y + LEGEND.gap];
    return named.map(({ ink, name: whole = "", now }) => {
      const others = LEGEND.swatch + LEGEND.gap + LEGEND.space + valueWidth;
      const equals = valueWidth > 0 ? " =" : "";
      const nameRoom = Math.max(widest - others - textWidth(equals, TEXT_FONT), 0);
      const name = elide(whole, TEXT_FONT, nameRoom) + equals;
      const nameWidth = textWidth(name, TEXT_FONT);
      if (x > left && x + others + nameWidth > left + room) [x, y] = [left, y + LEGEND.height];
      const next = (width: number, gap: number): Rect => {
        x += width + gap;
        return { x: x - width - gap, y, width, height: LEGEND.height };
      };
      const swatch = next(LEGEND.swatch, LEGEND.gap);
      const nameBox = next(nameWidth, valueWidth > 0 ? LEGEND.space : 0);
      const valueBox = next(valueWidth, 2 * LEGEND.gap);
      const value = now?.y ?? Number.NaN;
      return { ink, name, value, swatch, nameBox, valueBox: valueWidth > 0 ? valueBox : null };
    });
  };
  const rows = Math.max(Math.floor(box.height / 4 / LEGEND.height), 1);
  const full = arranged(room, LEGEND.value);
  if (new Set(full.map(({ nameBox }) => nameBox.y)).size <= rows) return full;
  const share = room / Math.ceil(named.length / rows) - 2 * LEGEND.gap - 1;
  const hasValues = share >= LEGEND.swatch + LEGEND.gap + LEGEND.leastName + LEGEND.value;
  return arranged(share, hasValues ? LEGEND.value : 0);
}

/** The inks of a value with so many numbers. */
export function inksOf(size: number): readonly Ink[] {
  return size === 1 ? ["number"] : (["x", "y", "z", "w"] as const).slice(0, size);
}

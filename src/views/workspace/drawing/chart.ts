import type { Point, Rect } from "../../../../components/layout.ts";
import { SMALL_FONT, TEXT_FONT } from "../../../../systems/layout/metrics.ts";
import type { Chart, Ink } from "../../../../systems/plots/chart.ts";
import { INK_COLORS } from "../../../base/themes/inks.ts";
import { faded, type Packed } from "./colors.ts";
import type { Drawing } from "./context.ts";

const LINE_WIDTH = 1.8;
const TICK_LENGTH = 3;
const MARKER_SIZE = 10;

/** The paper that a chart is drawn on. */
export function drawWell({ painter, palette }: Drawing, rect: Rect): void {
  painter.box(rect, { fill: palette.nodeWell, radius: 4 });
}

/** A level or upright line of whole pixels, so that all of them are equally thick and sharp. */
export function drawRule(
  { painter, palette }: Drawing,
  from: Point,
  to: Point,
  color: Packed,
): void {
  const pixels = Math.max(Math.floor(painter.scale * palette.lineWeight), 1);
  const thickness = pixels / painter.scale;
  const snapped = (at: number): number =>
    (Math.round(at * painter.scale) - (pixels >> 1)) / painter.scale;
  const [x, y] = [snapped(from.x), snapped(from.y)];
  const [width, height] = [snapped(to.x) - x + thickness, snapped(to.y) - y + thickness];
  painter.box({ x, y, width, height }, { fill: color });
}

export function drawDot(drawing: Drawing, point: Point, size: number, ink: Ink): void {
  const { painter, palette } = drawing;
  painter.segment(point, point, size, palette.nodeWell);
  painter.segment(point, point, size - 2.5, palette[INK_COLORS[ink]]);
}

export function drawChart(drawing: Drawing, chart: Chart, decimals: number): void {
  const { painter, palette, live } = drawing;
  const width = LINE_WIDTH * palette.lineWeight;
  drawAxes(drawing, chart);
  for (const { ink, points } of chart.lines) {
    for (let i = Math.min(points.length - 1, 1); i < points.length; i++) {
      painter.segment(points[Math.max(i - 1, 0)], points[i], width, palette[INK_COLORS[ink]]);
    }
  }
  for (const marker of chart.markers) drawDot(drawing, marker, MARKER_SIZE, marker.ink);
  for (const { ink, name, value, swatch, nameBox, valueBox } of chart.legend) {
    const color = palette[INK_COLORS[ink]];
    const y = swatch.y + swatch.height / 2;
    painter.segment(
      { x: swatch.x + 1, y },
      { x: swatch.x + swatch.width - 1, y },
      width + 1,
      color,
    );
    painter.text(name, nameBox, { size: TEXT_FONT, color: palette.text });
    if (valueBox) live.number(valueBox, { color, decimals, inDegrees: false }, value, null);
  }
}

function drawAxes(drawing: Drawing, { area, xTicks, yTicks, title }: Chart): void {
  const { painter, palette } = drawing;
  const { x: left, y: top } = area;
  const [right, bottom] = [left + area.width, top + area.height];
  const ink = palette.textDim;
  const gridColor = (value: number): Packed => faded(ink, value === 0 ? 0.6 : 0.16);
  const label = { size: SMALL_FONT, color: ink, align: "center" } as const;
  for (const { value, at: x, label: text, labelBox } of xTicks) {
    drawRule(drawing, { x, y: top }, { x, y: bottom }, gridColor(value));
    drawRule(drawing, { x, y: bottom }, { x, y: bottom + TICK_LENGTH }, ink);
    painter.text(text, labelBox, label);
  }
  for (const { value, at: y, label: text, labelBox } of yTicks) {
    drawRule(drawing, { x: left, y }, { x: right, y }, gridColor(value));
    drawRule(drawing, { x: left - TICK_LENGTH, y }, { x: left, y }, ink);
    painter.text(text, labelBox, label);
  }
  drawRule(drawing, { x: left, y: top }, { x: left, y: bottom }, ink);
  drawRule(drawing, { x: left, y: bottom }, { x: right, y: bottom }, ink);
  if (title)
    painter.text(title.text, title.box, { ...label, size: TEXT_FONT, color: palette.text });
}

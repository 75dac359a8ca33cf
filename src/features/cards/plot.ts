/** A Plot node on a 2D canvas. */

import type { Point, Rect } from "../../../components/layout.ts";
import type { World } from "../../../components/world.ts";
import { SMALL_FONT, TEXT_FONT } from "../../../systems/layout/metrics.ts";
import { type Chart, layOutChart } from "../../../systems/plots/chart.ts";
import { plotContent } from "../../../systems/plots/content.ts";
import { formatNumber } from "../../base/number-text.ts";
import { INK_COLORS } from "../../base/themes/inks.ts";
import type { Theme } from "../../base/themes/theme.ts";

const LINE_WIDTH = 2;
const MARKER_RADIUS = 4;

type Context = CanvasRenderingContext2D;

function stroke(context: Context, points: readonly Point[], color: string, width: number): void {
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
  context.strokeStyle = color;
  context.lineWidth = width;
  context.stroke();
}

function write(
  context: Context,
  text: string,
  box: Rect,
  color: string,
  size: number,
  isCentred = false,
): void {
  context.font = `${size}px Roboto, system-ui, sans-serif`;
  context.textAlign = isCentred ? "center" : "left";
  context.fillStyle = color;
  context.fillText(text, box.x + (isCentred ? box.width / 2 : 0), box.y + box.height / 2);
}

function drawAxes(
  context: Context,
  { area, xTicks, yTicks, title }: Chart,
  { colors }: Theme,
): void {
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  const rules = [
    ...xTicks.map((tick) => ({ tick, ends: [area.y, bottom].map((y) => ({ x: tick.at, y })) })),
    ...yTicks.map((tick) => ({ tick, ends: [area.x, right].map((x) => ({ x, y: tick.at })) })),
  ];
  for (const { tick, ends } of rules) {
    context.globalAlpha = tick.value === 0 ? 0.7 : 0.2;
    stroke(context, ends, colors.textDim, 0.75);
    context.globalAlpha = 1;
    write(context, tick.label, tick.labelBox, colors.textDim, SMALL_FONT, true);
  }
  if (title) write(context, title.text, title.box, colors.text, TEXT_FONT, true);
}

/** Its smallest text is `fontSize` high, in the units of `rect`. The world must be evaluated. */
export function drawPlot(
  context: Context,
  world: World,
  node: number,
  rect: Rect,
  theme: Theme,
  fontSize: number,
): void {
  const scale = fontSize / SMALL_FONT;
  const box = { x: 0, y: 0, width: rect.width / scale, height: rect.height / scale };
  const chart = layOutChart(plotContent(world, node), box);
  const { colors } = theme;
  const width = LINE_WIDTH * theme.lineWeight;
  context.save();
  context.translate(rect.x, rect.y);
  context.scale(scale, scale);
  Object.assign(context, { textBaseline: "middle", lineJoin: "round", lineCap: "round" });
  drawAxes(context, chart, theme);
  for (const { ink, points } of chart.lines)
    stroke(context, points, colors[INK_COLORS[ink]], width);
  for (const { ink, x, y } of chart.markers) {
    context.beginPath();
    context.arc(x, y, MARKER_RADIUS, 0, 2 * Math.PI);
    context.fillStyle = colors[INK_COLORS[ink]];
    context.fill();
  }
  for (const { ink, name, value, swatch, nameBox, valueBox } of chart.legend) {
    const color = colors[INK_COLORS[ink]];
    const y = swatch.y + swatch.height / 2;
    const ends = [swatch.x + 1, swatch.x + swatch.width - 1].map((x) => ({ x, y }));
    stroke(context, ends, color, width + 1);
    write(context, name, nameBox, colors.text, TEXT_FONT);
    if (valueBox) write(context, formatNumber(value), valueBox, color, TEXT_FONT);
  }
  context.restore();
}

import type { Rect } from "../../../../components/layout.ts";
import { inputValue, outputValue } from "../../../../systems/evaluation/addresses.ts";
import { inflated } from "../../../../systems/layout/rects.ts";
import { keySize } from "../../../../systems/math/keyframes.ts";
import { valueAtTime } from "../../../../systems/nodes/keyframes.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { inksOf } from "../../../../systems/plots/chart.ts";
import { pointAt } from "../../../../systems/plots/polylines.ts";
import { layOutTimeline } from "../../../../systems/plots/timeline.ts";
import { drawChart, drawDot, drawRule, drawWell } from "./chart.ts";
import { faded } from "./colors.ts";
import type { Drawing } from "./context.ts";
import type { Icon } from "./icons.ts";

const DIAMOND: Icon = { fill: "M12 1l11 11-11 11L1 12z" };

export function drawTimeline(drawing: Drawing, node: number, rect: Rect): void {
  const { world, painter, palette, live, feedback } = drawing;
  const settings = settingsOf(world, node, "keyframes");
  const held = feedback.heldTimeline?.node === node ? feedback.heldTimeline.span : undefined;
  const { chart, lane, handles } = layOutTimeline(settings, rect, held);
  const inks = inksOf(keySize(settings.keys));
  const drawValue = (time: number, value: readonly number[] | null, size: number): void =>
    value?.forEach((number, i) => {
      drawDot(drawing, pointAt(chart, time, number), size, inks[i]);
    });

  drawWell(drawing, rect);
  drawChart(drawing, chart, world.Node.decimals[node]);
  for (const { time } of settings.keys) drawValue(time, valueAtTime(settings, time), 7.5);
  const rail = { ...lane, y: lane.y + lane.height / 2, height: 0 };
  painter.box(inflated(rail, 2), { fill: faded(palette.textDim, 0.25), radius: 2 });
  const boxes = handles.map((handle) => ({ ...handle, width: 0, height: 0 }));
  for (const box of boxes) painter.icon(DIAMOND, box, 12, palette.textDim);
  const selected = boxes[world.Keyframes.selected[node]];
  const isPicked = feedback.pickedKeyOf === node;
  painter.icon(DIAMOND, selected, 18, palette.text);
  painter.icon(DIAMOND, selected, 13, isPicked ? palette.selection : palette.accent);

  live.layer(
    () => [inputValue(world, node, 0)?.[0]],
    () => {
      const now = inputValue(world, node, 0)?.[0];
      if (now === undefined) return;
      const time = Math.min(Math.max(now, chart.x.min), chart.x.max);
      const { x } = pointAt(chart, time, 0);
      const { y, height } = chart.area;
      drawRule(drawing, { x, y: y - 4 }, { x, y: y + height }, palette.text);
      drawValue(time, outputValue(world, node, 0), 10);
    },
  );
}

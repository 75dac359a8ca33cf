import type { Rect } from "../../../../components/layout.ts";
import { TEXT_FONT } from "../../../../systems/layout/metrics.ts";
import { inflated } from "../../../../systems/layout/rects.ts";
import { textWidth } from "../../../../systems/layout/text.ts";
import { layOutChart } from "../../../../systems/plots/chart.ts";
import { plotContent, plotState } from "../../../../systems/plots/content.ts";
import { t } from "../../../base/language/translate.ts";
import { drawChart, drawWell } from "./chart.ts";
import type { Drawing } from "./context.ts";

export function drawPlot(drawing: Drawing, node: number, rect: Rect): void {
  const { world, painter, palette, live } = drawing;
  drawWell(drawing, rect);
  live.layer(
    () => plotState(world, node),
    () => {
      const content = plotContent(world, node);
      const chart = layOutChart(content, rect);
      drawChart(drawing, chart, world.Node.decimals[node]);
      if (content.series.length > 0 || world.problems.has(node)) return;
      const hint = t("Wire a number to y1, or type a formula.");
      const { x, y, width, height } = chart.area;
      const room = Math.min(textWidth(hint, TEXT_FONT), width - 12);
      const box = { x: x + (width - room) / 2, y: y + height / 2 - 7, width: room, height: 14 };
      painter.box(inflated(box, 4), { fill: palette.nodeWell });
      painter.text(hint, box, { size: TEXT_FONT, color: palette.textDim, align: "center" });
    },
  );
}

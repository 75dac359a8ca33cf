import type { Rect } from "../../../../components/layout.ts";
import type { Span } from "../../../../components/plan.ts";
import { NUMBER_FONT, ROW_HEIGHT } from "../../../../systems/layout/metrics.ts";
import { textWidth } from "../../../../systems/layout/text.ts";
import { FIELD_INSET } from "../../../../systems/layout/text-field.ts";
import { draftOf } from "../../../../systems/nodes/settings.ts";
import type { ItemOf } from "../hit.ts";
import { faded } from "./colors.ts";
import type { Drawing } from "./context.ts";

/** A text setting, with a line under the part that the node's problem is about. */
export function drawTextField(
  drawing: Drawing,
  node: number,
  { key, lines }: ItemOf<"field">,
  rect: Rect,
  isHovered: boolean,
): void {
  const { world, painter, palette } = drawing;
  const border = isHovered ? palette.accent : undefined;
  painter.box(rect, { fill: palette.cell, radius: palette.sizes.cellRounding, border });
  const text = String(draftOf(world.Node.settings[node])[key]);
  const span = world.problems.get(node)?.span;
  let start = 0;
  for (const [index, line] of lines.entries()) {
    const place = {
      x: rect.x + FIELD_INSET.x,
      y: rect.y + FIELD_INSET.y + index * ROW_HEIGHT,
      width: textWidth(line, NUMBER_FONT),
      height: ROW_HEIGHT,
    };
    start = text.indexOf(line, start);
    if (span) underline(drawing, line, { from: span.from - start, to: span.to - start }, place);
    painter.text(line, place, { size: NUMBER_FONT, weight: 500, color: palette.cellText });
    start += line.length;
  }
}

function underline({ painter, palette }: Drawing, line: string, span: Span, place: Rect): void {
  const [left, right] = [span.from, span.to].map((end) =>
    textWidth(line.slice(0, Math.max(end, 0)), NUMBER_FONT),
  );
  if (right <= left) return;
  const marked = { ...place, x: place.x + left - 1, width: right - left + 1 };
  painter.box(marked, { fill: faded(palette.error, 0.25) });
  painter.box({ ...marked, y: place.y + place.height - 2, height: 2 }, { fill: palette.error });
}

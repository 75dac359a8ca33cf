/** What is drawn over the nodes: reasons, and the gesture in progress. */

import { rootOf } from "../../../../systems/graph/tree.ts";
import { TEXT_FONT } from "../../../../systems/layout/metrics.ts";
import { wrap } from "../../../../systems/layout/text.ts";
import { VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { t, translate } from "../../../base/language/translate.ts";
import { faded } from "./colors.ts";
import type { Drawing } from "./context.ts";
import { shownProblem } from "./group.ts";

const REASON = { width: 220, padding: 7, lineHeight: 16, gap: 7 };

/** Says beneath a node, in plain words, why it has no value. */
export function drawReason({ world, painter, palette }: Drawing, node: number): void {
  const problem = shownProblem(world, node);
  const box = world.layout.boxes.get(node);
  if (!box || !problem?.fatal) return;
  const outer = world.layout.boxes.get(rootOf(world, node)) ?? box;
  const { padding, lineHeight, gap } = REASON;
  const width = Math.max(box.width, REASON.width);
  const lines = wrap(translate(problem.reason), TEXT_FONT, width - 2 * padding);
  const top = outer.y + outer.height + gap;
  const panel = { x: box.x, y: top, width, height: lines.length * lineHeight + 2 * padding - 4 };
  painter.box(panel, { fill: palette.surfaceRaised, border: palette.error, radius: 5 });
  lines.forEach((line, index) => {
    const rect = {
      x: box.x + padding,
      y: top + padding - 2 + index * lineHeight,
      width: width - 2 * padding,
      height: lineHeight,
    };
    painter.text(line, rect, { size: TEXT_FONT, color: palette.text });
  });
}

export function drawGesture({ painter, palette, feedback: { wire, box }, zoom }: Drawing): void {
  const width = (palette.sizes.wire + 0.5) * palette.lineWeight;
  if (wire) painter.wire(wire.path, width, palette[VALUE_TYPES[wire.type].color]);
  if (box) {
    const color = box.takesTouched ? palette.boxTouching : palette.boxEnclosing;
    painter.box(box.rect, { fill: faded(color, 0.15), border: color, borderWidth: 1.5 / zoom });
  }
}

export function drawEmptyHint({ painter, palette, zoom }: Drawing): void {
  const room = 0.9 * painter.area.width * zoom;
  const lines = [
    t("The workspace is empty."),
    ...wrap(t("Double-click or right-click to add a node, or drop a scene file here."), 14, room),
  ];
  lines.forEach((line, index) => {
    const rect = {
      ...painter.area,
      y: painter.area.y + ((index - (lines.length - 1) / 2) * 24) / zoom,
    };
    painter.text(line, rect, {
      size: (index ? 14 : 17) / zoom,
      color: index ? palette.textDim : palette.text,
      align: "center",
    });
  });
}

import type { Rect } from "../../../components/layout.ts";
import { Side } from "../../../components/wiring.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { SMALL_FONT, TEXT_FONT } from "../../../systems/layout/metrics.ts";
import { elide } from "../../../systems/layout/text.ts";
import { tintColor } from "../../../systems/math/tint.ts";
import { faded, pack } from "./colors.ts";
import type { Drawing } from "./context.ts";
import { ICONS } from "./icons.ts";

const CAPTION_HEIGHT = 18;

/** The picture area of a Model or a Screen. */
export function drawPicture(drawing: Drawing, node: number, rect: Rect): void {
  const { world, painter, palette } = drawing;
  const settings = world.Node.settings[node];
  if (settings.family === "model") {
    const preview = { ...rect, height: rect.height - CAPTION_HEIGHT };
    const caption = { ...rect, y: rect.y + preview.height, height: CAPTION_HEIGHT };
    const tint = pack(tintColor(settings.tint, settings.tintStrength));
    painter.box(rect, { fill: palette.nodeWell, radius: 4 });
    painter.icon(ICONS.model, preview, 56, faded(tint, settings.visible ? 0.9 : 0.3));
    const name = elide(settings.model, TEXT_FONT, rect.width - 6);
    painter.text(name, caption, { size: TEXT_FONT, color: palette.text, align: "center" });
    return;
  }
  painter.box(rect, { fill: palette.screenBackground, radius: 2 });
  if (!isPlugged(world, node, Side.Input, 0)) {
    painter.text("Wire a camera", rect, {
      size: SMALL_FONT,
      color: palette.nodeTitle,
      align: "center",
    });
  }
}

import type { Rect } from "../../../components/layout.ts";
import type { ModelSettings } from "../../../components/settings.ts";
import { SMALL_FONT, TEXT_FONT } from "../../../systems/layout/metrics.ts";
import { overlaps } from "../../../systems/layout/search.ts";
import { elide, wrap } from "../../../systems/layout/text.ts";
import { tintColor } from "../../../systems/math/tint.ts";
import { translateMessage } from "../../language/translate.ts";
import { faded, pack, WHITE } from "./colors.ts";
import type { Drawing } from "./context.ts";
import { ICONS } from "./icons.ts";

const CAPTION_HEIGHT = 18;
const LINE_HEIGHT = 1.3 * SMALL_FONT;
const MARGIN = 3;
const HIDDEN_OPACITY = 0.3;

/** The picture area of a Model or a Screen. */
export function drawPicture(drawing: Drawing, node: number, rect: Rect): void {
  if (!overlaps(rect, drawing.painter.area)) return;
  const settings = drawing.world.Node.settings[node];
  if (settings.family === "model") drawModel(drawing, settings, rect);
  else drawScreen(drawing, node, rect);
}

function drawModel(drawing: Drawing, settings: ModelSettings, rect: Rect): void {
  const { painter, palette, pictures, preferences } = drawing;
  const area = { ...rect, y: rect.y + MARGIN, height: rect.height - CAPTION_HEIGHT - MARGIN };
  const size = Math.min(area.width, area.height);
  const opacity = settings.visible ? 1 : HIDDEN_OPACITY;
  const preview = preferences.previews ? pictures.preview(settings, size * painter.scale) : null;
  painter.box(rect, { fill: palette.nodeWell, radius: 4 });
  if (preview) {
    painter.preview(preview, area, size, faded(WHITE, opacity));
  } else {
    const tint = pack(tintColor(settings.tint, settings.tintStrength));
    painter.icon(ICONS.model, area, 56, faded(tint, 0.9 * opacity));
  }
  const caption = { ...rect, y: area.y + area.height, height: CAPTION_HEIGHT };
  const name = elide(settings.model, TEXT_FONT, rect.width - 2 * MARGIN);
  painter.text(name, caption, { size: TEXT_FONT, color: palette.text, align: "center" });
}

function drawScreen({ painter, palette, screens }: Drawing, node: number, rect: Rect): void {
  const width = painter.pixelX(rect.x + rect.width) - painter.pixelX(rect.x);
  const height = painter.pixelY(rect.y + rect.height) - painter.pixelY(rect.y);
  const picture = screens.show(node, width, height);
  if (typeof picture !== "string") {
    painter.image(picture, rect);
    return;
  }
  painter.box(rect, { fill: palette.screenBackground, radius: 2 });
  const room = Math.max(Math.floor(rect.height / LINE_HEIGHT), 1);
  const lines = wrap(translateMessage(picture), SMALL_FONT, rect.width - 2 * MARGIN).slice(0, room);
  const style = { size: SMALL_FONT, color: palette.nodeTitle, align: "center" } as const;
  for (const [i, line] of lines.entries()) {
    painter.text(line, { ...rect, y: rect.y + (i - (lines.length - 1) / 2) * LINE_HEIGHT }, style);
  }
}

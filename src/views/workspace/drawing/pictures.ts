import type { Rect } from "../../../../components/layout.ts";
import type { ModelSettings } from "../../../../components/settings.ts";
import { SMALL_FONT, TEXT_FONT } from "../../../../systems/layout/metrics.ts";
import { overlaps } from "../../../../systems/layout/rects.ts";
import { elide, wrap } from "../../../../systems/layout/text.ts";
import { tintColor } from "../../../../systems/math/tint.ts";
import { translate } from "../../../base/language/translate.ts";
import { isMotionReduced } from "../../../base/motion.ts";
import { withCurrentTint } from "../../../core/models/wired-tint.ts";
import { faded, type Packed, pack, WHITE } from "./colors.ts";
import type { Drawing } from "./context.ts";
import { ICONS } from "./icons.ts";

const CAPTION_HEIGHT = 18;
const LINE_HEIGHT = 1.3 * SMALL_FONT;
const MARGIN = 3;
const HIDDEN_OPACITY = 0.3;
/** Each costs a drawing of its own in every frame, so any more stand still. */
const MOST_TURNING = 12;

/** The picture area of a Model or a Screen. */
export function drawPicture(drawing: Drawing, node: number, rect: Rect): void {
  if (!overlaps(rect, drawing.painter.area)) return;
  const settings = drawing.world.Node.settings[node];
  if (settings.family === "model") drawModel(drawing, withCurrentTint(drawing.world, node), rect);
  else drawScreen(drawing, node, rect);
}

function drawModel(drawing: Drawing, settings: ModelSettings, rect: Rect): void {
  const { painter, palette, preferences } = drawing;
  const area = { ...rect, y: rect.y + MARGIN, height: rect.height - CAPTION_HEIGHT - MARGIN };
  const opacity = settings.visible ? 1 : HIDDEN_OPACITY;
  painter.box(rect, { fill: palette.nodeWell, radius: 4 });
  if (!preferences.previews || !drawPreview(drawing, settings, area, faded(WHITE, opacity))) {
    const tint = pack(tintColor(settings.tint, settings.tintStrength));
    painter.icon(ICONS.model, area, 56, faded(tint, 0.9 * opacity));
  }
  const caption = { ...rect, y: area.y + area.height, height: CAPTION_HEIGHT };
  const name = elide(settings.model, TEXT_FONT, rect.width - 2 * MARGIN);
  painter.text(name, caption, { size: TEXT_FONT, color: palette.text, align: "center" });
}

/** Returns false if there is no picture to be had. */
function drawPreview(
  drawing: Drawing,
  settings: ModelSettings,
  area: Rect,
  color: Packed,
): boolean {
  const { painter, pictures, livePictures, preferences } = drawing;
  const size = Math.min(area.width, area.height);
  const pixels = Math.round(size * painter.scale);
  const isTurning = preferences.previewTurning > 0 && !isMotionReduced();
  const key = isTurning && [settings.tint, settings.tintStrength, settings.model].join();
  if (!key || !livePictures.hasRoomFor(key, MOST_TURNING)) {
    const still = pictures.preview(settings, size * painter.scale);
    if (still) painter.preview(still, area, size, color);
    return still !== null;
  }
  const picture = livePictures.show(key, () => pictures.turningPreview(settings), pixels, pixels);
  if ("text" in picture) return false;
  const [x, y] = [area.x + (area.width - size) / 2, area.y + (area.height - size) / 2];
  painter.image(picture, { x, y, width: size, height: size }, color);
  return true;
}

function drawScreen(
  { painter, palette, pictures, livePictures }: Drawing,
  node: number,
  rect: Rect,
): void {
  const width = painter.pixelX(rect.x + rect.width) - painter.pixelX(rect.x);
  const height = painter.pixelY(rect.y + rect.height) - painter.pixelY(rect.y);
  const picture = livePictures.show(node, () => pictures.screen(node), width, height);
  if (!("text" in picture)) {
    painter.image(picture, rect);
    return;
  }
  painter.box(rect, { fill: palette.screenBackground, radius: 2 });
  const room = Math.max(Math.floor(rect.height / LINE_HEIGHT), 1);
  const lines = wrap(translate(picture), SMALL_FONT, rect.width - 2 * MARGIN).slice(0, room);
  const style = { size: SMALL_FONT, color: palette.nodeTitle, align: "center" } as const;
  for (const [i, line] of lines.entries()) {
    painter.text(line, { ...rect, y: rect.y + (i - (lines.length - 1) / 2) * LINE_HEIGHT }, style);
  }
}

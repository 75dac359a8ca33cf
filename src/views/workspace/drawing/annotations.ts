import type { NodeBox } from "../../../../components/layout.ts";
import type { FrameSettings, NoteSettings } from "../../../../components/settings.ts";
import { isSelected } from "../../../../systems/graph/selection.ts";
import { FRAME_TITLE_HEIGHT } from "../../../../systems/layout/annotations.ts";
import { frameTitle } from "../../../../systems/layout/frame-title.ts";
import { isMaths, sourceOf } from "../../../../systems/layout/maths.ts";
import { TEXT_FONT } from "../../../../systems/layout/metrics.ts";
import { inflated, overlaps, placed } from "../../../../systems/layout/rects.ts";
import { elide } from "../../../../systems/layout/text.ts";
import type { AnnotationSettings } from "../../../../systems/nodes/annotations.ts";
import { titleOf } from "../../../../systems/nodes/catalogue.ts";
import { t } from "../../../base/language/translate.ts";
import { channels } from "../../../base/themes/theme.ts";
import { faded, type Packed, pack } from "./colors.ts";
import { type Drawing, selectionRim } from "./context.ts";
import { ICONS } from "./icons.ts";

/** Text smaller than this many pixels is only noise. */
const LEAST_TEXT_PIXELS = 4;

const packed = (color: string, opacity = 1): Packed =>
  faded(pack(channels(color || "#00000000")), opacity);

export function drawAnnotation(
  drawing: Drawing,
  node: number,
  settings: AnnotationSettings,
  box: NodeBox,
): void {
  const { world, painter, palette, feedback } = drawing;
  if (settings.family === "note") drawNote(drawing, settings, box);
  else if (settings.family === "frame") drawFrame(drawing, titleOf(world, node), settings, box);
  else drawPastedPicture(drawing, settings.source, box);

  const selected = isSelected(world, node);
  if (selected) {
    const rim = selectionRim(drawing);
    painter.box(inflated(box, rim), {
      border: palette.selection,
      borderWidth: rim,
      radius: palette.sizes.nodeRounding + rim,
    });
  }
  const corner = box.blueprint.items.find(({ type }) => type === "resize");
  const isHovered = feedback.hover?.type === "resize" && feedback.hover.node === node;
  if (corner && (selected || isHovered || settings.family === "frame")) {
    painter.icon(
      ICONS.resize,
      placed(corner, box),
      14,
      isHovered ? palette.accent : palette.textDim,
    );
  }
}

function drawNote({ painter, palette, zoom }: Drawing, note: NoteSettings, box: NodeBox): void {
  const radius = palette.sizes.nodeRounding;
  painter.box(box, { fill: palette.container, radius });
  painter.box(box, {
    fill: packed(note.color, 0.13),
    border: packed(note.color, 0.7),
    radius,
  });
  if (note.fontSize * zoom < LEAST_TEXT_PIXELS) return;
  const isBlank = note.text === "";
  const style = { size: note.fontSize, color: isBlank ? palette.textDim : palette.text };
  for (const item of box.blueprint.items) {
    const rect = placed(item, box);
    if (item.type !== "line" || !overlaps(rect, painter.area)) continue;
    if (item.parts.some(isMaths)) painter.maths(item, rect, palette.text);
    else painter.text(isBlank ? t("Double-click to write") : sourceOf(item.parts), rect, style);
  }
}

function drawFrame(
  { world, painter, palette, zoom }: Drawing,
  title: string,
  frame: FrameSettings,
  box: NodeBox,
): void {
  const radius = palette.sizes.nodeRounding;
  const border = frame.outline ? packed(frame.outline, 0.8) : undefined;
  painter.box(box, { fill: packed(frame.fill, 0.1), border, borderWidth: 1.5, radius });
  const bar = { x: box.x, y: box.y, width: box.width, height: FRAME_TITLE_HEIGHT };
  painter.box(bar, { fill: packed(frame.fill, 0.16), radius, bottomRadius: 0 });
  const { room, size } = frameTitle(world, box, zoom);
  if (room.width > 2 * size && size * zoom >= LEAST_TEXT_PIXELS) {
    painter.text(elide(title, size, room.width), room, { size, weight: 500, color: palette.text });
  }
}

function drawPastedPicture(
  { painter, palette, images }: Drawing,
  source: string,
  box: NodeBox,
): void {
  const texture = source === "" ? null : images.textureOf(source);
  if (texture) {
    painter.image(texture, box);
    return;
  }
  painter.box(box, {
    fill: palette.container,
    border: palette.border,
    radius: palette.sizes.nodeRounding,
  });
  painter.text("picture", box, { size: TEXT_FONT, color: palette.textDim, align: "center" });
}

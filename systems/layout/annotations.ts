import type { Blueprint, Item, Rect } from "../../components/layout.ts";
import type { NoteSettings } from "../../components/settings.ts";
import type { AnnotationSettings } from "../nodes/annotations.ts";
import { wrap } from "./text.ts";

const NOTE_PADDING = 10;
const NOTE_LINE_HEIGHT = 1.35;
export const FRAME_TITLE_HEIGHT = 30;
const CORNER_SIZE = 16;

export function resizeCorner({ x, y, width, height }: Rect): Item {
  const corner = { x: x + width - CORNER_SIZE, y: y + height - CORNER_SIZE };
  return { type: "resize", ...corner, width: CORNER_SIZE, height: CORNER_SIZE };
}

export function annotationBlueprint(settings: AnnotationSettings, title: string): Blueprint {
  if (settings.family === "note") return noteBlueprint(settings);
  const { width, height } = settings;
  const whole = { x: 0, y: 0, width, height };
  const content: Item =
    settings.family === "frame"
      ? { type: "title", text: title, ...whole, height: FRAME_TITLE_HEIGHT }
      : { type: "picture", ...whole };
  return { width, height, items: [content, resizeCorner(whole)] };
}

function noteBlueprint({ text, width, fontSize }: NoteSettings): Blueprint {
  const room = Math.max(width - 2 * NOTE_PADDING, fontSize);
  const pitch = NOTE_LINE_HEIGHT * fontSize;
  const lines = wrap(text, fontSize, room).map(
    (line, index): Item => ({
      type: "line",
      text: line,
      size: fontSize,
      x: NOTE_PADDING,
      y: NOTE_PADDING + index * pitch,
      width: room,
      height: pitch,
    }),
  );
  const height = 2 * NOTE_PADDING + lines.length * pitch;
  return { width, height, items: [...lines, resizeCorner({ x: 0, y: 0, width, height })] };
}

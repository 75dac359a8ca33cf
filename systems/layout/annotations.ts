import type { Blueprint, Item, Rect } from "../../components/layout.ts";
import type { MathsMeasure } from "../../components/maths.ts";
import type { NoteSettings } from "../../components/settings.ts";
import type { AnnotationSettings } from "../nodes/annotations.ts";
import { layOutText } from "./paragraphs.ts";

const NOTE_PADDING = 10;
export const FRAME_TITLE_HEIGHT = 30;
const CORNER_SIZE = 16;

export function resizeCorner({ x, y, width, height }: Rect): Item {
  const corner = { x: x + width - CORNER_SIZE, y: y + height - CORNER_SIZE };
  return { type: "resize", ...corner, width: CORNER_SIZE, height: CORNER_SIZE };
}

export function annotationBlueprint(
  settings: AnnotationSettings,
  title: string,
  measureMaths: MathsMeasure,
): Blueprint {
  if (settings.family === "note") return noteBlueprint(settings, measureMaths);
  const { width, height } = settings;
  const whole = { x: 0, y: 0, width, height };
  const content: Item =
    settings.family === "frame"
      ? { type: "title", text: title, ...whole, height: FRAME_TITLE_HEIGHT }
      : { type: "picture", ...whole };
  return { width, height, items: [content, resizeCorner(whole)] };
}

function noteBlueprint(note: NoteSettings, measureMaths: MathsMeasure): Blueprint {
  const { text, maths, width, fontSize } = note;
  const room = Math.max(width - 2 * NOTE_PADDING, fontSize);
  const lines = layOutText(text, fontSize, room, maths ? measureMaths : null).map(
    ({ parts, size, baseline, top, height }): Item => ({
      ...{ type: "line", parts, size, baseline },
      ...{ x: NOTE_PADDING, y: NOTE_PADDING + top, width: room, height },
    }),
  );
  const height = lines.reduce((sum, line) => sum + line.height, 2 * NOTE_PADDING);
  return { width, height, items: [...lines, resizeCorner({ x: 0, y: 0, width, height })] };
}

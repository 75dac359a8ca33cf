/** A text setting on its node, such as a formula. */

import type { Settings } from "../../components/settings.ts";
import type { NodeKind } from "../nodes/kind.ts";
import type { Setting } from "../nodes/setting.ts";
import { valueIn } from "../nodes/settings.ts";
import { NUMBER_FONT, PADDING, PIN_ROOM, ROW_HEIGHT } from "./metrics.ts";
import { column, fixed, growing, type Part, padded, row } from "./stack.ts";
import { textWidth, wrap } from "./text.ts";

/** From the field's edges to its text. */
export const FIELD_INSET = { x: 6, y: 2 };
const WIDTH = { least: 110, most: 360 };
const LONGEST_SHOWN = 1100;

type ShownText = readonly [key: string, text: string];

export function textSettings({ settings }: NodeKind): Setting[] {
  return settings.filter(({ type, caption }) => type === "text" && caption);
}

export function shownTexts(kind: NodeKind, settings: Settings): ShownText[] {
  return textSettings(kind).map((setting) => [
    setting.key,
    String(valueIn(settings, setting)).slice(0, LONGEST_SHOWN),
  ]);
}

export function textField([key, text]: ShownText): Part {
  const lines = wrap(text, NUMBER_FONT, WIDTH.most);
  const width = Math.max(WIDTH.least, ...lines.map((line) => textWidth(line, NUMBER_FONT)));
  const height = lines.length * ROW_HEIGHT + 2 * FIELD_INSET.y;
  const field = fixed(width + 2 * FIELD_INSET.x, height, { type: "field", key, lines });
  return column([fixed(0, PADDING + 1), padded(row([growing(field)]), PIN_ROOM, 0)]);
}

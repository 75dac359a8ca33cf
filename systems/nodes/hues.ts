/** The colours that the menus of things in the scene offer. */

import { msg } from "../../components/message.ts";
import type { Numbers } from "../../components/settings.ts";
import type { Choice } from "./setting.ts";

export interface Hue extends Choice<Numbers> {
  readonly value: Numbers;
}

/** `value` is red, green and blue, from 0 to 1. */
export function hue(id: string, label: Hue["label"], value: Numbers): Hue {
  return { id, label, value, swatch: `rgb(${value.map((channel) => 255 * channel).join(" ")})` };
}

export const HUES: readonly Hue[] = [
  hue("red", msg("Red"), [1, 0, 0]),
  hue("green", msg("Green"), [0, 1, 0]),
  hue("blue", msg("Blue"), [0, 0, 1]),
  hue("yellow", msg("Yellow"), [1, 1, 0]),
  hue("teal", msg("Teal"), [0, 1, 1]),
  hue("magenta", msg("Magenta"), [1, 0, 1]),
  hue("orange", msg("Orange"), [1, 0.5, 0]),
];

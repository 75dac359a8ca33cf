import type { Family } from "../../../../components/settings.ts";
import type { NodeKind } from "../../../../systems/nodes/kind.ts";
import { type ColorToken, channels, type Theme } from "../../../base/themes/theme.ts";

/** A colour as the GPU takes it: red in the lowest byte, alpha in the highest. */
export type Packed = number;
/** A theme, ready for drawing. */
export type Palette = Readonly<Record<ColorToken, Packed>> & Pick<Theme, "lineWeight" | "sizes">;

export const CLEAR: Packed = 0;
export const WHITE: Packed = 0xffffffff;

export function pack([red, green, blue, alpha = 1]: readonly number[]): Packed {
  const byte = (channel: number): number => Math.round(255 * Math.min(Math.max(channel, 0), 1));
  return (byte(red) | (byte(green) << 8) | (byte(blue) << 16) | (byte(alpha) << 24)) >>> 0;
}

export function cssColor(color: Packed): string {
  const [red, green, blue, alpha] = [0, 8, 16, 24].map((shift) => (color >>> shift) & 0xff);
  return `rgb(${red} ${green} ${blue} / ${alpha / 255})`;
}

export function faded(color: Packed, opacity: number): Packed {
  return ((color & 0xffffff) | (Math.round((color >>> 24) * opacity) << 24)) >>> 0;
}

export function paletteOf({ colors, lineWeight, sizes }: Theme): Palette {
  const entries = Object.entries(colors).map(([token, color]) => [token, pack(channels(color))]);
  return { ...Object.fromEntries(entries), lineWeight, sizes };
}

export function headerColor({ family, appearance }: NodeKind): ColorToken {
  return appearance ? "headerGeneral" : HEADER_COLORS[family];
}

const HEADER_COLORS: Readonly<Record<Family, ColorToken>> = {
  operator: "headerOperator",
  value: "headerOperator",
  transform: "headerTransform",
  sequence: "headerSequence",
  camera: "headerGeneral",
  screen: "headerGeneral",
  model: "headerGeneral",
  cycle: "headerGeneral",
  keyframes: "headerGeneral",
  plot: "headerGeneral",
  group: "headerSequence",
  boundary: "headerPlaceholder",
  script: "headerOperator",
  placeholder: "headerPlaceholder",
  note: "headerPlaceholder",
  frame: "headerPlaceholder",
  picture: "headerPlaceholder",
};

/** Which colours are drawn on which, and whether they can be told apart, by WCAG 2. */

import { type ColorToken, channels, type Theme } from "./theme.ts";

type Colors = Theme["colors"];

export interface Pair {
  readonly ink: ColorToken;
  readonly paper: ColorToken;
  /** The lowest contrast ratio that will do. */
  readonly least: number;
  /** A wash over the paper: its colour and its opacity. */
  readonly tint?: readonly [ColorToken, number];
}

const TEXT = 4.5;
const GRAPHIC = 3;

const SURFACES = ["surface", "surfaceRaised"] as const;
const BODIES = ["node", "container"] as const;
const AXES = ["axisX", "axisY", "axisZ"] as const;
const HEADERS = [
  "headerOperator",
  "headerTransform",
  "headerSequence",
  "headerGeneral",
  "headerPlaceholder",
] as const;
const PINS = [
  "pinFloat",
  "pinVec3",
  "pinVec4",
  "pinQuat",
  "pinMatrix",
  "pinMul",
  "pinScreen",
  "pinPulse",
] as const;
const ROLE_COLORS = ["stageModel", "stageView", "stageProjection", "stageViewport"] as const;

function pairs(least: number, inks: readonly ColorToken[], papers: readonly ColorToken[]): Pair[] {
  return inks.flatMap((ink) => papers.map((paper) => ({ ink, paper, least })));
}

/** Every pair in use. Whoever draws a new one adds it here. */
export const PAIRS: readonly Pair[] = [
  ...pairs(
    TEXT,
    ["text", "textDim"],
    [...SURFACES, ...BODIES, "surfaceHover", "nodeWell", "workspace", "scene"],
  ),
  ...pairs(TEXT, ["text"], ["button", "buttonHover"]),
  ...pairs(TEXT, ["accent", "warning", "error"], SURFACES),
  ...pairs(TEXT, ["textOnAccent"], ["accent", "warning", "error"]),
  ...pairs(TEXT, ["nodeTitle"], [...HEADERS, "screenBackground"]),
  ...pairs(TEXT, ["cellText"], ["cell", "cellSynergy"]),
  ...pairs(TEXT, ["cellTextReadOnly"], ["cellReadOnly"]),
  ...pairs(TEXT, AXES, [...BODIES, "surface", "scene"]),
  ...ROLE_COLORS.map(
    (role): Pair => ({ ink: "text", paper: "surface", least: TEXT, tint: [role, 0.24] }),
  ),
  { ink: "text", paper: "surface", least: TEXT, tint: ["selection", 0.2] },
  { ink: "text", paper: "surface", least: TEXT, tint: ["trackingCursor", 0.16] },

  ...pairs(GRAPHIC, PINS, [...BODIES, "workspace", "pinBacking"]),
  ...pairs(
    GRAPHIC,
    ["selection", "tracking", "boxTouching", "boxEnclosing", "error"],
    ["workspace"],
  ),
  ...pairs(GRAPHIC, ["trackingCursor"], [...BODIES, "scene"]),
  ...pairs(GRAPHIC, ["headerBadge"], HEADERS),
  ...pairs(GRAPHIC, ROLE_COLORS, ["surface"]),
];

/** From channels between 0 and 1. An alpha is left out. */
export function hexOf(rgb: readonly number[]): string {
  const byte = (channel: number): string =>
    Math.round(255 * channel)
      .toString(16)
      .padStart(2, "0");
  return `#${rgb.slice(0, 3).map(byte).join("")}`;
}

/** What is seen where `color` is painted over `backdrop`, by default with its own alpha. */
export function over(backdrop: string, color: string, opacity = channels(color)[3]): string {
  const top = channels(color);
  return hexOf(channels(backdrop).map((below, i) => below + (top[i] - below) * opacity));
}

export function luminance(color: string): number {
  const [red, green, blue] = channels(color).map((channel) =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** From 1 to 21. */
export function contrast(ink: string, paper: string): number {
  const ratio = (luminance(over(paper, ink)) + 0.05) / (luminance(paper) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function contrastOf(colors: Colors, { ink, paper, tint }: Pair): number {
  return contrast(
    colors[ink],
    tint ? over(colors[paper], colors[tint[0]], tint[1]) : colors[paper],
  );
}

export function weakPairs(colors: Colors): Pair[] {
  return PAIRS.filter((pair) => contrastOf(colors, pair) < pair.least);
}

const NUDGE = 0.04;
/** Enough for any colour to come as near to black or white as matters. */
const MOST_NUDGES = 150;

/**
 * Lightens or darkens colours until every pair is readable, each towards the side on which it lies
 * in `model`, a theme that is readable. Hues stay.
 */
export function madeReadable(colors: Colors, model: Colors): Colors {
  const result = { ...colors };
  const nudge = (token: ColorToken, awayFrom: ColorToken): void => {
    const isLighter = luminance(model[token]) > luminance(model[awayFrom]);
    result[token] = over(result[token], isLighter ? "#ffffff" : "#000000", NUDGE);
  };
  for (let round = 0; round < MOST_NUDGES; round++) {
    const weak = weakPairs(result);
    if (weak.length === 0) break;
    const moves = new Map<ColorToken, ColorToken>();
    for (const pair of weak) {
      // Backgrounds give a theme its look, so they move only where no ink would do.
      const isLighter = luminance(model[pair.ink]) > luminance(model[pair.paper]);
      const best = contrastOf({ ...result, [pair.ink]: isLighter ? "#f2f2f2" : "#101010" }, pair);
      if (best < pair.least) moves.set(pair.paper, pair.ink);
      else moves.set(pair.ink, pair.paper);
    }
    for (const [token, awayFrom] of moves) nudge(token, awayFrom);
  }
  return result;
}

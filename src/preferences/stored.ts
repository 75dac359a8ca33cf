/** What the browser hands back may be of any age or shape, so each field is checked by itself. */

import * as v from "valibot";
import { DEFAULT_PREFERENCES, type Preferences } from "../editing/preferences.ts";
import {
  type BuiltInId,
  type CustomTheme,
  customTheme,
  HEX_COLOR,
  isBuiltIn,
  isColorToken,
  LINE_WEIGHTS,
} from "../look/themes.ts";

type KeyOf<T> = {
  [K in keyof Preferences]: Preferences[K] extends T ? K : never;
}[keyof Preferences];

export const RANGES = {
  uiScale: [0.75, 3],
  transparencyDepthWeight: [0, 1],
  transparencyAlphaWeight: [0, 1],
  gridStrength: [0.1, 1],
  manipulatorSize: [0.5, 2.5],
  trackingSpeed: [0.05, 8],
  trackingStep: [0.05, 1],
} as const satisfies Record<KeyOf<number>, readonly [number, number]>;

const OPAQUE_COLOR = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i));

const TEXTS: { [K in KeyOf<string>]: v.GenericSchema<Preferences[K]> } = {
  theme: v.string(),
  language: v.picklist(["auto", "en", "cs", "ru", "uk"]),
  motion: v.picklist(["system", "reduced", "full"]),
  frameLimit: v.picklist(["none", "120", "60", "30", "15"]),
  angleUnit: v.picklist(["radians", "degrees"]),
  wheel: v.picklist(["auto", "zoom", "pan"]),
  grid: v.picklist(["dots", "squares", "none"]),
  msaa: v.picklist(["0", "2", "4", "8"]),
  highlightQuality: v.picklist(["ultra", "high", "medium", "low", "lowest"]),
  selectedColor: OPAQUE_COLOR,
  affectedColor: OPAQUE_COLOR,
};

const between = (min: number, max: number) => v.pipe(v.number(), v.minValue(min), v.maxValue(max));

function schemaOf(key: string): v.GenericSchema {
  if (!Object.hasOwn(DEFAULT_PREFERENCES, key)) return v.never();
  if (key in TEXTS) return TEXTS[key as keyof typeof TEXTS];
  if (!(key in RANGES)) return v.boolean();
  const [min, max] = RANGES[key as keyof typeof RANGES];
  return between(min, max);
}

export function validPreferences(stored: unknown): Partial<Preferences> {
  const entries = Object.entries(stored ?? {});
  return Object.fromEntries(entries.filter(([key, value]) => v.is(schemaOf(key), value)));
}

const STORED_THEME = v.object({
  name: v.pipe(v.string(), v.nonEmpty()),
  base: v.custom<BuiltInId>(isBuiltIn),
  lineWeight: v.fallback(v.optional(between(LINE_WEIGHTS.min, LINE_WEIGHTS.max)), undefined),
  colors: v.record(v.string(), v.unknown()),
});

export function validThemes(stored: unknown): CustomTheme[] {
  return (Array.isArray(stored) ? stored : []).flatMap((candidate) => {
    const parsed = v.safeParse(STORED_THEME, candidate);
    if (!parsed.success) return [];
    const { name, base, lineWeight, colors } = parsed.output;
    const valid = Object.entries(colors).filter(
      ([token, color]) => isColorToken(token) && typeof color === "string" && HEX_COLOR.test(color),
    );
    return customTheme(name, base, { lineWeight, colors: Object.fromEntries(valid) });
  });
}

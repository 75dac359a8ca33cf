/** What the browser hands back may be of any age or shape, so each field is checked by itself. */

import * as v from "valibot";
import {
  DEFAULT_PREFERENCES,
  type PreferenceOf,
  type Preferences,
  RANGES,
} from "../../base/preferences.ts";
import { isSizeToken, SIZES } from "../../base/themes/sizes.ts";
import {
  type BuiltInId,
  type CustomTheme,
  customTheme,
  HEX_COLOR,
  isBuiltIn,
  isColorToken,
  LINE_WEIGHTS,
} from "../../base/themes/themes.ts";

const OPAQUE_COLOR = v.pipe(v.string(), v.regex(/^#[0-9a-f]{6}$/i));

const TEXTS: { [K in PreferenceOf<string>]: v.GenericSchema<Preferences[K]> } = {
  theme: v.string(),
  language: v.picklist(["auto", "en", "cs", "ru", "uk"]),
  motion: v.picklist(["system", "reduced", "full"]),
  frameLimit: v.picklist(["none", "120", "60", "30", "15"]),
  idleFrameLimit: v.picklist(["none", "30", "15", "5"]),
  pinStyle: v.picklist(["shapes", "sockets", "squares"]),
  angleUnit: v.picklist(["radians", "degrees"]),
  wheel: v.picklist(["auto", "zoom", "pan"]),
  grid: v.picklist(["dots", "squares", "none"]),
  msaa: v.picklist(["0", "2", "4", "8"]),
  highlightQuality: v.picklist(["ultra", "high", "medium", "low", "lowest"]),
  selectedColor: OPAQUE_COLOR,
  affectedColor: OPAQUE_COLOR,
};

const between = ({ min, max }: { min: number; max: number }): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));

function preferenceSchema(key: string): v.GenericSchema {
  if (!Object.hasOwn(DEFAULT_PREFERENCES, key)) return v.never();
  if (key in TEXTS) return TEXTS[key as keyof typeof TEXTS];
  return key in RANGES ? between(RANGES[key as keyof typeof RANGES]) : v.boolean();
}

const sizeSchema = (key: string): v.GenericSchema =>
  isSizeToken(key) ? between(SIZES[key]) : v.never();
const colorSchema = (key: string): v.GenericSchema =>
  isColorToken(key) ? v.pipe(v.string(), v.regex(HEX_COLOR)) : v.never();

function validEntries(stored: unknown, schemaOf: (key: string) => v.GenericSchema): object {
  const entries = Object.entries(stored ?? {});
  return Object.fromEntries(entries.filter(([key, value]) => v.is(schemaOf(key), value)));
}

export function validPreferences(stored: unknown): Partial<Preferences> {
  return validEntries(stored, preferenceSchema);
}

const STORED_THEME = v.object({
  name: v.pipe(v.string(), v.nonEmpty()),
  base: v.custom<BuiltInId>(isBuiltIn),
  lineWeight: v.fallback(v.optional(between(LINE_WEIGHTS)), undefined),
  sizes: v.fallback(v.record(v.string(), v.unknown()), {}),
  colors: v.record(v.string(), v.unknown()),
});

export function validThemes(stored: unknown): CustomTheme[] {
  return (Array.isArray(stored) ? stored : []).flatMap((candidate) => {
    const parsed = v.safeParse(STORED_THEME, candidate);
    if (!parsed.success) return [];
    const { name, base, lineWeight, sizes, colors } = parsed.output;
    return customTheme(name, base, {
      lineWeight,
      sizes: validEntries(sizes, sizeSchema),
      colors: validEntries(colors, colorSchema),
    });
  });
}

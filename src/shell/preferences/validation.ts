/** What the browser hands back may be of any age or shape, so each field is checked by itself. */

import * as v from "valibot";
import { isPreferenceValue, type Preferences } from "../../base/preferences.ts";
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

const between = ({ min, max }: { min: number; max: number }): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));

const sizeSchema = (key: string): v.GenericSchema =>
  isSizeToken(key) ? between(SIZES[key]) : v.never();
const colorSchema = (key: string): v.GenericSchema =>
  isColorToken(key) ? v.pipe(v.string(), v.regex(HEX_COLOR)) : v.never();

function validEntries(stored: unknown, schemaOf: (key: string) => v.GenericSchema): object {
  const entries = Object.entries(stored ?? {});
  return Object.fromEntries(entries.filter(([key, value]) => v.is(schemaOf(key), value)));
}

export function validPreferences(stored: unknown): Partial<Preferences> {
  const entries = Object.entries(stored ?? {});
  return Object.fromEntries(entries.filter(([key, value]) => isPreferenceValue(key, value)));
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

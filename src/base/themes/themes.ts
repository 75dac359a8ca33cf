import { LIGHT_THEME, PROJECTOR_THEME } from "./light-themes.ts";
import { type ColorToken, DARK_THEME, type Theme } from "./theme.ts";

export const BUILT_IN_THEMES = { dark: DARK_THEME, light: LIGHT_THEME, projector: PROJECTOR_THEME };
export type BuiltInId = keyof typeof BUILT_IN_THEMES;

export const HEX_COLOR = /^#([0-9a-f]{6}|[0-9a-f]{8})$/i;
export const LINE_WEIGHTS = { min: 0.5, max: 3 };
export const LONGEST_NAME = 60;

/** Someone's own theme. Its `base` supplies what it leaves out, and is what a reset restores. */
export interface CustomTheme extends Theme {
  readonly base: BuiltInId;
}

export interface ThemeChanges {
  readonly colors?: Partial<Theme["colors"]>;
  readonly sizes?: Partial<Theme["sizes"]>;
  readonly lineWeight?: number;
}

export function isBuiltIn(id: unknown): id is BuiltInId {
  return typeof id === "string" && Object.hasOwn(BUILT_IN_THEMES, id);
}

export function isColorToken(name: string): name is ColorToken {
  return Object.hasOwn(DARK_THEME.colors, name);
}

export function withChanges<T extends Theme>(theme: T, changes: ThemeChanges): T {
  const { colors, sizes, lineWeight = theme.lineWeight } = changes;
  return {
    ...theme,
    lineWeight,
    sizes: { ...theme.sizes, ...sizes },
    colors: { ...theme.colors, ...colors },
  };
}

export function customTheme(
  name: string,
  base: BuiltInId,
  changes: ThemeChanges = {},
): CustomTheme {
  return withChanges(
    { ...BUILT_IN_THEMES[base], name: name.slice(0, LONGEST_NAME), base },
    changes,
  );
}

/** What the Preferences dialog shows. A new preference needs one line here. */

import type { Preferences } from "../editing/preferences.ts";
import { LANGUAGE_NAMES } from "../language/languages.ts";
import { t } from "../language/translate.ts";
import { idOf, type ThemeLibrary } from "./library.ts";
import { RANGES } from "./stored.ts";

export type Choices = readonly (readonly [value: string, label: string])[];

export type Field = { readonly key: keyof Preferences; readonly label: string } & (
  | { readonly type: "checkbox" | "color" }
  | { readonly type: "choice"; readonly choices: Choices }
  | { readonly type: "range"; readonly min: number; readonly max: number }
);

export interface FieldGroup {
  readonly title: string;
  readonly fields: readonly Field[];
}

function choice<K extends keyof Preferences>(
  key: K,
  label: string,
  choices: Record<Preferences[K] & string, string>,
): Field {
  return { type: "choice", key, label, choices: Object.entries<string>(choices) };
}

function range(key: keyof typeof RANGES, label: string): Field {
  const [min, max] = RANGES[key];
  return { type: "range", key, label, min, max };
}

const toggle = (key: keyof Preferences, label: string): Field => ({ type: "checkbox", key, label });
const color = (key: keyof Preferences, label: string): Field => ({ type: "color", key, label });

export function themeChoices({ custom }: ThemeLibrary): Record<string, string> {
  return {
    system: t("Follow the system"),
    dark: t("Dark"),
    light: t("Light"),
    projector: t("Projector"),
    ...Object.fromEntries(custom.map((theme) => [idOf(theme), theme.name])),
  };
}

export function fieldGroups(themes: ThemeLibrary): FieldGroup[] {
  const perSecond = (count: number): string => t("{count} a second", { count });
  return [
    {
      title: t("Interface"),
      fields: [
        choice("language", t("Language"), { auto: t("Follow the browser"), ...LANGUAGE_NAMES }),
        choice("theme", t("Theme"), themeChoices(themes)),
        range("uiScale", t("UI scale")),
        choice("motion", t("Motion"), {
          system: t("Follow the system"),
          reduced: t("Reduced"),
          full: t("Full"),
        }),
        choice("frameLimit", t("Frame limit"), {
          15: perSecond(15),
          30: perSecond(30),
          60: perSecond(60),
          120: perSecond(120),
          none: t("None"),
        }),
      ],
    },
    {
      title: t("Workspace"),
      fields: [
        choice("angleUnit", t("Angles"), { radians: t("Radians"), degrees: t("Degrees") }),
        choice("wheel", t("Scrolling"), {
          auto: t("Wheel zooms, trackpad pans"),
          zoom: t("Always zooms"),
          pan: t("Always pans"),
        }),
        choice("grid", t("Grid"), { dots: t("Dots"), squares: t("Squares"), none: t("None") }),
        toggle("minimap", t("Minimap")),
        toggle("previews", t("Previews in Model nodes")),
        toggle("newSceneHasCube", t("A new scene has a cube")),
      ],
    },
    {
      title: t("Scene View"),
      fields: [
        color("selectedColor", t("Selected models")),
        color("affectedColor", t("Affected models")),
        range("gridStrength", t("Grid strength")),
        range("manipulatorSize", t("Manipulator size")),
        toggle("smoothScroll", t("Smooth scroll")),
      ],
    },
    {
      title: t("Tracking"),
      fields: [
        range("trackingSpeed", t("Tracking speed")),
        range("trackingStep", t("Tracking step")),
        toggle("smoothTracking", t("Move while a key is held")),
        toggle("highlightTracked", t("Highlight tracked models")),
      ],
    },
  ];
}

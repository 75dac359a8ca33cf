/** What the Preferences dialog shows. A new preference needs one line here. */

import { LANGUAGE_NAMES } from "../../base/language/languages.ts";
import { t, translate } from "../../base/language/translate.ts";
import { type PreferenceOf, type Preferences, RANGES, type Steps } from "../../base/preferences.ts";
import type { ThemeLibrary } from "./library.ts";

export type Choices = readonly (readonly [value: string, label: string])[];

export type Field = { readonly key: keyof Preferences; readonly label: string } & (
  | { readonly type: "checkbox" | "color" }
  | { readonly type: "choice"; readonly choices: Choices }
  | { readonly type: "range"; readonly range: Steps }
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

function range(key: PreferenceOf<number>, label: string): Field {
  return { type: "range", key, label, range: RANGES[key] };
}

const toggle = (key: keyof Preferences, label: string): Field => ({ type: "checkbox", key, label });
const color = (key: keyof Preferences, label: string): Field => ({ type: "color", key, label });

export function themeChoices({ names }: ThemeLibrary): Record<string, string> {
  return Object.fromEntries(Object.entries(names).map(([id, name]) => [id, translate(name)]));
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
        choice("idleFrameLimit", t("Limit when idle"), {
          5: perSecond(5),
          15: perSecond(15),
          30: perSecond(30),
          none: t("None"),
        }),
        toggle("loneTabs", t("Tabs on windows that stand alone")),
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
        choice("pinStyle", t("Pins"), {
          shapes: t("A shape for each type"),
          sockets: t("Round sockets"),
          squares: t("Squares"),
        }),
        range("dragSpeed", t("Drag speed")),
        toggle("minimap", t("Minimap")),
        toggle("newSceneHasCube", t("A new scene has a cube")),
      ],
    },
    {
      title: t("Model previews"),
      fields: [
        toggle("previews", t("Previews in Model nodes")),
        range("previewFov", t("Field of view")),
        range("previewSize", t("Size")),
        range("previewTurning", t("Turning speed")),
      ],
    },
    {
      title: t("Scene View"),
      fields: [
        color("selectedColor", t("Selected models")),
        color("affectedColor", t("Affected models")),
        range("manipulatorSize", t("Manipulator size")),
        toggle("smoothScroll", t("Smooth scroll")),
      ],
    },
    {
      title: t("Grid in the Scene View"),
      fields: [
        range("gridStrength", t("Strength")),
        range("gridCell", t("Cell size")),
        range("gridLineWidth", t("Line width")),
        range("gridReach", t("Fade distance")),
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

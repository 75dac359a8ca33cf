/**
 * How one person likes to work, whatever the scene. A preference's type, default, validation,
 * command and row in the dialog all follow from its declaration here.
 */

import { type Message, msg, verbatim } from "../../components/message.ts";
import { LANGUAGE_NAMES } from "./language/languages.ts";

/** The values that a slider offers. */
export interface Steps {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

interface Declared<Type, Value> {
  readonly type: Type;
  readonly initial: Value;
  readonly label: Message;
  /** Its heading in the dialog; null if only a menu offers it. */
  readonly group: Message | null;
}

type Choices<Value extends string = string> = Readonly<Record<Value, Message>>;

export type PreferenceDeclaration =
  | Declared<"toggle", boolean>
  | (Declared<"range", number> & Steps)
  | (Declared<"choice", string> & { readonly choices: Choices })
  /** `#rrggbb`. */
  | Declared<"color", string>
  /** "system", a built-in theme's id, or "custom:" and a name. `editor.theme` is the result. */
  | Declared<"theme", string>;

type Group = Message | null;

function toggle(group: Group, label: Message, initial: boolean): Declared<"toggle", boolean> {
  return { type: "toggle", group, label, initial };
}

function range(
  group: Group,
  label: Message,
  initial: number,
  [min, max, step = 0.05]: readonly [min: number, max: number, step?: number],
): Declared<"range", number> & Steps {
  return { type: "range", group, label, initial, min, max, step };
}

function choice<Value extends string>(
  group: Group,
  label: Message,
  initial: NoInfer<Value>,
  choices: Choices<Value>,
): Declared<"choice", Value> & { readonly choices: Choices } {
  return { type: "choice", group, label, initial, choices };
}

function text<Type extends "color" | "theme">(
  type: Type,
  group: Group,
  label: Message,
  initial: string,
): Declared<Type, string> {
  return { type, group, label, initial };
}

const INTERFACE = msg("Interface");
const WORKSPACE = msg("Workspace");
const PREVIEWS = msg("Model previews");
const SCENE_VIEW = msg("Scene View");
const SCENE_GRID = msg("Grid in the Scene View");
const TRACKING = msg("Tracking");

const perSecond = (count: number): Message => msg("{count} a second", { count });

/** In the order of the dialog. */
export const PREFERENCES = {
  language: choice(INTERFACE, msg("Language"), "auto", {
    auto: msg("Follow the browser"),
    en: verbatim(LANGUAGE_NAMES.en),
    cs: verbatim(LANGUAGE_NAMES.cs),
    ru: verbatim(LANGUAGE_NAMES.ru),
    uk: verbatim(LANGUAGE_NAMES.uk),
  }),
  theme: text("theme", INTERFACE, msg("Theme"), "system"),
  /** A multiple of the usual size of the interface, nodes included. */
  uiScale: range(INTERFACE, msg("UI scale"), 1, [0.75, 4]),
  /** Reduced, views jump instead of gliding. */
  motion: choice(INTERFACE, msg("Motion"), "system", {
    system: msg("Follow the system"),
    reduced: msg("Reduced"),
    full: msg("Full"),
  }),
  frameLimit: choice(INTERFACE, msg("Frame limit"), "none", {
    "15": perSecond(15),
    "30": perSecond(30),
    "60": perSecond(60),
    "120": perSecond(120),
    none: msg("None"),
  }),
  /** The frame limit once nobody has touched the page for a while. */
  idleFrameLimit: choice(INTERFACE, msg("Limit when idle"), "none", {
    "5": perSecond(5),
    "15": perSecond(15),
    "30": perSecond(30),
    none: msg("None"),
  }),
  loneTabs: toggle(INTERFACE, msg("Tabs on windows that stand alone"), true),

  /** Only what is shown and typed. Files and the API always use radians. */
  angleUnit: choice(WORKSPACE, msg("Angles"), "radians", {
    radians: msg("Radians"),
    degrees: msg("Degrees"),
  }),
  wheel: choice(WORKSPACE, msg("Scrolling"), "auto", {
    auto: msg("Wheel zooms, trackpad pans"),
    zoom: msg("Always zooms"),
    pan: msg("Always pans"),
  }),
  grid: choice(WORKSPACE, msg("Grid"), "dots", {
    dots: msg("Dots"),
    squares: msg("Squares"),
    none: msg("None"),
  }),
  /** "sockets" makes the pins of values round, as in I3T. */
  pinStyle: choice(WORKSPACE, msg("Pins"), "shapes", {
    shapes: msg("A shape for each type"),
    sockets: msg("Round sockets"),
    squares: msg("Squares"),
  }),
  /** A multiple of how much a dragged number usually changes. */
  dragSpeed: range(WORKSPACE, msg("Drag speed"), 1, [0.1, 4]),
  minimap: toggle(WORKSPACE, msg("Minimap"), true),
  newSceneHasCube: toggle(WORKSPACE, msg("New scenes start with a cube"), true),

  previews: toggle(PREVIEWS, msg("Previews in Model nodes"), true),
  /** In degrees. The model keeps its size, so this sets the perspective. */
  previewFov: range(PREVIEWS, msg("Field of view"), 30, [10, 90, 1]),
  /** How much of its picture a model fills. */
  previewSize: range(PREVIEWS, msg("Size"), 0.9, [0.4, 1.5]),
  /** Degrees a second. */
  previewTurning: range(PREVIEWS, msg("Turning speed"), 0, [0, 180, 5]),

  /** The outline of selected models, and of those that the selection affects. */
  selectedColor: text("color", SCENE_VIEW, msg("Selected models"), "#ff9f2e"),
  affectedColor: text("color", SCENE_VIEW, msg("Affected models"), "#4db8ff"),
  /** A multiple of the usual size. */
  manipulatorSize: range(SCENE_VIEW, msg("Manipulator size"), 1, [0.5, 2.5]),
  smoothScroll: toggle(SCENE_VIEW, msg("Smooth scroll"), true),
  /** Samples a pixel, as far as the device allows. */
  msaa: choice(null, verbatim("MSAA"), "4", {
    "0": msg("Off"),
    "2": verbatim("2x"),
    "4": verbatim("4x"),
    "8": verbatim("8x"),
  }),
  highlightQuality: choice(null, msg("Quality"), "high", {
    ultra: msg("Ultra"),
    high: msg("High"),
    medium: msg("Medium"),
    low: msg("Low"),
    lowest: msg("Lowest"),
  }),
  /** Translucent models are blended by weight, whatever their order. Off, they are sorted. */
  weightedTransparency: toggle(null, msg("Order-independent (WBOIT)"), true),
  /** How much more a near translucent surface counts than a far one. */
  transparencyDepthWeight: range(null, msg("Weight of nearness"), 0.5, [0, 1]),
  /** How much more a nearly opaque surface counts than a faint one. */
  transparencyAlphaWeight: range(null, msg("Weight of opacity"), 0.5, [0, 1]),

  gridStrength: range(SCENE_GRID, msg("Strength"), 0.5, [0.1, 1]),
  /** In units of the scene. */
  gridCell: range(SCENE_GRID, msg("Cell size"), 1, [0.25, 5, 0.25]),
  /** In pixels. */
  gridLineWidth: range(SCENE_GRID, msg("Line width"), 1, [0.5, 4, 0.25]),
  /** A multiple of the usual distance at which the grid has faded away. */
  gridReach: range(SCENE_GRID, msg("Fade distance"), 1, [0.25, 4, 0.25]),

  /** Matrices a second. */
  trackingSpeed: range(TRACKING, msg("Tracking speed"), 1, [0.05, 8]),
  /** The share of a matrix in one step. */
  trackingStep: range(TRACKING, msg("Tracking step"), 0.2, [0.05, 1]),
  /** An arrow key moves the tracking cursor for as long as it is held, instead of by one step. */
  smoothTracking: toggle(TRACKING, msg("Smooth tracking"), true),
  highlightTracked: toggle(TRACKING, msg("Highlight tracked models"), true),
  /** Shows the path of the origin, and the poses that have been passed. */
  trackingTrail: toggle(null, msg("Trail"), false),
  /** While a projection is tracked: cut away what lies outside the frustum, and colour by depth. */
  frustumClipping: toggle(null, msg("Clip to the frustum"), true),
  depthBands: toggle(null, msg("Depth bands"), false),
  /** The first Scene View moves in on a tracked camera's cube, and then on its screen. */
  followSpace: toggle(null, msg("Follow the space"), true),
} satisfies Record<string, PreferenceDeclaration>;

export type PreferenceKey = keyof typeof PREFERENCES;

/** Immutable, so views compare identities. */
export type Preferences = {
  readonly [Key in PreferenceKey]: (typeof PREFERENCES)[Key]["initial"];
};

export const DEFAULT_PREFERENCES = Object.fromEntries(
  Object.entries(PREFERENCES).map(([key, { initial }]) => [key, initial]),
) as Preferences;

/** Whether a stored value, which may be of any age or shape, is one that a preference can have. */
export function isPreferenceValue(key: string, value: unknown): boolean {
  if (!Object.hasOwn(PREFERENCES, key)) return false;
  const declared: PreferenceDeclaration = PREFERENCES[key as PreferenceKey];
  switch (declared.type) {
    case "toggle":
      return typeof value === "boolean";
    case "range":
      return typeof value === "number" && value >= declared.min && value <= declared.max;
    case "choice":
      return typeof value === "string" && Object.hasOwn(declared.choices, value);
    case "color":
      return typeof value === "string" && /^#[0-9a-f]{6}$/i.test(value);
    case "theme":
      return typeof value === "string";
  }
}

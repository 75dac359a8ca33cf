/** How one person likes to work, whatever the scene. Immutable, so views compare identities. */
export interface Preferences {
  /** "system", a built-in theme's id, or "custom:" and a name. `editor.theme` is the result. */
  readonly theme: string;
  readonly language: "auto" | "en" | "cs" | "ru" | "uk";
  /** A multiple of the usual size of the interface, nodes included. */
  readonly uiScale: number;
  /** Reduced, views jump instead of gliding. */
  readonly motion: "system" | "reduced" | "full";
  /** Frames a second. */
  readonly frameLimit: "none" | "120" | "60" | "30" | "15";
  /** The same, once nobody has touched the page for a while. */
  readonly idleFrameLimit: "none" | "30" | "15" | "5";
  /** A window that has its place to itself still shows its tab. */
  readonly loneTabs: boolean;

  /** Only what is shown and typed. Files and the API always use radians. */
  readonly angleUnit: "radians" | "degrees";
  /** What scrolling does in the workspace. "auto" guesses: a wheel zooms and a trackpad pans. */
  readonly wheel: "auto" | "zoom" | "pan";
  readonly grid: "dots" | "squares" | "none";
  readonly minimap: boolean;
  /** "shapes" gives each type its own. "sockets" makes the pins of values round, as in I3T. */
  readonly pinStyle: "shapes" | "sockets" | "squares";
  /** A multiple of how much a dragged number usually changes. */
  readonly dragSpeed: number;
  /** Model nodes show a picture of their model. */
  readonly previews: boolean;
  /** In degrees. The model keeps its size, so this sets the perspective. */
  readonly previewFov: number;
  /** How much of its picture a model fills. */
  readonly previewSize: number;
  /** Degrees a second. */
  readonly previewTurning: number;
  /** A new scene starts with an empty sequence wired to a cube. */
  readonly newSceneHasCube: boolean;

  /** Samples a pixel, as far as the device allows. "0" is off. */
  readonly msaa: "0" | "2" | "4" | "8";
  /** Translucent models are blended by weight, whatever their order. Off, they are sorted. */
  readonly weightedTransparency: boolean;
  /** From 0 to 1: how much more a near translucent surface counts than a far one. */
  readonly transparencyDepthWeight: number;
  /** From 0 to 1: how much more a nearly opaque surface counts than a faint one. */
  readonly transparencyAlphaWeight: number;
  readonly highlightQuality: "ultra" | "high" | "medium" | "low" | "lowest";
  /** `#rrggbb`: the outline of selected models, and of those that the selection affects. */
  readonly selectedColor: string;
  readonly affectedColor: string;
  /** From 0 to 1: how strongly the Scene View's grid is drawn. */
  readonly gridStrength: number;
  /** The side of a cell, in units of the scene. */
  readonly gridCell: number;
  /** In pixels. */
  readonly gridLineWidth: number;
  /** A multiple of the usual distance at which the grid has faded away. */
  readonly gridReach: number;
  /** A multiple of the usual size. */
  readonly manipulatorSize: number;
  readonly smoothScroll: boolean;

  /** An arrow key moves the tracking cursor for as long as it is held, instead of by one step. */
  readonly smoothTracking: boolean;
  /** Matrices a second, and the share of a matrix in one step. */
  readonly trackingSpeed: number;
  readonly trackingStep: number;
  readonly highlightTracked: boolean;
  /** Shows the path of the origin, and the poses that have been passed. */
  readonly trackingTrail: boolean;
  /** While a projection is tracked: cut away what lies outside the frustum, and colour by depth. */
  readonly frustumClipping: boolean;
  readonly depthBands: boolean;
}

export const DEFAULT_PREFERENCES: Preferences = {
  theme: "system",
  language: "auto",
  uiScale: 1,
  motion: "system",
  frameLimit: "none",
  idleFrameLimit: "none",
  loneTabs: true,
  angleUnit: "radians",
  wheel: "auto",
  grid: "dots",
  minimap: true,
  pinStyle: "shapes",
  dragSpeed: 1,
  previews: true,
  previewFov: 30,
  previewSize: 0.9,
  previewTurning: 0,
  newSceneHasCube: true,
  msaa: "4",
  weightedTransparency: true,
  transparencyDepthWeight: 0.5,
  transparencyAlphaWeight: 0.5,
  highlightQuality: "high",
  selectedColor: "#ff9f2e",
  affectedColor: "#4db8ff",
  gridStrength: 0.5,
  gridCell: 1,
  gridLineWidth: 1,
  gridReach: 1,
  manipulatorSize: 1,
  smoothScroll: true,
  smoothTracking: true,
  trackingSpeed: 1,
  trackingStep: 0.2,
  highlightTracked: true,
  trackingTrail: false,
  frustumClipping: true,
  depthBands: false,
};

/** The preferences whose values are of a type. */
export type PreferenceOf<T> = {
  [K in keyof Preferences]: Preferences[K] extends T ? K : never;
}[keyof Preferences];

/** The values that a slider offers. */
export interface Steps {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

const range = (min: number, max: number, step = 0.05): Steps => ({ min, max, step });

export const RANGES: Readonly<Record<PreferenceOf<number>, Steps>> = {
  uiScale: range(0.75, 4),
  dragSpeed: range(0.1, 4),
  previewFov: range(10, 90, 1),
  previewSize: range(0.4, 1.5),
  previewTurning: range(0, 180, 5),
  transparencyDepthWeight: range(0, 1),
  transparencyAlphaWeight: range(0, 1),
  gridStrength: range(0.1, 1),
  gridCell: range(0.25, 5, 0.25),
  gridLineWidth: range(0.5, 4, 0.25),
  gridReach: range(0.25, 4, 0.25),
  manipulatorSize: range(0.5, 2.5),
  trackingSpeed: range(0.05, 8),
  trackingStep: range(0.05, 1),
};

/** How one person likes to work, whatever the scene. Immutable: views notice a change by identity. */
export interface Preferences {
  /** "system", the id of a built-in theme, or "custom:" and a name. `editor.theme` is the result. */
  readonly theme: string;
  readonly language: "auto" | "en" | "cs" | "ru" | "uk";
  /** A multiple of the usual size of menus, bars, panels and dialogs. */
  readonly uiScale: number;
  /** Reduced, views jump instead of gliding. */
  readonly motion: "system" | "reduced" | "full";
  /** Frames a second. */
  readonly frameLimit: "none" | "120" | "60" | "30" | "15";

  /** Only what is shown and typed. Files and the API always use radians. */
  readonly angleUnit: "radians" | "degrees";
  /** What scrolling does in the workspace. "auto" guesses: a wheel zooms and a trackpad pans. */
  readonly wheel: "auto" | "zoom" | "pan";
  readonly grid: "dots" | "squares" | "none";
  readonly minimap: boolean;
  /** Model nodes show a picture of their model. */
  readonly previews: boolean;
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
  angleUnit: "radians",
  wheel: "auto",
  grid: "dots",
  minimap: true,
  previews: true,
  newSceneHasCube: true,
  msaa: "4",
  weightedTransparency: true,
  transparencyDepthWeight: 0.5,
  transparencyAlphaWeight: 0.5,
  highlightQuality: "high",
  selectedColor: "#ff9f2e",
  affectedColor: "#4db8ff",
  gridStrength: 0.5,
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

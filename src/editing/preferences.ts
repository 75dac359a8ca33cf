/** How one person likes to work, whatever the scene. Immutable: views notice a change by identity. */
export interface Preferences {
  /** Only what is shown and typed. Files and the API always use radians. */
  readonly angleUnit: "radians" | "degrees";
  /** What scrolling does in the workspace. "auto" guesses: a wheel zooms and a trackpad pans. */
  readonly wheel: "auto" | "zoom" | "pan";
  readonly grid: "dots" | "squares" | "none";
  readonly minimap: boolean;
}

export const DEFAULT_PREFERENCES: Preferences = {
  angleUnit: "radians",
  wheel: "auto",
  grid: "dots",
  minimap: true,
};

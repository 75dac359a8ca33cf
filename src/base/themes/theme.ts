import { type Sizes, USUAL_SIZES } from "./sizes.ts";

/** The colours of the DOM, the workspace and the Scene View, as `#rrggbb` or `#rrggbbaa`. */
const DARK_COLORS = {
  text: "#eef0f4",
  textDim: "#a9b0bd",
  surface: "#23262d",
  surfaceRaised: "#2e323b",
  surfaceHover: "#3b404b",
  border: "#454b57",
  accent: "#5aa9ff",
  textOnAccent: "#0b1524",
  warning: "#ffc247",
  error: "#ff8078",
  shadow: "#00000070",

  workspace: "#1a1c21",
  workspaceGrid: "#3c414c",
  selection: "#ff9f2e",
  boxTouching: "#4cd07d",
  boxEnclosing: "#5aa9ff",

  node: "#373b46",
  container: "#2c2f38",
  button: "#454b58",
  buttonHover: "#565d6d",
  pinBacking: "#15171b",
  nodeWell: "#22252b",
  nodeBorder: "#0f1013",
  nodeTitle: "#ffffff",
  headerBadge: "#ffe14d",
  headerOperator: "#14657d",
  headerTransform: "#96382e",
  headerSequence: "#6f2b26",
  headerGeneral: "#27683f",
  headerPlaceholder: "#565c69",
  cell: "#2b4e80",
  cellSynergy: "#1c6238",
  cellReadOnly: "#22252c",
  cellText: "#ffffff",
  cellTextReadOnly: "#b4bbc8",

  pinFloat: "#58d068",
  pinVec3: "#7c98ff",
  pinVec4: "#d29a55",
  pinQuat: "#e9df4f",
  pinMatrix: "#f2685c",
  pinMul: "#44d4b4",
  pinScreen: "#55c2ff",
  pinPulse: "#d278f5",

  tracking: "#c566ff",
  trackingCursor: "#ffe14d",
  stageModel: "#5a8dff",
  stageView: "#4cc97d",
  stageProjection: "#f05a50",
  stageViewport: "#d9a621",

  scene: "#202329",
  sceneGrid: "#8a93a5",
  sceneLocalGrid: "#d9c84f",
  screenBackground: "#4d4d59",
  axisX: "#ff837c",
  axisY: "#6fd65c",
  axisZ: "#6aa8ff",
};

export type ColorToken = keyof typeof DARK_COLORS;

/** Immutable: views notice a new theme by its identity. */
export interface Theme {
  readonly name: string;
  readonly mode: "dark" | "light";
  /** A multiple of the usual width of wires, outlines and lines. */
  readonly lineWeight: number;
  readonly sizes: Sizes;
  readonly colors: Readonly<Record<ColorToken, string>>;
}

export const DARK_THEME: Theme = {
  name: "Dark",
  mode: "dark",
  lineWeight: 1,
  sizes: USUAL_SIZES,
  colors: DARK_COLORS,
};

/** Red, green, blue and alpha, each from 0 to 1. */
export function channels(color: string): [number, number, number, number] {
  const channel = (i: number): number =>
    Number.parseInt(color.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
  return [channel(0), channel(1), channel(2), color.length > 7 ? channel(3) : 1];
}

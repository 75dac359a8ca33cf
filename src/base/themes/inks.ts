import type { Ink } from "../../../systems/plots/chart.ts";
import type { ColorToken } from "./theme.ts";

/** The colours of a chart's lines. */
export const INK_COLORS: Readonly<Record<Ink, ColorToken>> = {
  y1: "accent",
  y2: "pinVec4",
  y3: "pinFloat",
  y4: "pinPulse",
  number: "pinMatrix",
  x: "axisX",
  y: "axisY",
  z: "axisZ",
  w: "textDim",
};

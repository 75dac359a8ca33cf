import { addComponent } from "bitecs";
import { msg, verbatim } from "../../components/message.ts";
import type { Problem } from "../../components/plan.ts";
import type { PlotSettings } from "../../components/settings.ts";
import { compileFunction } from "../formula/function.ts";
import { caution, fault } from "../math/problems.ts";
import type { KindDeclaration } from "./kind.ts";
import { float, ZERO } from "./pins.ts";
import { resizedSide } from "./resizing.ts";
import { type Declared, flag, real, text } from "./setting.ts";
import { settingsOf } from "./settings.ts";

export const SERIES = ["y1", "y2", "y3", "y4"] as const;
export const X_INPUT = SERIES.length;

const SIZE = { leastWidth: 300, leastHeight: 120, most: 2048 };
const NOT_A_CURVE = fault(msg("A plot can show a number or a vector, but not a matrix."));
const NO_RANGE = caution(msg('"from" and "to" are the same, so there is no range to plot over.'));

/** `ys` are the numbers at the inputs of the series. */
type Curve = (x: number, ...ys: number[]) => readonly number[];

const curves = new WeakMap<PlotSettings, Curve | Problem>();

/** A plot's formula as a function, or what is wrong with it. Null if it has none. */
export function curveOf(settings: PlotSettings): Curve | Problem | null {
  if (settings.formula.trim() === "") return null;
  const curve = curves.get(settings) ?? compiled(settings.formula);
  curves.set(settings, curve);
  return curve;
}

function compiled(formula: string): Curve | Problem {
  const result = compileFunction(formula, ["x", ...SERIES]);
  if ("mistake" in result) return { ...fault(result.mistake.reason), span: result.mistake };
  return result.evaluate(0).length > 4 ? NOT_A_CURVE : result.evaluate;
}

const settings: Omit<Declared<PlotSettings>, "x"> = {
  formula: text("", { caption: msg("Formula") }),
  from: real(-5, { caption: verbatim("from"), inStops: true }),
  to: real(5, { caption: verbatim("to"), inStops: true }),
  seconds: real(10, { caption: verbatim("seconds"), limits: () => ({ min: 0.1 }) }),
  fixedRange: flag(false, { menu: [{ toggle: msg("Fixed vertical range") }] }),
  min: real(-1, { caption: msg("min"), inStops: true }),
  max: real(1, { caption: msg("max"), inStops: true }),
  equalScales: flag(false, { menu: [{ toggle: msg("Same scale on both axes") }] }),
  width: real(340, { limits: () => ({ min: SIZE.leastWidth, max: SIZE.most }) }),
  height: real(200, { limits: () => ({ min: SIZE.leastHeight, max: SIZE.most }) }),
};

export const PLOT: KindDeclaration = {
  keyword: "Plot",
  title: "plot",
  label: msg("Plot"),
  aliases: ["graph", "chart", "function", "oscilloscope"],
  menu: [msg("Animate")],
  help: msg("Plots wired numbers against time or against x, or a formula in x over a range."),
  family: "plot",
  // An unplugged series is not drawn. A default that is a function spares it a setting.
  inputs: [...SERIES.map((name) => float(name, () => ZERO)), float("x")],
  settings,
  decimals: 2,
  hasMenuButton: true,
  resized: (plot: PlotSettings, right, down) => ({
    ...plot,
    width: Math.max(resizedSide(plot.width, right, SIZE.most), SIZE.leastWidth),
    height: Math.max(resizedSide(plot.height, down, SIZE.most), SIZE.leastHeight),
  }),
  install(world, node, previous) {
    addComponent(world, node, world.Plot);
    if (!previous) world.Plot.histories.delete(node);
  },
  evaluate(world, node) {
    const settings = settingsOf(world, node, "plot");
    const curve = curveOf(settings);
    if (curve === null) return;
    if (typeof curve !== "function") return curve;
    if (settings.from === settings.to) return NO_RANGE;
  },
};

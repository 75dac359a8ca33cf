/** What a Plot node shows, in its own numbers. `layOutChart` gives that a place. */

import { NO_ENTITY } from "../../components/columns.ts";
import type { PlotSettings } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { inputValue } from "../evaluation/addresses.ts";
import { freeNames } from "../formula/parse.ts";
import { originLink } from "../graph/groups.ts";
import { linkInto, linkSource } from "../graph/pins.ts";
import { kindOf, titleOf } from "../nodes/catalogue.ts";
import { curveOf, SERIES, X_INPUT } from "../nodes/plot.ts";
import { settingsOf } from "../nodes/settings.ts";
import { extent, type Range, rangeBetween } from "./axis.ts";
import { type ChartContent, inksOf, type Series } from "./chart.ts";
import { recorded } from "./history.ts";
import type { Samples } from "./polylines.ts";
import { type SampledFunction, sampleFunction } from "./sampling.ts";

const UNIT: Range = { min: -1, max: 1 };
/** A step of x that is so many times the one before, and half its range, is a fresh start. */
const LEAP = 4;

const sampled = new WeakMap<PlotSettings, { parameters: string; lines: SampledFunction[] }>();

/** The world must be evaluated. */
export function plotContent(world: World, plot: number): ChartContent {
  const settings = settingsOf(world, plot, "plot");
  const { from, to, seconds, fixedRange, min, max } = settings;
  const history = world.Plot.histories.get(plot);
  const numberAt = (input: number): number => inputValue(world, plot, input)?.[0] ?? Number.NaN;
  const hasFormula = curveOf(settings) !== null;
  const xName = nameOfWire(world, plot, X_INPUT);
  const isAgainstTime = xName === null && !hasFormula;
  const clock = history?.clock ?? 0;
  const x = isAgainstTime ? clock : numberAt(X_INPUT);
  const xs = recorded(history, isAgainstTime ? "time" : X_INPUT);

  const uses = freeNames(settings.formula);
  // A number that the formula names shapes its curve, and has none of its own.
  const parameters = SERIES.map((name, input) =>
    uses.some(({ text }) => text === name) ? numberAt(input) : null,
  );
  const wired = SERIES.flatMap((ink, input) => {
    const name = nameOfWire(world, plot, input);
    if (name === null || parameters[input] !== null) return [];
    const ys = recorded(history, input);
    const line = isAgainstTime ? { xs, ys } : withoutLeaps(xs, ys);
    return { ink, name, ...line, now: { x, y: numberAt(input) } };
  });
  const curves = formulaSeries(
    settings,
    spelled(world, plot, settings.formula),
    x,
    parameters.map((value) => value ?? 0),
  );
  const heights = [
    ...wired.flatMap(({ ys, now }) => [ys, [now.y]]),
    ...curves.map(({ range }) => (range ? [range.min, range.max] : [])),
  ];
  const across = isAgainstTime
    ? { min: Math.max(clock - seconds, 0), max: Math.max(clock, seconds) }
    : hasFormula
      ? { min: from, max: to }
      : (extent([xs, [x]]) ?? UNIT);
  return {
    series: [...curves, ...wired],
    x: { range: across, isExact: isAgainstTime || hasFormula },
    y: { range: fixedRange ? { min, max } : (extent(heights) ?? UNIT), isExact: fixedRange },
    title: isAgainstTime ? "t (s)" : hasFormula ? spelled(world, plot, "x") : (xName ?? ""),
    equalScales: settings.equalScales && !isAgainstTime,
  };
}

/** All that changes in a plot without an edit. Compare its members by identity. */
export function plotState(world: World, plot: number): unknown[] {
  const history = world.Plot.histories.get(plot);
  const inputs = kindOf(world, plot).inputs.map((_, input) => inputValue(world, plot, input)?.[0]);
  return [history, history?.revision, ...inputs];
}

/** After the node that it comes from, and its pin if it has several. Null if there is no wire. */
function nameOfWire(world: World, plot: number, input: number): string | null {
  // A wire that ends at an unplugged pin of a group goes by that pin.
  const link = originLink(world, plot, input) || linkInto(world, plot, input);
  if (link === NO_ENTITY) return null;
  const source = linkSource(world, link);
  const numbers = kindOf(world, source).outputs.filter(({ type }) => type === "float");
  if (numbers.length === 1) return titleOf(world, source);
  const { name } = kindOf(world, source).outputs[world.Pin.index[world.Link.from[link]]];
  const label = world.Node.label[source];
  return label === null ? name || titleOf(world, source) : `${label} ${name}`;
}

/** A formula in which each input goes by the name that the user gave to its source, if any. */
function spelled(world: World, plot: number, formula: string): string {
  const { inputs } = kindOf(world, plot);
  return freeNames(formula)
    .reduceRight((text, use) => {
      const input = inputs.findIndex(({ name }) => name === use.text);
      const link = input < 0 ? NO_ENTITY : originLink(world, plot, input);
      if (link === NO_ENTITY || world.Node.label[linkSource(world, link)] === null) return text;
      return text.slice(0, use.from) + nameOfWire(world, plot, input) + text.slice(use.to);
    }, formula)
    .trim();
}

/** One for each component of the formula's value. */
function formulaSeries(
  settings: PlotSettings,
  name: string,
  x: number,
  parameters: readonly number[],
): (Series & SampledFunction)[] {
  const curve = curveOf(settings);
  if (typeof curve !== "function" || parameters.some(Number.isNaN)) return [];
  const now = [...curve(x, ...parameters)];
  const inks = inksOf(now.length);
  const range = rangeBetween(settings.from, settings.to);
  const known = sampled.get(settings);
  const lines =
    known?.parameters === String(parameters)
      ? known.lines
      : inks.map((_, i) => sampleFunction((at) => curve(at, ...parameters)[i], range));
  sampled.set(settings, { parameters: String(parameters), lines });
  return inks.map((ink, i) => ({
    ...lines[i],
    ink,
    name: inks.length === 1 ? name : `y.${ink}`,
    now: { x, y: Number.isNaN(x) ? x : now[i] },
  }));
}

/** A cycle that starts over would otherwise draw a line back across the plot. */
function withoutLeaps(xs: readonly number[], ys: readonly number[]): Samples {
  const { min, max } = extent([xs]) ?? UNIT;
  const line = { xs: [] as number[], ys: [] as number[] };
  for (let i = 0; i < xs.length; i++) {
    const [step, before] = [xs[i] - xs[i - 1], xs[i - 1] - xs[i - 2]];
    const isLeap = Math.abs(step) > Math.max((max - min) / 2, LEAP * Math.abs(before));
    if (isLeap && step * before < 0) {
      line.xs.push(Number.NaN);
      line.ys.push(Number.NaN);
    }
    line.xs.push(xs[i]);
    line.ys.push(ys[i]);
  }
  return line;
}

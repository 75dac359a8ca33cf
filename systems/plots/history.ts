/** After evaluation, plots record their inputs. */

import { hasComponent, query } from "bitecs";
import type { PlotHistory } from "../../components/charts.ts";
import { NO_ENTITY } from "../../components/columns.ts";
import type { World } from "../../components/world.ts";
import { linkAddress } from "../evaluation/addresses.ts";
import { linkInto, linkSource } from "../graph/pins.ts";
import { X_INPUT } from "../nodes/plot.ts";
import { settingsOf } from "../nodes/settings.ts";

/** A plot's seconds are kept in at most so many steps, whatever the frame rate. */
const STEPS = 1000;
/** Room for both ends too, and for the newest row, which is rewritten until a step has passed. */
export const MOST_ROWS = STEPS + 3;
const INPUTS = X_INPUT + 1;
const ROW = 1 + INPUTS;
/** More than any node has outputs. */
const OUTPUTS_PER_ID = 256;

const present = new Float64Array(INPUTS);
const sources = new Float64Array(INPUTS);

/** The world must be evaluated. */
export function recordPlots(world: World, seconds: number): void {
  const { histories } = world.Plot;
  if (histories.size > 0) {
    for (const plot of histories.keys()) {
      if (!hasComponent(world, plot, world.Plot)) histories.delete(plot);
    }
  }
  for (const plot of query(world, [world.Plot])) record(world, plot, seconds);
}

/** The plot starts again at time 0. */
export function clearPlot(world: World, plot: number): void {
  world.Plot.histories.delete(plot);
}

export function clearPlots(world: World): void {
  world.Plot.histories.clear();
}

function record(world: World, plot: number, seconds: number): void {
  const { formula, seconds: span } = settingsOf(world, plot, "plot");
  readInputs(world, plot);
  const isAgainstX = !Number.isNaN(sources[X_INPUT]);
  const firstWired = sources.findIndex(Number.isFinite);
  // Beside a formula, a series has no place without a wired x.
  if (firstWired < 0 || firstWired === X_INPUT || (!isAgainstX && formula.trim() !== "")) {
    clearPlot(world, plot);
    return;
  }
  const history = historyOf(world, plot);
  if (history.count > 0) {
    // Against x, a curve stays for as long as nothing moves.
    if (seconds <= 0 || (isAgainstX && isNewest(history, Object.is))) return;
  }
  history.clock += Math.max(seconds, 0);
  const { rows, count } = history;
  const isStepDone =
    count < 2 || rows[rowAt(history, count - 1)] - rows[rowAt(history, count - 2)] >= span / STEPS;
  // However short a gap is, it must not be written over.
  if (isStepDone || !isNewest(history, keepsGap)) {
    if (count < MOST_ROWS) history.count++;
    else history.first = (history.first + 1) % MOST_ROWS;
  }
  const newest = rowAt(history, history.count - 1);
  rows[newest] = history.clock;
  rows.set(present, newest + 1);
  // One row from before the plot's seconds stays, for the line to come in from the edge.
  while (history.count > 2 && rows[rowAt(history, 1)] <= history.clock - span) {
    history.first = (history.first + 1) % MOST_ROWS;
    history.count--;
  }
  history.revision++;
}

function readInputs(world: World, plot: number): void {
  for (let input = 0; input < INPUTS; input++) {
    const link = linkInto(world, plot, input);
    if (link === NO_ENTITY) {
      present[input] = sources[input] = Number.NaN;
    } else {
      const output = world.Pin.index[world.Link.from[link]];
      present[input] = world.arena.values[linkAddress(world, link)];
      sources[input] = world.Node.id[linkSource(world, link)] * OUTPUTS_PER_ID + output;
    }
  }
}

/** Without what was recorded from wires that have gone since. Another x starts it afresh. */
function historyOf(world: World, plot: number): PlotHistory {
  let history = world.Plot.histories.get(plot);
  if (!history || !Object.is(history.sources[X_INPUT], sources[X_INPUT])) {
    const rows = new Float64Array(MOST_ROWS * ROW);
    history = { rows, first: 0, count: 0, clock: 0, sources: sources.slice(), revision: 0 };
    world.Plot.histories.set(plot, history);
  }
  for (let input = 0; input < X_INPUT; input++) {
    if (Object.is(history.sources[input], sources[input])) continue;
    history.sources[input] = sources[input];
    for (let row = 0; row < MOST_ROWS; row++) history.rows[row * ROW + 1 + input] = Number.NaN;
    history.revision++;
  }
  return history;
}

function rowAt({ first }: PlotHistory, index: number): number {
  return ((first + index) % MOST_ROWS) * ROW;
}

function keepsGap(recorded: number, value: number): boolean {
  return !Number.isNaN(recorded) || Number.isNaN(value);
}

/** Whether each present value is `like` the newest recorded one. */
function isNewest(
  history: PlotHistory,
  like: (recorded: number, value: number) => boolean,
): boolean {
  const start = rowAt(history, history.count - 1) + 1;
  for (let input = 0; input < INPUTS; input++) {
    if (!like(history.rows[start + input], present[input])) return false;
  }
  return true;
}

/** The values of an input, or the times at which they were taken, oldest first. */
export function recorded(history: PlotHistory | undefined, input: number | "time"): number[] {
  const values: number[] = [];
  const column = input === "time" ? 0 : 1 + input;
  for (let i = 0; history && i < history.count; i++) {
    values.push(history.rows[rowAt(history, i) + column]);
  }
  return values;
}

/** Turning a function into points to join. */

import { extent, isPlottable, type Range } from "./axis.ts";
import type { Samples } from "./polylines.ts";

export interface SampledFunction extends Samples {
  /** The values that are worth showing: all of them, unless a pole would flatten the rest. */
  readonly range: Range | null;
}

const STEPS = 480;
/** A rise of this share of the usual values within one step is looked at more closely. */
const STEEP = 0.02;
const HALVINGS = 24;
/** The share of the values at each end that are not usual. */
const OUTLIERS = 0.06;
/** Near a gap, values that reach beyond so many times the usual range are taken for a pole. */
const POLE = 4;

/** It leaves a gap where the function has no value, and where it jumps. */
export function sampleFunction(f: (x: number) => number, { min, max }: Range): SampledFunction {
  const even = Array.from({ length: STEPS + 1 }, (_, i) => min + (max - min) * (i / STEPS));
  const values = even.map((x) => f(x));
  const usual = usualRange(values);
  const spread = usual ? usual.max - usual.min : 0;
  const xs = [even[0]];
  const ys = [values[0]];
  for (let i = 1; i <= STEPS; i++) {
    const [before, after] = [values[i - 1], values[i]];
    const isEdge = isPlottable(before) !== isPlottable(after);
    if (isEdge || Math.abs(after - before) > STEEP * spread) {
      const [left, right] = narrowed(f, even[i - 1], even[i]);
      // A slope's rise shrinks with the interval, and a jump's does not.
      if (isEdge || !(Math.abs(f(right) - f(left)) < Math.abs(after - before) / 4)) {
        xs.push(left, left, right);
        ys.push(f(left), Number.NaN, f(right));
      }
    }
    xs.push(even[i]);
    ys.push(after);
  }
  const all = extent([ys]);
  const hasPole = all && spread > 0 && !ys.every(isPlottable) && all.max - all.min > POLE * spread;
  if (!hasPole || !usual) return { xs, ys, range: all };
  const margin = spread / 4;
  const range = {
    min: Math.max(usual.min - margin, all.min),
    max: Math.min(usual.max + margin, all.max),
  };
  return { xs, ys, range };
}

function usualRange(values: readonly number[]): Range | null {
  const sorted = values.filter(isPlottable).sort((a, b) => a - b);
  const skipped = Math.floor(sorted.length * OUTLIERS);
  return sorted.length > 0
    ? { min: sorted[skipped], max: sorted[sorted.length - 1 - skipped] }
    : null;
}

/** Closes in on where the function loses its value, or else on where it changes most. */
function narrowed(f: (x: number) => number, from: number, to: number): [number, number] {
  const change = (a: number, b: number): number =>
    isPlottable(a) !== isPlottable(b) ? Infinity : Math.abs(a - b) || 0;
  let [left, right, atLeft, atRight] = [from, to, f(from), f(to)];
  for (let n = 0; n < HALVINGS; n++) {
    const middle = left / 2 + right / 2;
    const value = f(middle);
    if (change(atLeft, value) >= change(value, atRight)) [right, atRight] = [middle, value];
    else [left, atLeft] = [middle, value];
  }
  return [left, right];
}

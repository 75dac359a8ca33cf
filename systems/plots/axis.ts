/** Ranges of numbers, and ticks at round numbers along them. */

export interface Range {
  readonly min: number;
  readonly max: number;
}

export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** Beyond this, the length of a range could overflow. */
const LARGEST = 1e300;
/** Differences below these, relative and absolute, are rounding noise. */
const [FINEST_SHARE, FINEST] = [1e-9, 1e-12];
/** A value may miss a tick by this share of a step, and still count as on it. */
const SLACK = 1e-6;

export function isPlottable(value: number): boolean {
  return Math.abs(value) <= LARGEST;
}

/** Of all the values that can be plotted. Null if there are none. */
export function extent(lists: readonly ArrayLike<number>[]): Range | null {
  let min = Infinity;
  let max = -Infinity;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      if (!isPlottable(list[i])) continue;
      min = Math.min(min, list[i]);
      max = Math.max(max, list[i]);
    }
  }
  return min <= max ? { min, max } : null;
}

/** A range that can be divided: between two numbers in any order, or around them if they are one. */
export function rangeBetween(a: number, b: number): Range {
  const [min, max] = [Math.min(a, b), Math.max(a, b)].map((end) =>
    Math.min(Math.max(end, -LARGEST), LARGEST),
  );
  const size = Math.max(-min, max);
  if (max - min > Math.max(size * FINEST_SHARE, FINEST)) return { min, max };
  const margin = size > FINEST ? size / 2 : 1;
  return { min: min - margin, max: max + margin };
}

/** The least of 1, 2 or 5 times a power of ten that cuts the range into at most `parts`. */
export function roundStep({ min, max }: Range, parts: number): number {
  const least = (max - min) / Math.max(parts, 1);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least * (1 - SLACK)) ?? 10);
}

/** Grown to whole steps. */
export function roundedOut({ min, max }: Range, step: number): Range {
  return { min: Math.floor(min / step + SLACK) * step, max: Math.ceil(max / step - SLACK) * step };
}

/** The multiple of a round step that is nearest to `value`, without binary dust. */
export function nearestMultiple(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(14)) + 0;
}

export function ticksOf({ min, max }: Range, step: number): Tick[] {
  const first = Math.ceil(min / step - SLACK);
  const count = Math.floor(max / step + SLACK) - first + 1;
  const power = Math.floor(Math.log10(step) + SLACK);
  const isExponential = power < -4 || power > 4;
  return Array.from({ length: count }, (_, i) => {
    const value = nearestMultiple((first + i) * step, step);
    const digits = isExponential ? value.toExponential() : value.toFixed(Math.max(-power, 0));
    return { value, label: value === 0 ? "0" : digits.replace("+", "").replaceAll("-", "−") };
  });
}

/** 0 at the range's start and 1 at its end. */
export function shareOf({ min, max }: Range, value: number): number {
  return (value - min) / (max - min);
}

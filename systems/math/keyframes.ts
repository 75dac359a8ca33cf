/** The value between keys. */

import { msg } from "../../components/message.ts";
import type { Interpolation, Key, Numbers } from "../../components/settings.ts";
import { fault, type Outcome, OVERFLOW } from "./problems.ts";
import { slerp } from "./quaternion.ts";
import { blend, copy, dot, isFiniteValue, length, scale } from "./vector.ts";

const ZERO_KEY = fault(msg("A key is the zero quaternion, which is no rotation."));

/** Places in `scratch`: the two keys around the time, their neighbours, and what is made of them. */
const [BEFORE, START, END, AFTER, RESULT, SHARE] = [0, 4, 8, 12, 16, 20];
const scratch = new Float64Array(SHARE + 1);

export function numbersOf({ value }: Key): Numbers {
  return typeof value === "number" ? [value] : value;
}

export function keySize([{ value }]: readonly Key[]): number {
  return typeof value === "number" ? 1 : value.length;
}

/** The last key that is not after `time`, or else the first. */
export function keyBefore(keys: readonly Key[], time: number): number {
  let low = 0;
  let high = keys.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keys[middle].time <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/**
 * Writes the value at `time`, which stands still before the first key and after the last.
 * Rotations come out with length 1, and take the short way. After a fault it writes nothing.
 */
export function sampleKeys(
  v: Float64Array,
  out: number,
  keys: readonly Key[],
  interpolation: Interpolation,
  isRotation: boolean,
  time: number,
): Outcome {
  const size = keySize(keys);
  const last = keys.length - 1;
  const i = keyBefore(keys, time);
  if (!load(START, keys[i], isRotation)) return ZERO_KEY;
  if (interpolation === "step" || i === last || time <= keys[i].time) {
    copy(scratch, RESULT, START, size);
  } else {
    if (!load(END, keys[i + 1], isRotation, START)) return ZERO_KEY;
    const duration = keys[i + 1].time - keys[i].time;
    const share = (time - keys[i].time) / duration;
    if (interpolation === "smooth") {
      const before = keys[Math.max(i - 1, 0)];
      const after = keys[Math.min(i + 2, last)];
      if (!load(BEFORE, before, isRotation, START)) return ZERO_KEY;
      if (!load(AFTER, after, isRotation, END)) return ZERO_KEY;
      const leaving = i === 0 ? 0 : duration / (keys[i + 1].time - before.time);
      const arriving = i + 1 === last ? 0 : duration / (after.time - keys[i].time);
      catmullRom(size, share, leaving, arriving);
      if (isRotation) scale(scratch, RESULT, RESULT, 1 / length(scratch, RESULT, 4), 4);
    } else if (isRotation) {
      scratch[SHARE] = share;
      slerp(scratch, RESULT, START, END, SHARE);
    } else {
      blend(scratch, RESULT, START, 1 - share, END, share, size);
    }
  }
  if (!isFiniteValue(scratch, RESULT, size)) return OVERFLOW;
  for (let k = 0; k < size; k++) v[out + k] = scratch[RESULT + k];
}

/** A rotation gets length 1, and the sign that is nearer to the one at `near`. False if it is zero. */
function load(at: number, { value }: Key, isRotation: boolean, near = at): boolean {
  if (typeof value === "number") scratch[at] = value;
  else scratch.set(value, at);
  if (!isRotation) return true;
  const size = length(scratch, at, 4);
  if (size === 0) return false;
  scale(scratch, at, at, (dot(scratch, at, near, 4) < 0 ? -1 : 1) / size, 4);
  return true;
}

/** A Hermite cubic. Its tangents are the chords between each end's neighbours, times these weights. */
function catmullRom(size: number, t: number, leaving: number, arriving: number): void {
  const toEnd = t * t * (3 - 2 * t);
  const first = leaving * t * (1 - t) ** 2;
  const second = arriving * t * t * (t - 1);
  for (let k = 0; k < size; k++) {
    const start = scratch[START + k];
    const end = scratch[END + k];
    scratch[RESULT + k] =
      (1 - toEnd) * start +
      toEnd * end +
      first * (end - scratch[BEFORE + k]) +
      second * (scratch[AFTER + k] - start);
  }
}

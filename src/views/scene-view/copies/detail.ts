/** Which lanes are drawn with which of a shape's meshes. */

import { Bound, type RunBounds } from "./run-bounds.ts";

/** One of a shape's meshes. They share its vertices, and the first is the shape itself. */
export interface Level {
  readonly indices: Uint32Array;
  /** How far it may stray from the shape, in the shape's own units. */
  readonly error: number;
}

/** Neighbouring lanes that one call draws. */
export interface LaneRange {
  first: number;
  end: number;
  level: number;
}

export interface Lens {
  readonly clipFromWorld: ArrayLike<number>;
  /** In pixels. */
  readonly width: number;
  readonly height: number;
}

/** In pixels. */
export const TOLERATED_ERROR = 0.75;

const [X, Y, W] = [0, 1, 3];
/** For each row of the lens's matrix: its length, and the least and greatest that it makes of a run. */
const [lengths, least, greatest] = [0, 1, 2].map(() => new Float64Array(4));

/** No copy of a run has more pixels to a unit of its own. 0 if none is in the picture. */
function magnification(boxes: Float64Array, box: number, radius: number, lens: Lens): number {
  const scale = Math.sqrt(boxes[box + Bound.Scale]);
  if (!(scale > 0)) return 0;
  const m = lens.clipFromWorld;
  for (let row = 0; row < 4; row++) {
    least[row] = m[12 + row] - radius * scale * lengths[row];
    greatest[row] = m[12 + row] + radius * scale * lengths[row];
    for (let axis = 0; axis < 3; axis++) {
      const low = m[4 * axis + row] * boxes[box + Bound.Low + axis];
      const high = m[4 * axis + row] * boxes[box + Bound.High + axis];
      least[row] += Math.min(low, high);
      greatest[row] += Math.max(low, high);
    }
  }
  // Within the picture, w is at least |x| and |y|.
  const w = Math.max(0, least[W], least[X], -greatest[X], least[Y], -greatest[Y]);
  if (w > greatest[W]) return 0;
  return (scale * Math.max(lens.width * lengths[X], lens.height * lengths[Y])) / (2 * w);
}

/**
 * Two ranges for each level, which may be empty. The lanes from the first to the last that need a
 * level all get it or a finer one, so the ranges nest and their number is fixed.
 */
export class Detail {
  readonly ranges: readonly LaneRange[];

  /** No vertex of the shape is farther than `radius` from its origin. */
  constructor(
    readonly levels: readonly Level[],
    private readonly radius: number,
  ) {
    this.ranges = levels.flatMap((_, level) => [0, 1].map(() => ({ first: 0, end: 0, level })));
  }

  /** All lanes at one level. */
  chooseEvenly(lanes: number, level: number): void {
    for (const range of this.ranges) range.first = range.end = 0;
    this.ranges[2 * level].end = lanes;
  }

  choose({ boxes, runs, lanes, lanesPerRun }: RunBounds, lens: Lens): void {
    const { levels, ranges } = this;
    const m = lens.clipFromWorld;
    for (let row = 0; row < 4; row++) {
      lengths[row] = Math.sqrt(m[row] ** 2 + m[4 + row] ** 2 + m[8 + row] ** 2);
    }
    this.chooseEvenly(lanes, levels.length - 1);
    for (let run = 0; run < runs; run++) {
      const pixels = magnification(boxes, Bound.Size * run, this.radius, lens);
      for (let level = levels.length - 1; level > 0; level--) {
        if (levels[level].error * pixels <= TOLERATED_ERROR) break;
        const finer = ranges[2 * (level - 1)];
        if (finer.end === 0) finer.first = run * lanesPerRun;
        finer.end = Math.min((run + 1) * lanesPerRun, lanes);
      }
    }
    // Each span gives up its middle to the finer one within it.
    for (let level = levels.length - 1; level > 0; level--) {
      const before = ranges[2 * level];
      const after = ranges[2 * level + 1];
      const finer = ranges[2 * (level - 1)];
      if (finer.end === 0) break;
      after.first = finer.end;
      after.end = before.end;
      before.end = finer.first;
    }
  }

  /** Of the levels that were chosen. */
  get finestLevel(): number {
    return this.ranges.find(({ first, end }) => first < end)?.level ?? 0;
  }
}

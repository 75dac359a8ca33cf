/** Where runs of neighbouring lanes are, at a cost for each frame that no number of copies raises. */

const MOST_RUNS = 256;
const SAMPLES_A_FRAME = 2048;

/** The numbers of a run: the box around its origins, and its greatest scale, squared. */
export const Bound = { Low: 0, High: 3, Scale: 6, Size: 7 } as const;

function empty(boxes: Float64Array): Float64Array {
  for (let at = 0; at < boxes.length; at += Bound.Size) {
    boxes.fill(Infinity, at + Bound.Low, at + Bound.High);
    boxes.fill(-Infinity, at + Bound.High, at + Bound.Size);
  }
  return boxes;
}

/**
 * It starts exact. Then each frame looks at every so-manyth lane, and at their neighbours in the
 * next, until a round has seen them all. The bounds enclose what this round and the last have seen.
 */
export class RunBounds {
  readonly lanes: number;
  readonly lanesPerRun: number;
  readonly runs: number;
  readonly boxes: Float64Array;
  readonly #ofThisRound: Float64Array;
  readonly #stride: number;
  #phase = 0;
  #revision: number;
  #framesUntilExact = 0;

  constructor(
    private readonly matrices: Float32Array,
    revision: number,
  ) {
    this.lanes = matrices.length / 16;
    this.lanesPerRun = Math.ceil(this.lanes / MOST_RUNS);
    this.runs = Math.ceil(this.lanes / this.lanesPerRun);
    this.#stride = Math.ceil(this.lanes / SAMPLES_A_FRAME);
    this.#revision = revision;
    this.boxes = empty(new Float64Array(Bound.Size * this.runs));
    this.#ofThisRound = this.boxes.slice();
    this.#enclose(this.boxes, 0, 1);
  }

  /** `revision` moves when the matrices do. */
  follow(revision: number): void {
    if (revision !== this.#revision) this.#framesUntilExact = 2 * this.#stride - 1;
    this.#revision = revision;
    if (this.#framesUntilExact === 0) return;
    this.#framesUntilExact--;
    const { boxes } = this;
    const seen = this.#ofThisRound;
    this.#enclose(seen, this.#phase, this.#stride);
    this.#phase = (this.#phase + 1) % this.#stride;
    if (this.#phase === 0) {
      boxes.set(seen);
      empty(seen);
      return;
    }
    for (let i = 0; i < boxes.length; i++) {
      const isLow = i % Bound.Size < Bound.High;
      if (isLow ? seen[i] < boxes[i] : seen[i] > boxes[i]) boxes[i] = seen[i];
    }
  }

  /** No comparison with NaN holds, so missing copies are left out. */
  #enclose(boxes: Float64Array, first: number, stride: number): void {
    const { matrices: m, lanes, lanesPerRun } = this;
    for (let lane = first; lane < lanes; lane += stride) {
      const box = Bound.Size * Math.floor(lane / lanesPerRun);
      for (let axis = 0, at = 16 * lane; axis < 3; axis++, at += 4) {
        const origin = m[16 * lane + 12 + axis];
        const scale = m[at] * m[at] + m[at + 1] * m[at + 1] + m[at + 2] * m[at + 2];
        if (origin < boxes[box + Bound.Low + axis]) boxes[box + Bound.Low + axis] = origin;
        if (origin > boxes[box + Bound.High + axis]) boxes[box + Bound.High + axis] = origin;
        if (scale > boxes[box + Bound.Scale]) boxes[box + Bound.Scale] = scale;
      }
    }
  }
}

/** What figures come down to: strokes, triangles and labels, at homogeneous points of the world. */

import type { Numbers } from "../../../../components/settings.ts";

/** Floats in a row: three points, the rest of a 4x4 matrix, as thin instances take it. */
export const ROW = 16;

/** The figure that a mark belongs to, and which of its copies. */
export interface Owner {
  readonly node: number;
  readonly lane: number;
}

/** Rows with a colour and an owner each. The arrays are reused from frame to frame. */
export class Rows {
  count = 0;
  numbers = new Float32Array(64 * ROW);
  colors = new Float32Array(64 * 4);
  nodes = new Int32Array(64);
  lanes = new Int32Array(64);

  /** Returns where the new row starts in `numbers`, which may have been replaced. */
  add(node: number, color: Numbers, opacity: number, lane = 0): number {
    if (this.count === this.nodes.length) this.#grow();
    const row = this.count++;
    this.nodes[row] = node;
    this.lanes[row] = lane;
    for (let k = 0; k < 3; k++) this.colors[4 * row + k] = color[k];
    this.colors[4 * row + 3] = opacity;
    return row * ROW;
  }

  ownerOf(row: number): Owner {
    return { node: this.nodes[row], lane: this.lanes[row] };
  }

  /** The homogeneous point at `index`, from 0 to 2, of a row. */
  point(row: number, index: number): number[] {
    const start = row * ROW + 4 * index;
    return Array.from(this.numbers.subarray(start, start + 4));
  }

  #grow(): void {
    const { numbers, colors, nodes, lanes } = this;
    this.numbers = new Float32Array(2 * numbers.length);
    this.colors = new Float32Array(2 * colors.length);
    this.nodes = new Int32Array(2 * nodes.length);
    this.lanes = new Int32Array(2 * lanes.length);
    this.numbers.set(numbers);
    this.colors.set(colors);
    this.nodes.set(nodes);
    this.lanes.set(lanes);
  }
}

export interface Label {
  /** It may hold `$…$`. */
  readonly text: string;
  /** A letter in italics, which needs no typesetting library. */
  readonly isSymbol?: boolean;
  readonly color: Numbers;
  readonly at: Numbers;
  /** It prefers the side of `at` that faces away from this point. */
  readonly awayFrom?: Numbers;
  /** It prefers to lie right on `at`, or across the line from `awayFrom`. */
  readonly stance?: "centred" | "beside";
}

/** More would bury the picture. */
export const MOST_LABELS = 200;

/** Each list is drawn over the one before, in one draw call. */
export class Marks {
  /** Lattices and highlights, which are neither picked nor avoided by labels. */
  readonly backdrop = new Rows();
  readonly fills = new Rows();
  readonly lines = new Rows();
  readonly arrows = new Rows();
  readonly dots = new Rows();
  readonly labels: Label[] = [];

  get strokes(): readonly Rows[] {
    return [this.lines, this.arrows, this.dots];
  }

  clear(): void {
    for (const rows of [this.backdrop, this.fills, ...this.strokes]) rows.count = 0;
    this.labels.length = 0;
  }
}

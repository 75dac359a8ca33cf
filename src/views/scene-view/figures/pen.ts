import type { Numbers } from "../../../../components/settings.ts";
import { type Label, type Marks, MOST_LABELS, type Rows } from "./marks.ts";

/** x, y, z, and w if that is not 1. A w of 0 makes it a direction. */
export type Place = ArrayLike<number>;

/** Sizes are in CSS pixels. */
export interface Stroke {
  readonly width: number;
  readonly dashed?: boolean;
  readonly opacity?: number;
  /** The length of its arrowhead. */
  readonly head?: number;
  readonly isBackdrop?: boolean;
}

/** How much wider than a selected figure's strokes their highlight is. */
const HIGHLIGHT = { width: 7, opacity: 0.45 };

/** Draws one figure at a time, in that figure's own coordinates. */
export class Pen {
  node = 0;
  lane = 0;
  readonly worldFromLocal = new Float64Array(16);
  color: Numbers = [1, 1, 1];
  opacity = 1;
  /** The colour to back strokes with, while the figure is selected. */
  highlight: Numbers | null = null;
  hasLabels = true;

  constructor(readonly marks: Marks) {}

  stroke(from: Place, to: Place, style: Stroke): void {
    const { backdrop, lines, arrows } = this.marks;
    this.#add(style.isBackdrop ? backdrop : style.head ? arrows : lines, from, to, style);
  }

  /** Null lifts the pen. */
  path(points: readonly (Place | null)[], style: Stroke): void {
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [points[i - 1], points[i]];
      if (from && to) this.stroke(from, to, style);
    }
  }

  dot(at: Place, width: number, opacity = 1): void {
    this.#add(this.marks.dots, at, at, { width, opacity });
  }

  /** The polygon must be convex. */
  fill(corners: readonly Place[], opacity: number): void {
    const { fills } = this.marks;
    for (let i = 2; i < corners.length; i++) {
      const at = fills.add(this.node, this.color, opacity * this.opacity, this.lane);
      this.#write(fills.numbers, at, corners[0]);
      this.#write(fills.numbers, at + 4, corners[i - 1]);
      this.#write(fills.numbers, at + 8, corners[i]);
    }
  }

  get takesLabels(): boolean {
    return this.hasLabels && this.marks.labels.length < MOST_LABELS;
  }

  label(text: string, at: Place, awayFrom?: Place, stance?: Label["stance"]): void {
    if (!text || !this.takesLabels) return;
    const { color } = this;
    this.marks.labels.push({
      text,
      color,
      stance,
      at: this.inWorld(at),
      awayFrom: awayFrom && this.inWorld(awayFrom),
    });
  }

  symbol(text: string, at: Place, awayFrom: Place): void {
    if (!this.takesLabels) return;
    const places = { at: this.inWorld(at), awayFrom: this.inWorld(awayFrom) };
    this.marks.labels.push({ text, color: this.color, isSymbol: true, ...places });
  }

  inWorld(place: Place): number[] {
    const point = [0, 0, 0, 0];
    this.#write(point, 0, place);
    return point;
  }

  #add(rows: Rows, from: Place, to: Place, style: Stroke): void {
    const { width, head = 0, dashed = false, opacity = 1 } = style;
    if (this.highlight && !style.isBackdrop) {
      const { backdrop } = this.marks;
      const at = backdrop.add(this.node, this.highlight, HIGHLIGHT.opacity, this.lane);
      this.#writeStroke(backdrop, at, from, to, width + HIGHLIGHT.width, 0, false);
    }
    const at = rows.add(this.node, this.color, opacity * this.opacity, this.lane);
    this.#writeStroke(rows, at, from, to, width, head, dashed);
  }

  #writeStroke(
    { numbers }: Rows,
    at: number,
    from: Place,
    to: Place,
    width: number,
    head: number,
    dashed: boolean,
  ): void {
    this.#write(numbers, at, from);
    this.#write(numbers, at + 4, to);
    numbers[at + 8] = width;
    numbers[at + 9] = head;
    numbers[at + 10] = Number(dashed);
  }

  #write(out: Float32Array | number[], at: number, place: Place): void {
    const m = this.worldFromLocal;
    const w = place.length > 3 ? place[3] : 1;
    for (let r = 0; r < 4; r++) {
      out[at + r] = m[r] * place[0] + m[4 + r] * place[1] + m[8 + r] * place[2] + m[12 + r] * w;
    }
  }
}

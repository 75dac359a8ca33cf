/** Where labels go, so that they avoid each other and the strokes. All in device pixels. */

import type { Point, Rect } from "../../../../components/layout.ts";
import type { Segment } from "../figures/projector.ts";

export interface Wish {
  readonly at: Point;
  readonly width: number;
  readonly height: number;
  /** The angle, on the screen, of the side that it prefers. Null for right on its point. */
  readonly side: number | null;
  /** From its point to its box. */
  readonly gap: number;
}

/** From the preferred side, in eighths of a turn. */
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4];
const COST = { turn: 0.2, further: 2.2, stroke: 1, label: 30, outside: 10 };

function overlap(a: Rect, b: Rect): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return width > 0 && height > 0 ? (width * height) / (a.width * a.height) : 0;
}

function crosses({ x, y, width, height }: Rect, [from, to]: Segment): boolean {
  const isBeside =
    Math.max(from.x, to.x) < x ||
    Math.min(from.x, to.x) > x + width ||
    Math.max(from.y, to.y) < y ||
    Math.min(from.y, to.y) > y + height;
  if (isBeside) return false;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const offset = (x + width / 2 - from.x) * dy - (y + height / 2 - from.y) * dx;
  return Math.abs(offset) <= (width * Math.abs(dy) + height * Math.abs(dx)) / 2;
}

/** The box that lies `gap` from the point at this angle, and slides smoothly as the angle turns. */
export function boxBeside(
  { at, width, height }: Pick<Wish, "at" | "width" | "height">,
  angle: number | null,
  gap: number,
): Rect {
  const [dx, dy] = angle === null ? [0, 0] : [Math.cos(angle), Math.sin(angle)];
  const shift = (share: number, size: number): number =>
    share * gap + ((Math.min(Math.max(Math.SQRT2 * share, -1), 1) - 1) * size) / 2;
  return {
    x: Math.round(at.x + shift(dx, width)),
    y: Math.round(at.y + shift(dy, height)),
    width,
    height,
  };
}

/** Greedy, in the order given. The result depends on nothing but its input, so exports agree. */
export function placeLabels(
  wishes: readonly Wish[],
  strokes: readonly Segment[],
  picture: Rect,
): Rect[] {
  const placed: Rect[] = [];
  for (const wish of wishes) {
    let best = { cost: Infinity, box: boxBeside(wish, null, 0) };
    for (const { box, cost: base } of candidatesOf(wish)) {
      if (base >= best.cost) continue;
      const covered = placed.reduce((sum, other) => sum + Math.sqrt(overlap(box, other)), 0);
      const crossings = Math.min(strokes.filter((stroke) => crosses(box, stroke)).length, 2);
      const outside = 1 - overlap(box, picture);
      const strokeCost = wish.side === null ? 0 : COST.stroke * crossings;
      const cost = base + COST.label * covered + strokeCost + COST.outside * outside;
      if (cost < best.cost) best = { cost, box };
    }
    placed.push(best.box);
  }
  return placed;
}

function* candidatesOf(wish: Wish): Generator<{ box: Rect; cost: number }> {
  const { side, gap, height } = wish;
  if (side === null) yield { box: boxBeside(wish, null, 0), cost: 0 };
  for (const further of [0, 1, 2]) {
    for (const turn of TURNS) {
      const box = boxBeside(
        wish,
        (side ?? -Math.PI / 2) + (turn * Math.PI) / 4,
        gap + further * height,
      );
      yield {
        box,
        cost: Number(side === null) / 2 + COST.turn * Math.abs(turn) + COST.further * further,
      };
    }
  }
}

export function isClear(box: Rect, others: readonly Rect[]): boolean {
  return others.every((other) => overlap(box, other) === 0);
}

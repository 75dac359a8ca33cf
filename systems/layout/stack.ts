/** A small box layout: fixed items and springs, stacked in rows and columns. */

import type { Blueprint, Content, Item } from "../../components/layout.ts";

export interface Part {
  /** The least room that it needs. */
  readonly width: number;
  readonly height: number;
  /** Its share of the room left over along the stack that holds it. */
  readonly grow: number;
  /** It fills the breadth of the stack that holds it. */
  readonly stretch: boolean;
  readonly content?: Content;
  readonly stack?: { readonly isRow: boolean; readonly gap: number; readonly parts: Part[] };
}

/** Absent parts are skipped, which keeps conditions inline. */
type Parts = readonly (Part | null | false)[];

export function fixed(width: number, height: number, content?: Content): Part {
  return { width, height, grow: 0, stretch: false, content };
}

export const SPRING: Part = { width: 0, height: 0, grow: 1, stretch: false };

export function growing(part: Part): Part {
  return { ...part, grow: 1 };
}

export function stretched(part: Part): Part {
  return { ...part, stretch: true };
}

function stack(isRow: boolean, given: Parts, gap: number): Part {
  const parts = given.filter((part) => !!part);
  let along = gap * Math.max(parts.length - 1, 0);
  let across = 0;
  for (const { width, height } of parts) {
    along += isRow ? width : height;
    across = Math.max(across, isRow ? height : width);
  }
  const [width, height] = isRow ? [along, across] : [across, along];
  return { width, height, grow: 0, stretch: true, stack: { isRow, gap, parts } };
}

export function row(parts: Parts, gap = 0): Part {
  return stack(true, parts, gap);
}

export function column(parts: Parts, gap = 0): Part {
  return stack(false, parts, gap);
}

export function padded(part: Part, horizontal: number, vertical: number): Part {
  const [side, edge] = [fixed(horizontal, 0), fixed(0, vertical)];
  return column([edge, growing(row([side, growing(part), side])), edge]);
}

export function arrange(root: Part): Blueprint {
  const items: Item[] = [];
  place(root, 0, 0, root.width, root.height, items);
  return { width: root.width, height: root.height, items };
}

function place(
  part: Part,
  x: number,
  y: number,
  width: number,
  height: number,
  items: Item[],
): void {
  if (part.content) items.push({ x, y, width, height, ...part.content });
  if (!part.stack) return;
  const { isRow, gap, parts } = part.stack;
  const spare = isRow ? width - part.width : height - part.height;
  const shares = parts.reduce((sum, { grow }) => sum + grow, 0) || 1;
  let offset = 0;
  for (const child of parts) {
    const length = (isRow ? child.width : child.height) + (spare * child.grow) / shares;
    if (isRow) place(child, x + offset, y, length, child.stretch ? height : child.height, items);
    else place(child, x, y + offset, child.stretch ? width : child.width, length, items);
    offset += length + gap;
  }
}

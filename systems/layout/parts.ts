/** The pieces that nodes are assembled from. */

import type { CellSource, Control, Tone } from "../../components/layout.ts";
import type { Vectors } from "../../components/notation.ts";
import { Side } from "../../components/wiring.ts";
import { cellWrittenAt } from "../math/notation.ts";
import type { NodeKind } from "../nodes/kind.ts";
import {
  BUTTON_SIZE,
  CELL_GAP,
  cellWidth,
  PIN_ROOM,
  ROW_GAP,
  ROW_HEIGHT,
  TEXT_FONT,
} from "./metrics.ts";
import { column, fixed, type Part, row } from "./stack.ts";
import { textWidth } from "./text.ts";

/** How a node shows its numbers. */
export interface Shows {
  readonly vectors: Vectors;
  /** Whether it shows this one. In a two-dimensional scene it may leave z out. */
  has(source: CellSource): boolean;
}

export const AXIS_TONES: readonly Tone[] = ["x", "y", "z", "dim"];

export function text(caption: string, tone: Tone = "normal", height = ROW_HEIGHT): Part | null {
  if (caption === "") return null;
  const content = { type: "text", text: caption, tone } as const;
  return fixed(textWidth(caption, TEXT_FONT), height, content);
}

/** A caption centred over a column of cells. */
export function heading(caption: string, width: number, tone: Tone = "dim"): Part {
  return fixed(width, 11, { type: "text", text: caption, tone });
}

function pin(side: Side, index: number, height = ROW_HEIGHT): Part {
  return fixed(PIN_ROOM, height, { type: "pin", side, index });
}

export const inputPin = (index: number, height?: number): Part => pin(Side.Input, index, height);
export const outputPin = (index: number, height?: number): Part => pin(Side.Output, index, height);

/** What shows component `index` of an output. One that gives a setting is edited in its place. */
export function outputSource({ outputs }: NodeKind, pin: number, index: number): CellSource {
  const key = outputs[pin].setting;
  return key ? { of: "setting", key, index } : { of: "output", pin, index };
}

export interface CellPlace {
  readonly row?: number;
  readonly column?: number;
  readonly angle?: boolean;
}

export function cell(width: number, source: CellSource, place: CellPlace = {}): Part {
  const { row = 0, column = 0, angle = false } = place;
  return fixed(width, ROW_HEIGHT, { type: "cell", source, row, column, angle });
}

export function rows(parts: readonly (Part | null | false)[]): Part {
  return column(parts, ROW_GAP);
}

/** Cells in textbook order, from numbers stored column by column. */
export function grid(
  rowCount: number,
  columnCount: number,
  decimals: number,
  sourceAt: (index: number) => CellSource,
  shows: Shows,
  firstRow = 0,
): Part {
  const lines = shownRows(rowCount, columnCount, sourceAt, shows).map((sources, r) => {
    const cells = sources.map((source, c) =>
      cell(cellWidth(decimals), source, { row: firstRow + r, column: c }),
    );
    return row(cells, CELL_GAP);
  });
  return rows(lines);
}

/** Row by row as they are written, without what the node leaves out. */
export function shownRows(
  rowCount: number,
  columnCount: number,
  sourceAt: (index: number) => CellSource,
  shows: Shows,
): CellSource[][] {
  const isMatrix = rowCount === 4 && columnCount === 4;
  const indexAt = (r: number, c: number): number =>
    isMatrix ? cellWrittenAt(shows.vectors, r, c) : c * rowCount + r;
  const line = (_: unknown, r: number): CellSource[] =>
    Array.from({ length: columnCount }, (_, c) => sourceAt(indexAt(r, c))).filter(shows.has);
  return Array.from({ length: rowCount }, line).filter(({ length }) => length > 0);
}

export function iconButton(control: Control, width = BUTTON_SIZE, height = BUTTON_SIZE): Part {
  return fixed(width, height, { type: "control", control, caption: "" });
}

/** `extra` is the room beside the caption: padding, or a check box. */
export function captionButton(control: Control, caption: string, extra: number): Part {
  const width = textWidth(caption, TEXT_FONT) + extra;
  return fixed(width, ROW_HEIGHT, { type: "control", control, caption });
}

export function checkBox(control: Control, caption: string): Part {
  return captionButton(control, caption, 18);
}

import type { PlotSettings } from "../../components/settings.ts";
import { SERIES, X_INPUT } from "../nodes/plot.ts";
import { CELL_GAP, cellWidth, NUMBER_FONT, PADDING, PIN_ROOM, ROW_HEIGHT } from "./metrics.ts";
import { cell, inputPin, rows, text } from "./parts.ts";
import { column, fixed, growing, type Part, padded, row, SPRING } from "./stack.ts";
import { wrap } from "./text.ts";
import { FIELD_INSET } from "./text-field.ts";

/** Keeps the last cell clear of the corner that resizes the node. */
const CORNER_ROOM = 18;

/** The series' pins beside the chart, and under it the formula, x and the ranges. */
export function plotBody(settings: PlotSettings, formula: string, decimals: number): Part {
  const { width, height, fixedRange } = settings;
  const field = (key: keyof PlotSettings, r: number, c: number): Part => {
    const source = { of: "setting", key, index: 0 } as const;
    return row([text(key), cell(cellWidth(decimals) + 6, source, { row: r, column: c })], CELL_GAP);
  };
  const line = (start: Part, ...fields: Part[]): Part =>
    row([start, growing(row(fields, 2 * PADDING)), fixed(CORNER_ROOM, 0)]);
  const pins = rows(SERIES.map((name, input) => row([inputPin(input), text(name)])));
  const chart = growing(fixed(width, height, { type: "plot" }));
  const lines = wrap(formula, NUMBER_FONT, width - CORNER_ROOM - 2 * FIELD_INSET.x);
  const typed = fixed(0, lines.length * ROW_HEIGHT + 2 * FIELD_INSET.y, {
    type: "field",
    key: "formula",
    lines,
  });
  const caption = column([fixed(0, FIELD_INSET.y), text("y =")]);
  const indent = fixed(PIN_ROOM, 0);
  const ranges = [field("from", 0, 1), field("to", 0, 2), field("seconds", 0, 3)];
  return padded(
    rows([
      row([pins, fixed(PADDING, 0), chart, fixed(PADDING, 0)]),
      fixed(0, 0),
      row([indent, caption, fixed(CELL_GAP, 0), growing(typed), fixed(PADDING, 0)]),
      fixed(0, 0),
      line(inputPin(X_INPUT), field("x", 0, 0), SPRING, ...ranges),
      fixedRange && line(indent, SPRING, field("min", 1, 0), field("max", 1, 1)),
    ]),
    0,
    PADDING,
  );
}

import type { NodeKind } from "../nodes/kind.ts";
import { sizeOf } from "../nodes/value-types.ts";
import { CELL_GAP, cellWidth, PADDING, PIN_ROOM, ROW_HEIGHT } from "./metrics.ts";
import { operatorBody } from "./operator-body.ts";
import { cell, iconButton, rows, type Shows, text } from "./parts.ts";
import { column, fixed, growing, type Part, padded, row, SPRING } from "./stack.ts";

const TIMELINE = { width: 270, height: 124 };
/** The rows of the selected key's cells, after those of any output and of the input. */
const [TIME_ROW, VALUE_ROW] = [5, 6];

/** The pins, the timeline, and the cells of the selected key. */
export function keyframesBody(
  kind: NodeKind,
  decimals: number,
  shows: Shows,
  key: number,
  count: number,
): Part {
  const width = cellWidth(decimals) + 6;
  const buttons = (["previousKey", "nextKey", "addKey", "deleteKey"] as const).map((control) =>
    iconButton(control, 22, ROW_HEIGHT),
  );
  const values = Array.from({ length: sizeOf(kind.outputs[0].type) }, (_, index) =>
    cell(width, { of: "keyValue", key, index }, { row: VALUE_ROW, column: index }),
  );
  const time = cell(width, { of: "keyTime", key, index: 0 }, { row: TIME_ROW });
  const editor = rows([
    row([growing(fixed(TIMELINE.width, TIMELINE.height, { type: "timeline" }))]),
    fixed(0, 0),
    row([...buttons, text(`${key + 1} / ${count}`, "dim"), SPRING, text("at"), time], CELL_GAP),
    row([SPRING, text("value"), ...values], CELL_GAP),
  ]);
  return column([
    operatorBody(kind, decimals, shows),
    padded(editor, PIN_ROOM, 0),
    fixed(0, PADDING + 2),
  ]);
}

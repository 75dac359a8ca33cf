/** The body that follows from a kind's declaration alone, and small variations of it. */

import { PRESETS } from "../../components/convention.ts";
import type { CellSource } from "../../components/layout.ts";
import { inEnglish } from "../../components/message.ts";
import type { InputSpec, NodeKind } from "../nodes/kind.ts";
import { formOf } from "../nodes/row-forms.ts";
import type { Setting } from "../nodes/setting.ts";
import { isNumeric, sizeOf, VALUE_TYPES } from "../nodes/value-types.ts";
import { defaultText } from "./default-text.ts";
import { CELL_GAP, cellWidth, PADDING, PIN_ROOM, ROW_HEIGHT, SMALL_FONT } from "./metrics.ts";
import {
  AXIS_TONES,
  captionButton,
  cell,
  checkBox,
  grid,
  heading,
  inputPin,
  outputPin,
  outputSource,
  rows,
  type Shows,
  shownRows,
  text,
} from "./parts.ts";
import { column, fixed, growing, type Part, padded, row, SPRING } from "./stack.ts";
import { textWidth } from "./text.ts";

const LEAST_TRACK_WIDTH = 150;
/** For seven digits. */
const COUNT_WIDTH = 64;

/**
 * Inputs on the left and outputs on the right, and below them the settings that have no pin. A thing
 * in the scene is mostly inputs, so it stays narrow with its outputs at the bottom.
 */
export function operatorBody(
  kind: NodeKind,
  decimals: number,
  shows: Shows,
  halfAngle = false,
): Part {
  const fields = settingFields(kind, decimals, shows);
  const inputs = kind.inputs.map((spec, pin) =>
    row([
      inputPin(pin),
      spec.setting ? (fields.get(spec.setting) ?? null) : defaultHint(spec, pin),
    ]),
  );
  if (formOf(shows.vectors, kind).isProduct) inputs.reverse();
  if (kind.settings.some(({ key }) => key === "halfAngle")) {
    inputs.splice(halfAngle ? 0 : 1, 1);
    inputs.push(row([fixed(PADDING + 2, 0), checkBox("halfAngle", "/ 2")]));
  }
  const hasPin = (key: string): boolean => kind.inputs.some(({ setting }) => setting === key);
  const below = [
    ...kind.settings.filter(({ hasTrack }) => hasTrack).map(track),
    ...[...fields].flatMap(([key, field]) => (hasPin(key) ? [] : field)),
  ].map((part) => padded(row([part]), PIN_ROOM, 0));
  if (kind.appearance) {
    const outputs = kind.outputs.map((_, pin) => levelOutputRow(kind, pin, decimals, shows));
    const levelled = inputs.map((input) => row([growing(input), fixed(PIN_ROOM, 0)]));
    return padded(rows([...levelled, ...below, ...outputs]), 0, PADDING);
  }

  const outputs = rows(kind.outputs.map((_, pin) => outputRow(kind, pin, decimals, shows)));
  const pins = row([
    fields.size > 0 ? rows(inputs) : column(inputs),
    // Cells on both sides must not read as one matrix.
    fixed(fields.size > 0 && inputs.length > 0 ? 4 * PADDING : PADDING, 0),
    SPRING,
    outputs,
  ]);
  return padded(rows([pins, ...below]), 0, PADDING);
}

export function scriptBody(kind: NodeKind, decimals: number, shows: Shows): Part {
  const button = padded(
    row([growing(captionButton("editScript", "edit script", 24))]),
    PADDING,
    PADDING,
  );
  const hasPins = kind.inputs.length + kind.outputs.length > 0;
  return hasPins ? column([operatorBody(kind, decimals, shows), button]) : button;
}

/** A wire that is dropped below the pins gets a new one. */
export function boundaryBody(kind: NodeKind, decimals: number, shows: Shows): Part {
  const hasPins = kind.inputs.length + kind.outputs.length > 0;
  const hint = padded(row([text("+ drop a wire", "dim")]), PIN_ROOM, PADDING);
  return hasPins ? column([operatorBody(kind, decimals, shows), hint]) : hint;
}

export function pulseBody(isPlugged: boolean): Part {
  const middle = isPlugged ? SPRING : growing(captionButton("pulse", "send", 20));
  return padded(row([inputPin(0), middle, outputPin(0)], CELL_GAP), 0, PADDING);
}

/** Room for the default is kept while the pin is wired too, so that wiring never resizes a node. */
function defaultHint(spec: InputSpec, input: number): Part {
  const { fallback } = spec;
  const values =
    typeof fallback === "function"
      ? Object.values(PRESETS).map((space) => fallback(() => false, space))
      : [fallback];
  const texts = values.flatMap((value) =>
    [false, true].map((inDegrees) => defaultText(spec, value, inDegrees)),
  );
  const width = Math.max(...texts.map((each) => textWidth(each, SMALL_FONT)));
  return row([text(spec.name), fixed(width, ROW_HEIGHT, { type: "default", input })], CELL_GAP + 1);
}

function track({ key }: Setting): Part {
  return growing(fixed(LEAST_TRACK_WIDTH, ROW_HEIGHT, { type: "track", key }));
}

/** The cells of each setting that has a caption, by key. Their rows count on from the outputs'. */
function settingFields(kind: NodeKind, decimals: number, shows: Shows): Map<string, Part> {
  const heights = kind.outputs.map(({ type }) => VALUE_TYPES[type].grid?.[0] ?? 0);
  let nextRow = Math.max(heights.length, ...heights);
  const fields = new Map<string, Part>();
  for (const { key, type, caption, angle, isCount } of kind.settings) {
    if (!caption || !isNumeric(type)) continue;
    const rowCount = type === "matrix" ? 4 : 1;
    const width = isCount ? COUNT_WIDTH : cellWidth(decimals) + (type === "float" ? 6 : 0);
    const sourceAt = (index: number): CellSource => ({ of: "setting", key, index });
    const line = (sources: readonly CellSource[], r: number): Part => {
      const cells = sources.map((source, c) =>
        cell(width, source, { row: nextRow + r, column: c, angle }),
      );
      return row(cells, CELL_GAP);
    };
    const cells = rows(shownRows(rowCount, sizeOf(type) / rowCount, sourceAt, shows).map(line));
    fields.set(key, growing(row([text(inEnglish(caption)), SPRING, cells], CELL_GAP)));
    nextRow += rowCount;
  }
  return fields;
}

function outputRow(kind: NodeKind, pin: number, decimals: number, shows: Shows): Part {
  const caption = text(kind.outputs[pin].name, "dim");
  return row([
    SPRING,
    row([caption, outputCells(kind, pin, decimals, shows)], CELL_GAP + 1),
    outputPin(pin),
  ]);
}

/** Its numbers lie in a row, beneath those of the inputs. */
function levelOutputRow(kind: NodeKind, pin: number, decimals: number, shows: Shows): Part {
  const { name, type, angle } = kind.outputs[pin];
  const width = cellWidth(decimals) + (type === "float" ? 6 : 0);
  const [sources] = shownRows(1, sizeOf(type), (index) => outputSource(kind, pin, index), shows);
  const cells = sources.map((source, column) => cell(width, source, { row: pin, column, angle }));
  const numbers = row([text(name, "dim"), SPRING, ...cells], CELL_GAP);
  return row([fixed(PIN_ROOM, 0), growing(numbers), outputPin(pin)]);
}

function outputCells(kind: NodeKind, pin: number, decimals: number, shows: Shows): Part | null {
  const { type, angle } = kind.outputs[pin];
  const size = VALUE_TYPES[type].grid;
  const width = cellWidth(decimals);
  if (!size) return null;
  if (type === "float") return cell(width + 6, outputSource(kind, pin, 0), { row: pin, angle });
  const sourceAt = (index: number): CellSource => outputSource(kind, pin, index);
  if (formOf(shows.vectors, kind).givesRows)
    return grid(1, size[0], decimals, sourceAt, shows, pin);
  const cells = grid(size[0], size[1], decimals, sourceAt, shows);
  if (type !== "quat") return cells;
  const captions = [..."xyzw"].map((name, i) => heading(name, width, AXIS_TONES[i]));
  return column([cells, row(captions, CELL_GAP)]);
}

import type { CellSource } from "../../components/layout.ts";
import type { InputSpec, NodeKind, PinSpec } from "../nodes/kind.ts";
import { defaultText } from "./default-text.ts";
import { CELL_GAP, cellWidth, PADDING, ROW_HEIGHT, SMALL_FONT } from "./metrics.ts";
import {
  AXIS_TONES,
  captionButton,
  cell,
  checkBox,
  grid,
  heading,
  inputPin,
  outputPin,
  rows,
  text,
} from "./parts.ts";
import { column, fixed, growing, type Part, padded, row, SPRING } from "./stack.ts";
import { textWidth } from "./text.ts";

export function operatorBody(kind: NodeKind, decimals: number, halfAngle: boolean): Part {
  const inputs = kind.inputs.map(inputRow);
  if (kind.keyword === "AngleAxisToQuat") {
    inputs.splice(halfAngle ? 0 : 1, 1);
    inputs.push(row([fixed(PADDING + 2, 0), checkBox("halfAngle", "/ 2")]));
  }
  const isValue = kind.settings.family === "value";
  const outputs = rows(kind.outputs.map((spec, pin) => outputRow(spec, pin, decimals, isValue)));
  return padded(row([column(inputs), fixed(PADDING, 0), SPRING, outputs]), 0, PADDING);
}

export function scriptBody(kind: NodeKind, decimals: number): Part {
  const button = padded(
    row([growing(captionButton("editScript", "edit script", 24))]),
    PADDING,
    PADDING,
  );
  const hasPins = kind.inputs.length + kind.outputs.length > 0;
  return hasPins ? column([operatorBody(kind, decimals, false), button]) : button;
}

export function pulseBody(isPlugged: boolean): Part {
  const middle = isPlugged ? SPRING : growing(captionButton("pulse", "send", 20));
  return padded(row([inputPin(0), middle, outputPin(0)], CELL_GAP), 0, PADDING);
}

/** Room for the default is kept while the pin is wired too, so that wiring never resizes a node. */
function inputRow(spec: InputSpec, index: number): Part {
  const { fallback } = spec;
  if (fallback === "field") return row([inputPin(index)]);
  const value = typeof fallback === "function" ? fallback(() => false) : fallback;
  const width = Math.max(
    ...[false, true].map((inDegrees) => textWidth(defaultText(spec, value, inDegrees), SMALL_FONT)),
  );
  const hint = fixed(width, ROW_HEIGHT, { type: "default", input: index });
  return row([inputPin(index), row([text(spec.name), hint], CELL_GAP + 1)]);
}

function outputRow(spec: PinSpec, pin: number, decimals: number, isValue: boolean): Part {
  const sourceAt = (index: number): CellSource =>
    isValue ? { of: "value", index } : { of: "output", pin, index };
  const value = valueCells(spec, pin, decimals, sourceAt);
  return row([SPRING, row([text(spec.name, "dim"), value], CELL_GAP + 1), outputPin(pin)]);
}

function valueCells(
  spec: PinSpec,
  pin: number,
  decimals: number,
  sourceAt: (index: number) => CellSource,
): Part {
  const width = cellWidth(decimals);
  switch (spec.type) {
    case "matrix":
      return grid(4, 4, decimals, sourceAt);
    case "quat": {
      const captions = [..."xyzw"].map((name, i) => heading(name, width, AXIS_TONES[i]));
      return column([grid(1, 4, decimals, sourceAt), row(captions, CELL_GAP)]);
    }
    case "vec3":
    case "vec4":
      return grid(spec.type === "vec3" ? 3 : 4, 1, decimals, sourceAt);
    default:
      return cell(width + 6, sourceAt(0), { row: pin, angle: spec.angle });
  }
}

/** Sequences and cameras, which hold other nodes, and the two nodes that hold a picture. */

import type { Blueprint } from "../../components/layout.ts";
import type { Vectors } from "../../components/notation.ts";
import type { ScreenSettings } from "../../components/settings.ts";
import { inWrittenOrder } from "../math/notation.ts";
import { CameraOutput } from "../nodes/camera.ts";
import { ModelInput } from "../nodes/model.ts";
import { SequenceInput, SequenceOutput } from "../nodes/sequence.ts";
import { CELL_GAP, cellWidth, PADDING, ROW_HEIGHT } from "./metrics.ts";
import { cell, grid, inputPin, outputPin, rows, type Shows, text } from "./parts.ts";
import { column, fixed, growing, type Part, padded, row, SPRING, stretched } from "./stack.ts";

/** A child that is shown, with its place among all the children. */
export interface ShownChild {
  readonly index: number;
  readonly blueprint: Blueprint;
}

function slot({ index, blueprint }: ShownChild): Part {
  return fixed(blueprint.width, blueprint.height, { type: "child", index });
}

const BLANK_ROW = fixed(0, ROW_HEIGHT);

export interface SequenceContents {
  /** Null while its matrix input replaces the contents. */
  readonly children: readonly ShownChild[] | null;
  readonly inCamera: boolean;
  readonly decimals: number;
  readonly shows: Shows;
}

export function sequenceBody({ children, inCamera, decimals, shows }: SequenceContents): Part {
  const inputs = [inputPin(SequenceInput.Matrix)];
  const outputs = [outputPin(SequenceOutput.Local)];
  if (!inCamera) {
    inputs.push(BLANK_ROW, inputPin(SequenceInput.Parent));
    outputs.push(outputPin(SequenceOutput.Accumulated), outputPin(SequenceOutput.Chain));
  }
  let contents = growing(stretched(fixed(inCamera ? 110 : 153, 82, { type: "dropZone" })));
  if (!children) {
    contents = grid(
      4,
      4,
      decimals,
      (index) => ({ of: "output", pin: SequenceOutput.Local, index }),
      shows,
    );
  } else if (children.length > 0) {
    contents = row(inWrittenOrder(shows.vectors, children).map(slot), PADDING);
  }
  const spring = contents.grow === 0 && SPRING;
  return padded(row([rows(inputs), spring, contents, spring, rows(outputs)]), 0, PADDING + 1);
}

/** The sequences read from left to right as their product does. */
export function cameraBody(sequences: readonly ShownChild[], vectors: Vectors): Part {
  const outputs = rows([outputPin(CameraOutput.Matrix), BLANK_ROW, outputPin(CameraOutput.Chain)]);
  const contents = row(inWrittenOrder(vectors, sequences.toReversed()).map(slot), 20);
  return padded(
    row([outputPin(CameraOutput.Screen), growing(contents), outputs], 8),
    0,
    PADDING + 1,
  );
}

export function screenBody({ width, height }: ScreenSettings, decimals: number): Part {
  const sizes = ["w", "h", "w/h"].map((caption, pin) => {
    const number = cell(cellWidth(decimals) + 4, { of: "output", pin, index: 0 }, { row: pin });
    return row([SPRING, row([text(caption, "dim"), number], CELL_GAP), outputPin(pin)]);
  });
  const picture = fixed(width, height, { type: "picture" });
  const pins = rows([row([SPRING, inputPin(0)]), ...sizes]);
  return padded(row([fixed(PADDING, 0), picture, fixed(CELL_GAP, 0), SPRING, pins]), 0, PADDING);
}

export function modelBody(): Part {
  const picture = growing(fixed(92, 96, { type: "picture" }));
  // Level with a sequence's scene-graph pins, so that the wire between them runs straight.
  const pins = rows([inputPin(ModelInput.Tint), BLANK_ROW, inputPin(ModelInput.Matrix)]);
  return padded(row([pins, picture, fixed(PADDING + 1, 0)]), 0, PADDING + 1);
}

export function placeholderBody(): Part {
  return padded(column([text("cannot run here", "dim")]), 2 * PADDING, PADDING);
}

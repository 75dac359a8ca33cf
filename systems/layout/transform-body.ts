import { Display } from "../../components/node.ts";
import { parameterOffsets } from "../nodes/transforms/state.ts";
import type { TransformType } from "../nodes/transforms/types.ts";
import { CELL_GAP, cellWidth, PADDING } from "./metrics.ts";
import { AXIS_TONES, cell, grid, heading, rows, type Shows, text } from "./parts.ts";
import { type Part, padded, row, SPRING } from "./stack.ts";

const COMPONENTS = "XYZW";

export function matrixBody(decimals: number, shows: Shows): Part {
  const matrix = grid(4, 4, decimals, (index) => ({ of: "matrix", index }), shows);
  return padded(row([SPRING, matrix, SPRING]), PADDING + 1, PADDING);
}

/** `axes` names the numbers of a vector, which for Euler angles follow their order. */
export function transformBody(
  type: TransformType,
  display: Display,
  decimals: number,
  shows: Shows,
  axes = COMPONENTS,
): Part {
  if (display !== Display.SetValues) return matrixBody(decimals, shows);
  const isTable =
    type.parameters.length > 1 && type.parameters.every((p) => p.initial.length === 3);
  return padded(
    isTable ? vectorTable(type, decimals, shows) : list(type, decimals, shows, axes),
    PADDING + 2,
    PADDING,
  );
}

function list(type: TransformType, decimals: number, shows: Shows, axes: string): Part {
  const offsets = parameterOffsets(type);
  const lines = type.parameters.flatMap(({ name, initial, angle }, parameter) =>
    initial.map((_, component) => {
      const index = offsets[parameter] + component;
      if (!shows.has({ of: "parameter", index })) return null;
      const letter = axes[component];
      const axis = initial.length > 1 && text(letter, AXIS_TONES[COMPONENTS.indexOf(letter)]);
      const field = cell(
        cellWidth(decimals) + 6,
        { of: "parameter", index },
        { row: index, angle },
      );
      return row([text(name), axis, SPRING, field], CELL_GAP);
    }),
  );
  return rows(lines);
}

/** One column for each vector. */
function vectorTable({ parameters }: TransformType, decimals: number, shows: Shows): Part {
  const captions = parameters.map(({ name }) => heading(name, cellWidth(decimals), "normal"));
  const cells = grid(
    3,
    parameters.length,
    decimals,
    (index) => ({ of: "parameter", index }),
    shows,
  );
  const axes = rows([0, 1, 2].map((axis) => text(COMPONENTS[axis], AXIS_TONES[axis])));
  return rows([row([SPRING, row(captions, CELL_GAP)]), row([axes, SPRING, cells], CELL_GAP)]);
}

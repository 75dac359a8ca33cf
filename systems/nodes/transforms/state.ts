/** Reading a transformation: its matrix, which cells are editable, and what is wrong with it. */

import { dequal } from "dequal/lite";
import { OPENGL } from "../../../components/convention.ts";
import { type Message, msg } from "../../../components/message.ts";
import type { Vectors } from "../../../components/notation.ts";
import type { Problem } from "../../../components/plan.ts";
import type { Numbers, TransformOptions, TransformState } from "../../../components/settings.ts";
import { writtenPlace } from "../../math/notation.ts";
import { caution, OVERFLOW } from "../../math/problems.ts";
import { fromOpenGL, type Switches, toOpenGL } from "../../math/space.ts";
import { isClose, isFiniteValue, read } from "../../math/vector.ts";
import type { Formulas, TransformType } from "./types.ts";

export function initialState(type: TransformType): TransformState {
  return {
    parameters: type.parameters.flatMap((parameter) => parameter.initial),
    cells: null,
    synergies: type.synergy !== undefined,
    locked: true,
    vulkan: false,
    ...optionsOf(type, {}),
  };
}

/** Every option of the type. One that `given` lacks has its initial value. */
export function optionsOf(
  { options = {} }: TransformType,
  given: TransformOptions,
): TransformOptions {
  return Object.fromEntries(
    Object.entries(options).map(([key, { initial }]) => [
      key,
      given[key as keyof TransformOptions] ?? initial,
    ]),
  );
}

export function hasSameOptions(
  type: TransformType,
  a: TransformOptions,
  b: TransformOptions,
): boolean {
  return !type.options || dequal(optionsOf(type, a), optionsOf(type, b));
}

export function formulasOf(type: TransformType, options: TransformOptions): Formulas {
  return type.variant?.(options) ?? type;
}

/** Whether the cell, in column-major order, is one that the type's parameters control. */
export function isInMask(type: TransformType, cell: number): boolean {
  return type.mask[5 * (cell & 3) + (cell >> 2)] === "x";
}

export function isCellEditable(type: TransformType, state: TransformState, cell: number): boolean {
  return !state.locked || isInMask(type, cell);
}

export function parameterType({ length }: Numbers): "float" | "vec3" | "quat" {
  return length === 1 ? "float" : length === 3 ? "vec3" : "quat";
}

/** Where each parameter starts within `TransformState.parameters`. */
export function parameterOffsets(type: TransformType): number[] {
  let next = 0;
  return type.parameters.map(({ initial }) => {
    next += initial.length;
    return next - initial.length;
  });
}

/** Holds a matrix, and after it the parameters that it is built from. */
const scratch = new Float64Array(32);

type Built = { matrix: Numbers; problem: Problem | null } | { matrix: null; problem: Problem };

/** The matrix that the parameters alone describe, if they describe one. */
export function buildMatrix(type: TransformType, parameters: Numbers, switches: Switches): Built {
  scratch.set(parameters, 16);
  const operands = parameterOffsets(type).map((offset) => 16 + offset);
  const problem = formulasOf(type, switches).build(scratch, 0, ...operands) ?? null;
  if (problem?.fatal) return { matrix: null, problem };
  if (type.stage) fromOpenGL(scratch, 0, type.stage, type.space ?? OPENGL, switches);
  if (!isFiniteValue(scratch, 0, 16)) return { matrix: null, problem: OVERFLOW };
  return { matrix: read(scratch, 0, 16), problem };
}

export function matrixOf(type: TransformType, state: TransformState): Numbers | null {
  return state.cells ?? buildMatrix(type, state.parameters, state).matrix;
}

/** The parameters that explain `matrix`, or the current ones if no finite ones do. */
export function recoverParameters(
  type: TransformType,
  state: TransformState,
  matrix: Numbers,
): Numbers {
  const inOpenGL = [...matrix];
  if (type.stage) toOpenGL(inOpenGL, 0, type.stage, type.space ?? OPENGL, state);
  const recovered = formulasOf(type, state).recover(inOpenGL, state.parameters);
  return recovered.every(Number.isFinite) ? recovered : state.parameters;
}

/** `state` showing exactly `matrix`: by its parameters if they can, else as hand-edited cells. */
export function withMatrix<State extends TransformState>(
  type: TransformType,
  state: State,
  matrix: Numbers,
  tolerance: number,
): State {
  const built = buildMatrix(type, state.parameters, state).matrix;
  return { ...state, cells: built && isClose(built, matrix, tolerance) ? null : matrix };
}

/** How far hand-edited cells may stray before the matrix stops being one of its type. */
const VALID_WITHIN = 5e-4;

/** The matrix of a transformation, and the reason if it is not a valid one of its type. */
export function assess(
  type: TransformType,
  state: TransformState,
  vectors: Vectors = "columns",
): Built {
  const built = buildMatrix(type, state.parameters, state);
  const { cells } = state;
  if (!cells && !built.matrix) return built;
  const matrix = cells ?? (built.matrix as Numbers);
  if (type.parameters.length === 0) return { matrix, problem: null };
  const reason =
    built.problem?.reason ??
    (cells && built.matrix ? strayCell(type, cells, built.matrix, vectors) : undefined) ??
    formulasOf(type, state).objection?.(state.parameters) ??
    brokenSynergy(type, state);
  return { matrix, problem: reason ? caution(reason) : null };
}

function strayCell(
  type: TransformType,
  cells: Numbers,
  expected: Numbers,
  vectors: Vectors,
): Message | undefined {
  const cell = cells.findIndex((value, i) => !isClose([value], [expected[i]], VALID_WITHIN));
  if (cell < 0) return undefined;
  const { row, column } = writtenPlace(vectors, cell);
  const place = msg("Row {row}, column {column}", { row: row + 1, column: column + 1 });
  const wanted = Number(expected[cell].toFixed(3));
  return msg("{place} was changed by hand: this {title} matrix would have {wanted} there.", {
    place,
    title: type.title,
    wanted,
  });
}

function brokenSynergy({ synergy }: TransformType, state: TransformState): Message | undefined {
  if (!state.synergies || !synergy?.holds || synergy.holds(state.parameters)) return undefined;
  return msg("With synergies on, {meaning}, but these values differ.", {
    meaning: synergy.meaning,
  });
}

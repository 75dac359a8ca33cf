/** The kinds of node whose words or pins would be untrue beside transposed matrices. */

import { type Message, msg } from "../../components/message.ts";
import type { Vectors } from "../../components/notation.ts";
import type { NodeKind } from "./kind.ts";

/** How a kind is shown with row vectors. It computes the same, and its pins keep their numbers. */
export interface RowForm {
  readonly title?: string;
  readonly help?: Message;
  /** Its inputs are the factors of a product, so they are listed in reverse. */
  readonly isProduct?: boolean;
  /** The vectors that it gives are written as rows, at the price of a wider node. */
  readonly givesRows?: boolean;
  /** The names of outputs, by their usual names. */
  readonly outputs?: Readonly<Record<string, string>>;
}

export const ROW_FORMS: Readonly<Record<string, RowForm>> = {
  Sequence: {
    help: msg("Multiplies its transformations from left to right, so the leftmost acts first."),
  },
  Camera: { outputs: { "projection · view": "view · projection" } },
  Translation: { help: msg("Moves by the vector in its last row.") },
  MatrixMulMatrix: {
    help: msg("The product of two matrices. The first acts on a point first."),
    isProduct: true,
  },
  MatrixMulVector: {
    title: "vec4 * mat",
    help: msg("Transforms a row vector."),
    isProduct: true,
    givesRows: true,
  },
  VectorMulMatrix: {
    title: "mat * vec4",
    help: msg("Transforms a column vector, which is the same as using the transpose."),
    isProduct: true,
  },
  MatrixToVectors: { help: msg("The four rows of a matrix."), givesRows: true },
  VectorsToMatrix: { help: msg("A matrix from its four rows.") },
  MatrixToFloats: { help: msg("The sixteen cells of a matrix, row by row.") },
  FloatsToMatrix: { help: msg("A matrix from sixteen numbers, row by row.") },
  QuatToEuler: { help: msg("Angles about X, Y and Z such that the rotation is Rx · Ry · Rz.") },
  EulerToQuat: { help: msg("The rotation Rx · Ry · Rz as a quaternion.") },
};

const AS_DECLARED: RowForm = {};

/** What differs from the kind's declaration in this notation. */
export function formOf(vectors: Vectors, { keyword }: NodeKind): RowForm {
  return vectors === "rows" && Object.hasOwn(ROW_FORMS, keyword) ? ROW_FORMS[keyword] : AS_DECLARED;
}

export function writtenTitle(vectors: Vectors, kind: NodeKind): string {
  return formOf(vectors, kind).title ?? kind.title;
}

export function writtenHelp(vectors: Vectors, kind: NodeKind): Message {
  return formOf(vectors, kind).help ?? kind.help;
}

export function writtenPinName(vectors: Vectors, kind: NodeKind, name: string): string {
  return formOf(vectors, kind).outputs?.[name] ?? name;
}

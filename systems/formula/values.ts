/** The values that a formula computes with, and the means to build its steps. */

import type { Message } from "../../components/message.ts";
import type { Outcome } from "../math/problems.ts";
import type { NumericType } from "../nodes/value-types.ts";

/** Rows and columns. Matrices are column-major, and a quaternion is x, y, z, w. */
const SHAPES = {
  float: [1, 1],
  vec2: [2, 1],
  vec3: [3, 1],
  vec4: [4, 1],
  quat: [4, 1],
  mat2: [2, 2],
  mat3: [3, 3],
  mat4: [4, 4],
} as const;

export type Type = keyof typeof SHAPES;

/** Where a value lies in its program's memory. */
export interface Value {
  readonly type: Type;
  readonly at: number;
}

export type Run = (v: Float64Array, out: number) => Outcome;

export interface Builder {
  /** Adds a step. `failure` explains a result that is no finite number. */
  step(type: Type, run: Run, failure?: Message): Value;
  constant(value: number): Value;
}

/** Null if it cannot take values of these types. */
export type Operation = (builder: Builder, ...operands: Value[]) => Value | null;

export const rowsOf = (type: Type): number => SHAPES[type][0];
export const sizeOfType = (type: Type): number => SHAPES[type][0] * SHAPES[type][1];
export const isVector = ({ type }: Value): boolean => type.startsWith("vec");
export const isMatrix = ({ type }: Value): boolean => type.startsWith("mat");
export const vectorType = (size: number): Type => (size === 1 ? "float" : (`vec${size}` as Type));
export const matrixType = (size: number): Type => `mat${size}` as Type;

export function typeOfPin(type: NumericType): Type {
  return type === "matrix" ? "mat4" : type;
}

/** The smallest type of pin that holds it. */
export function pinTypeOf(type: Type): NumericType {
  if (type === "mat2" || type === "mat3" || type === "mat4") return "matrix";
  return type === "vec2" ? "vec3" : type;
}

export function addressesOf({ type, at }: Value): number[] {
  return Array.from({ length: sizeOfType(type) }, (_, i) => at + i);
}

/** A value whose numbers are copied from these addresses. */
export function gather(builder: Builder, type: Type, addresses: readonly number[]): Value {
  return builder.step(type, (v, out) => {
    for (let i = 0; i < addresses.length; i++) v[out + i] = v[addresses[i]];
  });
}

/** A square matrix, from the address of each of its cells. */
export function gatherMatrix(
  builder: Builder,
  size: number,
  addressAt: (row: number, column: number) => number,
): Value {
  const cell = (_: unknown, i: number): number => addressAt(i % size, Math.floor(i / size));
  return gather(builder, matrixType(size), Array.from({ length: size * size }, cell));
}

/** The upper left of a matrix, or the matrix within the identity. */
export function resized(builder: Builder, matrix: Value, size: number): Value {
  const own = rowsOf(matrix.type);
  if (own === size) return matrix;
  const [zero, one] = [builder.constant(0), builder.constant(1)];
  return gatherMatrix(builder, size, (row, column) => {
    if (row < own && column < own) return matrix.at + column * own + row;
    return row === column ? one.at : zero.at;
  });
}

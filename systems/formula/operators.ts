/** What + - * / ^ mean for each pair of types. */

import { type Message, msg } from "../../components/message.ts";
import type { Operator } from "../expression/grammar.ts";
import { multiplyQuaternions, sandwich } from "../math/quaternion.ts";
import {
  type Builder,
  isMatrix,
  isVector,
  type Operation,
  rowsOf,
  sizeOfType,
  type Value,
} from "./values.ts";

type Arithmetic = (a: number, b: number, c: number) => number;

/** Applies it to each number. Operands are of one type, but a float goes with any. */
export function componentwise(apply: Arithmetic, failure?: Message): Operation {
  return (builder, ...operands) => {
    const type = operands.find(({ type }) => type !== "float")?.type ?? "float";
    if (operands.some((operand) => operand.type !== "float" && operand.type !== type)) return null;
    const size = sizeOfType(type);
    const [a, b = a, c = a] = operands.map(({ at }) => at);
    const [da, db = 0, dc = 0] = operands.map(({ type }) => Number(type !== "float"));
    const run = (v: Float64Array, out: number): void => {
      for (let i = 0; i < size; i++)
        v[out + i] = apply(v[a + i * da], v[b + i * db], v[c + i * dc]);
    };
    return builder.step(type, run, failure);
  };
}

/** GLSL's functions of numbers take vectors too, but no matrices. */
export function onVectors(operation: Operation): Operation {
  return (builder, ...operands) =>
    operands.every((operand) => operand.type === "float" || isVector(operand))
      ? operation(builder, ...operands)
      : null;
}

export const DIVISION_BY_ZERO = msg("This divides by zero.");

export const negate = componentwise((a) => -a);
export const subtract = componentwise((a, b) => a - b);
export const times = componentwise((a, b) => a * b);
export const power = onVectors(
  componentwise((a, b) => a ** b, msg("This power has no real value.")),
);
const add = componentwise((a, b) => a + b);
const divide = componentwise((a, b) => a / b, DIVISION_BY_ZERO);

/** A vector is a column on the right of a matrix, and a row on its left. */
function matrixProduct(builder: Builder, a: Value, b: Value): Value | null {
  const inner = rowsOf(a.type);
  if (rowsOf(b.type) !== inner) return null;
  const [rows, columns] = [isMatrix(a) ? inner : 1, isMatrix(b) ? inner : 1];
  return builder.step(isMatrix(a) ? b.type : a.type, (v, out) => {
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++) {
        let sum = 0;
        for (let k = 0; k < inner; k++)
          sum += v[a.at + k * rows + row] * v[b.at + column * inner + k];
        v[out + column * rows + row] = sum;
      }
    }
  });
}

function multiply(builder: Builder, a: Value, b: Value): Value | null {
  if (a.type === "float" || b.type === "float") return times(builder, a, b);
  if (a.type === "quat" && b.type === "quat") {
    return builder.step("quat", (v, out) => multiplyQuaternions(v, out, a.at, b.at));
  }
  if (a.type === "quat" && b.type === "vec3") {
    return builder.step("vec3", (v, out) => sandwich(v, out, b.at, a.at));
  }
  if (a.type === "quat" || b.type === "quat") return null;
  return isMatrix(a) || isMatrix(b) ? matrixProduct(builder, a, b) : times(builder, a, b);
}

/** In algebra, q + 1 adds to w alone. Rather than mean something else, it is refused. */
function withoutMixedQuaternions(operation: Operation): Operation {
  return (builder, a, b) =>
    (a.type === "quat") === (b.type === "quat") ? operation(builder, a, b) : null;
}

export const OPERATORS: Readonly<Record<Operator, Operation>> = {
  "+": withoutMixedQuaternions(add),
  "-": withoutMixedQuaternions(subtract),
  "*": multiply,
  "/": (builder, a, b) =>
    b.type === "quat" || (a.type === "quat" && b.type !== "float") ? null : divide(builder, a, b),
  "^": power,
};

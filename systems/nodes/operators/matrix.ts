import { msg } from "../../../components/message.ts";
import { determinant, invert, multiply, transformVector, transpose } from "../../math/matrix.ts";
import { add, dot, scale } from "../../math/vector.ts";
import { float, matrix, ONE, vec4, ZERO_MATRIX } from "../pins.ts";
import { operatorGroup, valueNode } from "./declare.ts";

export const MATRIX_OPERATORS = operatorGroup(msg("matrix"), [
  valueNode("matrix"),
  {
    keyword: "Inversion",
    title: "inversion",
    aliases: ["inverse matrix"],
    help: msg("The inverse: the matrix that undoes the input."),
    inputs: [matrix()],
    outputs: [matrix()],
    compute: invert,
  },
  {
    keyword: "Transpose",
    title: "transpose",
    help: msg("Swaps rows with columns."),
    inputs: [matrix()],
    outputs: [matrix()],
    compute: transpose,
  },
  {
    keyword: "Determinant",
    title: "determinant",
    help: msg("How much the matrix scales volume. It is negative for a mirror."),
    inputs: [matrix()],
    outputs: [float()],
    compute(v, out, m) {
      v[out] = determinant(v, m);
    },
  },
  {
    keyword: "MatrixMulMatrix",
    title: "mat * mat",
    help: msg("The product of two matrices. The second acts on a point first."),
    inputs: [matrix(), matrix()],
    outputs: [matrix()],
    compute(v, out, a, b) {
      multiply(v, out, a, b);
    },
  },
  {
    keyword: "MatrixAddMatrix",
    title: "mat + mat",
    help: msg("Adds two matrices cell by cell."),
    inputs: [matrix("", ZERO_MATRIX), matrix("", ZERO_MATRIX)],
    outputs: [matrix()],
    compute: (v, out, a, b) => add(v, out, a, b, 16),
  },
  {
    keyword: "MatrixMulVector",
    title: "mat * vec4",
    help: msg("Transforms a column vector."),
    inputs: [matrix(), vec4()],
    outputs: [vec4()],
    compute: transformVector,
  },
  {
    keyword: "VectorMulMatrix",
    title: "vec4 * mat",
    help: msg("Transforms a row vector, which is the same as using the transpose."),
    inputs: [vec4(), matrix()],
    outputs: [vec4()],
    compute(v, out, row, m) {
      for (let column = 0; column < 4; column++) v[out + column] = dot(v, row, m + 4 * column, 4);
    },
  },
  {
    keyword: "MatrixMulFloat",
    title: "float * mat",
    help: msg("Multiplies all sixteen cells by a number."),
    inputs: [float("", ONE), matrix("", ZERO_MATRIX)],
    outputs: [matrix()],
    compute: (v, out, factor, m) => scale(v, out, m, v[factor], 16),
  },
]);

/** The kinds that large scenes are made of, as arithmetic on whole columns. */

import type { Settings } from "../../components/settings.ts";
import { IDENTITY } from "../math/matrix.ts";
import type { LaneArithmetic } from "./arithmetic.ts";
import { vectoriseFormula } from "./formula.ts";
import type { LaneValue, Operand } from "./program.ts";

type Numbers = readonly Operand[];

/** Gives a node's outputs from its operands, or null if it has to run lane by lane after all. */
type Vectorised = (
  math: LaneArithmetic,
  operands: readonly LaneValue[],
  settings: Settings,
) => LaneValue[] | null;

function valueFrom(operands: readonly LaneValue[], numbers: Numbers): LaneValue {
  return { numbers, guards: [...new Set(operands.flatMap(({ guards }) => guards))] };
}

/** For a kind whose outputs are all missing if any operand is. */
function strict(compute: (math: LaneArithmetic, ...operands: Numbers[]) => Numbers[]): Vectorised {
  return (math, operands) =>
    compute(math, ...operands.map(({ numbers }) => numbers)).map((numbers) =>
      valueFrom(operands, numbers),
    );
}

/** The identity, but for these cells. */
const matrixWith = (cells: Readonly<Record<number, Operand>>): Numbers =>
  IDENTITY.map((usual, cell) => cells[cell] ?? usual);

function turning(first: number, second: number): Vectorised {
  return strict((math, [angle]) => {
    const [sin, cos] = math.sinCos(angle);
    const diagonal = { [5 * first]: cos, [5 * second]: cos };
    return [
      matrixWith({
        ...diagonal,
        [4 * first + second]: sin,
        [4 * second + first]: math.subtract(0, sin),
      }),
    ];
  });
}

function productOf(math: LaneArithmetic, factors: readonly LaneValue[]): LaneValue {
  return valueFrom(
    factors,
    factors.map(({ numbers }) => numbers).reduce((a, b) => math.product(a, b)),
  );
}

export const VECTORISED: Readonly<Record<string, Vectorised | undefined>> = {
  MakeEulerX: turning(1, 2),
  MakeEulerY: turning(2, 0),
  MakeEulerZ: turning(0, 1),
  MakeTranslation: strict((_, [x, y, z]) => [matrixWith({ 12: x, 13: y, 14: z })]),
  MakeScale: strict((_, [x, y, z]) => [matrixWith({ 0: x, 5: y, 10: z })]),
  MatrixMulMatrix: strict((math, a, b) => [math.product(a, b)]),
  FloatAddFloat: strict((math, [a], [b]) => [[math.add(a, b)]]),
  FloatMulFloat: strict((math, [a], [b]) => [[math.multiply(a, b)]]),
  FloatDivFloat: strict((math, [a], [b]) => [[math.divide(a, b)]]),
  FloatSinCos: strict((math, [angle]) => math.sinCos(angle).map((result) => [result])),
  FloatsToVector3: strict((_, ...floats) => [floats.flat()]),

  Sequence(math, [parent, matrix, ...contents]) {
    const local = contents.length > 0 ? productOf(math, contents) : matrix;
    const accumulated = productOf(math, [parent, local]);
    return [accumulated, local, accumulated];
  },

  Formula(math, operands, settings) {
    const numbers = vectoriseFormula(
      math,
      settings,
      operands.map(({ numbers }) => numbers),
    );
    return numbers && [valueFrom(operands, numbers)];
  },
};

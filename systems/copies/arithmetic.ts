/** Arithmetic on operands. What follows from constants is done at once, and the rest by kernels. */

import { cosine, sine } from "../math/trigonometry.ts";
import type { Operand } from "./program.ts";
import { isMoving, type LaneProgram, type Scope } from "./program.ts";
import type { Elementwise } from "./simd.ts";

const ON_NUMBERS: Readonly<Record<Elementwise, (a: number, b: number, c: number) => number>> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  multiplyAdd: (a, b, c) => a * b + c,
  divide: (a, b) => a / b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  less: (a, b) => Number(a < b),
  choose: (a, b, c) => (a !== 0 ? b : c),
  floor: Math.floor,
  abs: Math.abs,
  sqrt: Math.sqrt,
};

const isNumber = (operand: Operand): operand is number => typeof operand === "number";

export class LaneArithmetic {
  /** Results that may be no number although their operands are. */
  readonly risks: Operand[] = [];

  constructor(
    private readonly program: LaneProgram,
    private readonly scope: Scope,
  ) {}

  apply(name: Elementwise, ...operands: Operand[]): Operand {
    if (operands.every(isNumber)) return ON_NUMBERS[name](operands[0], operands[1], operands[2]);
    const { program } = this;
    return program.derive(this.scope, operands, 1, ([out], [a, b = a, c = a]) => (length) => {
      program.kernels[name](length, out.pointer, a.pointer, b.pointer, c.pointer);
    })[0];
  }

  add(a: Operand, b: Operand): Operand {
    if (a === 0 || b === 0) return a === 0 ? b : a;
    return this.apply("add", a, b);
  }

  subtract(a: Operand, b: Operand): Operand {
    return b === 0 ? a : this.apply("subtract", a, b);
  }

  multiply(a: Operand, b: Operand): Operand {
    if (a === 0 || b === 0) return 0;
    if (a === 1 || b === 1) return a === 1 ? b : a;
    return this.apply("multiply", a, b);
  }

  divide(a: Operand, b: Operand): Operand {
    const quotient = this.apply("divide", a, b);
    if (!isNumber(b) || b === 0) this.risks.push(quotient);
    return quotient;
  }

  sqrt(a: Operand): Operand {
    const root = this.apply("sqrt", a);
    this.risks.push(root);
    return root;
  }

  /** 1 or 0, which would hide an operand that is no number. */
  less(a: Operand, b: Operand): Operand {
    this.risks.push(a, b);
    return this.apply("less", a, b);
  }

  /** `ifTrue` where the condition is not 0. */
  choose(condition: Operand, ifTrue: Operand, ifFalse: Operand): Operand {
    if (isNumber(condition)) return condition !== 0 ? ifTrue : ifFalse;
    this.risks.push(condition);
    return this.apply("choose", condition, ifTrue, ifFalse);
  }

  sinCos(angle: Operand): Operand[] {
    if (isNumber(angle)) return [sine(angle), cosine(angle)];
    const { program } = this;
    return program.derive(this.scope, [angle], 2, ([sines, cosines], [angles]) => (length) => {
      program.kernels.sinCos(length, sines.pointer, cosines.pointer, angles.pointer);
    });
  }

  /** Of 4×4 matrices. Most cells of a transformation are 0 or 1, and those cost nothing. */
  product(a: readonly Operand[], b: readonly Operand[]): Operand[] {
    return a.map((_, cell) => {
      const [row, column] = [cell % 4, cell - (cell % 4)];
      const addTerm = (sum: Operand, k: number): Operand =>
        this.#multiplyAdd(a[4 * k + row], b[column + k], sum);
      return [0, 1, 2, 3].reduce(addTerm, 0);
    });
  }

  #multiplyAdd(a: Operand, b: Operand, sum: Operand): Operand {
    const isPlain = sum === 0 || [a, b].some((factor) => factor === 0 || factor === 1);
    // A product that stands still is better computed once.
    const standsStill = !isMoving(a) && !isMoving(b);
    return isPlain || standsStill
      ? this.add(this.multiply(a, b), sum)
      : this.apply("multiplyAdd", a, b, sum);
  }
}

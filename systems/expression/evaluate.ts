/**
 * The value of an expression, with one rule for angles. A value is an angle if it has a unit, comes
 * from an inverse function, or is a multiple of π where an angle is wanted. A plain number that is
 * added to an angle, or that stands where one is wanted, is in the user's unit.
 */

import { msg } from "../../components/message.ts";
import { cosine, sine } from "../math/trigonometry.ts";
import { ExpressionError, type Operator } from "./grammar.ts";
import type { Expression, FunctionName } from "./parse.ts";

const DEGREE = Math.PI / 180;

/** Angles are in radians. `power` is 1 for an angle, and 0 for a number or a ratio of angles. */
interface Quantity {
  readonly value: number;
  readonly power: number;
}

const plain = (value: number): Quantity => ({ value, power: 0 });
const angle = (value: number): Quantity => ({ value, power: 1 });

/** `unit` is the size in radians of a plain 1. The result of an angle is in radians. */
export function evaluateExpression(expression: Expression, unit: number, isAngle: boolean): number {
  return isAngle ? angleOf(expression, unit) : quantityOf(expression, unit, false).value;
}

export function unitOf(angleUnit: "degrees" | "radians"): number {
  return angleUnit === "degrees" ? DEGREE : 1;
}

function angleOf(expression: Expression, unit: number): number {
  return inRadians(quantityOf(expression, unit, true), unit);
}

function inRadians({ value, power }: Quantity, unit: number): number {
  if (power === 1 || unit === 1) return value;
  if (power === 0) return value * unit;
  throw new ExpressionError(msg("It is not clear whether that is in degrees or in radians."));
}

function quantityOf(expression: Expression, unit: number, wantsAngle: boolean): Quantity {
  switch (expression.type) {
    case "number":
      return plain(expression.value);
    case "pi":
      return wantsAngle ? angle(Math.PI) : plain(Math.PI);
    case "negation": {
      const { value, power } = quantityOf(expression.operand, unit, wantsAngle);
      return { value: -value, power };
    }
    case "unit":
      return angle(quantityOf(expression.operand, unit, false).value * unitOf(expression.unit));
    case "operation": {
      const { operator, left, right } = expression;
      const first = quantityOf(left, unit, wantsAngle);
      return combine(
        operator,
        first,
        quantityOf(right, unit, wantsAngle && operator !== "^"),
        unit,
      );
    }
    case "call":
      return apply(expression.name, expression.operand, expression.isCode ? 1 : unit, wantsAngle);
  }
}

function combine(operator: Operator, a: Quantity, b: Quantity, unit: number): Quantity {
  switch (operator) {
    case "*":
      return { value: a.value * b.value, power: a.power + b.power };
    case "/":
      return { value: a.value / b.value, power: a.power - b.power };
    case "^":
      return { value: a.value ** b.value, power: a.power * b.value };
    case "-":
      return combine("+", a, { ...b, value: -b.value }, unit);
    case "+":
      if (a.power === b.power) return { value: sum(a.value, b.value), power: a.power };
      return angle(sum(inRadians(a, unit), inRadians(b, unit)));
  }
}

/** What cancels but for rounding, as 0.1 + 0.2 - 0.3 does, is zero. */
function sum(a: number, b: number): number {
  const isNoise = Number.isFinite(a) && Math.abs(a + b) <= 4 * Number.EPSILON * Math.abs(a);
  return isNoise ? 0 : a + b;
}

/** Makes sin(30°) a half exactly. */
const rounded = (value: number): Quantity => plain(Number(value.toPrecision(15)));

function apply(
  name: FunctionName,
  operand: Expression,
  unit: number,
  wantsAngle: boolean,
): Quantity {
  const number = (): number => quantityOf(operand, unit, false).value;
  switch (name) {
    case "sin":
      return rounded(sine(angleOf(operand, unit)));
    case "cos":
      return rounded(cosine(angleOf(operand, unit)));
    case "tan": {
      const radians = angleOf(operand, unit);
      return rounded(sine(radians) / cosine(radians));
    }
    case "asin":
    case "acos":
    case "atan":
      return angle(Math[name](number()));
    case "radians":
      return angle(angleOf(operand, DEGREE));
    case "degrees":
      return plain(number() / DEGREE);
    case "sqrt": {
      const { value, power } = quantityOf(operand, unit, wantsAngle);
      return { value: Math.sqrt(value), power: power / 2 };
    }
    case "abs": {
      const { value, power } = quantityOf(operand, unit, wantsAngle);
      return { value: Math.abs(value), power };
    }
  }
}

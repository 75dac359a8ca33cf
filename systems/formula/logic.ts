/** Comparisons and choices. True is 1 and false is 0, and any number but 0 counts as true. */

import type { Outcome } from "../math/problems.ts";
import { componentwise } from "./operators.ts";
import type { Logical } from "./parse.ts";
import { type Builder, sizeOfType, type Value } from "./values.ts";

/** An operand that has its value only after `run`, so that `a != 0 ? 1/a : 0` never divides by 0. */
export interface Deferred extends Value {
  run(v: Float64Array): Outcome;
}

/** Null if it cannot take values of these types. The first operand has been computed. */
type Logic = (builder: Builder, first: Value, ...rest: Deferred[]) => Value | null;

const areNumbers = (...values: Value[]): boolean => values.every(({ type }) => type === "float");

function comparison(holds: (a: number, b: number) => boolean): Logic {
  return (builder, a, b) => {
    if (!areNumbers(a, b)) return null;
    return builder.step("float", (v, out) => {
      const problem = b.run(v);
      v[out] = Number(holds(v[a.at], v[b.at]));
      return problem;
    });
  };
}

/** The second operand is computed only if the first is not `decisive`. */
function connective(decisive: boolean): Logic {
  return (builder, a, b) => {
    if (!areNumbers(a, b)) return null;
    return builder.step("float", (v, out) => {
      const isDecided = (v[a.at] !== 0) === decisive;
      const problem = isDecided ? undefined : b.run(v);
      v[out] = Number(isDecided ? decisive : v[b.at] !== 0);
      return problem;
    });
  };
}

const choice: Logic = (builder, condition, ifTrue, ifFalse) => {
  if (!areNumbers(condition) || ifTrue.type !== ifFalse.type) return null;
  const size = sizeOfType(ifTrue.type);
  return builder.step(ifTrue.type, (v, out) => {
    const chosen = v[condition.at] !== 0 ? ifTrue : ifFalse;
    const problem = chosen.run(v);
    v.copyWithin(out, chosen.at, chosen.at + size);
    return problem;
  });
};

const isZero = componentwise((a) => Number(a === 0));

export const LOGIC: Readonly<Record<Logical, Logic>> = {
  "<": comparison((a, b) => a < b),
  "<=": comparison((a, b) => a <= b),
  ">": comparison((a, b) => a > b),
  ">=": comparison((a, b) => a >= b),
  "==": comparison((a, b) => a === b),
  "!=": comparison((a, b) => a !== b),
  "!": (builder, a) => (areNumbers(a) ? isZero(builder, a) : null),
  "&&": connective(false),
  "||": connective(true),
  "?:": choice,
};

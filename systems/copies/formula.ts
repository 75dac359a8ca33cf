/** The arithmetic of numbers and vectors in a formula, on whole columns. */

import type { Settings } from "../../components/settings.ts";
import { compile } from "../formula/compile.ts";
import type { Formula } from "../formula/parse.ts";
import { parseFormula } from "../formula/parse.ts";
import { formulaIn } from "../nodes/formula-inputs.ts";
import type { LaneArithmetic } from "./arithmetic.ts";
import type { Operand } from "./program.ts";

type Numbers = readonly Operand[];
type OnEach = (math: LaneArithmetic, a: Operand, b: Operand, c: Operand) => Operand;

const floor = (math: LaneArithmetic, a: Operand): Operand => math.apply("floor", a);

/** The operators and functions that work on each number by itself. */
const COMPONENTWISE = new Map<string, OnEach>(
  Object.entries({
    "+": (math, a, b) => math.add(a, b),
    "-": (math, a, b) => math.subtract(a, b),
    "*": (math, a, b) => math.multiply(a, b),
    "/": (math, a, b) => math.divide(a, b),
    "<": (math, a, b) => math.less(a, b),
    ">": (math, a, b) => math.less(b, a),
    "<=": (math, a, b) => math.subtract(1, math.less(b, a)),
    ">=": (math, a, b) => math.subtract(1, math.less(a, b)),
    "==": (math, a, b) => math.choose(math.subtract(a, b), 0, 1),
    "!=": (math, a, b) => math.choose(math.subtract(a, b), 1, 0),
    "!": (math, a) => math.choose(a, 0, 1),
    // Every operand is computed. Where an unneeded one has no value, the ordinary step takes over.
    "&&": (math, a, b) => math.choose(a, math.choose(b, 1, 0), 0),
    "||": (math, a, b) => math.choose(a, 1, math.choose(b, 1, 0)),
    "?:": (math, a, b, c) => math.choose(a, b, c),
    float: (_, a) => a,
    sin: (math, a) => math.sinCos(a)[0],
    cos: (math, a) => math.sinCos(a)[1],
    sqrt: (math, a) => math.sqrt(a),
    abs: (math, a) => math.apply("abs", a),
    floor,
    ceil: (math, a) => math.subtract(0, floor(math, math.subtract(0, a))),
    fract: (math, a) => math.subtract(a, floor(math, a)),
    mod: (math, a, b) => math.subtract(a, math.multiply(b, floor(math, math.divide(a, b)))),
    min: (math, a, b) => math.apply("min", a, b),
    max: (math, a, b) => math.apply("max", a, b),
    clamp: (math, x, low, high) => math.apply("min", math.apply("max", x, low), high),
  } satisfies Record<string, OnEach>),
);

const SWIZZLES = ["xyzw", "rgba", "stpq"];

/** Thrown for a term that has no form here. */
class Unsupported extends Error {}

/** Null for a formula with a mistake, a matrix, a quaternion or a rarer function. */
export function vectoriseFormula(
  math: LaneArithmetic,
  settings: Settings,
  operands: readonly Numbers[],
): Numbers | null {
  const { text, signature } = formulaIn(settings);
  const types = [signature.result, ...signature.inputs.map(({ type }) => type)];
  if (types.includes("matrix") || types.includes("quat")) return null;
  if ("mistake" in compile(text, signature.inputs)) return null;
  const names = new Map(signature.inputs.map(({ name }, i) => [name, operands[i]]));
  try {
    const result = valueOfTerm(math, parseFormula(text), names);
    return result.length === 2 ? [...result, 0] : result;
  } catch (error) {
    if (error instanceof Unsupported) return null;
    throw error;
  }
}

/** The formula has compiled, so its names exist and its types fit. */
function valueOfTerm(
  math: LaneArithmetic,
  term: Formula,
  names: ReadonlyMap<string, Numbers>,
): Numbers {
  const of = (inner: Formula): Numbers => valueOfTerm(math, inner, names);
  switch (term.type) {
    case "number":
      return [term.value];
    case "name":
      return names.get(term.name) as Numbers;
    case "negation":
      return call(math, "-", [[0], of(term.operand)]);
    case "unit":
      return call(math, "*", [of(term.operand), [term.unit === "degrees" ? Math.PI / 180 : 1]]);
    case "operation":
      return call(math, term.operator, [of(term.left), of(term.right)]);
    case "call":
      return call(math, term.name, term.operands.map(of));
    case "logic":
      return call(math, term.operator, term.operands.map(of));
    case "index":
      return [of(term.operand)[term.index]];
    case "swizzle": {
      const vector = of(term.operand);
      const indexOf = (letter: string): number =>
        Math.max(...SWIZZLES.map((set) => set.indexOf(letter)));
      return Array.from(term.letters, (letter) => vector[indexOf(letter)]);
    }
  }
}

function call(math: LaneArithmetic, name: string, operands: readonly Numbers[]): Numbers {
  const [a, b = a, c = a] = operands;
  const spread = (numbers: Numbers, i: number): Operand => numbers[numbers.length === 1 ? 0 : i];
  if (/^vec[234]$/.test(name)) {
    return Array.from({ length: Number(name[3]) }, (_, i) => spread(operands.flat(), i));
  }
  if (name === "^" && b.length === 1 && b[0] === 2) return call(math, "*", [a, a]);
  if (name === "dot") return [call(math, "*", [a, b]).reduce((sum, term) => math.add(sum, term))];
  if (name === "length") return call(math, "sqrt", [call(math, "dot", [a, a])]);
  const onEach = COMPONENTWISE.get(name);
  if (!onEach) throw new Unsupported();
  const length = Math.max(a.length, b.length, c.length);
  return Array.from({ length }, (_, i) => onEach(math, spread(a, i), spread(b, i), spread(c, i)));
}

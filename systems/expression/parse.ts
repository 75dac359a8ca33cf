/** A number as people type it, on paper or in code, as a tree. */

import { msg } from "../../components/message.ts";
import { ExpressionError, operation, Parser, type Tree, tokenize } from "./grammar.ts";

type Atom =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "pi" }
  | {
      readonly type: "call";
      readonly name: FunctionName;
      readonly operand: Expression;
      /** It is spelled as in a program, such as `Math.sin`, where angles are always radians. */
      readonly isCode: boolean;
    };

export type Expression = Tree<Atom>;

export const FUNCTION_NAMES = [
  ...(["sin", "cos", "tan", "asin", "acos", "atan"] as const),
  ...(["sqrt", "abs", "radians", "degrees"] as const),
];
export type FunctionName = (typeof FUNCTION_NAMES)[number];

const MULTIPLES_OF_PI = new Map(
  Object.entries({ pi: 1, π: 1, m_pi: 1, tau: 2, m_pi_2: 1 / 2, m_pi_4: 1 / 4 }),
);
const OTHER_NAMES = new Map<string, FunctionName>([
  ["√", "sqrt"],
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["deg2rad", "radians"],
  ["rad2deg", "degrees"],
]);

/** The start of a spreadsheet's formula, and the end of an item from a list or of a statement. */
const SURROUNDINGS = /^\s*=|[,;]\s*$/g;
const PI_AS_CALL = /pi(<\w+>)?\(\)/g;
const LIBRARY = /^(?:(?:mathf?|numpy|np)\.|(?:glm|std)::)/;
const NUMERAL = /(?:\d+[.,]?\d*|[.,]\d+)(?:e[+\-−–]?\d+)?(?:f(?![a-z]))?/;
const NAME = /m_pi(?:_[24])?|deg2rad|rad2deg|[a-z]+/;
const WORD = new RegExp(`${NUMERAL.source}|${LIBRARY.source.slice(1)}?(?:${NAME.source})`);

/** Throws an `ExpressionError`. */
export function parseExpression(text: string): Expression {
  const plain = text.toLowerCase().replace(SURROUNDINGS, "").replace(PI_AS_CALL, "pi");
  return new NumberParser(tokenize(plain, WORD)).whole();
}

class NumberParser extends Parser<Atom> {
  protected atom(): Expression {
    const text = this.next;
    if (/^[.,]?\d/.test(text)) {
      const value = Number.parseFloat(text.replace(",", ".").replace(/[−–]/, "-"));
      return { type: "number", value, ...this.since(this.advance()) };
    }
    const word = text.replace(LIBRARY, "");
    const multiple = MULTIPLES_OF_PI.get(word);
    if (multiple) {
      const span = this.since(this.advance());
      return operation<Atom>(
        "*",
        { type: "number", value: multiple, ...span },
        { type: "pi", ...span },
      );
    }
    const name = FUNCTION_NAMES.find((known) => known === word) ?? OTHER_NAMES.get(word);
    if (!name) return this.bracketed();
    const first = this.advance();
    const operand = this.next === "(" ? this.bracketed() : this.#bareOperand(name);
    return { type: "call", name, operand, isCode: word !== text, ...this.since(first) };
  }

  protected hasAngle(term: Expression, countsPi: boolean): boolean {
    switch (term.type) {
      case "number":
        return false;
      case "pi":
        return countsPi;
      case "unit":
        return true;
      case "negation":
        return this.hasAngle(term.operand, countsPi);
      case "operation":
        return this.hasAngle(term.left, countsPi) || this.hasAngle(term.right, countsPi);
      case "call":
        return /^(asin|acos|atan|radians)$/.test(term.name);
    }
  }

  /** As in √3/2 and cos 30°. Where sin pi/2 could mean two things, it is refused. */
  #bareOperand(name: FunctionName): Expression {
    if (name === "sqrt") return this.atom();
    const operand = this.withUnit(this.power());
    const goesOn = this.next === "*" || this.isFactorNext;
    if (this.next === "/" || (goesOn && operand.type !== "unit")) {
      throw new ExpressionError(msg("Put brackets around what {name} applies to.", { name }));
    }
    return operand;
  }
}

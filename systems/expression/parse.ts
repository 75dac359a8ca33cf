/** Arithmetic as people write it, on paper or in code, as a tree. */

import { type Message, msg } from "../../components/message.ts";

export type Operator = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "pi" }
  | { readonly type: "negation"; readonly operand: Expression }
  | { readonly type: "unit"; readonly unit: "degrees" | "radians"; readonly operand: Expression }
  | {
      readonly type: "operation";
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly type: "call";
      readonly name: FunctionName;
      readonly operand: Expression;
      /** It is spelled as in a program, such as `Math.sin`, where angles are always radians. */
      readonly isCode: boolean;
    };

export const FUNCTION_NAMES = [
  ...(["sin", "cos", "tan", "asin", "acos", "atan"] as const),
  ...(["sqrt", "abs", "radians", "degrees"] as const),
];
export type FunctionName = (typeof FUNCTION_NAMES)[number];

export class ExpressionError extends Error {
  constructor(readonly reason: Message) {
    super(reason.text);
  }
}

const number = (value: number): Expression => ({ type: "number", value });
const PI: Expression = { type: "pi" };

function operation(operator: Operator, left: Expression, right: Expression): Expression {
  return { type: "operation", operator, left, right };
}

const CONSTANTS = new Map<string, Expression>([
  ["pi", PI],
  ["π", PI],
  ["m_pi", PI],
  ["tau", operation("*", number(2), PI)],
  ["m_pi_2", operation("/", PI, number(2))],
  ["m_pi_4", operation("/", PI, number(4))],
]);
const UNITS = new Map<string, "degrees" | "radians">([
  ["°", "degrees"],
  ["deg", "degrees"],
  ["rad", "radians"],
]);
const OTHER_NAMES = new Map<string, FunctionName>([
  ["√", "sqrt"],
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["deg2rad", "radians"],
  ["rad2deg", "degrees"],
]);

/** Look-alikes that keyboards and word processors produce, and the spellings of languages. */
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/[−–]/g, "-"],
  [/\*\*/g, "^"],
  [/[×·⋅]/g, "*"],
  [/÷/g, "/"],
  [/[˚º]/g, "°"],
  [/pi(<\w+>)?\(\)/g, "pi"],
  // A spreadsheet's formula, and an item from a list or a statement.
  [/^\s*=|[,;]\s*$/g, ""],
];

const LIBRARY = /^(?:(?:mathf?|numpy|np)\.|(?:glm|std)::)/;
const NUMERAL = /(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?(?:f(?![a-z]))?/;
const NAME = /m_pi(?:_[24])?|deg2rad|rad2deg|[a-z]+/;
const TOKEN = new RegExp(
  `${NUMERAL.source}|${LIBRARY.source.slice(1)}?(?:${NAME.source})|\\S`,
  "gu",
);

/** Throws an `ExpressionError`. */
export function parseExpression(text: string): Expression {
  const plain = SYNONYMS.reduce((all, [from, to]) => all.replace(from, to), text.toLowerCase());
  return new Parser(plain.match(TOKEN) ?? []).whole();
}

function functionNamed(name: string): FunctionName | undefined {
  return FUNCTION_NAMES.find((known) => known === name) ?? OTHER_NAMES.get(name);
}

/** Whether an angle is among the factors of a product. With `countsPi`, π is one too. */
function hasAngle(term: Expression, countsPi: boolean): boolean {
  switch (term.type) {
    case "number":
      return false;
    case "pi":
      return countsPi;
    case "unit":
      return true;
    case "negation":
      return hasAngle(term.operand, countsPi);
    case "operation":
      return hasAngle(term.left, countsPi) || hasAngle(term.right, countsPi);
    case "call":
      return /^(asin|acos|atan|radians)$/.test(term.name);
  }
}

/** Recursive descent, from the loosest operator to the tightest. */
class Parser {
  #at = 0;

  constructor(readonly tokens: readonly string[]) {}

  whole(): Expression {
    const whole = this.#sum();
    if (this.#next) this.#fail();
    return whole;
  }

  get #next(): string {
    return this.tokens[this.#at] ?? "";
  }

  /** As on paper, 2pi and 3(1+2) need no sign. Two numbers in a row are a slip. */
  get #isFactorNext(): boolean {
    return /^[a-zπ√(]/.test(this.#next) && !UNITS.has(this.#next);
  }

  #take<Token extends string>(...tokens: Token[]): Token | undefined {
    const token = tokens.find((candidate) => candidate === this.#next);
    if (token) this.#at++;
    return token;
  }

  #takeUnit(): "degrees" | "radians" | undefined {
    const unit = UNITS.get(this.#next);
    if (unit) this.#at++;
    return unit;
  }

  #fail(): never {
    const token = this.#next;
    throw new ExpressionError(
      token
        ? msg('"{token}" is not understood here.', { token })
        : msg("Something is missing at the end."),
    );
  }

  #sum(): Expression {
    let sum = this.#product();
    for (let sign = this.#take("+", "-"); sign; sign = this.#take("+", "-")) {
      sum = operation(sign, sum, this.#product());
    }
    return sum;
  }

  /** A unit covers the product before it, as in 1/2°, unless that has an angle: 90°/45° is 2. */
  #product(): Expression {
    let product = this.#withUnit(this.#power());
    for (;;) {
      const operator = this.#take("*", "/") ?? (this.#isFactorNext ? "*" : undefined);
      if (!operator) return product;
      const factor = this.#power();
      const whole = operation(operator, product, factor);
      const isCovered = !hasAngle(product, UNITS.get(this.#next) === "degrees");
      product = isCovered
        ? this.#withUnit(whole)
        : operation(operator, product, this.#withUnit(factor));
    }
  }

  #withUnit(operand: Expression): Expression {
    const unit = this.#takeUnit();
    if (!unit) return operand;
    const angle: Expression = { type: "unit", unit, operand };
    return this.#take("^") ? operation("^", angle, this.#power()) : angle;
  }

  #power(): Expression {
    if (this.#take("-")) return { type: "negation", operand: this.#power() };
    if (this.#take("+")) return this.#power();
    const base = this.#atom();
    return this.#take("^") ? operation("^", base, this.#power()) : base;
  }

  #atom(): Expression {
    const token = this.#next;
    const word = token.replace(LIBRARY, "");
    const name = functionNamed(word);
    const constant = /^[.,]?\d/.test(token)
      ? number(Number.parseFloat(token.replace(",", ".")))
      : CONSTANTS.get(word);
    if (constant || name) this.#at++;
    if (constant) return constant;
    if (!name) return this.#bracketed();
    const operand = this.#next === "(" ? this.#bracketed() : this.#bareOperand(name);
    return { type: "call", name, operand, isCode: word !== token };
  }

  #bracketed(): Expression {
    if (!this.#take("(")) this.#fail();
    const inside = this.#sum();
    if (!this.#take(")")) this.#fail();
    return inside;
  }

  /** As in √3/2 and cos 30°. Where sin pi/2 could mean two things, it is refused. */
  #bareOperand(name: FunctionName): Expression {
    if (name === "sqrt") return this.#atom();
    const operand = this.#withUnit(this.#power());
    const goesOn = this.#next === "*" || this.#isFactorNext;
    if (this.#next === "/" || (goesOn && operand.type !== "unit")) {
      throw new ExpressionError(msg("Put brackets around what {name} applies to.", { name }));
    }
    return operand;
  }
}

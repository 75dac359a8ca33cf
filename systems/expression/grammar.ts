/** The operators and units that typed numbers and formulas share. Each has its own atoms. */

import { type Message, msg } from "../../components/message.ts";
import type { Span } from "../../components/plan.ts";

export type Operator = "+" | "-" | "*" | "/" | "^";
export type AngleUnit = "degrees" | "radians";

export type Tree<Atom> = Span &
  (
    | Atom
    | { readonly type: "negation"; readonly operand: Tree<Atom> }
    | { readonly type: "unit"; readonly unit: AngleUnit; readonly operand: Tree<Atom> }
    | {
        readonly type: "operation";
        readonly operator: Operator;
        readonly left: Tree<Atom>;
        readonly right: Tree<Atom>;
      }
  );

export interface Token extends Span {
  readonly text: string;
}

export class ExpressionError extends Error {
  constructor(
    readonly reason: Message,
    readonly span: Span = { from: 0, to: 0 },
  ) {
    super(reason.text);
  }
}

export const UNITS: ReadonlyMap<string, AngleUnit> = new Map([
  ["°", "degrees"],
  ["deg", "degrees"],
  ["rad", "radians"],
]);

/** Look-alikes that keyboards and word processors produce, and the spellings of languages. */
const SIGNS = new Map(
  Object.entries({
    "-": "− –",
    "^": "**",
    "*": "× · ⋅",
    "/": "÷",
    "°": "˚ º",
    "<=": "≤",
    ">=": "≥",
    "!=": "≠",
  }).flatMap(([sign, others]) => others.split(" ").map((other) => [other, sign])),
);

/** `words` matches numerals and names. Any other character is a token by itself. */
export function tokenize(text: string, words: RegExp): Token[] {
  const pattern = new RegExp(`º|${words.source}|\\*\\*|\\S`, "gu");
  return Array.from(text.matchAll(pattern), ({ 0: found, index: from }) => ({
    text: SIGNS.get(found) ?? found,
    from,
    to: from + found.length,
  }));
}

export function operation<Atom>(
  operator: Operator,
  left: Tree<Atom>,
  right: Tree<Atom>,
): Tree<Atom> {
  return { type: "operation", operator, left, right, from: left.from, to: right.to };
}

/** Recursive descent, from the loosest operator to the tightest. */
export abstract class Parser<Atom> {
  #at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  /** Throws an `ExpressionError`. */
  whole(): Tree<Atom> {
    const whole = this.expression();
    if (this.next) this.fail();
    return whole;
  }

  protected abstract atom(): Tree<Atom>;

  /** Whether an angle may be among the factors of a product. With `countsPi`, π is one too. */
  protected abstract hasAngle(term: Tree<Atom>, countsPi: boolean): boolean;

  /** All that may stand between brackets. */
  protected expression(): Tree<Atom> {
    return this.sum();
  }

  protected get next(): string {
    return this.tokens[this.#at]?.text ?? "";
  }

  /** As on paper, 2pi and 3(1+2) need no sign. Two numbers in a row are a slip. */
  protected get isFactorNext(): boolean {
    return /^[\p{L}√(]/u.test(this.next) && !UNITS.has(this.next);
  }

  protected advance(): Token {
    return this.tokens[this.#at++];
  }

  /** From the start of `first` to the end of the last token that was taken. */
  protected since(first: Span): Span {
    return { from: first.from, to: this.tokens[this.#at - 1].to };
  }

  protected take<Text extends string>(...texts: Text[]): Text | undefined {
    const text = texts.find((candidate) => candidate === this.next);
    if (text) this.#at++;
    return text;
  }

  protected expect(text: string): Token {
    return this.next === text ? this.advance() : this.fail();
  }

  protected fail(): never {
    const token = this.tokens[this.#at];
    throw token
      ? new ExpressionError(msg('"{token}" is not understood here.', { token: token.text }), token)
      : new ExpressionError(msg("Something is missing at the end."), this.tokens.at(-1));
  }

  protected sum(): Tree<Atom> {
    let sum = this.#product();
    for (let sign = this.take("+", "-"); sign; sign = this.take("+", "-")) {
      sum = operation(sign, sum, this.#product());
    }
    return sum;
  }

  protected bracketed(): Tree<Atom> {
    const opening = this.expect("(");
    const inside = this.expression();
    this.expect(")");
    return { ...inside, ...this.since(opening) };
  }

  protected withUnit(operand: Tree<Atom>): Tree<Atom> {
    const unit = UNITS.get(this.next);
    if (!unit) return operand;
    this.advance();
    const angle: Tree<Atom> = { type: "unit", unit, operand, ...this.since(operand) };
    return this.take("^") ? operation<Atom>("^", angle, this.power()) : angle;
  }

  protected power(): Tree<Atom> {
    if (this.next === "-") {
      const sign = this.advance();
      return { type: "negation", operand: this.power(), ...this.since(sign) };
    }
    if (this.take("+")) return this.power();
    const base = this.atom();
    return this.take("^") ? operation("^", base, this.power()) : base;
  }

  /** A unit covers the product before it, as in 1/2°, unless that has an angle: 90°/45° is 2. */
  #product(): Tree<Atom> {
    let product = this.withUnit(this.power());
    for (;;) {
      const operator = this.take("*", "/") ?? (this.isFactorNext ? "*" : undefined);
      if (!operator) return product;
      const factor = this.power();
      const unit = UNITS.get(this.next);
      const isCovered = unit && !this.hasAngle(product, unit === "degrees");
      product = isCovered
        ? this.withUnit(operation(operator, product, factor))
        : operation(operator, product, this.withUnit(factor));
    }
  }
}

/** A formula in GLSL's notation, as a tree. */

import { msg } from "../../components/message.ts";
import {
  ExpressionError,
  Parser,
  type Token,
  type Tree,
  tokenize,
  UNITS,
} from "../expression/grammar.ts";

export type Logical = "<" | "<=" | ">" | ">=" | "==" | "!=" | "!" | "&&" | "||" | "?:";

type Atom =
  | { readonly type: "number"; readonly value: number }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "call"; readonly name: string; readonly operands: readonly Formula[] }
  | { readonly type: "logic"; readonly operator: Logical; readonly operands: readonly Formula[] }
  | { readonly type: "swizzle"; readonly letters: string; readonly operand: Formula }
  | { readonly type: "index"; readonly index: number; readonly operand: Formula };

export type Formula = Tree<Atom>;

/** It also bounds the depth of the tree, which is walked by recursion. */
export const LONGEST_FORMULA = 1000;

const CONSTANTS = new Map(Object.entries({ pi: Math.PI, PI: Math.PI, π: Math.PI }));
const WORD =
  /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?:f(?![\p{L}\d]))?|(?:(?!º)\p{L})(?:(?!º)[\p{L}\d_]){0,63}|[<>=!]=|&&|\|\|/u;

/** The operators between sums, from the loosest to the tightest. */
const LEVELS: readonly (readonly Logical[])[] = [
  ["||"],
  ["&&"],
  ["==", "!="],
  ["<", "<=", ">", ">="],
];
const FIRST_COMPARING_LEVEL = 2;
const levelOf = (sign: string): number =>
  LEVELS.findIndex((signs) => signs.includes(sign as Logical));

const isName = (text: string): boolean => /^\p{L}/u.test(text) && !UNITS.has(text);

/** Each use of a free name, in order. The text may have mistakes. */
export function freeNames(text: string): Token[] {
  const tokens = tokenize(text.slice(0, LONGEST_FORMULA), WORD);
  return tokens.filter(
    ({ text }, i) =>
      isName(text) &&
      !CONSTANTS.has(text) &&
      tokens[i - 1]?.text !== "." &&
      tokens[i + 1]?.text !== "(",
  );
}

/** Throws an `ExpressionError`. */
export function parseFormula(text: string): Formula {
  if (text.length > LONGEST_FORMULA) {
    const reason = msg("A formula has at most {most} characters.", { most: LONGEST_FORMULA });
    throw new ExpressionError(reason, { from: LONGEST_FORMULA, to: text.length });
  }
  if (text.trim() === "") throw new ExpressionError(msg("The formula is empty."));
  return new FormulaParser(tokenize(text, WORD)).whole();
}

class FormulaParser extends Parser<Atom> {
  /** With `least`, it ends before any operator of a looser level, and before a choice. */
  protected override expression(least = 0): Formula {
    let left = this.sum();
    for (let level = levelOf(this.next); level >= least; level = levelOf(this.next)) {
      const operator = this.advance().text as Logical;
      const operands = [left, this.expression(level + 1)];
      if (level >= FIRST_COMPARING_LEVEL && levelOf(this.next) === level) {
        const reason = msg("Comparisons do not chain. Join two with &&, as in a < b && b < c.");
        throw new ExpressionError(reason, this.advance());
      }
      left = { type: "logic", operator, operands, ...this.since(left) };
    }
    if (this.next === "=") {
      throw new ExpressionError(
        msg('A formula has no "=". To compare, write "==".'),
        this.advance(),
      );
    }
    return least === 0 && this.next === "?" ? this.#choice(left) : left;
  }

  protected atom(): Formula {
    let operand = this.#primary();
    for (let sign = this.take(".", "["); sign; sign = this.take(".", "[")) {
      if (!(sign === "." ? /^[a-z]/ : /^\d+$/).test(this.next)) this.fail();
      const { text } = this.advance();
      if (sign === "[") this.expect("]");
      const span = this.since(operand);
      operand =
        sign === "."
          ? { type: "swizzle", letters: text, operand, ...span }
          : { type: "index", index: Number(text), operand, ...span };
    }
    return operand;
  }

  /** Whatever is not plain arithmetic may be an angle. */
  protected hasAngle(term: Formula): boolean {
    if (term.type === "negation") return this.hasAngle(term.operand);
    if (term.type === "operation") return this.hasAngle(term.left) || this.hasAngle(term.right);
    return term.type !== "number" || term.value === Math.PI;
  }

  #choice(condition: Formula): Formula {
    const mark = this.advance();
    const ifTrue = this.expression();
    if (!this.take(":")) {
      throw new ExpressionError(msg('A "?" needs its ":", as in a < b ? 1 : 2.'), this.since(mark));
    }
    const operands = [condition, ifTrue, this.expression()];
    return { type: "logic", operator: "?:", operands, ...this.since(condition) };
  }

  #primary(): Formula {
    const name = this.next;
    if (name === "!") {
      const sign = this.advance();
      return { type: "logic", operator: "!", operands: [this.power()], ...this.since(sign) };
    }
    const value = /^\.?\d/.test(name) ? Number.parseFloat(name) : CONSTANTS.get(name);
    if (value !== undefined) return { type: "number", value, ...this.since(this.advance()) };
    if (!isName(name)) return this.bracketed();
    const first = this.advance();
    if (!this.take("(")) return { type: "name", name, ...this.since(first) };
    const operands: Formula[] = [];
    do operands.push(this.expression());
    while (this.take(","));
    this.expect(")");
    return { type: "call", name, operands, ...this.since(first) };
  }
}

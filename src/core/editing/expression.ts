/** What people type into a number field: `0,5`, `-1e-3`, `pi/4`, `sqrt(2)/2`, `45°`. */

import { type Message, msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";

/** Files hold 32-bit numbers, and I3T would read anything larger as infinity. */
const LARGEST = 3.4e38;
const LONGEST_TEXT = 200;

const CONSTANTS = new Map([
  ["pi", Math.PI],
  ["π", Math.PI],
  ["tau", 2 * Math.PI],
]);
const UNITS = new Map([
  ["°", Math.PI / 180],
  ["deg", Math.PI / 180],
  ["rad", 1],
]);
const FUNCTIONS = new Map(
  (["sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "abs"] as const).map(
    (name): [string, (x: number) => number] => [name, Math[name]],
  ),
);

const TOKEN = /(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?|[a-z]+|\S/gu;
/** Look-alikes that keyboards and word processors produce. */
const SYNONYMS: Record<string, string> = {
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "÷": "/",
  "˚": "°",
  º: "°",
};

export type Reading = { readonly value: number } | { readonly error: Message };

/** Recursive descent, from the loosest operator to the tightest. */
class Parser {
  #at = 0;

  constructor(readonly tokens: readonly string[]) {}

  whole(): number {
    const value = this.#sum();
    if (this.#next !== undefined) this.#fail();
    return value;
  }

  get #next(): string | undefined {
    return this.tokens[this.#at];
  }

  #take(token: string): boolean {
    if (this.#next !== token) return false;
    this.#at++;
    return true;
  }

  #fail(): never {
    const token = this.#next;
    throw new UserError(
      token
        ? msg('"{token}" is not understood here.', { token })
        : msg("Something is missing at the end."),
    );
  }

  #sum(): number {
    let value = this.#product();
    for (;;) {
      if (this.#take("+")) value += this.#product();
      else if (this.#take("-")) value -= this.#product();
      else return value;
    }
  }

  #product(): number {
    let value = this.#signed();
    for (;;) {
      // As on paper, 2pi and 3(1+2) need no sign; two numbers in a row are a slip.
      if (this.#take("*") || /^[a-zπ√(]/.test(this.#next ?? "")) value *= this.#signed();
      else if (this.#take("/")) value /= this.#signed();
      else return value;
    }
  }

  #signed(): number {
    if (this.#take("-")) return -this.#signed();
    if (this.#take("+")) return this.#signed();
    let base = this.#atom();
    if (UNITS.has(this.#next ?? "")) base *= UNITS.get(this.tokens[this.#at++]) ?? 1;
    return this.#take("^") ? base ** this.#signed() : base;
  }

  #atom(): number {
    if (this.#take("√")) return Math.sqrt(this.#atom());
    const token = this.#next ?? "";
    const value = /\d/.test(token) ? Number(token.replace(",", ".")) : CONSTANTS.get(token);
    const apply = FUNCTIONS.get(token);
    if (value !== undefined || apply) this.#at++;
    if (value !== undefined) return value;
    if (!this.#take("(")) this.#fail();
    const inside = this.#sum();
    if (!this.#take(")")) this.#fail();
    return apply ? apply(inside) : inside;
  }
}

/**
 * The value of a typed expression; an angle comes out in radians. With `inDegrees`, a plain number
 * means degrees, while one with π, a unit or an inverse function in it is an angle already.
 */
export function readNumber(text: string, inDegrees = false): Reading {
  if (text.length > LONGEST_TEXT) return { error: msg("That is too long for a number.") };
  const tokens = (text.toLowerCase().match(TOKEN) ?? []).map((token) =>
    token.length === 1 ? (SYNONYMS[token] ?? token) : token,
  );
  if (tokens.length === 0) return { error: msg("Type a number, such as 0.5, pi/4 or 45°.") };
  try {
    const result = new Parser(tokens).whole();
    if (Number.isNaN(result)) return { error: msg("That is not a real number.") };
    if (Math.abs(result) > LARGEST) return { error: msg("That is too large, or divides by zero.") };
    const isAngle = tokens.some(
      (t) => CONSTANTS.has(t) || UNITS.has(t) || /^a(sin|cos|tan)$/.test(t),
    );
    return { value: (inDegrees && !isAngle ? (result * Math.PI) / 180 : result) + 0 };
  } catch (error) {
    if (error instanceof UserError) return { error: error.reason };
    throw error;
  }
}

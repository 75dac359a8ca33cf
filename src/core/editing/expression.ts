/** What people type into a number field: `0,5`, `-1e-3`, `pi/4`, `sqrt(2)/2`, `45°`. */

import { type Message, msg } from "../../../components/message.ts";
import { evaluateExpression, unitOf } from "../../../systems/expression/evaluate.ts";
import { ExpressionError } from "../../../systems/expression/grammar.ts";
import { parseExpression } from "../../../systems/expression/parse.ts";
import type { Preferences } from "../../base/preferences.ts";

/** Files hold 32-bit numbers, and I3T would read anything larger as infinity. */
const LARGEST = 3.4e38;
const LONGEST_TEXT = 200;

/** A row of a table. Read as arithmetic, 2 -1 -3 would pass for -2. */
const SEVERAL_NUMBERS = /\S[ ]*[\t\n]\s*\S|^\s*[-+−]?[\d.,]+(\s+[-+−]?[\d.,]+){2,}\s*$/;

export type Reading = { readonly value: number } | { readonly error: Message };

/** The value of a typed expression. An angle comes out in radians. */
export function readNumber(
  text: string,
  angleUnit: Preferences["angleUnit"] = "radians",
  isAngle = false,
): Reading {
  if (text.length > LONGEST_TEXT) return { error: msg("That is too long for a number.") };
  if (text.trim() === "") return { error: msg("Type a number, such as 0.5, pi/4 or 45°.") };
  if (SEVERAL_NUMBERS.test(text))
    return { error: msg("Those are several numbers, and this is one.") };
  try {
    const value = evaluateExpression(parseExpression(text), unitOf(angleUnit), isAngle);
    if (Number.isNaN(value)) return { error: msg("That is not a real number.") };
    if (Math.abs(value) > LARGEST) return { error: msg("That is too large, or divides by zero.") };
    return { value: value + 0 };
  } catch (error) {
    if (error instanceof ExpressionError) return { error: error.reason };
    throw error;
  }
}

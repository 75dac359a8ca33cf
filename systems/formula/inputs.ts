/** The types of a formula's inputs. A wire decides its own, and the others are made to fit. */

import type { NumericType } from "../nodes/value-types.ts";
import { compile, type Input, type Mistake } from "./compile.ts";
import { freeNames } from "./parse.ts";

export const MOST_INPUTS = 16;

const GUESSES: readonly NumericType[] = ["float", "vec3", "vec4", "matrix", "quat"];
/** Every combination of types is tried for the last so many names within a mistake. */
const MOST_GUESSED = 3;

/**
 * `earlier` are the types that unwired inputs keep, for as long as the formula can take them. `bound`
 * names numbers that are no inputs.
 */
export function inputsOf(
  text: string,
  wired: ReadonlyMap<string, NumericType>,
  earlier: readonly Input[],
  bound: readonly string[] = [],
): Input[] {
  const mistakeWith = (inputs: readonly Input[]): Mistake | null => {
    const program = compile(text, [
      ...inputs,
      ...bound.map((name): Input => ({ name, type: "float" })),
    ]);
    return "mistake" in program ? program.mistake : null;
  };
  const uses = freeNames(text).filter((use) => !bound.includes(use.text));
  const names = [...new Set(uses.map((use) => use.text))].slice(0, MOST_INPUTS);
  let inputs = names.map((name) => ({
    name,
    type: wired.get(name) ?? earlier.find((input) => input.name === name)?.type ?? "float",
  }));
  // Terms are checked from left to right and from the inside out, so each round gets further.
  for (let mistake = mistakeWith(inputs); mistake; mistake = mistakeWith(inputs)) {
    const { from, to } = mistake;
    const within = uses.filter((use) => use.from >= from && use.to <= to && !wired.has(use.text));
    const open = [...new Set(within.map((use) => use.text))].slice(-MOST_GUESSED);
    const better = variations(inputs, open).find((candidate) => {
      const next = mistakeWith(candidate);
      return !next || next.to > to || (next.to === to && next.from < from);
    });
    if (!better) break;
    inputs = better;
  }
  return inputs;
}

function variations(inputs: Input[], names: readonly string[]): Input[][] {
  const retyped = (all: Input[], name: string, type: NumericType): Input[] =>
    all.map((input) => (input.name === name ? { name, type } : input));
  return names.reduce(
    (known, name) => known.flatMap((all) => GUESSES.map((type) => retyped(all, name, type))),
    [inputs],
  );
}

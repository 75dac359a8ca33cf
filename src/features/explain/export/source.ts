/** What the exporters share. */

import type { MatrixSize, Vectors } from "../../../../components/notation.ts";
import type { Numbers } from "../../../../components/settings.ts";
import type { Factor } from "../product.ts";
import type { Recipe, Step } from "./recipe.ts";

export interface Term extends Factor {
  readonly recipes: readonly Recipe[];
}

/** By the keyword of a step, the expression for it. Undefined where the library has none. */
export type Builders = Readonly<
  Record<string, (parameters: Numbers, step: Step) => string | undefined>
>;

/** How the scene writes its matrices. A library with a notation of its own keeps to that. */
export interface Notation {
  readonly size: MatrixSize;
  readonly vectors: Vectors;
}

/** How one library's matrices are spelt. */
export interface Library {
  readonly builders: Builders;
  literal(matrix: Numbers): string;
  /** Of one or more factors, of which the last acts first. */
  product(factors: readonly string[]): string;
}

export function numeral(value: number): string {
  return String(Number(value.toPrecision(12)));
}

export function list(values: Numbers, write = numeral): string {
  return values.map((value) => write(value)).join(", ");
}

/** In single precision, for C++ and C#. */
export function float(value: number): string {
  return `${numeral(value).replace(/^-?\d+$/, "$&.0")}f`;
}

export function floats(values: Numbers): string {
  return list(values, float);
}

export function degrees(radians: number): number {
  return (radians * 180) / Math.PI;
}

export function columnsOf(matrix: Numbers): Numbers[] {
  return [0, 4, 8, 12].map((at) => matrix.slice(at, at + 4));
}

/** A product by `*`. Calls are long, so each takes a line. */
export function starred(factors: readonly string[]): string {
  return factors.join(factors.some((factor) => factor.includes("(")) ? "\n  * " : " * ");
}

/** Never made from a label, so it is always a valid and unique identifier. */
export function variableOf({ symbol, index }: Factor): string {
  return symbol + index;
}

export function oneLine(text: string): string {
  return text.replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, " ");
}

/**
 * The label as a comment. In C++ a final backslash would swallow the next line, hence the quotes.
 * Pasted into a page, `</script>` would end the script even from within a comment.
 */
export function remark(opener: string, { label }: Factor): string[] {
  return label ? [`${opener} "${oneLine(label).replace(/<(?=[/!])/g, "<\\")}"`] : [];
}

/** The definitions, by the name of their function, that the expressions call. */
export function definitionsFor(
  expressions: readonly string[],
  definitions: Readonly<Record<string, string>>,
): string[] {
  return Object.entries(definitions)
    .filter(([name]) => expressions.some((expression) => expression.includes(`${name}(`)))
    .map(([, definition]) => definition);
}

/** The direction of a PlaneProjection. Zero stands for its normal. */
export function rayOf(parameters: Numbers): Numbers {
  const direction = parameters.slice(4);
  return Math.hypot(...direction) === 0 ? parameters.slice(0, 3) : direction;
}

/** By the first of its recipes that the library can follow, or else as numbers. */
export function expressionOf({ recipes, matrix }: Term, library: Library): string {
  for (const steps of recipes) {
    const calls = steps.map((step) => library.builders[step.keyword]?.(step.parameters, step));
    if (calls.every((call) => call !== undefined)) return library.product(calls);
  }
  return library.literal(matrix);
}

/** Each factor's label as a comment, and a statement that gives its variable a value. */
export function declarations(
  factors: readonly Factor[],
  expressions: readonly string[],
  type: string,
): string[] {
  return factors.flatMap((factor, i) => [
    ...remark("//", factor),
    `${type} ${variableOf(factor)} = ${expressions[i]};`,
  ]);
}

/** A builder for a library whose function is right-handed only. */
export function rightHanded(build: Builders[string]): Builders[string] {
  return (parameters, step) => (step.isLeftHanded ? undefined : build(parameters, step));
}

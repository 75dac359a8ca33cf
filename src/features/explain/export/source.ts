/** What the exporters share. */

import type { Numbers } from "../../../../components/settings.ts";
import type { Factor } from "../product.ts";

/** For each keyword of a transformation, the expression that builds it from its parameters. */
export type Builders = Readonly<Record<string, (parameters: Numbers) => string>>;

export function numeral(value: number): string {
  return String(Number(value.toPrecision(12)));
}

export function list(values: Numbers, write = numeral): string {
  return values.map((value) => write(value)).join(", ");
}

export function columnsOf(matrix: Numbers): Numbers[] {
  return [0, 4, 8, 12].map((at) => matrix.slice(at, at + 4));
}

export function rowsOf(matrix: Numbers): Numbers[] {
  return [0, 1, 2, 3].map((row) => columnsOf(matrix).map((column) => column[row]));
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
    .filter(([name]) => expressions.some((expression) => expression.startsWith(`${name}(`)))
    .map(([, definition]) => definition);
}

/** The direction of a PlaneProjection. Zero stands for its normal. */
export function rayOf(parameters: Numbers): Numbers {
  const direction = parameters.slice(4);
  return Math.hypot(...direction) === 0 ? parameters.slice(0, 3) : direction;
}

export function expressionOf(
  { recipe, matrix }: Factor,
  builders: Builders,
  literal: (matrix: Numbers) => string,
): string {
  return (recipe && builders[recipe.keyword]?.(recipe.parameters)) ?? literal(matrix);
}

import type { Numbers } from "../../../../components/settings.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { inWrittenOrder, writtenRows } from "../../../../systems/math/notation.ts";
import { sizeHolding } from "../../../../systems/math/two-dimensions.ts";
import { product } from "../../../../systems/tracking/motion.ts";
import type { Factor } from "../product.ts";
import type { Notation } from "./source.ts";
import { oneLine } from "./source.ts";

const SPELT_OUT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "`": "\\textasciigrave{}",
};

function text(label: string): string {
  const escaped = oneLine(label).replace(/[\\^~<>|`{}$&#%_]/g, (c) => SPELT_OUT[c] ?? `\\${c}`);
  // TeX would join these pairs into a dash or a quotation mark.
  return `\\text{${escaped.replace(/([-',])(?=\1)/g, "$1{}")}}`;
}

function symbolOf({ symbol, index }: Factor): string {
  const below = symbol.slice(1) + index;
  return below ? `${symbol[0]}_{${below}}` : symbol;
}

export function toLatex(factors: readonly Factor[], { size, vectors }: Notation): string[] {
  // Matrices that are multiplied must all be of one size.
  const common = sizeHolding(
    size,
    factors.map(({ matrix }) => matrix),
  );
  const bracketed = (matrix: Numbers): string => {
    const rows = writtenRows(vectors, matrix, common).map((row) =>
      row.map((number) => Number(number.toFixed(4))).join(" & "),
    );
    return `\\begin{bmatrix} ${rows.join(" \\\\ ")} \\end{bmatrix}`;
  };
  const written = inWrittenOrder(vectors, factors);
  const total = factors.reduce((left, { matrix }) => product(left, matrix), IDENTITY);
  const equations = [
    ...written.map((factor) => {
      const label = factor.label ? ` \\quad ${text(factor.label)}` : "";
      return `  ${symbolOf(factor)} &= ${bracketed(factor.matrix)}${label}`;
    }),
    `  M &= ${written.map(symbolOf).join(" \\cdot ") || "I"} = ${bracketed(total)}`,
  ];
  return [
    `% Matrices are written row by row (row-major) and act on ${vectors === "rows" ? "row" : "column"} vectors. Needs amsmath.`,
    "\\begin{align*}",
    equations.join(" \\\\\n"),
    "\\end{align*}",
  ];
}

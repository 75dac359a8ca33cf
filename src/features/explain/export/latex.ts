import type { MatrixSize } from "../../../../components/notation.ts";
import type { Numbers } from "../../../../components/settings.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { fitsSize, KEPT_AXES } from "../../../../systems/math/two-dimensions.ts";
import { product } from "../../../../systems/tracking/motion.ts";
import type { Factor } from "../product.ts";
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

function bracketed(matrix: Numbers, axes: Numbers): string {
  const rows = axes.map((row) =>
    axes.map((column) => Number(matrix[4 * column + row].toFixed(4))).join(" & "),
  );
  return `\\begin{bmatrix} ${rows.join(" \\\\ ")} \\end{bmatrix}`;
}

export function toLatex(factors: readonly Factor[], size: MatrixSize): string[] {
  // Matrices that are multiplied must all be of one size.
  const axes = KEPT_AXES[factors.every(({ matrix }) => fitsSize(size, matrix)) ? size : 4];
  const total = factors.reduce((left, { matrix }) => product(left, matrix), IDENTITY);
  const equations = [
    ...factors.map((factor) => {
      const label = factor.label ? ` \\quad ${text(factor.label)}` : "";
      return `  ${symbolOf(factor)} &= ${bracketed(factor.matrix, axes)}${label}`;
    }),
    `  M &= ${factors.map(symbolOf).join(" \\cdot ") || "I"} = ${bracketed(total, axes)}`,
  ];
  return [
    "% Matrices are written row by row (row-major) and act on column vectors. Needs amsmath.",
    "\\begin{align*}",
    equations.join(" \\\\\n"),
    "\\end{align*}",
  ];
}

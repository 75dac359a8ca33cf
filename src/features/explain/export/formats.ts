import { msg } from "../../../../components/message.ts";
import type { MatrixSize } from "../../../../components/notation.ts";
import { UserError } from "../../../base/errors.ts";
import type { Factor } from "../product.ts";
import { toGlMatrix } from "./gl-matrix.ts";
import { toGlm } from "./glm.ts";
import { toLatex } from "./latex.ts";
import { toNumPy } from "./numpy.ts";
import { toThree } from "./three.ts";

const WRITERS = {
  GLM: toGlm,
  "gl-matrix": toGlMatrix,
  "three.js": toThree,
  NumPy: toNumPy,
  LaTeX: toLatex,
};

export type Format = keyof typeof WRITERS;
export const FORMATS = Object.keys(WRITERS) as Format[];

/** Source text that builds the product as `M`; only LaTeX heeds `size`. Throws if a factor has no value. */
export function exportProduct(
  factors: readonly Factor[],
  format: Format,
  size: MatrixSize = 4,
): string {
  const missing = factors.find(({ matrix }) => Number.isNaN(matrix[0]));
  if (missing) {
    throw new UserError(msg('The factor "{title}" has no value.', { title: missing.title }));
  }
  return `${WRITERS[format](factors, size).join("\n")}\n`;
}

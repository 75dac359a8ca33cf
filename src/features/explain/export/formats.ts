import { msg } from "../../../../components/message.ts";
import type { World } from "../../../../components/world.ts";
import { vectorsOf } from "../../../../systems/math/notation.ts";
import { UserError } from "../../../base/errors.ts";
import type { Factor } from "../product.ts";
import { toDirectXMath } from "./directxmath.ts";
import { toGlMatrix } from "./gl-matrix.ts";
import { toGlm } from "./glm.ts";
import { toLatex } from "./latex.ts";
import { toNumPy } from "./numpy.ts";
import { recipesOf } from "./recipe.ts";
import { toThree } from "./three.ts";
import { toUnity } from "./unity.ts";

const WRITERS = {
  GLM: toGlm,
  "gl-matrix": toGlMatrix,
  "three.js": toThree,
  DirectXMath: toDirectXMath,
  "Unity C#": toUnity,
  NumPy: toNumPy,
  LaTeX: toLatex,
};

export type Format = keyof typeof WRITERS;
export const FORMATS = Object.keys(WRITERS) as Format[];

/** Source text that builds the product as `M`. Throws if a factor has no value. */
export function exportProduct(world: World, factors: readonly Factor[], format: Format): string {
  const missing = factors.find(({ matrix }) => Number.isNaN(matrix[0]));
  if (missing) {
    throw new UserError(msg('The factor "{title}" has no value.', { title: missing.title }));
  }
  const terms = factors.map((factor) => ({ ...factor, recipes: recipesOf(world, factor.node) }));
  const notation = { size: world.document.matrixSize, vectors: vectorsOf(world) };
  return `${WRITERS[format](terms, notation).join("\n")}\n`;
}

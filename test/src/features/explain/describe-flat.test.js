import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { describeFlat } from "../../../../src/features/explain/describe-flat.ts";
import { toLatex } from "../../../../src/features/explain/export/latex.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";

/** A 3×3 is given row by row. */
function wordsFor([a, b, x], [c, d, y], [p, q, w] = [0, 0, 1]) {
  const matrix = [a, c, 0, p, b, d, 0, q, 0, 0, 1, 0, x, y, 0, w];
  const { kind, actions, volumes } = describeFlat(matrix, "degrees");
  const words = [kind, ...[...actions, volumes].filter(Boolean).map((each) => inEnglish(each))];
  return words.join("; ").replaceAll("\u00a0", " ");
}

// biome-ignore format: a table
const CASES = [
  [[[1, 0, 0], [0, 1, 0]], "Identity; Areas are kept."],
  [[[0, -1, 2], [1, 0, 3]], "Rigid motion; Rotates by 90° about the origin; Translates by (2, 3); Areas are kept."],
  [[[-2, 0, 0], [0, -2, 0]], "Similarity; Scales uniformly by 2; Rotates by 180° about the origin; Areas are multiplied by 4."],
  [[[0, 1, 0], [1, 0, 0]], "Mirroring isometry; Mirrors in the line y = x; Areas are kept. Orientation flips."],
  [[[-1, 0, 0], [0, 3, 0]], "Affine; Scales non-uniformly by (1, 3); Mirrors in the Y axis; Areas are multiplied by 3. Orientation flips."],
  [[[2, -2, 0], [1, 1, 0]], "Affine; Rotates by 45° about the origin; Scales non-uniformly by (2.828, 1.414); Areas are multiplied by 4."],
  [[[1, 0, 0], [2, 1, 0]], "Affine; Shears: y′ = 2x + y; Areas are kept."],
  [[[0, -1, 0], [1, 1, 0]], "Affine; Shears: x′ = x + y; Rotates by 90° about the origin; Areas are kept."],
  [[[1, 2, 0], [-2, -4, 0]], "Singular; Flattens the plane onto the line y = −2x; Every area becomes 0."],
  [[[1, 0, 0], [0, 1, 0], [0, 0, 2]], "Similarity; Scales uniformly by 0.5; Areas are multiplied by 0.25 after the division by w = 2."],
  [[[1, 0, 0], [0, 1, 0], [1, 0, 1]], "Projective; Divides by w′ = x + 1; How areas change depends on where they are."],
  [[[1, 0, 0], [0, 1, 0], [1, 0, 0]], "Singular; Projects the plane onto a line; Divides by w′ = x"],
];

for (const [rows, words] of CASES) test(words, () => assert.is(wordsFor(...rows), words));

test("LaTeX has small matrices only if all of them fit", () => {
  const latexOf = (...matrices) =>
    toLatex(
      matrices.map((matrix) => ({ matrix, symbol: "A", index: "" })),
      { size: 2, vectors: "columns" },
    ).join("\n");
  assert.match(latexOf(IDENTITY.with(4, 5)), "{bmatrix} 1 & 5 \\\\ 0 & 1 \\end");
  assert.match(latexOf(IDENTITY.with(4, 5), IDENTITY.with(14, 1)), "{bmatrix} 1 & 5 & 0 & 0 ");
});

test.run();

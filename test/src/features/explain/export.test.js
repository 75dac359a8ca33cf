import fc from "fast-check";
import { mat4, quat } from "gl-matrix";
import * as THREE from "three";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Edit } from "../../../../src/core/editing/edit.ts";
import { exportProduct, FORMATS } from "../../../../src/features/explain/export/formats.ts";
import { productOf } from "../../../../src/features/explain/product.ts";
import { inputValue } from "../../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { kindNamed } from "../../../../systems/nodes/catalogue.ts";
import { TRANSFORM_KINDS } from "../../../../systems/nodes/transforms/kinds.ts";
import { assertClose } from "../../../support/numbers.js";
import { SceneBuilder } from "../../../support/scenes.js";

/** A model under transformations, each given as its keyword and changes to its settings. */
function modelUnder(transforms, label) {
  const scene = new SceneBuilder();
  const inner = transforms.map(([keyword]) => scene.transform(keyword, {}, { label }));
  const parent = scene.sequence(inner.slice(0, 1));
  const id = scene.model(scene.sequence(inner.slice(1), { parent }));
  const { world } = scene.load();
  const edit = new Edit(world, "Set values");
  transforms.forEach(([, change], i) => {
    const node = world.nodeById.get(inner[i].id);
    edit.configure(node, { ...world.Node.settings[node], ...change });
  });
  evaluate(world);
  const model = world.nodeById.get(id);
  return { factors: productOf(world, model).factors, matrix: inputValue(world, model, 0) };
}

function run(factors, format) {
  const body = exportProduct(factors, format).replace(/^import .*/m, "");
  const M = new Function("mat4", "quat", "THREE", `${body}return M;`)(mat4, quat, THREE);
  return Array.from(M.elements ?? M);
}

const number = fc.integer({ min: -300, max: 300 }).map((n) => n / 100);
const numbers = (length) => fc.array(number, { minLength: length, maxLength: length });
const ofKind = ({ keyword }) =>
  fc.tuple(
    fc.constant(keyword),
    fc.record({
      parameters: numbers(kindNamed(keyword).initial.parameters.length),
      cells: keyword === "Free" ? numbers(16) : fc.constant(null),
      vulkan: fc.constantFrom(false, false, /Ortho|Frustum|Persp|Viewport/.test(keyword)),
    }),
  );

for (const kind of TRANSFORM_KINDS) {
  test(`gl-matrix and three.js code gives the scene's matrix with a ${kind.keyword}`, () => {
    const others = fc.array(fc.oneof(...TRANSFORM_KINDS.map(ofKind)), { maxLength: 3 });
    const check = (first, rest) => {
      const { factors, matrix } = modelUnder([first, ...rest]);
      fc.pre(matrix !== null);
      const size = Math.max(1, ...matrix.map(Math.abs));
      const relative = (cells) => cells.map((cell) => cell / size);
      assertClose(relative(run(factors, "gl-matrix")), relative(matrix), "gl-matrix", 1e-5);
      assertClose(relative(run(factors, "three.js")), relative(matrix), "three.js", 1e-9);
    };
    fc.assert(fc.property(ofKind(kind), others, check), { seed: 5, numRuns: 40 });
  });
}

const MOVED = ["Translation", { parameters: [1, 2, 3] }];

test("every format states its storage order and names the factors", () => {
  const { factors } = modelUnder([MOVED, ["EulerY"], MOVED]);
  for (const format of FORMATS) {
    assert.match(exportProduct(factors, format), /^.*(row|column)-major/);
  }
  assert.match(exportProduct(factors, "GLM"), "glm::vec3(1.0f, 2.0f, 3.0f)");
  assert.match(exportProduct(factors, "GLM"), "M = T1 * Ry * T2;");
  assert.match(exportProduct(factors, "NumPy"), "M = T1 @ Ry @ T2");
  assert.match(exportProduct(factors, "LaTeX"), "T_{2} = \\begin{bmatrix} 1 & 0 & 0 & 2 \\\\");
});

test("labels stay text", () => {
  const { factors, matrix } = modelUnder([MOVED], "a\nb\u2028c 50% $x_1}\\");
  assertClose(run(factors, "gl-matrix"), matrix);
  assert.match(exportProduct(factors, "GLM"), '// "a b c 50% $x_1}\\"\n');
  assert.match(exportProduct(factors, "LaTeX"), "\\text{a b c 50\\% \\$x\\_1\\}\\textbackslash{}}");
});

test("a factor without a value is named", () => {
  const { factors } = modelUnder([["AxisAngle", { parameters: [0, 0, 0, 1] }]], "spin");
  assert.throws(() => exportProduct(factors, "GLM"), /"spin" has no value/);
});

test.run();

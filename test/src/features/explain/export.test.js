import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CONVENTION_CHOICES, OPENGL, PRESETS } from "../../../../components/convention.ts";
import { Edit } from "../../../../src/core/editing/edit.ts";
import { exportProduct, FORMATS } from "../../../../src/features/explain/export/formats.ts";
import { productOf } from "../../../../src/features/explain/product.ts";
import { inputValue } from "../../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { EULER_ORDERS } from "../../../../systems/math/euler.ts";
import { findTransformType, TRANSFORM_KINDS } from "../../../../systems/nodes/transforms/kinds.ts";
import { initialState } from "../../../../systems/nodes/transforms/state.ts";
import { RUNNERS } from "../../../support/libraries.js";
import { assertClose } from "../../../support/numbers.js";
import { SceneBuilder } from "../../../support/scenes.js";

/** A model under transformations, each given as its keyword and changes to its settings. */
function modelUnder(transforms, { label, convention = OPENGL } = {}) {
  const scene = new SceneBuilder();
  const inner = transforms.map(([keyword]) => scene.transform(keyword, {}, { label }));
  const parent = scene.sequence(inner.slice(0, 1));
  const id = scene.model(scene.sequence(inner.slice(1), { parent }));
  const { world } = scene.load();
  const edit = new Edit(world, "Set values");
  edit.setProperty("convention", convention);
  transforms.forEach(([, change], i) => {
    const node = world.nodeById.get(inner[i].id);
    edit.configure(node, { ...world.Node.settings[node], ...change });
  });
  evaluate(world);
  const model = world.nodeById.get(id);
  const { factors } = productOf(world, model);
  const as = (format) => exportProduct(world, factors, format);
  return { as, matrix: inputValue(world, model, 0) };
}

const number = fc.integer({ min: -300, max: 300 }).map((n) => n / 100);
const numbers = (length) => fc.array(number, { minLength: length, maxLength: length });
const conventions = fc.record(
  Object.fromEntries(
    Object.entries(CONVENTION_CHOICES).map(([member, all]) => [member, fc.constantFrom(...all)]),
  ),
  { noNullPrototype: true },
);

function ofKind({ keyword }) {
  const type = findTransformType(keyword);
  const { parameters } = initialState(type);
  const any = numbers(parameters.length);
  // Few random numbers make a proper projection, but all near the usual ones do.
  const proper = any.map((offsets) => parameters.map((value, i) => value + offsets[i] / 10));
  const options = Object.keys(type.options ?? {}).map((key) => [
    key,
    key === "order" ? fc.constantFrom(...EULER_ORDERS) : fc.boolean(),
  ]);
  const settings = fc.record({
    parameters: type.depth ? fc.oneof(any, { arbitrary: proper, weight: 4 }) : any,
    cells: keyword === "Free" ? numbers(16) : fc.constant(null),
    vulkan: fc.constantFrom(false, false, type.depth === true),
    synergies: fc.constant(false),
    ...Object.fromEntries(options),
  });
  return fc.tuple(fc.constant(keyword), settings);
}

for (const kind of TRANSFORM_KINDS) {
  test(`the code for every library gives the scene's matrix with a ${kind.keyword}`, () => {
    const others = fc.array(fc.oneof(...TRANSFORM_KINDS.map(ofKind)), { maxLength: 2 });
    const check = (first, rest, convention) => {
      const { as, matrix } = modelUnder([first, ...rest], { convention });
      fc.pre(matrix !== null);
      const size = Math.max(1, ...matrix.map(Math.abs));
      const relative = (cells) => cells.map((cell) => cell / size);
      for (const [format, run] of Object.entries(RUNNERS)) {
        const tolerance = format === "gl-matrix" ? 1e-5 : 1e-9;
        assertClose(relative(run(as(format))), relative(matrix), as(format), tolerance);
      }
    };
    const numRuns = findTransformType(kind.keyword).stage ? 80 : 25;
    fc.assert(fc.property(ofKind(kind), others, conventions, check), { seed: 5, numRuns });
  });
}

test("each library's own function is called, where it has one for the convention", () => {
  const calls = [
    ["opengl", "GLM", "P = glm::perspective("],
    ["webgpu", "gl-matrix", "P = mat4.perspectiveZO("],
    ["webgpu", "three.js", "THREE.WebGPUCoordinateSystem"],
    ["vulkan", "GLM", "glm::vec3(1.0f, -1.0f, 1.0f))\n  * glm::perspectiveRH_ZO("],
    ["direct3d", "GLM", "V = glm::lookAtLH("],
    ["direct3d", "DirectXMath", "P = XMMatrixPerspectiveFovLH("],
    ["direct3d", "DirectXMath", "M = V * P;"],
    ["opengl", "DirectXMath", "P = XMMatrixSet("],
    ["unity", "Unity C#", "P = Matrix4x4.Perspective(70.0f, "],
    ["unity", "Unity C#", "worldToCameraMatrix"],
  ];
  for (const [preset, format, call] of calls) {
    const { as } = modelUnder([["Perspective"], ["LookAt"]], { convention: PRESETS[preset] });
    assert.match(as(format), call);
  }
});

const MOVED = ["Translation", { parameters: [1, 2, 3] }];

test("every format states its storage order and names the factors", () => {
  const { as } = modelUnder([MOVED, ["EulerY"], MOVED]);
  for (const format of FORMATS) {
    assert.match(as(format), /^.*(row|column)-major/);
  }
  assert.match(as("GLM"), "glm::vec3(1.0f, 2.0f, 3.0f)");
  assert.match(as("GLM"), "M = T1 * Ry * T2;");
  assert.match(as("NumPy"), "M = T1 @ Ry @ T2");
  assert.match(as("LaTeX"), "T_{2} = \\begin{bmatrix} 1 & 0 & 0 & 2 \\\\");
});

test("LaTeX and NumPy follow row vectors", () => {
  const { as } = modelUnder([MOVED, ["EulerY"]], { convention: PRESETS.direct3d });
  assert.match(as("LaTeX"), "act on row vectors");
  assert.match(as("LaTeX"), "\\\\ 1 & 2 & 3 & 1 \\end{bmatrix} \\\\\n  M &= R_{y} \\cdot T =");
  assert.match(as("NumPy"), "M = Ry @ T");
});

test("labels stay text", () => {
  const { as, matrix } = modelUnder([MOVED], { label: "a\nb\u2028c 50% $x_1}\\" });
  assertClose(RUNNERS["gl-matrix"](as("gl-matrix")), matrix);
  assert.match(as("GLM"), '// "a b c 50% $x_1}\\"\n');
  assert.match(as("LaTeX"), "\\text{a b c 50\\% \\$x\\_1\\}\\textbackslash{}}");
});

test("a factor without a value is named", () => {
  const { as } = modelUnder([["AxisAngle", { parameters: [0, 0, 0, 1] }]], { label: "spin" });
  assert.throws(() => as("GLM"), /"spin" has no value/);
});

test.run();

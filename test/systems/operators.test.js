import { quat } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { outputValue } from "../../systems/evaluation/addresses.ts";
import { evaluate } from "../../systems/evaluation/evaluate.ts";
import { KINDS, kindNamed } from "../../systems/nodes/catalogue.ts";
import { corpusJson, corpusTest } from "../support/corpus.js";
import { agrees, assertAgrees, assertClose } from "../support/numbers.js";
import { IDENTITY, SceneBuilder } from "../support/scenes.js";
import { OPERATOR_ORACLES } from "./oracles/operators.js";
import { assertCovers, forCases } from "./oracles/oracle.js";

/** The kinds that are left out are no fixed function of their inputs, and have tests of their own. */
const OPERATORS = KINDS.filter(
  ({ keyword, family, appearance }) =>
    /operator|value/.test(family) &&
    !appearance &&
    !["PulseToPulse", "Slider", "Formula", "Copy"].includes(keyword),
);

/** Feeds an operator from value nodes; null leaves an input unplugged. */
function run(keyword, inputs = []) {
  const scene = new SceneBuilder();
  const kind = kindNamed(keyword);
  const sources = inputs.map((value, i) =>
    value === null ? null : scene.value(value, kind.inputs[i].type),
  );
  const id = scene.operator(keyword, sources);
  const { world } = scene.load();
  evaluate(world);
  const node = world.nodeById.get(id);
  const outputs = kind.outputs.map(({ type }, output) => {
    const value = outputValue(world, node, output);
    return value && type === "float" ? value[0] : value;
  });
  return { outputs, problem: world.problems.get(node) };
}

const first = (keyword, ...inputs) => run(keyword, inputs).outputs[0];
const cases = (tag) => corpusJson("values", "operators.json").filter((entry) => entry.tag === tag);
const describe = ({ type, inputs }) => `${type} ${JSON.stringify(inputs)}`;

test("every kind has a keyword of its own and help", () => {
  assert.is(new Set(KINDS.map(({ keyword }) => keyword)).size, KINDS.length);
  for (const { keyword, help } of KINDS) assert.match(inEnglish(help), /^\S.+\.$/, keyword);
});

test("every operator has an oracle, and every oracle an operator", () => {
  assertCovers(OPERATOR_ORACLES, OPERATORS, "test/systems/oracles/operators.js");
});

for (const [keyword, oracle] of Object.entries(OPERATOR_ORACLES)) {
  test(`${keyword} agrees with its oracle`, () => {
    forCases(oracle, (expected) => {
      assert.is(expected.inputs.length, kindNamed(keyword).inputs.length, "a pin has no input");
      const { outputs, problem } = run(keyword, expected.inputs);
      assertClose(outputs, expected.outputs, keyword);
      assert.is(problem, undefined);
    });
  });
}

test("where there is no answer, an operator has a fault and no value", () => {
  const zero = [0, 0, 0];
  const up = [0, 1, 0];
  const hopeless = [
    ["MakeAxisAngle", 1, zero],
    ["MakeOrtho", 1, 1, -1, 1, 1, 9],
    ["MakeFrustum", -1, 1, 1, 1, 1, 9],
    ["MakePerspective", 1, 1, 9, 9],
    ["MakeLookAt", up, zero, up],
    ["ShowVector3", zero],
    ["NormalizeVector3", zero],
    ["NormalizeVector", [...zero, 0]],
    ["VectorPerspectiveDivision", [1, 2, 3, 0]],
    ["AngleAxisToQuat", 1, null, zero],
    ["VecVecToQuat", up, zero],
    ["QuatInverse", [...zero, 0]],
    ["FloatDivFloat", 1, 0],
    ["FloatPowFloat", 0, -1],
    ["FloatPowFloat", -1, 0.5],
    ["ASinACos", 1.001],
  ];
  for (const [keyword, ...inputs] of hopeless) {
    const { outputs, problem } = run(keyword, inputs);
    assert.ok(problem?.fatal && outputs.every((value) => value === null), keyword);
  }
});

test("a new operator has a value and no complaint", () => {
  for (const { keyword } of OPERATORS) {
    const { outputs, problem } = run(keyword);
    assert.is(problem, undefined, keyword);
    assert.ok(outputs.flat().every(Number.isFinite), keyword);
  }
});

corpusTest(test, "all 660 ordinary cases agree with I3T", () => {
  const ordinary = cases("ordinary");
  assert.is(ordinary.length, 660);
  for (const entry of ordinary) {
    assertAgrees(run(entry.type, entry.inputs).outputs, entry.outputs, describe(entry));
  }
});

const isUnit = (q) => Math.abs(Math.hypot(...q) - 1) < 1e-4;

/** Degenerate cases in which I3T's answer is a known defect. */
const DEGENERATE_DEFECTS = {
  "assumes a unit quaternion": ({ type, inputs }) =>
    ["QuatVecConjQuat", "QuatToMatrix", "QuatToAngleAxis"].includes(type) && !isUnit(inputs.at(-1)),
  "divides by sin π between equal rotations": ({ type, inputs: [a, b] }) =>
    type === "QuatLongWaySlerp" && Math.abs(quat.dot(a, b)) > 0.9999,
};

corpusTest(
  test,
  "a degenerate case agrees with I3T, or is explained where I3T has no number",
  () => {
    for (const entry of cases("degenerate")) {
      if (Object.values(DEGENERATE_DEFECTS).some((applies) => applies(entry))) continue;
      const { outputs, problem } = run(entry.type, entry.inputs);
      if (entry.outputs.flat().includes(null)) {
        assert.ok(problem && outputs.every((value) => value === null), describe(entry));
      } else {
        assertAgrees(outputs, entry.outputs, describe(entry));
      }
    }
  },
);

const plugged = (inputs) => inputs.map((value) => (value === null ? "-" : "x")).join("");
const isZero = (outputs) => outputs.flat().every((value) => value === 0);

/** Partly wired cases in which I3T's answer is a defect, or one that no default could give. */
const UNPLUGGED_DIFFERENCES = {
  "passes its only input on, whatever the operation": ({ type, inputs }) =>
    (/Sub|Pow/.test(type) && plugged(inputs) === "-x") || type === "Vector3CrossVector3",
  "answers zero until it is fully wired": ({ outputs }) => isZero(outputs),
  "ignores its inputs until it is fully wired": ({ type }) => /^Make|^Mix|EulerToQuat/.test(type),
  "shows 1 for acos 0": ({ type }) => type === "ASinACos",
  "gives a zero axis": ({ type }) => type === "QuatToAngleAxis",
};

corpusTest(test, "a partly wired operator agrees with I3T where that makes sense", () => {
  const differing = cases("unplugged").filter(
    (entry) => !agrees(run(entry.type, entry.inputs).outputs, entry.outputs),
  );
  const unexplained = differing.filter(
    (entry) => !Object.values(UNPLUGGED_DIFFERENCES).some((applies) => applies(entry)),
  );
  assert.equal(unexplained.map(describe), []);
});

test("missing inputs take neutral values", () => {
  assert.equal(first("Vector3SubVector3", null, [1, 2, 3]), [-1, -2, -3]);
  assert.is(first("FloatPowFloat", null, 5), 1);
  assert.is(first("FloatDivFloat", null, 4), 0.25);
  assert.equal(run("ASinACos").outputs, [0, Math.PI / 2]);
  assert.equal(first("Vector3CrossVector3", [1, 2, 3], null), [0, 0, 0]);
  assert.equal(first("Vector3ToVector", null, 2), [0, 0, 0, 2]);
  assert.equal(first("FloatMulQuat", 3, null), [0, 0, 0, 3]);
  assert.equal(first("FloatVecToQuat", null, [1, 2, 3]), [1, 2, 3, 0]);
  assert.is(first("MixFloat", null, 7, null), 7);
  assertClose(first("EulerToQuat", null, Math.PI, null), [0, 1, 0, 0]);
  for (const { keyword, outputs } of OPERATORS) {
    if (outputs[0].type === "quat") assertClose(first(keyword), [0, 0, 0, 1], keyword);
  }
});

test("the long way between equal rotations is one full turn", () => {
  const start = [0.5, 0.5, 0.5, 0.5];
  const at = (t) => first("QuatLongWaySlerp", start, start, t);
  assertClose(at(0), start);
  assertClose(quat.dot(at(0.5), start), 0);
  assertClose(Math.hypot(...at(0.3)), 1);
  assertClose(at(1), [-0.5, -0.5, -0.5, -0.5]);
});

test("a tiny determinant is not mistaken for zero, nor rounding noise for a determinant", () => {
  const tiny = IDENTITY.map((cell, i) => (i < 15 ? cell * 1e-7 : cell));
  assertClose(first("Inversion", tiny)[0], 1e7);
  const flat = [0.1, 0.2, 0.3, 0, 0.4, 0.5, 0.6, 0, 0.7, 0.8, 0.9, 0, 0, 0, 0, 1];
  assert.ok(run("Inversion", [flat]).problem.fatal);
});

test.run();

import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { localMatrix } from "../../systems/evaluation/addresses.ts";
import { evaluate } from "../../systems/evaluation/evaluate.ts";
import { KINDS, kindNamed } from "../../systems/nodes/catalogue.ts";
import {
  reset,
  restore,
  setCell,
  setParameters,
  setVulkan,
  store,
} from "../../systems/nodes/transforms/edit.ts";
import { findTransformType } from "../../systems/nodes/transforms/kinds.ts";
import {
  assess,
  isCellEditable,
  matrixOf,
  parameterOffsets,
  recoverParameters,
} from "../../systems/nodes/transforms/state.ts";
import { corpusJson, corpusTest } from "../support/corpus.js";
import { agrees, assertAgrees, assertClose } from "../support/numbers.js";
import { SceneBuilder } from "../support/scenes.js";
import { product } from "./oracles/algebra.js";
import { assertCovers, forCases } from "./oracles/oracle.js";
import { TRANSFORM_ORACLES } from "./oracles/transforms.js";

function fresh(keyword, changes = {}) {
  const settings = kindNamed(keyword).initial;
  return [findTransformType(keyword), { ...settings, ...changes }];
}

const flatten = (type, named) => type.parameters.flatMap(({ name }) => named[name]);
const isValid = (type, settings) => assess(type, settings).problem === null;

/** Loads a transformation and evaluates it. One without parameters takes its cells instead. */
function run(keyword, inputs) {
  const scene = new SceneBuilder();
  const named = findTransformType(keyword).parameters.map(({ name }, i) => [name, inputs[i]]);
  const id = scene.loose(
    named.length === 0
      ? scene.free(...inputs)
      : scene.transform(keyword, Object.fromEntries(named), { synergies: false }),
  );
  const { world } = scene.load();
  evaluate(world);
  const node = world.nodeById.get(id);
  return { matrix: localMatrix(world, node), problem: world.problems.get(node) };
}

test("every transformation has an oracle, and every oracle a transformation", () => {
  const kinds = KINDS.filter(({ family }) => family === "transform");
  assertCovers(TRANSFORM_ORACLES, kinds, "test/systems/oracles/transforms.js");
});

for (const [keyword, oracle] of Object.entries(TRANSFORM_ORACLES)) {
  test(`${keyword} agrees with its oracle`, () => {
    forCases(oracle, ({ inputs, outputs: [expected] }) => {
      const { matrix, problem } = run(keyword, inputs);
      assertClose(matrix, expected, keyword);
      assert.is(problem, undefined);
    });
  });

  if (keyword === "Free") continue;
  test(`${keyword} recovers parameters that give the oracle's matrix`, () => {
    const [type, settings] = fresh(keyword);
    forCases(oracle, ({ outputs: [matrix] }) => {
      const parameters = recoverParameters(type, settings, matrix);
      assertClose(matrixOf(type, { ...settings, parameters }), matrix, keyword);
    });
  });
}

test("Vulkan's depth runs from 0 to 1 where OpenGL's runs from -1 to 1", () => {
  const squeeze = mat4.fromRotationTranslationScale([], [0, 0, 0, 1], [0, 0, 0.5], [1, 1, 0.5]);
  const projecting = (matrix) => product(squeeze, matrix);
  const inVulkan = {
    Ortho: projecting,
    Perspective: projecting,
    Frustum: projecting,
    Viewport: (matrix) => product(matrix, mat4.invert([], squeeze)),
  };
  for (const [keyword, convert] of Object.entries(inVulkan)) {
    forCases(TRANSFORM_ORACLES[keyword], ({ inputs: parameters, outputs: [matrix] }) => {
      const [type, openGL] = fresh(keyword, { parameters });
      const vulkan = setVulkan(type, openGL, true);
      assertClose(matrixOf(type, vulkan), convert(matrix), keyword);
      assertClose(recoverParameters(type, vulkan, convert(matrix)), parameters, keyword);
    });
  }
});

/** Which of matrix, parameters and validity differ from I3T's. */
function differences(type, settings, expected) {
  const theirs = expected.matrix.includes(null) ? null : expected.matrix;
  const found = [];
  if (!agrees(matrixOf(type, settings), theirs)) found.push("matrix");
  if (!agrees(settings.parameters, flatten(type, expected.parameters))) found.push("parameters");
  if (isValid(type, settings) !== expected.valid) found.push("valid");
  return found;
}

function eachType(check) {
  const all = Object.entries(corpusJson("values", "transforms.json"));
  assert.is(all.length, 13);
  const failures = [];
  for (const [keyword, entry] of all) {
    check(keyword, entry, (found, what) => {
      if (found.length > 0) failures.push(`${keyword} ${JSON.stringify(what)}: ${found}`);
    });
  }
  assert.equal(failures, []);
}

function startOf(keyword, { before, synergies, locked }) {
  const [type, settings] = fresh(keyword, { synergies, locked });
  const cells = keyword === "Free" ? before.matrix : null;
  return [type, { ...settings, parameters: flatten(type, before.parameters), cells }];
}

/** I3T calls a correct Euler rotation invalid beyond ±π, or when rounding leaves noise around 0. */
function withoutEulerDefect(keyword, settings, found) {
  const applies = keyword.startsWith("Euler") && settings.cells === null;
  return found.filter(
    (what) => !(applies && what === "valid" && isValid(...fresh(keyword, settings))),
  );
}

corpusTest(test, "new transformations are as in I3T", () => {
  eachType((keyword, { initial, hasSynergies }, report) => {
    const [type, settings] = fresh(keyword);
    report(differences(type, settings, initial), "initial");
    assert.is(type.synergy !== undefined, hasSynergies, keyword);
    assert.equal(
      [settings.synergies, settings.locked],
      [initial.synergies, initial.locked],
      keyword,
    );
  });
});

corpusTest(test, "parameters give I3T's matrices and validity", () => {
  eachType((keyword, { fromParameters }, report) => {
    for (const expected of fromParameters) {
      const [type, blank] = fresh(keyword, { synergies: false });
      const settings = setParameters(type, blank, 0, flatten(type, expected.input));
      const found = differences(type, settings, expected);
      report(withoutEulerDefect(keyword, settings, found), expected.input);
    }
  });
});

corpusTest(test, "parameter edits obey synergies and the lock as in I3T", () => {
  eachType((keyword, { parameterEdits }, report) => {
    for (const group of parameterEdits) {
      for (const edit of group.edits) {
        const [type, before] = startOf(keyword, group);
        const index =
          parameterOffsets(type)[type.parameters.findIndex((p) => p.name === edit.name)];
        const after = setParameters(type, before, index, [edit.value].flat());
        report(withoutEulerDefect(keyword, after, differences(type, after, edit)), edit);
        assert.equal([after.synergies, after.locked], [edit.synergies, edit.locked], keyword);
      }
    }
  });
});

/** Cell edits in which I3T is at fault, and which of the results each one spoils. */
const CELL_DEFECTS = [
  {
    name: "an Euler edit ignores the quadrant that the rotation is in",
    applies: (keyword, group) =>
      keyword.startsWith("Euler") &&
      group.synergies &&
      !(group.before.parameters.angle >= 0 && group.before.parameters.angle <= Math.PI / 2),
    spoils: ["matrix", "parameters"],
  },
  {
    name: "a frustum's sides do not follow its depth cells, nor its zoom when off centre",
    applies: (keyword, { before }, cell) =>
      keyword === "Frustum" &&
      ([10, 14].includes(cell) || ([0, 5].includes(cell) && before.matrix[8 + cell / 5] !== 0)),
    spoils: ["parameters", "valid"],
  },
  {
    name: "a viewport's parameters go stale or wrong when its size or depth column is edited",
    applies: (keyword, _group, cell) => keyword === "Viewport" && [0, 5, 10, 11, 14].includes(cell),
    spoils: ["parameters"],
  },
  {
    name: "a zero width makes the aspect infinite, which no file can hold",
    applies: (keyword, _group, cell, value) => keyword === "Perspective" && cell === 0 && !value,
    spoils: ["parameters"],
  },
];

corpusTest(test, "cell edits agree with I3T outside its known defects", () => {
  eachType((keyword, { cellEdits }, report) => {
    for (const group of cellEdits) {
      for (const edit of group.edits) {
        const [type, before] = startOf(keyword, group);
        const cell = 4 * edit.column + edit.row;
        assert.is(isCellEditable(type, before, cell), edit.accepted, `${keyword} cell ${cell}`);
        const after = setCell(type, before, cell, edit.value);
        const spoiled = CELL_DEFECTS.filter(({ applies }) =>
          applies(keyword, group, cell, edit.value),
        ).flatMap(({ spoils }) => spoils);
        const found = withoutEulerDefect(keyword, after, differences(type, after, edit));
        report(
          found.filter((what) => !spoiled.includes(what)),
          { ...group, edits: undefined, before: group.before.parameters, cell, value: edit.value },
        );
      }
    }
  });
});

test("an Euler cell edit stays in its quadrant", () => {
  const [type, before] = fresh("EulerZ", { parameters: [-2.5] });
  assertClose(setCell(type, before, 0, -0.5).parameters, [(-2 * Math.PI) / 3]);
  assertClose(setCell(type, before, 1, -0.5).parameters, [(-5 * Math.PI) / 6]);
});

test("after any locked cell edit, a projection's parameters give its matrix, in both conventions", () => {
  const starts = {
    Ortho: [-1, 3, -2, 1, 1, 9],
    Frustum: [-1, 3, -2, 1, 1, 9],
    Perspective: [1, 1.5, 1, 9],
    Viewport: [10, 20, 300, 200, 0.25, 1],
  };
  for (const [keyword, parameters] of Object.entries(starts)) {
    for (const vulkan of [false, true]) {
      const [type, before] = fresh(keyword, { parameters, vulkan, synergies: false });
      const matrix = matrixOf(type, before);
      for (let cell = 0; cell < 16; cell++) {
        if (!isCellEditable(type, before, cell)) continue;
        const after = setCell(type, before, cell, matrix[cell] * 1.1);
        assert.is(after.cells, null, `${keyword} cell ${cell}`);
        assertClose(matrixOf(type, after), matrix.with(cell, matrix[cell] * 1.1));
      }
    }
  }
});

test("a Vulkan projection is checked as thoroughly as an OpenGL one", () => {
  const { problem } = assess(...fresh("Perspective", { parameters: [1, 1, 9, 2], vulkan: true }));
  assert.match(inEnglish(problem.reason), "Near is not less than far");
});

test("a cell edit that takes a frustum off centre switches synergies off", () => {
  const [type, before] = fresh("Frustum");
  assert.is(setCell(type, before, 0, 2).synergies, true);
  assert.is(setCell(type, before, 8, 0.5).synergies, false);
});

test("an invalid matrix is still used, and its reason names the cell", () => {
  const [type, before] = fresh("Translation", { locked: false });
  const { matrix, problem } = assess(type, setCell(type, before, 4, 0.5));
  assert.is(matrix[4], 0.5);
  assert.is(problem.fatal, false);
  assert.match(inEnglish(problem.reason), "Row 1, column 2");
});

test("degenerate parameters give no matrix, and say why", () => {
  const { matrix, problem } = assess(
    ...fresh("LookAt", { parameters: [0, 5, 0, 0, 0, 0, 0, 1, 0] }),
  );
  assert.is(matrix, null);
  assert.match(inEnglish(problem.reason), "along the line of sight");
});

test("restore brings back hand-edited cells, and reset does not forget them", () => {
  const [type, start] = fresh("Scale", { locked: false });
  const stored = store(setCell(type, setCell(type, start, 0, 3), 1, 0.7));
  const cleared = reset(type, stored);
  assertAgrees(matrixOf(type, cleared).slice(0, 2), [1, 0]);
  assert.is(cleared.locked, true);
  assert.equal(restore(cleared), stored);
});

test.run();

// DH, Screw and Euler, from the API to the file.
import fc from "fast-check";
import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { describeMoves } from "../../src/features/explain/describe-moves.ts";
import { settingsBetween } from "../../src/features/presenting/blend.ts";
import { createScene, openScene } from "../../src/index.ts";
import { EULER_ORDERS } from "../../systems/math/euler.ts";
import { kindNamed } from "../../systems/nodes/catalogue.ts";
import { setMatrix } from "../../systems/nodes/transforms/edit.ts";
import { findTransformType } from "../../systems/nodes/transforms/kinds.ts";
import { movesOf } from "../../systems/nodes/transforms/moves.ts";
import { assess, matrixOf } from "../../systems/nodes/transforms/state.ts";
import { assertOpensInI3T } from "../support/desktop-rules.js";
import { assertClose } from "../support/numbers.js";
import { productOfExponentials, pumaArm } from "../support/robots.js";
import { IDENTITY } from "../support/scenes.js";
import { product } from "./oracles/algebra.js";
import {
  eulerFactors,
  linkFactors,
  linkRow,
  screwMatrix,
  threeAngles,
  twist,
} from "./oracles/joints.js";
import { forCases } from "./oracles/oracle.js";
import { between } from "./oracles/values.js";

const { PI } = Math;
const FORMS = EULER_ORDERS.flatMap((order) =>
  [true, false].map((intrinsic) => ({ order, intrinsic })),
);
const EXAMPLES = [
  ["DH", { theta: 0.5, d: 1, a: 2, alpha: -0.25, modified: true }],
  ["Screw", { omega: [0, 2, 0], v: [1, 0.5, 0], theta: 7 }],
  ["Euler", { angles: [0.5, 4, -1], order: "ZXZ", intrinsic: false }],
];

const settingsOf = (keyword, parameters, options) => ({
  ...kindNamed(keyword).initial,
  parameters,
  ...options,
});
const fromRows = (...rows) => mat4.transpose([], rows.flat());
const poseOf = ({ scene, tip }) => scene.snapshot().outputs[tip][2];

/** Checks the matrix that the parameters give, and that pasting it finds parameters for it. */
function assertBuildsAndRecovers(keyword, parameters, options, expected) {
  const type = findTransformType(keyword);
  const { matrix, problem } = assess(type, settingsOf(keyword, parameters, options));
  assertClose(matrix, expected, keyword, 1e-9);
  assert.is(problem, null);
  const others = parameters.map(() => 0.3);
  const pasted = setMatrix(type, settingsOf(keyword, others, options), expected);
  assert.is(pasted.cells, null, "the parameters alone give the pasted matrix");
}

/** A model placed by the transformation or by its operator, and where tracking puts it. */
async function tracker(keyword, isWired) {
  const scene = await createScene();
  const id = scene.add(isWired ? `Make${keyword}` : keyword);
  const node = scene.add("Sequence", { children: isWired ? [] : [id] });
  if (isWired) scene.connect([id, 0], [node, 1]);
  const model = scene.add("Model");
  scene.connect([node, 0], [model, 0]);
  return (settings, from, progress) => {
    scene.set(id, settings);
    scene.track({ node, from, progress });
    return scene.snapshot().tracked[model];
  };
}

// The pose is printed to four decimals in the ICRA 2021 notebook of Corke's Robotics Toolbox.
test("six DH rows give the PUMA 560's published pose", async () => {
  const published = fromRows(
    [0.1217, -0.6067, -0.7856, 0.2478],
    [0.8184, 0.5092, -0.2665, -0.1259],
    [0.5617, -0.6105, 0.5584, 1.146],
    [0, 0, 0, 1],
  );
  for (const hasSliders of [false, true]) {
    const arm = await pumaArm([0.1, 0.2, 0.3, 0.4, 0.5, 0.6], { hasSliders });
    assertClose(poseOf(arm), published, "the pose", 5e-4);
  }
});

// The answer is in the documentation of FKinSpace, in the Modern Robotics library.
test("three screws give the published product of exponentials", async () => {
  const published = fromRows([0, 1, 0, -5], [1, 0, 0, 4], [0, 0, -1, 1.68584073], [0, 0, 0, 1]);
  for (const convention of ["opengl", "robotics", "direct3d"]) {
    assertClose(poseOf(await productOfExponentials({ convention })), published, convention, 1e-6);
  }
});

test("all 24 forms of Euler angles are built and recovered, in and next to gimbal lock too", () => {
  assert.is(new Set(EULER_ORDERS).size, 12);
  const middles = [0, PI / 2, PI, -PI / 2].flatMap((lock) => [lock, lock + 1e-8]);
  const locked = fc.tuple(threeAngles, fc.constantFrom(...middles)).map(([a, b]) => a.with(1, b));
  for (const form of FORMS) {
    forCases(fc.oneof(threeAngles, locked), (angles) => {
      const expected = product(...eulerFactors(angles, form.order, form.intrinsic));
      assertBuildsAndRecovers("Euler", angles, form, expected);
    });
  }
});

test("both forms of a DH row, and any screw, are built and recovered", () => {
  forCases(fc.tuple(linkRow, fc.boolean()), ([row, modified]) =>
    assertBuildsAndRecovers("DH", row, { modified }, product(...linkFactors(...row, modified))),
  );
  const edges = fc.constantFrom([[0, 1, 0], [1, 2, 3], PI], [[0, 0, 1], [1, 0, 1], 2 * PI]);
  forCases(fc.oneof(twist, edges), (values) =>
    assertBuildsAndRecovers("Screw", values.flat(), {}, screwMatrix(...values)),
  );
});

test("a screw goes smoothly into a slide as omega vanishes", () => {
  for (const rate of [1e-4, 1e-9, 1e-160, 1e-320]) {
    const settings = settingsOf("Screw", [0, 0, rate, 1, 2, 3, 2]);
    const matrix = matrixOf(findTransformType("Screw"), settings);
    assertClose(matrix, screwMatrix([0, 0, rate], [1, 2, 3], 2), `at ${rate}`, 1e-9);
  }
});

test("tracking plays each factor in turn, from either side, also through an operator", async () => {
  const rows = fc.tuple(linkRow, fc.boolean()).map(([[theta, d, a, alpha], modified]) => ({
    settings: { theta, d, a, alpha, modified },
    factorsAt: (t) => linkFactors(t * theta, t * d, t * a, t * alpha, modified),
  }));
  const turns = fc.tuple(threeAngles, fc.constantFrom(...FORMS)).map(([angles, form]) => ({
    settings: { angles, ...form },
    factorsAt: (t) =>
      eulerFactors(
        angles.map((angle) => t * angle),
        form.order,
        form.intrinsic,
      ),
  }));
  const screws = twist.map(([omega, v, theta]) => ({
    settings: { omega, v, theta },
    factorsAt: (t) => [screwMatrix(omega, v, t * theta)],
  }));
  const progresses = fc.oneof(fc.constantFrom(0, 1), between(0, 1));
  for (const [keyword, cases] of Object.entries({ DH: rows, Euler: turns, Screw: screws })) {
    for (const isWired of [false, true]) {
      const tracked = await tracker(keyword, isWired);
      const all = fc.tuple(cases, fc.constantFrom("left", "right"), progresses);
      forCases(all, ([{ settings, factorsAt }, from, progress]) => {
        const { length } = factorsAt(1);
        const applied = Array.from({ length }, (_, i) => {
          const share = progress * length - (from === "left" ? i : length - 1 - i);
          return factorsAt(Math.min(Math.max(share, 0), 1))[i];
        });
        assertClose(tracked(settings, from, progress), product(IDENTITY, ...applied), keyword);
      });
    }
  }
});

test("they are saved as Free and come back with their options, and so do the operators", async () => {
  for (const [keyword, settings] of EXAMPLES) {
    const scene = await createScene();
    const [id, operator] = [keyword, `Make${keyword}`].map((kind) => scene.add(kind, settings));
    const sequence = scene.add("Sequence", { children: [id] });
    const { outputs } = scene.snapshot();
    assertClose(outputs[operator][0], outputs[sequence][1]);
    const text = scene.save();
    assertOpensInI3T(text);
    const reopened = await openScene(text);
    assert.equal(reopened.warnings, []);
    for (const node of [id, operator]) {
      assert.equal(reopened.get(node), scene.get(node));
      for (const [key, value] of Object.entries(settings))
        assert.equal(scene.get(node)[key], value);
    }
    const { framewise: _, ...forI3T } = JSON.parse(text);
    const plain = (await openScene(JSON.stringify(forI3T))).get(id);
    assert.is(plain.keyword, "Free");
    assertClose(plain.value, scene.get(id).value);
  }
});

test("an unknown order is refused, and the known ones are named", async () => {
  const scene = await createScene();
  for (const keyword of ["Euler", "MakeEuler"]) {
    assert.throws(() => scene.add(keyword, { order: "XXY" }), /order.*XYZ.*ZYZ/);
  }
});

test("between stops the numbers glide, and a change of form makes no jump", () => {
  const halfway = settingsBetween(
    kindNamed("Screw"),
    ...[0, 4 * PI].map((theta) => settingsOf("Screw", [0, 0, 1, 0, 0, 1, theta])),
    0.5,
  );
  assertClose(halfway.parameters, [0, 0, 1, 0, 0, 1, 2 * PI]);
  for (const [keyword, parameters, options] of [
    ["Euler", [0.5, 1, 1.5], { order: "ZXZ" }],
    ["DH", [0.5, 1, 2, 1], { modified: true }],
  ]) {
    const type = findTransformType(keyword);
    const ends = [{}, options].map((form) => settingsOf(keyword, parameters, form));
    const at = (t) => matrixOf(type, settingsBetween(kindNamed(keyword), ...ends, t));
    assertClose(at(1e-9), matrixOf(type, ends[0]), keyword, 1e-6);
    assertClose(at(1 - 1e-9), matrixOf(type, ends[1]), keyword, 1e-6);
  }
});

test("Explain reads them in their own terms", () => {
  const explained = (keyword, parameters, options) => {
    const moves = movesOf(keyword, parameters, settingsOf(keyword, parameters, options));
    const { actions, remarks } = describeMoves(moves, "degrees");
    return [...actions, ...remarks].map(inEnglish).join("; ").replaceAll("\u00a0", " ");
  };
  assert.match(
    explained("DH", [PI / 2, 1, 2, PI], { modified: true }),
    "Rotates by 180° about the X axis; Slides by 2 along the X axis; Rotates by 90° about the Z axis",
  );
  assert.match(
    explained("Screw", [0, 0, -2, -12, 0, -0.2, PI]),
    "Rotates by 360° about the line through (0, 6, 0) along (0, 0, −1); Slides by 0.628 along",
  );
  assert.match(explained("Screw", [0, 0, 0, 0, 1, 0, 3]), "Translates by (0, 3, 0)");
  assert.match(
    explained("Euler", [PI, 0, 0], { intrinsic: false }),
    /^Rotates by 180° about the X.*fixed/,
  );
  for (const form of FORMS) {
    const isProper = form.order[0] === form.order[2];
    assert.is(explained("Euler", [1, PI, 2], form).includes("Gimbal lock"), isProper);
    assert.is(explained("Euler", [1, -PI / 2, 2], form).includes("Gimbal lock"), !isProper);
  }
});

test.run();

// Shear, Reflection and PlaneProjection, from the API to the file.
import { mat4, vec3 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { describe } from "../../src/features/explain/describe.ts";
import { settingsBetween } from "../../src/features/presenting/blend.ts";
import { createScene, openScene } from "../../src/index.ts";
import { kindNamed } from "../../systems/nodes/catalogue.ts";
import { setCell } from "../../systems/nodes/transforms/edit.ts";
import { findTransformType } from "../../systems/nodes/transforms/kinds.ts";
import { assess } from "../../systems/nodes/transforms/state.ts";
import { assertOpensInI3T } from "../support/desktop-rules.js";
import { assertClose } from "../support/numbers.js";
import { IDENTITY } from "../support/scenes.js";
import { forCases } from "./oracles/oracle.js";
import { TRANSFORM_ORACLES } from "./oracles/transforms.js";

const SHADOW = { normal: [0, 2, 0], offset: -1, direction: [1, -1, 0] };
const EXAMPLES = [
  ["Shear", { xy: 0.5, zx: -2 }],
  ["Reflection", { normal: [1, 1, 0], offset: 2 }],
  ["PlaneProjection", SHADOW],
];

const settingsWith = (keyword, parameters) => ({ ...kindNamed(keyword).initial, parameters });
const assessed = (keyword, parameters) =>
  assess(findTransformType(keyword), settingsWith(keyword, parameters));

test("they are saved as Free and come back, loose, in a sequence and in a camera", async () => {
  const homes = [
    () => {},
    (scene, id) => scene.add("Sequence", { children: [id] }),
    (scene, id) => scene.add("Camera", { view: [id] }),
    (scene, id) => scene.add("Camera", { projection: [id] }),
  ];
  for (const [keyword, settings] of [...EXAMPLES, ["Reflection", { normal: [0, 0, 0] }]]) {
    for (const house of homes) {
      const scene = await createScene();
      const id = scene.add(keyword, settings);
      house(scene, id);
      const text = scene.save();
      assertOpensInI3T(text);
      const { framewise, ...forI3T } = JSON.parse(text);
      assert.is(framewise.version, 2);
      assert.is(framewise.nodes[id].type, keyword);

      const reopened = await openScene(text);
      assert.equal(reopened.warnings, []);
      assert.equal(reopened.get(id), scene.get(id));
      assert.equal(JSON.parse(reopened.save()), JSON.parse(text));

      const plain = (await openScene(JSON.stringify(forI3T))).get(id);
      assert.is(plain.keyword, "Free");
      if (scene.get(id).value) assertClose(plain.value, scene.get(id).value);
    }
  }
});

test("degenerate parameters say why", () => {
  for (const [keyword, parameters, reason, isFatal] of [
    ["Reflection", [0, 0, 0, 1], /normal has zero length/, true],
    ["PlaneProjection", [0, 0, 0, 1, 1, 0, 0], /normal has zero length/, true],
    ["PlaneProjection", [1, 1, 0, 0, 1, -1, 3], /parallel to the plane/, true],
    ["Reflection", [1, 0, 0, 1e308], /too large/, true],
    ["Shear", [2, 0, 0.5, 0, 0, 0], /flatten space/, false],
  ]) {
    const { matrix, problem } = assessed(keyword, parameters);
    assert.match(inEnglish(problem.reason), reason);
    assert.is(matrix === null, isFatal);
  }
});

test("the length of a normal does not matter, however extreme", () => {
  for (const size of [1e-200, 1e200]) {
    assert.equal(assessed("Reflection", [size, 0, 0, 2]).matrix, IDENTITY.with(0, -1).with(12, 4));
  }
});

test("a shear's factors are its editable cells", () => {
  const [type, { initial }] = [findTransformType("Shear"), kindNamed("Shear")];
  const { parameters, cells } = setCell(type, initial, 4, 0.5);
  assert.equal([parameters, cells], [[0.5, 0, 0, 0, 0, 0], null]);
  assert.is(setCell(type, initial, 0, 2), initial);
});

test("tracking carries each point straight to its image, also if the matrix is free", async () => {
  for (const [keyword, settings] of EXAMPLES) {
    // In a free matrix, this shear would be taken for a turn and a stretch.
    for (const isFree of keyword === "Shear" ? [false] : [false, true]) {
      const scene = await createScene();
      const typed = scene.add(keyword, settings);
      const { value } = scene.get(typed);
      const node = scene.add("Sequence", {
        children: [isFree ? scene.add("Free", { value }) : typed],
      });
      const model = scene.add("Model");
      scene.connect([node, 0], [model, 0]);
      scene.track({ node, from: "right", progress: 0.25 });
      const point = [1, 2, 3];
      const expected = vec3.lerp([], point, vec3.transformMat4([], point, value), 0.25);
      const tracked = scene.snapshot().tracked[model];
      assertClose(vec3.transformMat4([], point, tracked), expected, keyword);
    }
  }
});

test("between stops a mirror stays a mirror, and a projection glides without a jump", () => {
  const between = (keyword, from, to, t) => {
    const ends = [from, to].map((parameters) => settingsWith(keyword, parameters));
    return assessed(keyword, settingsBetween(kindNamed(keyword), ...ends, t).parameters).matrix;
  };
  assertClose([mat4.determinant(between("Reflection", [1, 0, 0, 1], [-1, 0, 0, 1], 0.5))], [-1]);
  const rays = [
    [0, 0, 0],
    [1, -1, 0],
    [0, 2, 1],
  ];
  for (const from of rays.map((ray) => [0, 1, 0, 0, ...ray])) {
    for (const to of rays.map((ray) => [0, 1, 0.2, 1, ...ray])) {
      let last = assessed("PlaneProjection", from).matrix;
      for (let step = 1; step <= 50; step++) {
        const matrix = between("PlaneProjection", from, to, step / 50);
        assertClose(matrix, last, `${from} to ${to}`, 0.1);
        last = matrix;
      }
    }
  }
});

test("Explain sees one action in any reflection or projection", () => {
  for (const [keyword, kind, action] of [
    ["Reflection", "Mirroring isometry", /^Mirrors in the /],
    ["PlaneProjection", "Singular", /^Flattens space onto the /],
  ]) {
    forCases(TRANSFORM_ORACLES[keyword], ({ inputs }) => {
      const description = describe(assessed(keyword, inputs.flat()).matrix, "degrees");
      assert.equal([description.kind, description.actions.length], [kind, 1]);
      assert.match(inEnglish(description.actions[0]), action);
    });
  }
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { search } from "../../../../src/ui/ranking.ts";
import { additions, namingOf } from "../../../../src/views/workspace/popups/additions.ts";
import { SceneBuilder } from "../../../support/scenes.js";

const { world } = new SceneBuilder().load();
const ENTRIES = additions(world).map((addition) => ({ ...namingOf(addition), id: addition.name }));
const found = (typed) => search(ENTRIES, typed).map(({ id }) => id);

test("everything is found by its name, behind its namesake at most", () => {
  for (const { id, label } of ENTRIES) {
    const namesakes = ENTRIES.filter((other) => other.label.toLowerCase() === label.toLowerCase());
    const typeset = label.replace("->", "→").replace(" . ", " · ").replace(" x ", " × ");
    for (const typed of [label, typeset.toUpperCase()]) {
      assert.ok(found(typed).slice(0, namesakes.length).includes(id), typed);
    }
  }
});

test("nodes are found by what else they are called", () => {
  const expected = {
    Orthogonal: ["Ortho", "MakeOrtho"],
    orthographic: ["Ortho", "MakeOrtho"],
    "Mat → Vec4": ["MatrixToVectors"],
    "Vec4 -> Mat": ["VectorsToMatrix"],
    "Vec3 -> Mat": ["Vectors3ToMatrix"],
    rotation: ["EulerX", "EulerY", "EulerZ", "AxisAngle"],
    "rotation y": ["EulerY", "MakeEulerY"],
    inverse: ["QuatInverse", "Inversion"],
  };
  for (const [typed, ids] of Object.entries(expected)) {
    assert.equal(found(typed).slice(0, ids.length), ids, typed);
  }
});

test("the start of a word counts for more than its middle", () => {
  assert.equal(found("lerp"), ["QuatLerp", "QuatSlerp", "QuatLongWaySlerp"]);
});

test.run();

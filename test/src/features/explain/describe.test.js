import fc from "fast-check";
import { mat4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { describe } from "../../../../src/features/explain/describe.ts";
import { IDENTITY } from "../../../support/scenes.js";

const T = (...offset) => mat4.fromTranslation([], offset);
const S = (...factors) => mat4.fromScaling([], factors);
const R = (degrees, ...axis) => mat4.fromRotation([], (degrees * Math.PI) / 180, axis);
const times = (...factors) => factors.reduce((a, b) => mat4.multiply([], a, b));

const CASES = [
  [IDENTITY, "Identity"],
  [R(360, 1, 2, 3), "Identity"],
  [T(1, -2, 0), "Translation", "Translates by (1, −2, 0)"],
  [R(-120, 0, 1, 0), "Rotation", "Rotates by −120° about the Y axis"],
  [R(30, 0, 3, 4).map(Math.fround), "Rotation", "Rotates by 30° about the axis (0, 0.6, 0.8)"],
  [S(-1, -1, 1), "Rotation", "Rotates by 180° about the Z axis"],
  [
    times(R(90, 0, 0, 1), T(1, 0, 0)),
    "Rigid motion",
    "Rotates by 90° about the Z axis",
    "Translates by (0, 1, 0)",
  ],
  [S(2, 2, 2), "Similarity", "Scales uniformly by 2"],
  [IDENTITY.with(15, 2), "Similarity", "Scales uniformly by 0.5"],
  [S(1e-6, 1e-6, 1e-6), "Similarity", "Scales uniformly by 1.0e−6"],
  [S(-1, 1, 1), "Mirroring isometry", "Mirrors in the YZ plane"],
  [S(-1, -1, -1), "Mirroring isometry", "Mirrors through the origin"],
  [
    times(R(40, 0, 0, 1), S(1, 1, -1)),
    "Mirroring isometry",
    "Mirrors in the XY plane",
    "Rotates by 40° about the Z axis",
  ],
  [
    times(S(1, 2, 3), R(30, 1, 0, 0)),
    "Affine",
    "Rotates by 30° about the X axis",
    "Scales non-uniformly by (1, 2, 3)",
  ],
  [IDENTITY.with(4, 0.5), "Affine", "Shears: x′ = x + 0.5y"],
  [IDENTITY.with(1, -2), "Affine", "Shears: y′ = −2x + y"],
  [
    times(R(30, 0, 1, 0), IDENTITY.with(4, 1), S(2, 2, 2)),
    "Affine",
    "Scales uniformly by 2",
    "Shears: x′ = x + y",
    "Rotates by 30° about the Y axis",
  ],
  [S(1, 0, 1), "Singular", "Flattens space onto the XZ plane"],
  [times(T(4, 0, 0), S(-1, 1, 1)), "Mirroring isometry", "Mirrors in the plane x = 2"],
  [
    times(T(4, 1, 0), S(-1, 1, 1)),
    "Mirroring isometry",
    "Mirrors in the YZ plane",
    "Translates by (4, 1, 0)",
  ],
  [IDENTITY.with(4, 0.5).with(1, 0.25), "Affine", "Shears: x′ = x + 0.5y, y′ = 0.25x + y"],
  [times(T(0, -3, 0), S(1, 0, 1)), "Singular", "Flattens space onto the plane y = −3"],
  [S(1, 0, 1).with(4, -0.75), "Singular", "Flattens space onto the XZ plane along (0.6, 0.8, 0)"],
  [
    times(T(1, 0, 0), S(1, 0, 1)),
    "Singular",
    "Flattens space onto the XZ plane",
    "Translates by (1, 0, 0)",
  ],
  [S(0, 0, 2), "Singular", "Flattens space onto the Z axis"],
  [
    times(T(1, 0, 0), S(0, 0, 0)),
    "Singular",
    "Collapses all of space into the origin",
    "Translates by (1, 0, 0)",
  ],
  [mat4.perspective([], 1, 1, 1, 10), "Projective", "Divides by w′ = −z"],
  [
    IDENTITY.with(11, -1).with(15, 0),
    "Singular",
    "Projects space onto a plane",
    "Divides by w′ = −z",
  ],
  [IDENTITY.with(15, 0), "Singular", "Sends every point to w′ = 0, so none has a finite place"],
  [IDENTITY.map(() => Number.NaN), "No value"],
];

for (const [matrix, ...expected] of CASES) {
  test(expected.join("; "), () => {
    const { kind, actions } = describe(matrix, "degrees");
    assert.equal(
      [kind, ...actions.map((action) => inEnglish(action).replaceAll("\u00a0", " "))],
      expected,
    );
  });
}

test("angles follow the unit", () => {
  assert.match(inEnglish(describe(R(-120, 0, 1, 0), "radians").actions[0]), "by −2π/3 about");
  assert.match(inEnglish(describe(R(10, 0, 1, 0), "radians").actions[0]), "by 0.175\u00a0rad");
});

test("rigid motions on either side do not hide what a matrix is", () => {
  const whole = fc.integer({ min: 1, max: 170 });
  const rigid = fc
    .tuple(whole, whole, whole)
    .map(([a, b, c]) => times(T(a, b, c), R(a, b, -c, 50)));
  const kinds = fc.constantFrom(
    [S(3, 3, 3), "Similarity"],
    [S(1, -1, 1), "Mirroring isometry"],
    [S(1, 2, 1), "Affine"],
    [S(1, 0, 1), "Singular"],
    [mat4.perspective([], 1, 1, 1, 10), "Projective"],
  );
  const check = (a, [matrix, kind], b) =>
    assert.is(describe(times(a, matrix, b), "degrees").kind, kind);
  fc.assert(fc.property(rigid, kinds, rigid, check), { seed: 5, numRuns: 500 });
});

test.run();

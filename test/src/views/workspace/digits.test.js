import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { GLYPHS, MOST_GLYPHS, spell } from "../../../../src/views/workspace/drawing/digits.ts";

function spelled(value, decimals, room = 4.65) {
  const glyphs = new Uint8Array(MOST_GLYPHS);
  const count = spell(glyphs, value, decimals, room);
  return Array.from(glyphs.subarray(0, count), (glyph) => GLYPHS[glyph]).join("");
}

test("numbers round to their decimals, and zero has no sign", () => {
  assert.equal(
    [0, -0, -0.04, -0.05, 9.96].map((n) => spelled(n, 1)),
    ["0.0", "0.0", "0.0", "-0.1", "10.0"],
  );
  assert.is(spelled(-0.0625, 4, 7), "-0.0625");
  assert.is(spelled(2.6, 0), "3");
});

test("a long number gives up decimals, and then becomes a power of ten", () => {
  assert.equal(
    [-123.4, 1234.5, 99999, -3.2e21].map((n) => spelled(n, 1)),
    ["-123", "1235", "1e5", "-32e20"],
  );
  assert.equal(
    [150_000, -150_000, 123_456, 996_000].map((n) => spelled(n, 1)),
    ["1.5e5", "-15e4", "1.2e5", "1e6"],
  );
});

test("a missing value shows no number", () => {
  assert.is(spelled(Number.NaN, 1), "—");
});

test("what is shown is never far from the value", () => {
  const check = (value) =>
    Math.abs(Number(spelled(value, 1)) - value) <= 0.05 + Math.abs(value) / 20;
  fc.assert(fc.property(fc.double({ min: -1e300, max: 1e300, noNaN: true }), check), { seed: 3 });
});

test.run();

import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { readNumber } from "../../../../src/core/editing/expression.ts";
import { assertClose } from "../../../support/numbers.js";

test("numbers are read as people write them", () => {
  const expected = {
    "0,5": 0.5,
    " .5 ": 0.5,
    "-1e-3": -0.001,
    "1,5E2": 150,
    "−2": -2,
    "pi/4": Math.PI / 4,
    "2π": 2 * Math.PI,
    "sqrt(2)/2": Math.SQRT1_2,
    "√3/2": Math.sqrt(3) / 2,
    "45°": Math.PI / 4,
    "cos(60 deg)": 0.5,
    "1+2*3": 7,
    "8/4/2": 1,
    "-2^2": -4,
    "2^3^2": 512,
    "3(1+1)": 6,
  };
  for (const [text, value] of Object.entries(expected)) {
    assertClose(readNumber(text).value, value, text);
  }
});

test("in degrees, a plain number is degrees and anything that is an angle already stays one", () => {
  for (const text of ["90", "90°", "45*2", "pi/2", "asin(1)", `${Math.PI / 2} rad`]) {
    assertClose(readNumber(text, true).value, Math.PI / 2, text);
  }
});

test("anything else is refused with a reason", () => {
  const reasons = {
    "": /Type a number/,
    abc: /"abc"/,
    "1 2": /"2"/,
    "1,2,3": /",3"/,
    "0x10": /"x"/,
    "(1": /missing/,
    "2*": /missing/,
    "1/0": /divides by zero/,
    "1e39": /too large/,
    "sqrt(-1)": /not a real number/,
    constructor: /"constructor"/,
    ["(".repeat(5000)]: /too long/,
  };
  for (const [text, reason] of Object.entries(reasons)) {
    assert.match(inEnglish(readNumber(text).error), reason, text);
  }
});

test("any text gives a finite number or a reason", () => {
  const piece = fc.constantFrom(..."0 1 9 . , e - + * / ^ ( ) ° pi sqrt √ sin x ٣".split(" "), " ");
  const check = (pieces) => {
    const { value, error } = readNumber(pieces.join(""));
    return Number.isFinite(value) !== (typeof error?.text === "string");
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 12 }), check), { seed: 4, numRuns: 5000 });
});

test.run();

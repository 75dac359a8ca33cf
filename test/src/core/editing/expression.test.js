import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { readNumber } from "../../../../src/core/editing/expression.ts";
import { createScene } from "../../../../src/index.ts";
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
    "1.0f": 1,
    ".5f": 0.5,
    "1.5,": 1.5,
    "=1/3": 1 / 3,
    "M_PI/2": Math.PI / 2,
    "Math.PI/2": Math.PI / 2,
    "np.pi": Math.PI,
    "glm::pi<float>()": Math.PI,
    "radians(45)": Math.PI / 4,
    "cos 30°": Math.sqrt(3) / 2,
    "2 sin 30° cos 60°": 0.5,
    "2**2": 4,
    "1e−3": 0.001,
    "180/4°": Math.PI / 4,
    "90°/45°": 2,
  };
  for (const [text, value] of Object.entries(expected)) {
    assertClose(readNumber(text).value, value, text);
  }
});

test("in degrees, a plain number is degrees and anything that is an angle already stays one", () => {
  for (const text of ["90", "90°", "45*2", "pi/2", "asin(1)", `${Math.PI / 2} rad`]) {
    assertClose(readNumber(text, "degrees", true).value, Math.PI / 2, text);
  }
});

test("in degrees, a plain number beside an angle is degrees too", () => {
  const expected = {
    "180-30°": 150,
    "90°+45": 135,
    "90-atan(1)": 45,
    "pi/2+30": 120,
    "180/4°": 45,
    "1/2°": 0.5,
    "2*(10+5°)": 30,
    "pi/4 rad": 45,
    "45*pi/180": 45,
    "atan(1)*180/pi": 45,
    "degrees(pi)": 180,
    "radians(30)+15": 45,
    "60*sin(30)": 30,
  };
  for (const [text, degrees] of Object.entries(expected)) {
    assertClose(readNumber(text, "degrees", true).value, (degrees * Math.PI) / 180, text);
  }
  assert.match(inEnglish(readNumber("30°*30°", "degrees", true).error), /not clear/);
});

test("functions take the user's unit in any cell, but code means radians", () => {
  const inDegrees = (text) => readNumber(text, "degrees").value;
  assert.equal(
    ["sin(30)", "sin(pi/6)", "cos(90-30°)", "tan(45)"].map(inDegrees),
    [0.5, 0.5, 0.5, 1],
  );
  assertClose(inDegrees("pi+1"), Math.PI + 1);
  assertClose(inDegrees("Math.sin(30)"), Math.sin(30));
  assertClose(readNumber("sin(30)", "radians").value, Math.sin(30));
});

test("what is zero on paper is exactly zero, so a scale of it has no inverse", async () => {
  for (const text of ["cos(90°)", "sin(pi)", "cos(270°)", "0.1+0.2-0.3", "sqrt(2)^2-2"]) {
    assert.is(readNumber(text).value, 0, text);
  }
  assert.is(readNumber("sin(1e-20)").value, 1e-20);
  const scene = await createScene();
  const keywords = ["FloatSinCos", "FloatsToVector3", "MakeScale", "Inversion"];
  const chain = [
    scene.add("FloatToFloat", { value: Math.PI / 2 }),
    ...keywords.map((each) => scene.add(each)),
  ];
  for (const input of [0, 1, 2]) scene.connect([chain[1], 1], [chain[2], input]);
  for (const i of [0, 2, 3]) scene.connect([chain[i], 0], [chain[i + 1], 0]);
  assert.match(scene.snapshot().problems[chain[4]], "no inverse");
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
    "2\t-1\t-3": /several numbers/,
    "2 -1 -3": /several numbers/,
    "sin pi/2": /brackets/,
    "tan(90°)": /divides by zero/,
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

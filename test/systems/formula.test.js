import fc from "fast-check";
import { mat3, mat4, quat, vec3, vec4 } from "gl-matrix";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../components/message.ts";
import { compile } from "../../systems/formula/compile.ts";
import { FUNCTIONS } from "../../systems/formula/functions.ts";
import { inputsOf } from "../../systems/formula/inputs.ts";
import { LONGEST_FORMULA } from "../../systems/formula/parse.ts";
import { sizeOf } from "../../systems/nodes/value-types.ts";
import { assertClose } from "../support/numbers.js";

const TYPES = {
  a: "float",
  b: "float",
  u: "vec3",
  v: "vec3",
  p: "vec4",
  q: "quat",
  r: "quat",
  M: "matrix",
  N: "matrix",
};
const INPUTS = Object.entries(TYPES).map(([name, type]) => ({ name, type }));

/** The value, or the reason with the part of the text that it is about. */
function run(text, values = {}) {
  const program = compile(text, INPUTS);
  const marked = (reason, { from, to }) => ({
    reason: inEnglish(reason),
    at: text.slice(from, to),
  });
  if (program.mistake) return marked(program.mistake.reason, program.mistake);
  for (const [i, { name }] of INPUTS.entries())
    program.memory.set([values[name] ?? 0].flat(), program.inputs[i].at);
  const problem = program.run();
  if (problem?.fatal) return marked(problem.reason, problem.span);
  const { at } = program.result;
  const numbers = Array.from(program.memory.subarray(at, at + sizeOf(program.resultType)));
  return numbers.length === 1 ? numbers[0] : numbers;
}

const number = fc.integer({ min: -200, max: 200 }).map((n) => n / 100);
const numbers = (length) => fc.array(number, { minLength: length, maxLength: length });
const VALUES = fc.record(
  Object.fromEntries(
    INPUTS.map(({ name, type }) => [name, type === "float" ? number : numbers(sizeOf(type))]),
  ),
);

/** Each term is its text, and its value as gl-matrix has it. */
const TERMS = fc.letrec((tie) => {
  const names = (type) =>
    fc.constantFrom(
      ...INPUTS.filter((input) => input.type === type).map(({ name }) => ({
        text: name,
        of: (values) => values[name],
      })),
    );
  const rule = (pattern, compute, ...types) =>
    fc.tuple(...types.map(tie)).map((terms) => ({
      text: pattern.replace(/\$(\d)/g, (_, i) => terms[i - 1].text),
      of: (values) => compute(...terms.map((term) => term.of(values))),
    }));
  const into =
    (operation) =>
    (...operands) =>
      operation([], ...operands);
  const either = (type, ...rules) =>
    fc.oneof({ maxDepth: 3, depthIdentifier: "term" }, names(type), ...rules);
  const choice = (type) =>
    rule("($1 ? $2 : $3)", (holds, a, b) => (holds ? a : b), "condition", type, type);
  // Whole numbers are often equal, and no rounding decides between them.
  const whole = (a) => Math.floor(a + 0.0037);
  const compared = Object.entries({
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    ">": (a, b) => a > b,
    ">=": (a, b) => a >= b,
    "==": (a, b) => a === b,
    "!=": (a, b) => a !== b,
  }).map(([sign, holds]) =>
    rule(
      `floor($1 + 0.0037) ${sign} floor($2 + 0.0037)`,
      (a, b) => Number(holds(whole(a), whole(b))),
      "float",
      "float",
    ),
  );
  const unit = (q) => quat.normalize([], quat.add([], q, [0, 0, 0, 1000]));
  return {
    comparison: fc.oneof(...compared),
    condition: fc.oneof(
      tie("comparison"),
      rule("!($1)", (a) => Number(!a), "comparison"),
      rule("$1 || $2 && $3", (a, b, c) => a || (b && c), "comparison", "comparison", "comparison"),
    ),
    float: either(
      "float",
      rule("($1 - $2 * $3)", (a, b, c) => a - b * c, "float", "float", "float"),
      rule("($1 / (1 + $2^2))", (a, b) => a / (1 + b * b), "float", "float"),
      rule("sin($1)", Math.sin, "float"),
      rule("dot($1, $2)", vec3.dot, "vec3", "vec3"),
      rule("length($1)", vec4.length, "vec4"),
      rule("distance($1, $2)", vec3.distance, "vec3", "vec3"),
      rule("determinant(mat3($1))", (m) => mat3.determinant(mat3.fromMat4([], m)), "matrix"),
      rule("$1[3].y", (m) => m[13], "matrix"),
      rule("$1.w", (q) => q[3], "quat"),
      rule("float($1)", Number, "condition"),
      choice("float"),
    ),
    vec3: either(
      "vec3",
      choice("vec3"),
      rule("cross($1, $2)", into(vec3.cross), "vec3", "vec3"),
      rule("($1 + $2 * $3)", into(vec3.scaleAndAdd), "vec3", "vec3", "float"),
      rule("($1 * $2)", into(vec3.multiply), "vec3", "vec3"),
      rule("(-$1)", into(vec3.negate), "vec3"),
      rule("mix($1, $2, $3)", into(vec3.lerp), "vec3", "vec3", "float"),
      rule("min($1, $2)", into(vec3.min), "vec3", "vec3"),
      rule("$1.zxy", ([x, y, z]) => [z, x, y], "vec4"),
      rule(
        "(mat3($1) * $2)",
        (m, v) => vec3.transformMat3([], v, mat3.fromMat4([], m)),
        "matrix",
        "vec3",
      ),
      rule(
        "(normalize($1 + quat(1000, 0, 0, 0)) * $2)",
        (q, v) => vec3.transformQuat([], v, unit(q)),
        "quat",
        "vec3",
      ),
    ),
    vec4: either(
      "vec4",
      rule("vec4($1, $2)", (v, w) => [...v, w], "vec3", "float"),
      rule("($1 * $2)", (m, v) => vec4.transformMat4([], v, m), "matrix", "vec4"),
      rule(
        "($1 * $2)",
        (v, m) => vec4.transformMat4([], v, mat4.transpose([], m)),
        "vec4",
        "matrix",
      ),
    ),
    quat: either(
      "quat",
      rule("($1 * $2)", into(quat.multiply), "quat", "quat"),
      rule("conjugate($1)", into(quat.conjugate), "quat"),
      rule("quat($1, $2)", (w, v) => [...v, w], "float", "vec3"),
      rule("angleAxis($1, vec3(0, 3, 4))", (a) => quat.setAxisAngle([], [0, 0.6, 0.8], a), "float"),
    ),
    matrix: either(
      "matrix",
      rule("($1 * $2)", into(mat4.multiply), "matrix", "matrix"),
      rule("($1 - $2)", into(mat4.subtract), "matrix", "matrix"),
      choice("matrix"),
      rule("transpose($1)", into(mat4.transpose), "matrix"),
      rule(
        "inverse($1 / 1000 + mat4(2))",
        (m) =>
          mat4.invert(
            [],
            m.map((cell, i) => cell / 1000 + (i % 5 ? 0 : 2)),
          ),
        "matrix",
      ),
      rule("mat4($1 + quat(1000, 0, 0, 0))", (q) => mat4.fromQuat([], unit(q)), "quat"),
    ),
  };
});

test("random formulas agree with gl-matrix", () => {
  const agrees = ({ text, of }, values) => {
    fc.pre(text.length <= LONGEST_FORMULA);
    assertClose(run(text, values), of(values), text);
  };
  fc.assert(fc.property(fc.oneof(...Object.values(TERMS)), VALUES, agrees), {
    seed: 16,
    numRuns: 1500,
    includeErrorInReport: true,
  });
});

test("each function has GLSL's meaning", () => {
  const cases = {
    "sin(30°) + cos(90°) + tan(pi/4)": 1.5,
    "asin(1) + acos(0) + atan(1, -1) + atan(1)": 2 * Math.PI,
    "cosh(1)^2 - sinh(1)^2 + tanh(0)": 1,
    "degrees(radians(40))": 40,
    "pow(2, 3) + exp(log(2)) + exp2(log2(5)) + sqrt(16) + inversesqrt(4)": 19.5,
    "vec4(abs(-2), sign(-3), floor(-1.5), ceil(-1.5))": [2, -1, -2, -1],
    "vec4(round(1.6), trunc(-1.6), fract(-0.25), mod(-1, 3))": [2, -1, 0.75, 2],
    "clamp(vec3(-1, 0.5, 7), 0, 1) + max(vec3(0), 1) + min(0, 1)": [1, 1.5, 2],
    "vec3(step(1, 0.9), step(1, 1), smoothstep(0, 4, 1))": [0, 1, 0.15625],
    "mix(2, 4, 0.25) + length(vec2(3, 4)) + distance(1, 3) + dot(2, 3)": 15.5,
    "reflect(vec2(1, -1), normalize(vec2(0, 2)))": [1, 1, 0],
    "cross(vec3(1, 0, 0), vec3(0, 1, 0)).bgr": [1, 0, 0],
    "mat2(1, 2, 3, 4) * vec2(1, 0)": [1, 2, 0],
    "inverse(transpose(mat2(1, 2, 3, 4)))[0] * determinant(mat2(1, 2, 3, 4))": [4, -3, 0],
    "matrixCompMult(outerProduct(vec2(1, 2), vec2(3, 4)), mat2(2))[1]": [0, 16, 0],
    "mat3(mat4(slerp(quat(1, 0, 0, 0), angleAxis(180°, vec3(0, 0, 1)), 0.5)))[0]": [0, 1, 0],
    "inverse(quat(0, 2, 0, 0)) + conjugate(quat(1, vec3(0, 1, 0)))": [-0.5, -1, 0, 1],
    "-2^2 + 2^-1 + 2pi/π + 1/2°*360/pi + 1.5f + 2**2": 5,
    "float(1 < 2) + float(3)": 4,
    "mat2(2)": [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
  };
  for (const [text, value] of Object.entries(cases)) assertClose(run(text), value, text);
  const used = new Set(
    Object.keys(cases)
      .join()
      .match(/\w+(?=\()/g),
  );
  assert.equal(
    [...FUNCTIONS.keys()].filter((name) => !used.has(name)),
    [],
  );
  assertClose(run("a / 90°", { a: Math.PI }), 2);
});

test("comparisons and choices bind as in GLSL, and skip what they do not need", () => {
  const cases = {
    "1 + 1 < 3 == 2 * 2 > 3": 1,
    "0 && 0 || 1": 1,
    "1 || 0 && 0": 1,
    "!0 + 1": 2,
    "!!5": 1,
    "1 ? 2 : 0 ? 3 : 4": 2,
    "1 ? 0 ? 2 : 3 : 4": 3,
    "0 || 0 ? 1 : 2 + 3": 5,
    "1<-1?.5:.25": 0.25,
    "pi/4 < 90°": 1,
    "vec3(1 ≤ 1, 1 ≥ 2, 1 ≠ 2)": [1, 0, 1],
    "max(a > 0 ? 1 : 2, 0)": 2,
    "a != 0 ? 1 / a : 7": 7,
    "a == 0 || 1 / a > 1": 1,
    "a != 0 && 1 / a > 1": 0,
    "length(u) > 0 ? normalize(u) : vec3(0, 1, 0)": [0, 1, 0],
  };
  for (const [text, value] of Object.entries(cases)) assertClose(run(text), value, text);
});

test("a mistake and degenerate maths name their part and their reason", () => {
  const cases = [
    ["1 + sine(a)", "sine", /no function/],
    ["2 * cross(u, p)", "cross(u, p)", /vec3, vec4/],
    ["1 + M * u", "M * u", /mat4, vec3/],
    ["u.w", "u.w", /vec3/],
    ["vec3(a, b)", "vec3(a, b)", /float, float/],
    ["vec2(u, a)", "vec2(u, a)", /vec3, float/],
    ["q + 1", "q + 1", /quat, float/],
    ["sin(a, b)", "sin(a, b)", /float, float/],
    ["(a + 1", "1", /missing/],
    ["a # b", "#", /not understood/],
    ["1 2", "2", /not understood/],
    ["1e999", "1e999", /too large/],
    ["1 + 1 / (a - b)", "1 / (a - b)", /by zero/],
    ["2 * normalize(u)", "normalize(u)", /zero length/],
    ["inverse(M) * p", "inverse(M)", /no inverse/],
    ["sqrt(a - 1)", "sqrt(a - 1)", /negative/],
    ["tan(90°)", "tan(90°)", /tangent/],
    ["0 < a < 1", "<", /do not chain/],
    ["a == b == 1", "==", /do not chain/],
    ["a = 1 ? 2 : 3", "=", /write "=="/],
    ["a < b ? 1", "? 1", /needs its ":"/],
    ["a & b", "&", /not understood/],
    ["1 + (u < v)", "(u < v)", /vec3, vec3/],
    ["!u", "!u", /vec3/],
    ["a ? u : 0", "a ? u : 0", /float, vec3, float/],
    ["1 ? 2 : sine(a)", "sine", /no function/],
    ["a == 0 ? 2 + 1 / a : 0", "1 / a", /by zero/],
    ["0 < 1 / a", "1 / a", /by zero/],
    ["min(1 / a, 5)", "1 / a", /by zero/],
  ];
  for (const [text, at, reason] of cases) {
    assert.is(run(text).at, at, text);
    assert.match(run(text).reason, reason, text);
  }
});

test("unwired names take types that fit", () => {
  const typesOf = (text, wired = {}) =>
    inputsOf(text, new Map(Object.entries(wired)), [])
      .map(({ name, type }) => `${type} ${name}`)
      .join(", ");
  assert.is(typesOf("2*sin(a)+1 + pi*a"), "float a");
  assert.is(typesOf("normalize(cross(u, v))"), "vec3 u, vec3 v");
  assert.is(typesOf("p.xyz/p.w"), "vec4 p");
  assert.is(typesOf("P*V*vec4(p, 1)", { P: "matrix" }), "matrix P, float V, vec3 p");
  assert.is(typesOf("dot(u, v) + θ", { u: "vec4" }), "vec4 u, vec4 v, float θ");
  assert.is(typesOf("t < 1 ? u : vec3(0)"), "float t, vec3 u");
  assert.is(typesOf("a + (b"), "float a, float b");
});

test("any text gives a value or a reason, and never throws", () => {
  const pieces = [
    ...FUNCTIONS.keys(),
    ...Object.keys(TYPES),
    ..."+-*/^()[],.°01 <>=!?:",
    "&&",
    "||",
    "((",
    ".xy",
    "1e308",
    "__proto__",
    "constructor",
    "💥",
  ];
  const soup = fc
    .array(fc.constantFrom(...pieces), { maxLength: 14 })
    .map((parts) => parts.join(""));
  const garbled = fc
    .tuple(TERMS.vec4, fc.nat(), fc.constantFrom("", ...pieces))
    .map(
      ([{ text }, at, piece]) =>
        text.slice(0, at % text.length) + piece + text.slice((at % text.length) + 1),
    );
  const check = (text) => {
    const result = run(text, { a: 2, u: [1, 2, 3] });
    assert.ok(result.reason || [result].flat().every(Number.isFinite), text);
    assert.ok(inputsOf(text, new Map(), []).length <= 16);
  };
  fc.assert(fc.property(fc.oneof(soup, garbled, fc.string({ unit: "binary" })), check), {
    seed: 16,
    numRuns: 2500,
  });
  for (const piece of ["(", "-", "a^", "sin(", "a+", "!", "a?", "0?a:", "a&&"])
    check(`${piece.repeat(999 / piece.length)}1`);
  assert.match(run("1+".repeat(5000)).reason, "at most");
});

test.run();

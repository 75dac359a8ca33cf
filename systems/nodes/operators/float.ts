import { msg } from "../../../components/message.ts";
import { fault } from "../../math/problems.ts";
import { cosine, sine } from "../../math/trigonometry.ts";
import { angle, float, ONE } from "../pins.ts";
import { mixNode, operatorGroup, valueNode } from "./declare.ts";

const DIVISION_BY_ZERO = fault(msg("The divisor is 0, and nothing can be divided by zero."));
const ZERO_TO_NEGATIVE = fault(msg("Zero to a negative power would divide by zero."));
const NO_REAL_ROOT = fault(msg("A negative number to a fractional power is not a real number."));
const NOT_A_SINE = fault(msg("No angle has a sine or cosine outside -1 to 1."));

export const FLOAT_OPERATORS = operatorGroup(msg("float"), [
  valueNode("float"),
  {
    keyword: "ClampFloat",
    title: "clamp float",
    help: msg("Keeps a number between min and max."),
    inputs: [float("val"), float("min"), float("max", ONE)],
    outputs: [float()],
    compute(v, out, value, min, max) {
      v[out] = Math.min(Math.max(v[value], v[min]), v[max]);
    },
  },
  {
    keyword: "FloatMulFloat",
    title: "float * float",
    help: msg("Multiplies two numbers."),
    inputs: [float("", ONE), float("", ONE)],
    outputs: [float()],
    compute(v, out, a, b) {
      v[out] = v[a] * v[b];
    },
  },
  {
    keyword: "FloatDivFloat",
    title: "float / float",
    help: msg("Divides the first number by the second."),
    inputs: [float("", ONE), float("", ONE)],
    outputs: [float()],
    compute(v, out, dividend, divisor) {
      if (v[divisor] === 0) return DIVISION_BY_ZERO;
      v[out] = v[dividend] / v[divisor];
    },
  },
  {
    keyword: "FloatAddFloat",
    title: "float + float",
    help: msg("Adds two numbers."),
    inputs: [float(), float()],
    outputs: [float()],
    compute(v, out, a, b) {
      v[out] = v[a] + v[b];
    },
  },
  {
    keyword: "FloatPowFloat",
    title: "float ^ float",
    help: msg("Raises the first number to the power of the second."),
    inputs: [float("", ONE), float("", ONE)],
    outputs: [float()],
    compute(v, out, base, exponent) {
      if (v[base] === 0 && v[exponent] < 0) return ZERO_TO_NEGATIVE;
      if (v[base] < 0 && !Number.isInteger(v[exponent])) return NO_REAL_ROOT;
      v[out] = v[base] ** v[exponent];
    },
  },
  mixNode("MixFloat", float),
  {
    keyword: "FloatSinCos",
    title: "sin & cos",
    help: msg("The sine and the cosine of an angle in radians."),
    inputs: [angle()],
    outputs: [float("sin"), float("cos")],
    compute(v, out, radians) {
      v[out] = sine(v[radians]);
      v[out + 1] = cosine(v[radians]);
    },
  },
  {
    keyword: "ASinACos",
    title: "asin & acos",
    help: msg("The angles whose sine and whose cosine is the input."),
    inputs: [float()],
    outputs: [angle("asin"), angle("acos")],
    compute(v, out, a) {
      // The dot product of two unit vectors can pass 1 by rounding alone.
      if (Math.abs(v[a]) > 1 + 1e-12) return NOT_A_SINE;
      const ratio = Math.min(Math.max(v[a], -1), 1);
      v[out] = Math.asin(ratio);
      v[out + 1] = Math.acos(ratio);
    },
  },
  {
    keyword: "Signum",
    title: "signum",
    help: msg("-1 for a negative number, 1 for a positive one, 0 for zero."),
    inputs: [float()],
    outputs: [float()],
    compute(v, out, a) {
      v[out] = Math.sign(v[a]);
    },
  },
]);

/** The functions that a formula can call: GLSL's, and GLM's for quaternions. */

import { type Message, msg } from "../../components/message.ts";
import { determinant, invert } from "../math/matrix.ts";
import { conjugate, fromAxis, slerp, toMatrix } from "../math/quaternion.ts";
import { cosine, sine } from "../math/trigonometry.ts";
import { cross, dot, length, scale } from "../math/vector.ts";
import { componentwise, DIVISION_BY_ZERO, onVectors, power, subtract, times } from "./operators.ts";
import {
  addressesOf,
  type Builder,
  gather,
  gatherMatrix,
  isMatrix,
  isVector,
  matrixType,
  type Operation,
  resized,
  rowsOf,
  sizeOfType,
  type Type,
  type Value,
  vectorType,
} from "./values.ts";

/** Takes just as many operands as `operation` declares. */
function fixed(operation: Operation): Operation {
  return (builder, ...operands) =>
    operands.length === operation.length - 1 ? operation(builder, ...operands) : null;
}

/** A function of as many numbers as `apply` declares. */
function numeric(apply: (a: number, b: number, c: number) => number, failure?: Message): Operation {
  const operation = onVectors(componentwise(apply, failure));
  return (builder, ...operands) =>
    operands.length === apply.length ? operation(builder, ...operands) : null;
}

const are = (operands: Value[], ...types: Type[]): boolean =>
  operands.every(({ type }, i) => type === types[i]);
const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);

const BEYOND_ONE = msg("No angle has a sine or cosine beyond 1.");
const NEGATIVE_ROOT = msg("A negative number has no real square root.");
const NOT_POSITIVE = msg("This needs a number above zero.");
const NO_DIRECTION = msg("The vector has zero length, so it has no direction to keep.");

function smoothstep(from: number, to: number, x: number): number {
  const t = clamp((x - from) / (to - from), 0, 1);
  return t * t * (3 - 2 * t);
}

function lengthOf(builder: Builder, a: Value | null): Value | null {
  if (!a || isMatrix(a)) return null;
  const size = sizeOfType(a.type);
  return builder.step("float", (v, out) => {
    v[out] = length(v, a.at, size);
  });
}

function dotOf(builder: Builder, a: Value, b: Value): Value | null {
  if (a.type !== b.type || isMatrix(a)) return null;
  const size = sizeOfType(a.type);
  return builder.step("float", (v, out) => {
    v[out] = dot(v, a.at, b.at, size);
  });
}

function normalize(builder: Builder, a: Value): Value | null {
  if (isMatrix(a)) return null;
  const size = sizeOfType(a.type);
  return builder.step(
    a.type,
    (v, out) => scale(v, out, a.at, 1 / length(v, a.at, size), size),
    NO_DIRECTION,
  );
}

function reflect(builder: Builder, incident: Value, normal: Value): Value | null {
  const along = isVector(normal) && dotOf(builder, normal, incident);
  return along ? componentwise((i, n, d) => i - 2 * d * n)(builder, incident, normal, along) : null;
}

function inverse(builder: Builder, a: Value): Value | null {
  if (a.type === "quat") {
    const run = (v: Float64Array, out: number): void => {
      conjugate(v, out, a.at);
      scale(v, out, out, 1 / dot(v, a.at, a.at, 4), 4);
    };
    return builder.step("quat", run, DIVISION_BY_ZERO);
  }
  if (!isMatrix(a)) return null;
  const whole = resized(builder, a, 4);
  return resized(
    builder,
    builder.step("mat4", (v, out) => invert(v, out, whole.at)),
    rowsOf(a.type),
  );
}

function determinantOf(builder: Builder, a: Value): Value | null {
  if (!isMatrix(a)) return null;
  const whole = resized(builder, a, 4);
  return builder.step("float", (v, out) => {
    v[out] = determinant(v, whole.at);
  });
}

function transposeOf(builder: Builder, a: Value): Value | null {
  const size = rowsOf(a.type);
  return isMatrix(a)
    ? gatherMatrix(builder, size, (row, column) => a.at + row * size + column)
    : null;
}

function outerProduct(builder: Builder, a: Value, b: Value): Value | null {
  if (!isVector(a) || a.type !== b.type) return null;
  const size = rowsOf(a.type);
  const columns = gatherMatrix(builder, size, (row) => a.at + row);
  return times(
    builder,
    columns,
    gatherMatrix(builder, size, (_, column) => b.at + column),
  );
}

/** As in GLSL, the last operand may have numbers to spare, but every operand must be used. */
function fromComponents(builder: Builder, type: Type, operands: Value[]): Value | null {
  const size = sizeOfType(type);
  const addresses = operands.flatMap(addressesOf);
  const beforeLast = operands.slice(0, -1).flatMap(addressesOf).length;
  const fits = addresses.length >= size && beforeLast < size && !operands.some(isMatrix);
  return fits ? gather(builder, type, addresses.slice(0, size)) : null;
}

function vector(size: number): Operation {
  return (builder, ...operands) => {
    const isOneFloat = operands.length === 1 && operands[0].type === "float";
    return fromComponents(
      builder,
      vectorType(size),
      isOneFloat ? Array(size).fill(operands[0]) : operands,
    );
  };
}

function matrix(size: number): Operation {
  return (builder, ...operands) => {
    const [only] = operands;
    if (operands.length > 1 || isVector(only))
      return fromComponents(builder, matrixType(size), operands);
    if (isMatrix(only)) return resized(builder, only, size);
    if (only.type === "quat") {
      return resized(
        builder,
        builder.step("mat4", (v, out) => toMatrix(v, out, only.at)),
        size,
      );
    }
    const zero = builder.constant(0);
    return gatherMatrix(builder, size, (row, column) => (row === column ? only.at : zero.at));
  };
}

/** As in GLM and in scripts, w comes first. */
function quaternion(builder: Builder, w: Value, ...rest: Value[]): Value | null {
  const fits = w.type === "float" && rest.flatMap(addressesOf).length === 3;
  return fits ? fromComponents(builder, "quat", [...rest, w]) : null;
}

const arcTangent = numeric(Math.atan);
const angleOfPoint = numeric(Math.atan2);

export const FUNCTIONS: ReadonlyMap<string, Operation> = new Map(
  Object.entries<Operation>({
    sin: numeric(sine),
    cos: numeric(cosine),
    tan: numeric((a) => sine(a) / cosine(a), msg("A right angle has no tangent.")),
    asin: numeric(Math.asin, BEYOND_ONE),
    acos: numeric(Math.acos, BEYOND_ONE),
    atan: (builder, ...operands) =>
      arcTangent(builder, ...operands) ?? angleOfPoint(builder, ...operands),
    sinh: numeric(Math.sinh),
    cosh: numeric(Math.cosh),
    tanh: numeric(Math.tanh),
    radians: numeric((a) => (a * Math.PI) / 180),
    degrees: numeric((a) => (a * 180) / Math.PI),
    pow: fixed((builder, a, b) => power(builder, a, b)),
    exp: numeric(Math.exp),
    exp2: numeric((a) => 2 ** a),
    log: numeric(Math.log, NOT_POSITIVE),
    log2: numeric(Math.log2, NOT_POSITIVE),
    sqrt: numeric(Math.sqrt, NEGATIVE_ROOT),
    inversesqrt: numeric((a) => 1 / Math.sqrt(a), NOT_POSITIVE),
    abs: numeric(Math.abs),
    sign: numeric(Math.sign),
    floor: numeric(Math.floor),
    ceil: numeric(Math.ceil),
    round: numeric(Math.round),
    trunc: numeric(Math.trunc),
    fract: numeric((a) => a - Math.floor(a)),
    mod: numeric((a, b) => a - b * Math.floor(a / b), DIVISION_BY_ZERO),
    min: numeric((a, b) => Math.min(a, b)),
    max: numeric((a, b) => Math.max(a, b)),
    clamp: numeric(clamp),
    mix: fixed((builder, a, b, t) =>
      componentwise((x, y, s) => x * (1 - s) + y * s)(builder, a, b, t),
    ),
    step: numeric((edge, x) => Number(x >= edge)),
    smoothstep: numeric(smoothstep, DIVISION_BY_ZERO),

    length: fixed(lengthOf),
    distance: fixed((builder, a, b) =>
      a.type === b.type ? lengthOf(builder, subtract(builder, a, b)) : null,
    ),
    dot: fixed(dotOf),
    cross: fixed((builder, a, b) =>
      are([a, b], "vec3", "vec3")
        ? builder.step("vec3", (v, out) => cross(v, out, a.at, b.at))
        : null,
    ),
    normalize: fixed(normalize),
    reflect: fixed(reflect),

    transpose: fixed(transposeOf),
    inverse: fixed(inverse),
    determinant: fixed(determinantOf),
    outerProduct: fixed(outerProduct),
    matrixCompMult: fixed((builder, a, b) =>
      isMatrix(a) && a.type === b.type ? times(builder, a, b) : null,
    ),

    conjugate: fixed((builder, q) =>
      are([q], "quat") ? builder.step("quat", (v, out) => conjugate(v, out, q.at)) : null,
    ),
    angleAxis: fixed((builder, angle, axis) =>
      are([angle, axis], "float", "vec3")
        ? builder.step("quat", (v, out) => fromAxis(v, out, v[angle.at] / 2, axis.at))
        : null,
    ),
    slerp: fixed((builder, a, b, t) =>
      are([a, b, t], "quat", "quat", "float")
        ? builder.step("quat", (v, out) => slerp(v, out, a.at, b.at, t.at))
        : null,
    ),

    float: fixed((_, a) => (a.type === "float" ? a : null)),
    vec2: vector(2),
    vec3: vector(3),
    vec4: vector(4),
    mat2: matrix(2),
    mat3: matrix(3),
    mat4: matrix(4),
    quat: quaternion,
  }),
);

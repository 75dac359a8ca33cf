import { msg } from "../../../components/message.ts";
import { aimX } from "../../math/affine.ts";
import { fault } from "../../math/problems.ts";
import { add, cross, dot, length, scale, subtract } from "../../math/vector.ts";
import { float, matrix, ONE, UNIT_X, vec3, vec4 } from "../pins.ts";
import { sizeOf } from "../value-types.ts";
import { mixNode, type Operator, operatorGroup, valueNode } from "./declare.ts";

const ZERO_LENGTH = fault(msg("The vector has zero length, so it has no direction to keep."));
const AT_INFINITY = fault(msg("w is 0: this is a direction, or a point at infinity."));

type Arithmetic = "dot" | "add" | "subtract" | "scale" | "normalize";

/** The operators that vec3 and vec4 have in common. */
function arithmetic(vector: typeof vec3, keywords: Record<Arithmetic, string>): Operator[] {
  const { type } = vector();
  const size = sizeOf(type);
  const alongX = [1, 0, 0, 0].slice(0, size);
  return [
    {
      keyword: keywords.dot,
      title: `${type} . ${type}`,
      help: msg("The dot product: both lengths times the cosine of the angle between them."),
      inputs: [vector(), vector()],
      outputs: [float()],
      compute(v, out, a, b) {
        v[out] = dot(v, a, b, size);
      },
    },
    {
      keyword: keywords.add,
      title: `${type} + ${type}`,
      help: msg("Adds two vectors."),
      inputs: [vector(), vector()],
      outputs: [vector()],
      compute: (v, out, a, b) => add(v, out, a, b, size),
    },
    {
      keyword: keywords.subtract,
      title: `${type} - ${type}`,
      help: msg("Subtracts the second vector from the first."),
      inputs: [vector(), vector()],
      outputs: [vector()],
      compute: (v, out, a, b) => subtract(v, out, a, b, size),
    },
    {
      keyword: keywords.scale,
      title: `float * ${type}`,
      help: msg("Multiplies a vector by a number."),
      inputs: [float("", ONE), vector()],
      outputs: [vector()],
      compute: (v, out, factor, a) => scale(v, out, a, v[factor], size),
    },
    {
      keyword: keywords.normalize,
      title: `normalize ${type}`,
      help: msg("The vector of length 1 in the same direction."),
      inputs: [vector("", alongX)],
      outputs: [vector()],
      compute(v, out, a) {
        const magnitude = length(v, a, size);
        return magnitude === 0 ? ZERO_LENGTH : scale(v, out, a, 1 / magnitude, size);
      },
    },
  ];
}

export const VEC3_OPERATORS = operatorGroup(msg("vec3"), [
  valueNode("vec3"),
  {
    keyword: "ShowVector3",
    title: "show vec3",
    help: msg("A rotation that aims the X axis, and so an Arrow model, along the vector."),
    inputs: [vec3("", UNIT_X)],
    outputs: [matrix()],
    compute: aimX,
  },
  {
    keyword: "Vector3CrossVector3",
    title: "vec3 x vec3",
    help: msg("The cross product: perpendicular to both, by the right-hand rule."),
    inputs: [vec3(), vec3()],
    outputs: [vec3()],
    compute: cross,
  },
  ...arithmetic(vec3, {
    dot: "Vector3DotVector3",
    add: "Vector3AddVector3",
    subtract: "Vector3SubVector3",
    scale: "Vector3MulFloat",
    normalize: "NormalizeVector3",
  }),
  {
    keyword: "Vector3Length",
    title: "length(vec3)",
    help: msg("The length of a vector."),
    inputs: [vec3()],
    outputs: [float()],
    compute(v, out, a) {
      v[out] = length(v, a, 3);
    },
  },
  mixNode("MixVector3", vec3),
]);

export const VEC4_OPERATORS = operatorGroup(msg("vec4"), [
  valueNode("vec4"),
  ...arithmetic(vec4, {
    dot: "VectorDotVector",
    add: "VectorAddVector",
    subtract: "VectorSubVector",
    scale: "VectorMulFloat",
    normalize: "NormalizeVector",
  }),
  {
    keyword: "VectorPerspectiveDivision",
    title: "perspective division",
    help: msg("Divides by w, which takes clip coordinates to normalised device coordinates."),
    inputs: [vec4("", [0, 0, 0, 1])],
    outputs: [vec4()],
    compute(v, out, a) {
      if (v[a + 3] === 0) return AT_INFINITY;
      for (let i = 0; i < 4; i++) v[out + i] = v[a + i] / v[a + 3];
    },
  },
  mixNode("MixVector", vec4),
]);

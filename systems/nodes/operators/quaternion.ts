import { msg } from "../../../components/message.ts";
import { Side } from "../../../components/wiring.ts";
import { isPlugged } from "../../graph/pins.ts";
import { fault } from "../../math/problems.ts";
import {
  conjugate,
  fromAxis,
  fromEuler,
  longWaySlerp,
  multiplyQuaternions,
  normalizeQuaternion,
  rotationBetween,
  sandwich,
  slerp,
  toAngleAxis,
  toEuler,
} from "../../math/quaternion.ts";
import { blend, copy, dot, isFiniteValue, length, scale } from "../../math/vector.ts";
import { angle, float, ONE, quat, UNIT_X, UNIT_Y, vec3, ZERO } from "../pins.ts";
import { flag } from "../setting.ts";
import { type Operator, operatorGroup, valueNode } from "./declare.ts";

const NO_INVERSE = fault(msg("A zero quaternion has no inverse."));

/** Quaternions close to a rotation differ only in their later digits. */
const precise = (operator: Operator): Operator => ({ decimals: 4, ...operator });

const interpolation = { inputs: [quat(), quat(), float("t")], outputs: [quat()] };

export const QUATERNION_OPERATORS = operatorGroup(msg("quat"), [
  precise(valueNode("quat")),
  precise({
    keyword: "FloatVecToQuat",
    title: "quat(float, vec3)",
    help: msg("Joins a real part w and a vector part (x, y, z)."),
    // A vector alone makes a pure quaternion; nothing at all makes no rotation.
    inputs: [float("", (isWired) => (isWired(1) ? ZERO : ONE)), vec3()],
    outputs: [quat()],
    compute(v, out, w, vector) {
      copy(v, out, vector, 3);
      v[out + 3] = v[w];
    },
  }),
  precise({
    keyword: "AngleAxisToQuat",
    title: "quat(angle, axis)",
    help: msg("The unit quaternion that turns by an angle about an axis."),
    inputs: [angle("angle"), angle("angle / 2"), vec3("axis", UNIT_Y)],
    outputs: [quat()],
    // Which of the two angles the node shows.
    settings: { halfAngle: flag(false) },
    evaluate(world, node, out, first) {
      const v = world.arena.values;
      const { operands } = world.plan;
      const isWhole = isPlugged(world, node, Side.Input, 0);
      const half = isWhole ? v[operands[first]] / 2 : v[operands[first + 1]];
      const problem = fromAxis(v, out, half, operands[first + 2]);
      if (problem || !isFiniteValue(v, out, 4)) v.fill(Number.NaN, out, out + 4);
      return problem;
    },
  }),
  precise({
    keyword: "VecVecToQuat",
    title: "quat(vec3, vec3)",
    help: msg("The shortest rotation from the first direction to the second."),
    inputs: [vec3("", UNIT_X), vec3("", UNIT_X)],
    outputs: [quat()],
    compute: rotationBetween,
  }),
  {
    keyword: "QuatToFloatVec",
    title: "quat -> float, vec3",
    help: msg("Splits a quaternion into its real part and its vector part."),
    inputs: [quat()],
    outputs: [float("w"), vec3("(x,y,z)")],
    compute(v, out, q) {
      v[out] = v[q + 3];
      copy(v, out + 1, q, 3);
    },
  },
  {
    keyword: "QuatToAngleAxis",
    title: "quat -> angle, axis",
    help: msg("The angle and the axis of a rotation."),
    inputs: [quat()],
    outputs: [angle("angle"), vec3("axis")],
    compute: toAngleAxis,
  },
  precise({
    keyword: "FloatMulQuat",
    title: "float * quat",
    help: msg("Multiplies all four components by a number."),
    inputs: [float("", ONE), quat()],
    outputs: [quat()],
    compute: (v, out, factor, q) => scale(v, out, q, v[factor], 4),
  }),
  precise({
    keyword: "QuatMulQuat",
    title: "quat * quat",
    help: msg("The Hamilton product. The second rotation acts first."),
    inputs: [quat(), quat()],
    outputs: [quat()],
    compute: multiplyQuaternions,
  }),
  {
    keyword: "QuatToEuler",
    title: "quat -> euler",
    help: msg("Angles about X, Y and Z such that the rotation is Rz · Ry · Rx."),
    inputs: [quat()],
    outputs: [angle("x"), angle("y"), angle("z")],
    compute: toEuler,
  },
  precise({
    keyword: "EulerToQuat",
    title: "euler -> quat",
    help: msg("The rotation Rz · Ry · Rx as a quaternion."),
    inputs: [angle("x"), angle("y"), angle("z")],
    outputs: [quat()],
    compute: fromEuler,
  }),
  {
    keyword: "QuatSlerp",
    title: "quat slerp",
    help: msg("Turns from one rotation to another at an even speed, the short way round."),
    ...interpolation,
    compute: slerp,
  },
  {
    keyword: "QuatLongWaySlerp",
    title: "quat long way slerp",
    help: msg("Turns from one rotation to another at an even speed, the long way round."),
    ...interpolation,
    compute: longWaySlerp,
  },
  {
    keyword: "QuatLerp",
    title: "quat lerp",
    help: msg("Blends two quaternions in a straight line, without normalising the result."),
    ...interpolation,
    compute: (v, out, a, b, t) => blend(v, out, a, 1 - v[t], b, v[t], 4),
  },
  precise({
    keyword: "ConjQuat",
    title: "quat conjugate",
    help: msg("Negates the vector part, which reverses a rotation."),
    inputs: [quat()],
    outputs: [quat()],
    compute: conjugate,
  }),
  precise({
    keyword: "QuatVecConjQuat",
    title: "qvq*",
    help: msg("Rotates a vector by a quaternion. A length other than 1 also scales it."),
    inputs: [vec3(), quat()],
    outputs: [vec3()],
    compute: sandwich,
  }),
  precise({
    keyword: "QuatInverse",
    title: "inverse quat",
    help: msg("The quaternion that undoes the input: its conjugate over its squared length."),
    inputs: [quat()],
    outputs: [quat()],
    compute(v, out, q) {
      const squaredLength = dot(v, q, q, 4);
      if (squaredLength === 0) return NO_INVERSE;
      conjugate(v, out, q);
      scale(v, out, out, 1 / squaredLength, 4);
    },
  }),
  precise({
    keyword: "NormalizeQuat",
    title: "normalize quat",
    help: msg("Scales a quaternion to length 1, which makes it a pure rotation."),
    inputs: [quat()],
    outputs: [quat()],
    compute: normalizeQuaternion,
  }),
  precise({
    keyword: "QuatLength",
    title: "length(quat)",
    help: msg("The length of a quaternion."),
    inputs: [quat()],
    outputs: [float()],
    compute(v, out, q) {
      v[out] = length(v, q, 4);
    },
  }),
]);

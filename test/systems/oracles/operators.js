import fc from "fast-check";
import { mat4, quat, vec3, vec4 } from "gl-matrix";
import { columns, IDENTITY } from "../../support/scenes.js";
import {
  affine,
  canonical,
  determinant,
  eulerTurn,
  hamilton,
  inverse,
  linearPartOf,
  longWay,
  product,
  rotationMatrix,
  shortestTurn,
  translationOf,
  turn,
  xyz,
} from "./algebra.js";
import { example, gives, givesEach, undoes } from "./oracle.js";
import { TRANSFORM_ORACLES } from "./transforms.js";
import {
  angle,
  arc,
  between,
  direction,
  invertible,
  matrix,
  nonZero,
  number,
  part,
  positive,
  quaternion,
  rotation,
  several,
  twoDirections,
  unitVector,
  unplugged,
  vector3,
  vector4,
  whole,
} from "./values.js";

const same = (value) => value;
const list = (...values) => values;
/** The same rotation, by a quaternion whose length is not 1. */
const stretched = (q) => quat.scale([], q, 2.5);

/** The outputs of every operator, from its inputs. */
export const OPERATOR_ORACLES = {
  // transformation
  MakeTranslation: TRANSFORM_ORACLES.Translation,
  MakeEulerX: TRANSFORM_ORACLES.EulerX,
  MakeEulerY: TRANSFORM_ORACLES.EulerY,
  MakeEulerZ: TRANSFORM_ORACLES.EulerZ,
  MakeAxisAngle: gives([angle, direction], (radians, axis) => mat4.fromRotation([], radians, axis)),
  MakeScale: TRANSFORM_ORACLES.Scale,
  MakeOrtho: TRANSFORM_ORACLES.Ortho,
  MakePerspective: TRANSFORM_ORACLES.Perspective,
  MakeFrustum: TRANSFORM_ORACLES.Frustum,
  MakeIntrinsics: TRANSFORM_ORACLES.Intrinsics,
  MakeEuler: TRANSFORM_ORACLES.Euler,
  MakeDH: TRANSFORM_ORACLES.DH,
  MakeScrew: TRANSFORM_ORACLES.Screw,
  MakeLookAt: TRANSFORM_ORACLES.LookAt,
  MakeViewport: TRANSFORM_ORACLES.Viewport,

  // matrix
  MatrixToMatrix: gives([matrix], same),
  Inversion: gives([invertible], inverse),
  Transpose: gives([matrix], (m) => mat4.transpose([], m)),
  Determinant: gives([matrix], determinant),
  MatrixMulMatrix: gives([matrix, matrix], product),
  MatrixAddMatrix: gives([matrix, matrix], (a, b) => mat4.add([], a, b)),
  MatrixMulVector: gives([matrix, vector4], (m, v) => vec4.transformMat4([], v, m)),
  VectorMulMatrix: gives([vector4, matrix], (v, m) =>
    vec4.transformMat4([], v, mat4.transpose([], m)),
  ),
  MatrixMulFloat: gives([number, matrix], (k, m) => mat4.multiplyScalar([], m, k)),

  // vec3
  Vector3ToVector3: gives([vector3], same),
  ShowVector3: fc.oneof(
    gives([direction], (v) => rotationMatrix(shortestTurn([1, 0, 0], v))),
    example([[2, 0, 0]], IDENTITY),
    example([[-2, 0, 0]], mat4.fromZRotation([], Math.PI)),
  ),
  Vector3CrossVector3: gives([vector3, vector3], (a, b) => vec3.cross([], a, b)),
  Vector3DotVector3: gives([vector3, vector3], vec3.dot),
  Vector3AddVector3: gives([vector3, vector3], (a, b) => vec3.add([], a, b)),
  Vector3SubVector3: gives([vector3, vector3], (a, b) => vec3.subtract([], a, b)),
  Vector3MulFloat: gives([number, vector3], (k, v) => vec3.scale([], v, k)),
  NormalizeVector3: gives([direction], (v) => vec3.normalize([], v)),
  Vector3Length: gives([vector3], vec3.length),
  MixVector3: gives([vector3, vector3, part], (a, b, t) => vec3.lerp([], a, b, t)),

  // vec4
  Vector4ToVector4: gives([vector4], same),
  VectorDotVector: gives([vector4, vector4], vec4.dot),
  VectorAddVector: gives([vector4, vector4], (a, b) => vec4.add([], a, b)),
  VectorSubVector: gives([vector4, vector4], (a, b) => vec4.subtract([], a, b)),
  VectorMulFloat: gives([number, vector4], (k, v) => vec4.scale([], v, k)),
  NormalizeVector: gives([quaternion], (v) => vec4.normalize([], v)),
  VectorPerspectiveDivision: gives([fc.tuple(number, number, number, nonZero)], (v) =>
    vec4.scale([], v, 1 / v[3]),
  ),
  MixVector: gives([vector4, vector4, part], (a, b, t) => vec4.lerp([], a, b, t)),

  // quat
  QuatToQuat: gives([quaternion], same),
  FloatVecToQuat: gives([number, vector3], (w, v) => [...v, w]),
  AngleAxisToQuat: fc.oneof(
    gives([angle, fc.option(angle), direction], (radians, _, axis) => turn(radians, axis)),
    gives([unplugged, angle, direction], (_, half, axis) => turn(2 * half, axis)),
  ),
  VecVecToQuat: fc.oneof(
    gives(twoDirections, shortestTurn),
    example(
      [
        [1, 2, 3],
        [2, 4, 6],
      ],
      [0, 0, 0, 1],
    ),
    example(
      [
        [3, 4, 1],
        [-6, -8, -2],
      ],
      turn(Math.PI, [-4, 3, 0]),
    ),
    example(
      [
        [1, 3, 4],
        [-2, -6, -8],
      ],
      turn(Math.PI, [0, -4, 3]),
    ),
  ),
  QuatToFloatVec: undoes([number, vector3], (w, v) => [...v, w]),
  QuatToAngleAxis: fc.oneof(
    undoes([between(0.01, 6.28), unitVector], (radians, axis) => stretched(turn(radians, axis))),
    example([[0, 0, 0, 1]], 0, [0, 0, 1]),
  ),
  FloatMulQuat: gives([number, quaternion], (k, q) => quat.scale([], q, k)),
  QuatMulQuat: gives([quaternion, quaternion], hamilton),
  QuatToEuler: fc.oneof(
    undoes([number, between(-1.5, 1.5), number], (x, y, z) => stretched(eulerTurn(x, y, z))),
    // Gimbal lock
    undoes([number, fc.constantFrom(-Math.PI / 2, Math.PI / 2), fc.constant(0)], eulerTurn),
  ),
  EulerToQuat: gives([angle, angle, angle], eulerTurn),
  QuatSlerp: fc.oneof(
    gives(arc, (a, b, t) => quat.slerp([], a, b, t)),
    example([[0.6, 0, 0, 0.8], [-0.6, 0, 0, -0.8], 0.3], [0.6, 0, 0, 0.8]),
  ),
  QuatLongWaySlerp: gives(arc, longWay),
  QuatLerp: gives([quaternion, quaternion, part], (a, b, t) => quat.lerp([], a, b, t)),
  ConjQuat: gives([quaternion], (q) => quat.conjugate([], q)),
  QuatVecConjQuat: gives([vector3, quaternion], (v, q) =>
    xyz(hamilton(q, [...v, 0], quat.conjugate([], q))),
  ),
  QuatInverse: gives([quaternion], (q) => quat.invert([], q)),
  NormalizeQuat: gives([quaternion], (q) => quat.normalize([], q)),
  QuatLength: gives([quaternion], quat.length),

  // float
  FloatToFloat: gives([number], same),
  ClampFloat: gives([number, number, number], (x, min, max) =>
    min > max ? max : [min, x, max].sort((a, b) => a - b)[1],
  ),
  FloatMulFloat: gives([number, number], (a, b) => a * b),
  FloatDivFloat: gives([number, nonZero], (a, b) => a / b),
  FloatAddFloat: gives([number, number], (a, b) => a + b),
  FloatPowFloat: fc.oneof(
    gives([positive, number], (base, exponent) => Math.exp(exponent * Math.log(base))),
    example([-2, 3], -8),
    example([0, 0], 1),
  ),
  MixFloat: gives([number, number, part], (a, b, t) => a + t * (b - a)),
  FloatSinCos: givesEach([angle], (radians) => [Math.sin(radians), Math.cos(radians)]),
  ASinACos: fc.oneof(
    undoes(
      between(-1.57, 1.57).map((radians) => [radians, Math.PI / 2 - radians]),
      Math.sin,
    ),
    example([1 + Number.EPSILON], Math.PI / 2, 0),
  ),
  Signum: gives([fc.oneof(number, whole)], (x) => (x === 0 ? 0 : x / Math.abs(x))),

  // conversion
  MatrixToTR: givesEach([matrix], (m) => [translationOf(m), linearPartOf(m)]),
  TRToMatrix: gives([matrix, matrix], (t, r) => product(translationOf(t), linearPartOf(r))),
  MatrixToVectors: givesEach([matrix], columns),
  MatrixToQuat: undoes([rotation.map(canonical)], rotationMatrix),
  MatrixToFloats: undoes(several(16, number), list),
  VectorsToMatrix: gives(several(4, vector4), (...vectors) => vectors.flat()),
  VectorToVector3: gives([vector4], xyz),
  VectorToFloats: undoes(several(4, number), list),
  Vectors3ToMatrix: gives(several(4, vector3), affine),
  Vector3ToVector: gives([vector3, number], (v, w) => [...v, w]),
  Vector3ToFloats: undoes(several(3, number), list),
  QuatToMatrix: gives([quaternion], rotationMatrix),
  QuatToFloats: undoes(several(4, number), list),
  FloatsToMatrix: gives(several(16, number), list),
  FloatsToVector: gives(several(4, number), list),
  FloatsToVector3: gives(several(3, number), list),
  FloatsToQuat: gives(several(4, number), list),
};

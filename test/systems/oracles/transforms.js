import { mat4 } from "gl-matrix";
import { rotationMatrix, viewport } from "./algebra.js";
import { gives } from "./oracle.js";
import {
  angle,
  direction,
  lens,
  matrix,
  number,
  positive,
  rotation,
  vector3,
  viewpoint,
  viewVolume,
} from "./values.js";

/** The matrix of every transformation, from its parameters in their order. */
export const TRANSFORM_ORACLES = {
  Free: gives([matrix], (cells) => cells),
  Translation: gives([vector3], (offset) => mat4.fromTranslation([], offset)),
  EulerX: gives([angle], (radians) => mat4.fromXRotation([], radians)),
  EulerY: gives([angle], (radians) => mat4.fromYRotation([], radians)),
  EulerZ: gives([angle], (radians) => mat4.fromZRotation([], radians)),
  AxisAngle: gives([direction, angle], (axis, radians) => mat4.fromRotation([], radians, axis)),
  Quat: gives([rotation], rotationMatrix),
  Scale: gives([vector3], (factors) => mat4.fromScaling([], factors)),
  LookAt: gives(viewpoint, (eye, center, up) => mat4.lookAt([], eye, center, up)),
  Ortho: gives(viewVolume, (...planes) => mat4.ortho([], ...planes)),
  Perspective: gives(lens, (...optics) => mat4.perspective([], ...optics)),
  Frustum: gives(viewVolume, (...planes) => mat4.frustum([], ...planes)),
  Viewport: gives([number, number, positive, positive, number, number], viewport),
};

import fc from "fast-check";
import { mat4, vec3 } from "gl-matrix";
import { affine, determinant, inverse, product, rotationMatrix, viewport } from "./algebra.js";
import { JOINT_ORACLES } from "./joints.js";
import { gives } from "./oracle.js";
import {
  angle,
  direction,
  lens,
  matrix,
  number,
  positive,
  rotation,
  several,
  twoDirections,
  vector3,
  viewpoint,
  viewVolume,
} from "./values.js";

const shear = (xy, xz, yx, yz, zx, zy) => affine([1, yx, zx], [xy, 1, zy], [xz, yz, 1], [0, 0, 0]);
const shearFactors = fc
  .tuple(...several(6, number))
  .filter((factors) => Math.abs(determinant(shear(...factors))) > 0.01);

/** Scales along `ray` by `factor`, in a frame whose other two axes lie in the plane. */
function scaledFromPlane(normal, offset, ray, factor) {
  const first = vec3.cross([], normal, [1, Math.E, Math.PI]);
  const origin = vec3.scale([], vec3.normalize([], normal), offset);
  const frame = affine(first, vec3.cross([], normal, first), ray, origin);
  return product(frame, mat4.fromScaling([], [1, 1, factor]), inverse(frame));
}

const obliquely = fc
  .tuple(twoDirections, number)
  .filter(([[normal, ray]]) => Math.abs(Math.cos(vec3.angle(normal, ray))) > 0.1)
  .map(([[normal, ray], offset]) => [normal, offset, ray]);

/** K, with depth carried along, and then a box from the image's pixels to the cube. */
function pinhole(fx, fy, cx, cy, width, height, near, far) {
  const k = [fx, 0, 0, 0, 0, fy, 0, 0, cx, cy, -(near + far), 1, 0, 0, near * far, 0];
  return product(mat4.ortho([], 0, width, height, 0, near, far), k);
}
const calibration = fc
  .tuple(positive, positive, number, number, positive, positive, lens)
  .map((values) => [...values.slice(0, 6), ...values[6].slice(2)]);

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
  Shear: gives(shearFactors, shear),
  Reflection: gives([direction, number], (n, offset) => scaledFromPlane(n, offset, n, -1)),
  PlaneProjection: fc.oneof(
    gives([direction, number, fc.constant([0, 0, 0])], (n, offset) =>
      scaledFromPlane(n, offset, n, 0),
    ),
    gives(obliquely, (n, offset, ray) => scaledFromPlane(n, offset, ray, 0)),
  ),
  LookAt: gives(viewpoint, (eye, center, up) => mat4.lookAt([], eye, center, up)),
  Ortho: gives(viewVolume, (...planes) => mat4.ortho([], ...planes)),
  Perspective: gives(lens, (...optics) => mat4.perspective([], ...optics)),
  Frustum: gives(viewVolume, (...planes) => mat4.frustum([], ...planes)),
  Intrinsics: gives(calibration, pinhole),
  Viewport: gives([number, number, positive, positive, number, number], viewport),
  ...JOINT_ORACLES,
};

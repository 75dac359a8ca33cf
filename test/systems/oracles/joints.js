/** DH rows and Euler angles as products of gl-matrix's turns, and a screw by its power series. */

import fc from "fast-check";
import { mat4 } from "gl-matrix";
import { product } from "./algebra.js";
import { gives } from "./oracle.js";
import { angle, number, several, vector3 } from "./values.js";

const turn = (axis, radians) => mat4[`from${axis}Rotation`]([], radians);
const slide = (...offset) => mat4.fromTranslation([], offset);

/** From left to right. */
export function linkFactors(theta, d, a, alpha, modified = false) {
  return modified
    ? [turn("X", alpha), slide(a, 0, 0), turn("Z", theta), slide(0, 0, d)]
    : [turn("Z", theta), slide(0, 0, d), slide(a, 0, 0), turn("X", alpha)];
}

/** From left to right. */
export function eulerFactors(angles, order = "XYZ", intrinsic = true) {
  const turns = angles.map((radians, i) => turn(order[i], radians));
  return intrinsic ? turns : turns.reverse();
}

/** Taylor's series for a 256th of the motion, which is then squared eight times. */
export function screwMatrix([x, y, z], v, theta) {
  const twist = [0, z, -y, 0, -z, 0, x, 0, y, -x, 0, 0, ...v, 0];
  let term = mat4.identity([]);
  let sum = term;
  for (let n = 1; n < 16; n++) {
    term = mat4.multiplyScalar([], product(term, twist), theta / 256 / n);
    sum = mat4.add([], sum, term);
  }
  for (let n = 0; n < 8; n++) sum = product(sum, sum);
  return sum;
}

export const linkRow = fc.tuple(angle, number, number, angle);
export const threeAngles = fc.tuple(...several(3, angle));
export const twist = fc.tuple(fc.oneof(vector3, fc.constant([0, 0, 0])), vector3, angle);

export const JOINT_ORACLES = {
  Euler: gives([threeAngles], (angles) => product(...eulerFactors(angles))),
  DH: gives(linkRow, (...row) => product(...linkFactors(...row))),
  Screw: gives(twist, screwMatrix),
};

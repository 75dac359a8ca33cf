/** Values for oracles to draw. They keep clear of singularities, so answers can agree closely. */

import fc from "fast-check";
import { vec3, vec4 } from "gl-matrix";
import { determinant } from "./algebra.js";

/** In thousandths, so that a failing case is easy to read. */
export function between(low, high) {
  const range = { min: Math.round(1000 * low), max: Math.round(1000 * high) };
  return fc.noBias(fc.integer(range)).map((n) => n / 1000);
}

export const several = (count, value) => new Array(count).fill(value);
export const unplugged = fc.constant(null);

export const number = between(-3, 3);
export const whole = fc.integer({ min: -3, max: 3 });
export const positive = between(0.1, 3);
export const nonZero = number.filter((x) => Math.abs(x) > 0.1);
/** More than a full turn either way. */
export const angle = between(-7, 7);
/** The `t` of a blend, which may pass both ends. */
export const part = between(-0.5, 1.5);

export const vector3 = fc.tuple(...several(3, number));
export const vector4 = fc.tuple(...several(4, number));
export const direction = vector3.filter((v) => vec3.length(v) > 0.1);
export const unitVector = direction.map((v) => vec3.normalize([], v));

const areApart = (a, b) => Math.sin(vec3.angle(a, b)) > 0.05;
export const twoDirections = fc.tuple(direction, direction).filter(([a, b]) => areApart(a, b));

/** Of any length but zero. */
export const quaternion = vector4.filter((q) => vec4.length(q) > 0.1);
export const rotation = quaternion.map((q) => vec4.normalize([], q));
/** Two different rotations, and how far to go from one to the other. */
export const arc = fc
  .tuple(rotation, rotation, part)
  .filter(([a, b]) => Math.abs(vec4.dot(a, b)) < 0.999);

export const matrix = fc.tuple(...several(16, number));
export const invertible = matrix.filter((m) => Math.abs(determinant(m)) > 0.1);

/** Left, right, bottom, top, near and far. */
export const viewVolume = fc
  .tuple(number, positive, number, positive, positive, positive)
  .map(([x, width, y, height, near, depth]) => [x, x + width, y, y + height, near, near + depth]);

/** Field of view, aspect, near and far. */
export const lens = fc
  .tuple(between(0.1, 3), positive, positive, positive)
  .map(([fovy, aspect, near, depth]) => [fovy, aspect, near, near + depth]);

/** Eye, center and up. */
export const viewpoint = fc
  .tuple(vector3, twoDirections)
  .map(([eye, [ahead, up]]) => [eye, vec3.add([], eye, ahead), up]);

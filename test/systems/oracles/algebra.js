/** What the oracles need beyond single calls of gl-matrix. Plain arrays keep 64 bits. */

import { mat4, quat, vec3, vec4 } from "gl-matrix";
import { columns, IDENTITY } from "../../support/scenes.js";

export const product = (...matrices) => matrices.reduce((a, b) => mat4.multiply([], a, b));

/** A matrix from three axes and an origin. */
export const affine = (x, y, z, origin) => [...x, 0, ...y, 0, ...z, 0, ...origin, 1];

export const translationOf = (m) => mat4.fromTranslation([], mat4.getTranslation([], m));
export const linearPartOf = (m) => affine(...columns(m).slice(0, 3).map(xyz), [0, 0, 0]);
export const xyz = ([x, y, z]) => [x, y, z];

// The product takes its determinant and inverse from gl-matrix, so these two must not.

function expandByMinors([first, ...rest]) {
  if (!first) return 1;
  const minor = (row) => expandByMinors(rest.map((column) => column.toSpliced(row, 1)));
  return first.reduce((sum, cell, row) => sum + (-1) ** row * cell * minor(row), 0);
}

export const determinant = (m) => expandByMinors(columns(m));

/** By Cramer's rule. */
export function inverse(m) {
  const solve = (b) => b.map((_, i) => expandByMinors(columns(m).with(i, b)) / determinant(m));
  return columns(IDENTITY).flatMap(solve);
}

export const turn = (angle, axis) => quat.setAxisAngle([], vec3.normalize([], axis), angle);
export const shortestTurn = (a, b) => turn(vec3.angle(a, b), vec3.cross([], a, b));
export const hamilton = (...quaternions) => quaternions.reduce((a, b) => quat.multiply([], a, b));
export const rotationMatrix = (q) => mat4.fromQuat([], quat.normalize([], q));

export function eulerTurn(x, y, z) {
  return hamilton(turn(z, [0, 0, 1]), turn(y, [0, 1, 0]), turn(x, [1, 0, 0]));
}

/** a·(a⁻¹·b)^t, towards whichever of b and -b is further from a. */
export function longWay(a, b, t) {
  const far = quat.dot(a, b) > 0 ? vec4.negate([], b) : b;
  return hamilton(a, quat.pow([], hamilton(quat.invert([], a), far), t));
}

/** Of q and -q, which are the same rotation, the one whose largest component is positive. */
export const canonical = (q) => (Math.max(...q) > -Math.min(...q) ? q : vec4.negate([], q));

/** Takes the cube from -1 to 1 to the unit cube, and that to the window. */
export function viewport(x, y, width, height, near, far) {
  return product(
    mat4.fromTranslation([], [x, y, near]),
    mat4.fromScaling([], [width, height, far - near]),
    mat4.fromScaling([], [0.5, 0.5, 0.5]),
    mat4.fromTranslation([], [1, 1, 1]),
  );
}

import { mat4, type quat } from "gl-matrix";
import type { Numbers } from "../../components/settings.ts";

/** Among rotations that fit equally well, as for a mirror, this tips the choice to the smallest. */
const BIAS = 1e-9;
const SQUARINGS = 48;

/**
 * The rotation nearest to the upper-left 3x3 of any matrix, mirrors and singular ones included.
 * It is the dominant eigenvector of Horn's symmetric 4x4, found by squaring that repeatedly.
 */
export function nearestRotation(m: Numbers): quat {
  const size = Math.hypot(m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]) || 1;
  const [xx, xy, xz, , yx, yy, yz, , zx, zy, zz] = m.map((cell) => cell / size);
  // The 2 on the diagonal makes every eigenvalue positive, so that the largest is the dominant one.
  // biome-ignore format: it is a matrix
  const power = [
    2 + xx - yy - zz, xy + yx,          zx + xz,          yz - zy,
    xy + yx,          2 - xx + yy - zz, yz + zy,          zx - xz,
    zx + xz,          yz + zy,          2 - xx - yy + zz, xy - yx,
    yz - zy,          zx - xz,          xy - yx,          2 + xx + yy + zz + BIAS,
  ];
  for (let i = 0; i < SQUARINGS; i++) {
    mat4.multiply(power, power, power);
    mat4.multiplyScalar(power, power, 1 / (power[0] + power[5] + power[10] + power[15]));
  }
  // Each column is now a multiple of the eigenvector; the largest diagonal marks the surest.
  const diagonal = [power[0], power[5], power[10], power[15]];
  const best = diagonal.indexOf(Math.max(...diagonal));
  const column = power.slice(4 * best, 4 * best + 4);
  // A half turn goes either way; rounding noise in w must not decide which.
  const length = Math.hypot(...column) * (column[3] < -1e-6 ? -1 : 1);
  return [column[0] / length, column[1] / length, column[2] / length, column[3] / length];
}

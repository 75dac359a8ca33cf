/** Three turns about coordinate axes. Angle number i belongs to letter number i of the order. */

import type { Numbers } from "../../components/settings.ts";
import { cellIndex, setIdentity } from "./matrix.ts";

/** Tait-Bryan angles, and then proper Euler angles, which come back to their first axis. */
export const EULER_ORDERS = [
  ...["XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"],
  ...["XYX", "XZX", "YXY", "YZY", "ZXZ", "ZYZ"],
];

export interface EulerForm {
  readonly order: string;
  /** Each turn is about an axis that the turns before it have moved, and not about a fixed one. */
  readonly intrinsic: boolean;
}

/** Which angle a factor of the product takes. Factors count from the left. */
export function angleOfFactor({ intrinsic }: EulerForm, factor: number): number {
  return intrinsic ? factor : 2 - factor;
}

export function axisOfFactor(form: EulerForm, factor: number): number {
  return "XYZ".indexOf(form.order[angleOfFactor(form, factor)]);
}

export function eulerRotation(v: Float64Array, out: number, angles: number, form: EulerForm): void {
  setIdentity(v, out);
  for (let factor = 0; factor < 3; factor++) {
    const angle = v[angles + angleOfFactor(form, factor)];
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    // A turn on the right mixes the two columns across its axis.
    const axis = axisOfFactor(form, factor);
    const first = out + 4 * ((axis + 1) % 3);
    const second = out + 4 * ((axis + 2) % 3);
    for (let row = 0; row < 3; row++) {
      const before = v[first + row];
      v[first + row] = cos * before + sin * v[second + row];
      v[second + row] = cos * v[second + row] - sin * before;
    }
  }
}

/**
 * The angles of a rotation. The middle one lies within ±90°, or from 0° to 180° for proper Euler
 * angles. In gimbal lock any outermost angle will do, so it stays as in `current`.
 */
export function eulerAngles(m: Numbers, form: EulerForm, current: Numbers): Numbers {
  const [i, j, last] = [0, 1, 2].map((factor) => axisOfFactor(form, factor));
  const k = 3 - i - j;
  const isProper = last === i;
  const sign = j === (i + 1) % 3 ? 1 : -1;
  const at = (row: number, column: number): number => m[cellIndex(row, column)];

  // The innermost turn leaves its own axis alone, so that column tells the other two angles.
  const [along, y, x] = isProper
    ? [at(i, i), at(j, i), -sign * at(k, i)]
    : [sign * at(i, k), -sign * at(j, k), at(k, k)];
  const across = Math.hypot(x, y);
  const middle = isProper ? Math.atan2(across, along) : Math.atan2(along, across);
  const outer = across < 1e-12 ? current[angleOfFactor(form, 0)] : Math.atan2(y, x);

  // With the outer turn undone, row j is the inner turn's alone, even next to gimbal lock.
  const row = (column: number): number =>
    Math.cos(outer) * at(j, column) + sign * Math.sin(outer) * at(k, column);
  const inner = Math.atan2(isProper ? -sign * row(k) : sign * row(i), row(j));
  return form.intrinsic ? [outer, middle, inner] : [inner, middle, outer];
}

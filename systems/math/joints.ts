/** The rigid motions of robotics: a Denavit-Hartenberg row, and the exponential of a twist. */

import { mat3, quat, vec3 } from "gl-matrix";
import type { Numbers } from "../../components/settings.ts";
import type { Twist } from "../../components/tracking.ts";
import { axisRotation } from "./affine.ts";
import { setIdentity } from "./matrix.ts";
import { dot, length, read } from "./vector.ts";

/** Rz(theta) · Tz(d) · Tx(a) · Rx(alpha). */
export function standardLink(
  v: Float64Array,
  out: number,
  theta: number,
  d: number,
  a: number,
  alpha: number,
): void {
  const cosTheta = Math.cos(v[theta]);
  const sinTheta = Math.sin(v[theta]);
  const cosAlpha = Math.cos(v[alpha]);
  const sinAlpha = Math.sin(v[alpha]);
  setIdentity(v, out);
  v[out] = cosTheta;
  v[out + 1] = sinTheta;
  v[out + 4] = -sinTheta * cosAlpha;
  v[out + 5] = cosTheta * cosAlpha;
  v[out + 6] = sinAlpha;
  v[out + 8] = sinTheta * sinAlpha;
  v[out + 9] = -cosTheta * sinAlpha;
  v[out + 10] = cosAlpha;
  v[out + 12] = v[a] * cosTheta;
  v[out + 13] = v[a] * sinTheta;
  v[out + 14] = v[d];
}

/** Craig's form: Rx(alpha) · Tx(a) · Rz(theta) · Tz(d). */
export function modifiedLink(
  v: Float64Array,
  out: number,
  theta: number,
  d: number,
  a: number,
  alpha: number,
): void {
  const cosTheta = Math.cos(v[theta]);
  const sinTheta = Math.sin(v[theta]);
  const cosAlpha = Math.cos(v[alpha]);
  const sinAlpha = Math.sin(v[alpha]);
  setIdentity(v, out);
  v[out] = cosTheta;
  v[out + 1] = sinTheta * cosAlpha;
  v[out + 2] = sinTheta * sinAlpha;
  v[out + 4] = -sinTheta;
  v[out + 5] = cosTheta * cosAlpha;
  v[out + 6] = cosTheta * sinAlpha;
  v[out + 9] = -sinAlpha;
  v[out + 10] = cosAlpha;
  v[out + 12] = v[a];
  v[out + 13] = -v[d] * sinAlpha;
  v[out + 14] = v[d] * cosAlpha;
}

/** Theta, d, a and alpha of a matrix that is such a row. Not every rigid motion is one. */
export function linkParameters(m: Numbers, isModified: boolean): Numbers {
  if (isModified) {
    const alpha = Math.atan2(-m[9], m[10]);
    const d = m[14] * Math.cos(alpha) - m[13] * Math.sin(alpha);
    return [Math.atan2(-m[4], m[0]), d, m[12], alpha];
  }
  const theta = Math.atan2(m[1], m[0]);
  const a = m[12] * Math.cos(theta) + m[13] * Math.sin(theta);
  return [theta, m[14], a, Math.atan2(m[6], m[10])];
}

/** The exponential of the twist (omega, velocity) times theta. Omega may have any length. */
export function screw(
  v: Float64Array,
  out: number,
  omega: number,
  velocity: number,
  theta: number,
): void {
  const rate = length(v, omega, 3);
  if (rate === 0) {
    setIdentity(v, out);
    for (let i = 0; i < 3; i++) v[out + 12 + i] = v[velocity + i] * v[theta];
    return;
  }
  const angle = rate * v[theta];
  // The rotation reads its angle before it writes, so its own first cell can hold that.
  v[out] = angle;
  axisRotation(v, out, out, omega);
  // The velocity turns with the body: its part along the axis adds up, and the rest goes round.
  const ahead = Math.sin(angle) / rate;
  const aside = (2 * Math.sin(angle / 2) ** 2) / rate;
  const along = (v[theta] - ahead) * (dot(v, omega, velocity, 3) / rate);
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const crossed = v[omega + j] * v[velocity + k] - v[omega + k] * v[velocity + j];
    v[out + 12 + i] = ahead * v[velocity + i] + (aside * crossed + along * v[omega + i]) / rate;
  }
}

const scratch = new Float64Array(23);

export function exponential({ omega, v, theta }: Twist): Numbers {
  scratch.set([...omega, ...v, theta], 16);
  screw(scratch, 0, 16, 19, 22);
  return read(scratch, 0, 16);
}

const times = (vector: Numbers, factor: number): Numbers => vector.map((x) => x * factor + 0);
const cross = (a: Numbers, b: Numbers): Numbers => vec3.cross([], a, b) as Numbers;

/** A rotation by less than this has no axis that rounding leaves intact. */
const NO_TURN = 1e-9;

/** The unit twist that reaches a rigid motion within a half turn, and points the way of `like`. */
export function logarithm(m: Numbers, like: Twist): Twist {
  const offset = m.slice(12, 15);
  const turn = quat.fromMat3([], mat3.fromMat4([], m)) as Numbers;
  const [x, y, z, w] = times(turn, turn[3] < 0 ? -1 : 1);
  const sine = Math.hypot(x, y, z);
  if (sine < NO_TURN) {
    const theta = Math.hypot(...offset) * (vec3.dot(offset, like.v) < 0 ? -1 : 1);
    if (theta === 0) return { ...like, theta: 0 };
    return { omega: [0, 0, 0], v: times(offset, 1 / theta), theta };
  }
  const side = vec3.dot([x, y, z], like.omega) < 0 ? -1 : 1;
  const omega = times([x, y, z], side / sine);
  const theta = 2 * side * Math.atan2(sine, w);
  const once = cross(omega, offset);
  const twice = times(cross(omega, once), 1 / theta - 0.5 / Math.tan(theta / 2));
  return { omega, v: offset.map((value, i) => value / theta - once[i] / 2 + twice[i]), theta };
}

/** The line that a twist turns about. */
export interface ScrewAxis {
  /** Of length 1. */
  readonly direction: Numbers;
  /** Its point nearest to the origin. */
  readonly point: Numbers;
  /** How far it advances for each radian. */
  readonly pitch: number;
}

/** Null for a twist that only slides. */
export function screwAxis({ omega, v }: Twist): ScrewAxis | null {
  const rate = Math.hypot(...omega);
  if (rate < NO_TURN) return null;
  const direction = times(omega, 1 / rate);
  const point = times(cross(direction, v), 1 / rate);
  return { direction, point, pitch: vec3.dot(direction, v) / rate };
}

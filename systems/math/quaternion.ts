/** Quaternions are x, y, z, w. */

import { msg } from "../../components/message.ts";
import type { Numbers } from "../../components/settings.ts";
import { ZERO_AXIS } from "./affine.ts";
import { setIdentity } from "./matrix.ts";
import { caution, fault, type Outcome } from "./problems.ts";
import { blend, cross, dot, length, scale } from "./vector.ts";

export const NO_ROTATION: Numbers = [0, 0, 0, 1];

/** I3T starts quaternions at zero and reads that as no rotation, so real scenes rely on it. */
const ZERO_QUATERNION = caution(
  msg("A zero quaternion is not a rotation. It is treated as (0, 0, 0, 1)."),
);

export function multiplyQuaternions(v: Float64Array, out: number, a: number, b: number): void {
  cross(v, out, a, b);
  for (let i = 0; i < 3; i++) v[out + i] += v[a + 3] * v[b + i] + v[b + 3] * v[a + i];
  v[out + 3] = v[a + 3] * v[b + 3] - dot(v, a, b, 3);
}

export function conjugate(v: Float64Array, out: number, q: number): void {
  scale(v, out, q, -1, 3);
  v[out + 3] = v[q + 3];
}

export function normalizeQuaternion(v: Float64Array, out: number, q: number): Outcome {
  const size = length(v, q, 4);
  if (size === 0) {
    v.set(NO_ROTATION, out);
    return ZERO_QUATERNION;
  }
  scale(v, out, q, 1 / size, 4);
}

/** q·vector·q*, which also scales by the squared length of q. */
export function sandwich(v: Float64Array, out: number, vector: number, q: number): void {
  const w = v[q + 3];
  const alongVector = w * w - dot(v, q, q, 3);
  const alongAxis = 2 * dot(v, q, vector, 3);
  cross(v, out, q, vector);
  for (let i = 0; i < 3; i++) {
    v[out + i] = 2 * w * v[out + i] + alongVector * v[vector + i] + alongAxis * v[q + i];
  }
}

/** `halfAngle` is a number, not an address. */
export function fromAxis(v: Float64Array, out: number, halfAngle: number, axis: number): Outcome {
  const axisLength = length(v, axis, 3);
  if (axisLength === 0) return ZERO_AXIS;
  scale(v, out, axis, Math.sin(halfAngle) / axisLength, 3);
  v[out + 3] = Math.cos(halfAngle);
}

/** Writes the angle, from 0 to 2π, and after it the unit axis. */
export function toAngleAxis(v: Float64Array, out: number, q: number): Outcome {
  const sine = length(v, q, 3);
  v[out] = 2 * Math.atan2(sine, v[q + 3]);
  if (sine > 0) return scale(v, out + 1, q, 1 / sine, 3);
  v[out + 1] = v[out + 2] = 0;
  v[out + 3] = 1;
  if (v[q + 3] === 0) return ZERO_QUATERNION;
}

const NO_DIRECTION = fault(msg("One of the vectors has zero length, so it points nowhere."));

/** The shortest rotation from direction `a` to direction `b`. */
export function rotationBetween(v: Float64Array, out: number, a: number, b: number): Outcome {
  const lengths = length(v, a, 3) * length(v, b, 3);
  if (lengths === 0) return NO_DIRECTION;
  cross(v, out, a, b);
  v[out + 3] = lengths + dot(v, a, b, 3);
  if (v[out + 3] < 1e-6 * lengths) {
    // Opposite directions: a half turn about any perpendicular will do.
    const mostlyX = Math.abs(v[a]) > Math.abs(v[a + 2]);
    v[out] = mostlyX ? -v[a + 1] : 0;
    v[out + 1] = mostlyX ? v[a] : -v[a + 2];
    v[out + 2] = mostlyX ? 0 : v[a + 1];
    v[out + 3] = 0;
  }
  scale(v, out, out, 1 / length(v, out, 4), 4);
}

/** The rotation Rz·Ry·Rx. */
export function fromEuler(v: Float64Array, out: number, x: number, y: number, z: number): void {
  const cosX = Math.cos(v[x] / 2);
  const sinX = Math.sin(v[x] / 2);
  const cosY = Math.cos(v[y] / 2);
  const sinY = Math.sin(v[y] / 2);
  const cosZ = Math.cos(v[z] / 2);
  const sinZ = Math.sin(v[z] / 2);
  v[out] = sinX * cosY * cosZ - cosX * sinY * sinZ;
  v[out + 1] = cosX * sinY * cosZ + sinX * cosY * sinZ;
  v[out + 2] = cosX * cosY * sinZ - sinX * sinY * cosZ;
  v[out + 3] = cosX * cosY * cosZ + sinX * sinY * sinZ;
}

/** Writes the angles about X, Y and Z. In gimbal lock, X takes the whole shared turn. */
export function toEuler(v: Float64Array, out: number, q: number): Outcome {
  const size = length(v, q, 4);
  if (size === 0) {
    v.fill(0, out, out + 3);
    return ZERO_QUATERNION;
  }
  const x = v[q] / size;
  const y = v[q + 1] / size;
  const z = v[q + 2] / size;
  const w = v[q + 3] / size;
  const sinX = 2 * (y * z + w * x);
  const cosX = w * w - x * x - y * y + z * z;
  const cosY = Math.hypot(sinX, cosX);
  const locked = cosY < 1e-7;
  v[out] = locked ? 2 * Math.atan2(x, w) : Math.atan2(sinX, cosX);
  v[out + 1] = Math.atan2(2 * (w * y - x * z), cosY);
  v[out + 2] = locked ? 0 : Math.atan2(2 * (x * y + w * z), w * w + x * x - y * y - z * z);
}

/** Normalises `q` on the way. */
export function toMatrix(v: Float64Array, out: number, q: number): Outcome {
  setIdentity(v, out);
  const squaredLength = dot(v, q, q, 4);
  if (squaredLength === 0) return ZERO_QUATERNION;
  const s = 2 / squaredLength;
  const x = v[q];
  const y = v[q + 1];
  const z = v[q + 2];
  const w = v[q + 3];
  v[out] = 1 - s * (y * y + z * z);
  v[out + 1] = s * (x * y + w * z);
  v[out + 2] = s * (x * z - w * y);
  v[out + 4] = s * (x * y - w * z);
  v[out + 5] = 1 - s * (x * x + z * z);
  v[out + 6] = s * (y * z + w * x);
  v[out + 8] = s * (x * z + w * y);
  v[out + 9] = s * (y * z - w * x);
  v[out + 10] = 1 - s * (x * x + y * y);
}

/** Assumes a rotation. Solves for the largest component first, which comes out positive. */
export function fromMatrix(v: Float64Array, out: number, m: number): void {
  const trace = v[m] + v[m + 5] + v[m + 10];
  let largest = 3;
  let excess = trace;
  for (let axis = 0; axis < 3; axis++) {
    const candidate = 2 * v[m + 5 * axis] - trace;
    if (candidate > excess) {
      largest = axis;
      excess = candidate;
    }
  }
  const divisor = 2 * Math.sqrt(excess + 1);
  v[out + largest] = divisor / 4;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const skew = (v[m + 4 * j + k] - v[m + 4 * k + j]) / divisor;
    if (largest === 3) v[out + i] = skew;
    else if (largest === i) v[out + 3] = skew;
    else v[out + i] = (v[m + 4 * largest + i] + v[m + 4 * i + largest]) / divisor;
  }
}

/** Closer to ±1 than this, the sine of the angle between two quaternions is mostly noise. */
const NEARLY_PARALLEL = 1 - 1e-6;

/** Spherical interpolation from `a` to `sign · b`. Inputs are not normalised, `t` not clamped. */
function arc(v: Float64Array, out: number, a: number, b: number, t: number, sign: number): void {
  const cosine = sign * dot(v, a, b, 4);
  const part = v[t];
  if (cosine > NEARLY_PARALLEL) {
    blend(v, out, a, 1 - part, b, sign * part, 4);
  } else if (cosine < -NEARLY_PARALLEL) {
    // The ends are the same rotation and every axis is as good: make a full turn about Y.
    v[out] = -v[a + 2];
    v[out + 1] = v[a + 3];
    v[out + 2] = v[a];
    v[out + 3] = -v[a + 1];
    blend(v, out, a, Math.cos(Math.PI * part), out, Math.sin(Math.PI * part), 4);
  } else {
    const angle = Math.acos(cosine);
    const sine = Math.sin(angle);
    const weightA = Math.sin((1 - part) * angle) / sine;
    blend(v, out, a, weightA, b, (sign * Math.sin(part * angle)) / sine, 4);
  }
}

export function slerp(v: Float64Array, out: number, a: number, b: number, t: number): void {
  arc(v, out, a, b, t, dot(v, a, b, 4) < 0 ? -1 : 1);
}

export function longWaySlerp(v: Float64Array, out: number, a: number, b: number, t: number): void {
  arc(v, out, a, b, t, dot(v, a, b, 4) > 0 ? -1 : 1);
}

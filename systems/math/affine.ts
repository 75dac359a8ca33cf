import { msg } from "../../components/message.ts";
import { setIdentity } from "./matrix.ts";
import { fault, type Outcome } from "./problems.ts";
import { length } from "./vector.ts";

export function translation(v: Float64Array, out: number, offset: number): void {
  setIdentity(v, out);
  v[out + 12] = v[offset];
  v[out + 13] = v[offset + 1];
  v[out + 14] = v[offset + 2];
}

export function scaling(v: Float64Array, out: number, factors: number): void {
  setIdentity(v, out);
  v[out] = v[factors];
  v[out + 5] = v[factors + 1];
  v[out + 10] = v[factors + 2];
}

/** Turns axis number `first` towards axis number `second`. */
export function planeRotation(
  v: Float64Array,
  out: number,
  angle: number,
  first: number,
  second: number,
): void {
  const cos = Math.cos(v[angle]);
  const sin = Math.sin(v[angle]);
  setIdentity(v, out);
  v[out + 5 * first] = cos;
  v[out + 5 * second] = cos;
  v[out + 4 * first + second] = sin;
  v[out + 4 * second + first] = -sin;
}

export function rotationX(v: Float64Array, out: number, angle: number): void {
  planeRotation(v, out, angle, 1, 2);
}

export function rotationY(v: Float64Array, out: number, angle: number): void {
  planeRotation(v, out, angle, 2, 0);
}

export function rotationZ(v: Float64Array, out: number, angle: number): void {
  planeRotation(v, out, angle, 0, 1);
}

export const ZERO_AXIS = fault(msg("The axis has zero length, so there is nothing to turn about."));

export function axisRotation(v: Float64Array, out: number, angle: number, axis: number): Outcome {
  const axisLength = length(v, axis, 3);
  if (axisLength === 0) return ZERO_AXIS;
  const x = v[axis] / axisLength;
  const y = v[axis + 1] / axisLength;
  const z = v[axis + 2] / axisLength;
  const cos = Math.cos(v[angle]);
  const sin = Math.sin(v[angle]);
  const rest = 1 - cos;
  setIdentity(v, out);
  v[out] = rest * x * x + cos;
  v[out + 1] = rest * x * y + sin * z;
  v[out + 2] = rest * x * z - sin * y;
  v[out + 4] = rest * x * y - sin * z;
  v[out + 5] = rest * y * y + cos;
  v[out + 6] = rest * y * z + sin * x;
  v[out + 8] = rest * x * z + sin * y;
  v[out + 9] = rest * y * z - sin * x;
  v[out + 10] = rest * z * z + cos;
}

const NO_DIRECTION = fault(msg("The vector has zero length, so it points nowhere."));

/** The shortest rotation that takes +X to `direction`; a half turn about Z for -X. */
export function aimX(v: Float64Array, out: number, direction: number): Outcome {
  const size = length(v, direction, 3);
  if (size === 0) return NO_DIRECTION;
  const x = v[direction] / size;
  const y = v[direction + 1] / size;
  const z = v[direction + 2] / size;
  const offAxis = Math.hypot(y, z);
  const axisY = offAxis === 0 ? 0 : -z / offAxis;
  const axisZ = offAxis === 0 ? 1 : y / offAxis;
  setIdentity(v, out);
  v[out] = x;
  v[out + 1] = y;
  v[out + 2] = z;
  v[out + 4] = -y;
  v[out + 5] = x + (1 - x) * axisY * axisY;
  v[out + 6] = v[out + 9] = (1 - x) * axisY * axisZ;
  v[out + 8] = -z;
  v[out + 10] = x + (1 - x) * axisZ * axisZ;
}

const EYE_AT_CENTER = fault(msg("Eye and center are the same point, so there is no way to look."));
const ZERO_UP = fault(msg("The up vector has zero length."));
const UP_ALONG_VIEW = fault(
  msg("Up points along the line of sight, so it cannot say which way is up."),
);

export function lookAt(
  v: Float64Array,
  out: number,
  eye: number,
  center: number,
  up: number,
): Outcome {
  const distance = Math.hypot(
    v[eye] - v[center],
    v[eye + 1] - v[center + 1],
    v[eye + 2] - v[center + 2],
  );
  if (distance === 0) return EYE_AT_CENTER;
  const upLength = length(v, up, 3);
  if (upLength === 0) return ZERO_UP;

  // The rows of the result are the camera's right, up and backward directions.
  const right = out;
  const above = out + 1;
  const back = out + 2;
  setIdentity(v, out);
  for (let i = 0; i < 3; i++) {
    v[back + 4 * i] = (v[eye + i] - v[center + i]) / distance;
    v[above + 4 * i] = v[up + i] / upLength;
  }
  crossRows(v, right, above, back);
  const sine = Math.hypot(v[right], v[right + 4], v[right + 8]);
  if (sine < 1e-9) return UP_ALONG_VIEW;
  for (let i = 0; i < 12; i += 4) v[right + i] /= sine;
  crossRows(v, above, back, right);
  for (let row = out; row < out + 3; row++) {
    v[row + 12] = -(v[row] * v[eye] + v[row + 4] * v[eye + 1] + v[row + 8] * v[eye + 2]);
  }
}

function crossRows(v: Float64Array, out: number, a: number, b: number): void {
  v[out] = v[a + 4] * v[b + 8] - v[a + 8] * v[b + 4];
  v[out + 4] = v[a + 8] * v[b] - v[a] * v[b + 8];
  v[out + 8] = v[a] * v[b + 4] - v[a + 4] * v[b];
}

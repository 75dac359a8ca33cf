import { FULL_TURN, groupOf } from "./scenes.js";

/**
 * The arithmetic of `cyclesScene` as one plain loop over typed arrays: advance an angle, build its
 * rotation matrix, multiply by a translation matrix. No engine can do the same work in less.
 */
export function cyclesFloor(count) {
  const angles = new Float64Array(count);
  const speeds = new Float64Array(count);
  const parents = new Float64Array(16 * count);
  const rotations = new Float64Array(16 * count);
  const models = new Float64Array(16 * count);
  for (let i = 0; i < count; i++) {
    const { speed, offset } = groupOf(i, count);
    speeds[i] = speed;
    parents.set([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, ...offset, 1], 16 * i);
  }

  function tick(seconds) {
    for (let i = 0; i < count; i++) {
      let angle = angles[i] + speeds[i] * seconds;
      if (angle >= FULL_TURN) angle -= FULL_TURN;
      angles[i] = angle;
      writeRotationY(rotations, 16 * i, Math.cos(angle), Math.sin(angle));
      multiply(models, parents, rotations, 16 * i);
    }
  }
  return { tick, model: (i) => models.subarray(16 * i, 16 * i + 16) };
}

function writeRotationY(m, at, cos, sin) {
  m[at] = m[at + 10] = cos;
  m[at + 2] = -sin;
  m[at + 8] = sin;
  m[at + 5] = m[at + 15] = 1;
  m[at + 1] = m[at + 3] = m[at + 4] = m[at + 6] = m[at + 7] = 0;
  m[at + 9] = m[at + 11] = m[at + 12] = m[at + 13] = m[at + 14] = 0;
}

function multiply(out, a, b, at) {
  for (let column = at; column < at + 16; column += 4) {
    const x = b[column];
    const y = b[column + 1];
    const z = b[column + 2];
    const w = b[column + 3];
    out[column] = a[at] * x + a[at + 4] * y + a[at + 8] * z + a[at + 12] * w;
    out[column + 1] = a[at + 1] * x + a[at + 5] * y + a[at + 9] * z + a[at + 13] * w;
    out[column + 2] = a[at + 2] * x + a[at + 6] * y + a[at + 10] * z + a[at + 14] * w;
    out[column + 3] = a[at + 3] * x + a[at + 7] * y + a[at + 11] * z + a[at + 15] * w;
  }
}

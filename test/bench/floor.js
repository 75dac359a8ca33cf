/** Each scene's arithmetic as a plain loop over typed arrays: the floor under any engine. */

import { FULL_TURN, groupOf } from "./grid.js";

/** Advances each angle, builds its rotation matrix, and multiplies a translation matrix by it. */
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
      multiply(models, 16 * i, parents, rotations, 16 * i);
    }
  }
  return { tick, model: (i) => models.subarray(16 * i, 16 * i + 16) };
}

export function chainFloor(length) {
  const locals = new Float64Array(16 * length);
  const products = new Float64Array(16 * (length + 1));
  for (let i = 0; i < length; i++) {
    if (i % 2) writeRotationY(locals, 16 * i, Math.cos(0.06), Math.sin(0.06));
    else locals.set([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0.6, 0.03, 0, 1], 16 * i);
  }
  let angle = 0;
  function tick(seconds) {
    angle = (angle + 0.5 * seconds) % FULL_TURN;
    writeRotationY(products, 0, Math.cos(angle), Math.sin(angle));
    for (let at = 0; at < locals.length; at += 16)
      multiply(products, at + 16, products, locals, at);
  }
  return { tick, model: (i) => products.subarray(160 * (i + 1), 160 * (i + 1) + 16) };
}

export function diamondFloor(layers) {
  const values = new Float64Array(3 * layers + 1);
  const model = new Float64Array(16);
  function tick(seconds) {
    values[0] = (values[0] + 0.5 * seconds) % FULL_TURN;
    for (let at = 0; at < 3 * layers; at += 3) {
      values[at + 1] = values[at] * 0.5;
      values[at + 2] = values[at] * 0.5;
      values[at + 3] = values[at + 1] + values[at + 2];
    }
    writeRotationY(model, 0, Math.cos(values.at(-1)), Math.sin(values.at(-1)));
  }
  return { tick, model: () => model };
}

function writeRotationY(m, at, cos, sin) {
  m[at] = m[at + 10] = cos;
  m[at + 2] = -sin;
  m[at + 8] = sin;
  m[at + 5] = m[at + 15] = 1;
  m[at + 1] = m[at + 3] = m[at + 4] = m[at + 6] = m[at + 7] = 0;
  m[at + 9] = m[at + 11] = m[at + 12] = m[at + 13] = m[at + 14] = 0;
}

/** The product of the matrices at `at` in `a` and `b` goes to `out` at `to`. */
function multiply(out, to, a, b, at) {
  for (let column = 0; column < 16; column += 4) {
    const x = b[at + column];
    const y = b[at + column + 1];
    const z = b[at + column + 2];
    const w = b[at + column + 3];
    out[to + column] = a[at] * x + a[at + 4] * y + a[at + 8] * z + a[at + 12] * w;
    out[to + column + 1] = a[at + 1] * x + a[at + 5] * y + a[at + 9] * z + a[at + 13] * w;
    out[to + column + 2] = a[at + 2] * x + a[at + 6] * y + a[at + 10] * z + a[at + 14] * w;
    out[to + column + 3] = a[at + 3] * x + a[at + 7] * y + a[at + 11] * z + a[at + 15] * w;
  }
}

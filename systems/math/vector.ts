/**
 * A function in this folder that takes a Float64Array, `v`, works in place on it. Every other
 * argument is then an address in it, unless its name says otherwise. An output must not overlap an
 * input, except in the functions here that go component by component.
 */

export function copy(v: Float64Array, out: number, a: number, size: number): void {
  for (let i = 0; i < size; i++) v[out + i] = v[a + i];
}

export function add(v: Float64Array, out: number, a: number, b: number, size: number): void {
  for (let i = 0; i < size; i++) v[out + i] = v[a + i] + v[b + i];
}

export function subtract(v: Float64Array, out: number, a: number, b: number, size: number): void {
  for (let i = 0; i < size; i++) v[out + i] = v[a + i] - v[b + i];
}

export function scale(v: Float64Array, out: number, a: number, factor: number, size: number): void {
  for (let i = 0; i < size; i++) v[out + i] = v[a + i] * factor;
}

/** A weighted sum of two values. The weights are numbers, not addresses. */
export function blend(
  v: Float64Array,
  out: number,
  a: number,
  weightA: number,
  b: number,
  weightB: number,
  size: number,
): void {
  for (let i = 0; i < size; i++) v[out + i] = v[a + i] * weightA + v[b + i] * weightB;
}

export function dot(v: Float64Array, a: number, b: number, size: number): number {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += v[a + i] * v[b + i];
  return sum;
}

export function length(v: Float64Array, a: number, size: number): number {
  return Math.sqrt(dot(v, a, a, size));
}

export function cross(v: Float64Array, out: number, a: number, b: number): void {
  v[out] = v[a + 1] * v[b + 2] - v[a + 2] * v[b + 1];
  v[out + 1] = v[a + 2] * v[b] - v[a] * v[b + 2];
  v[out + 2] = v[a] * v[b + 1] - v[a + 1] * v[b];
}

export function isFiniteValue(v: Float64Array, a: number, size: number): boolean {
  let sum = 0;
  for (let i = 0; i < size; i++) sum += v[a + i];
  return Number.isFinite(sum);
}

export function read(v: Float64Array, a: number, size: number): number[] {
  const numbers = new Array<number>(size);
  // Adding zero turns -0 into 0, which nobody should have to see in a snapshot or a file.
  for (let i = 0; i < size; i++) numbers[i] = v[a + i] + 0;
  return numbers;
}

/** Equal within `tolerance`: absolute for small numbers, relative for large ones. */
export function isClose(a: ArrayLike<number>, b: ArrayLike<number>, tolerance: number): boolean {
  for (let i = 0; i < a.length; i++) {
    if (!(Math.abs(a[i] - b[i]) <= tolerance * Math.max(1, Math.abs(b[i])))) return false;
  }
  return true;
}

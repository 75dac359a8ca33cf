// AssemblyScript. Each kernel works on `count` lanes of 64-bit numbers, two at a time, so it may
// touch one lane more. Pointers are byte offsets into the memory that the caller provides.

@inline function pair(pointer: usize, at: usize): v128 {
  return v128.load(pointer + at);
}

@inline function both(value: f64): v128 {
  return f64x2.splat(value);
}

@inline function fraction(x: v128): v128 {
  return f64x2.sub(x, f64x2.floor(x));
}

export function add(count: usize, out: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, f64x2.add(pair(a, at), pair(b, at)));
  }
}

export function subtract(count: usize, out: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, f64x2.sub(pair(a, at), pair(b, at)));
  }
}

export function multiply(count: usize, out: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, f64x2.mul(pair(a, at), pair(b, at)));
  }
}

export function multiplyAdd(count: usize, out: usize, a: usize, b: usize, c: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, f64x2.add(f64x2.mul(pair(a, at), pair(b, at)), pair(c, at)));
  }
}

export function divide(count: usize, out: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, f64x2.div(pair(a, at), pair(b, at)));
  }
}

export function min(count: usize, out: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, f64x2.pmin(pair(a, at), pair(b, at)));
  }
}

export function max(count: usize, out: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, f64x2.pmax(pair(a, at), pair(b, at)));
  }
}

export function less(count: usize, out: usize, a: usize, b: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, v128.and(f64x2.lt(pair(a, at), pair(b, at)), both(1)));
  }
}

// b where a is not zero, and c elsewhere.
export function choose(count: usize, out: usize, a: usize, b: usize, c: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    v128.store(out + at, v128.bitselect(pair(b, at), pair(c, at), f64x2.ne(pair(a, at), both(0))));
  }
}

export function floor(count: usize, out: usize, a: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) v128.store(out + at, f64x2.floor(pair(a, at)));
}

export function abs(count: usize, out: usize, a: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) v128.store(out + at, f64x2.abs(pair(a, at)));
}

export function sqrt(count: usize, out: usize, a: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16) v128.store(out + at, f64x2.sqrt(pair(a, at)));
}

export function areFinite(count: usize, a: usize): bool {
  let sum = both(0);
  for (let at: usize = 0; at < 8 * count; at += 16) {
    sum = f64x2.add(sum, f64x2.sub(pair(a, at), pair(a, at)));
  }
  return i64x2.all_true(f64x2.eq(sum, sum));
}

// A quarter turn in two parts. The first has so few bits that its multiples are exact.
const QUARTER_TURN: f64 = 1.5707963267341256;
const QUARTER_TURN_REST: f64 = 6.077100506506192e-11;
// A whole number that is added to this is the low bits of the sum.
const INTO_LOW_BITS: f64 = 6755399441055744.0;

@inline function horner(x: v128, inner: v128, coefficient: f64): v128 {
  return f64x2.add(f64x2.mul(x, inner), both(coefficient));
}

/** 1 + a·x + b·x² + … + f·x⁶, with the even and the odd powers summed side by side. */
@inline function polynomial(x: v128, a: f64, b: f64, c: f64, d: f64, e: f64, f: f64): v128 {
  const square = f64x2.mul(x, x);
  const even = horner(square, horner(square, horner(square, both(f), d), b), 1);
  const odd = horner(square, horner(square, both(e), c), a);
  return f64x2.add(even, f64x2.mul(x, odd));
}

/**
 * Takes whole quarter turns off each angle, and sums Taylor's series for the rest. As two short
 * loops it is a third quicker, because the processor can then work on several lanes at once.
 */
export function sinCos(count: usize, sines: usize, cosines: usize, angles: usize): void {
  const rests = sines;
  const turns = cosines;
  for (let at: usize = 0; at < 8 * count; at += 16) {
    const angle = pair(angles, at);
    const quarters = f64x2.nearest(f64x2.mul(angle, both(2 / Math.PI)));
    let x = f64x2.sub(angle, f64x2.mul(quarters, both(QUARTER_TURN)));
    x = f64x2.sub(x, f64x2.mul(quarters, both(QUARTER_TURN_REST)));
    // As in `trigonometry.ts`, what is no larger than the rounding of the angle is zero.
    const noise = f64x2.mul(f64x2.abs(angle), both(2 * f64.EPSILON));
    v128.store(rests + at, v128.andnot(x, f64x2.le(f64x2.abs(x), noise)));
    v128.store(turns + at, f64x2.add(quarters, both(INTO_LOW_BITS)));
  }

  for (let at: usize = 0; at < 8 * count; at += 16) {
    const x = pair(rests, at);
    const quarters = pair(turns, at);
    const square = f64x2.mul(x, x);
    const sin = f64x2.mul(
      x,
      polynomial(square, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, -1.0 / 39916800, 1.0 / 6227020800),
    );
    const cos = polynomial(square, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, -1.0 / 3628800, 1.0 / 479001600);

    // An odd number of quarters swaps the two, and a half turn changes their signs.
    const odd = i64x2.shl(quarters, 63);
    const swaps = i64x2.neg(i64x2.shr_u(odd, 63));
    const sign = i64x2.shl(i64x2.shr_u(quarters, 1), 63);
    v128.store(sines + at, v128.xor(v128.bitselect(cos, sin, swaps), sign));
    v128.store(cosines + at, v128.xor(v128.bitselect(sin, cos, swaps), v128.xor(sign, odd)));
  }
}

/** Rounds four numbers of each lane to 32 bits, and writes them `stride` bytes after the last lane's. */
export function pack(count: usize, out: usize, stride: usize, x: usize, y: usize, z: usize, w: usize): void {
  for (let at: usize = 0; at < 8 * count; at += 16, out += 2 * stride) {
    const xy = interleaved(pair(x, at), pair(y, at));
    const zw = interleaved(pair(z, at), pair(w, at));
    v128.store(out, i64x2.shuffle(xy, zw, 0, 2));
    v128.store(out + stride, i64x2.shuffle(xy, zw, 1, 3));
  }
}

@inline function interleaved(a: v128, b: v128): v128 {
  return f32x4.shuffle(f32x4.demote_f64x2_zero(a), f32x4.demote_f64x2_zero(b), 0, 4, 1, 5);
}

/**
 * Moves smooth cycles on by `steps`, from `lane`. Returns the first pair that does not simply slide
 * along, and that will not come within `margin` more steps of a bound.
 */
export function slide(
  lane: usize,
  count: usize,
  steps: f64,
  margin: f64,
  values: usize,
  froms: usize,
  tos: usize,
  strides: usize,
  directions: usize,
  running: usize,
  resting: usize,
): usize {
  for (; lane + 1 < count; lane += 2) {
    if (load<u16>(running + lane) != 0x0101 || load<u16>(resting + lane) != 0) break;
    const at = 8 * lane;
    const from = pair(froms, at);
    const to = pair(tos, at);
    const value = pair(values, at);
    const ahead = f64x2.mul(pair(strides, at), pair(directions, at));
    const stride = v128.bitselect(ahead, f64x2.neg(ahead), f64x2.le(from, to));
    const reach = f64x2.add(value, f64x2.mul(stride, both(steps + margin)));
    const above = f64x2.gt(f64x2.pmin(value, reach), f64x2.pmin(from, to));
    const below = f64x2.lt(f64x2.pmax(value, reach), f64x2.pmax(from, to));
    if (!i64x2.all_true(v128.and(above, below))) break;
    v128.store(values + at, f64x2.add(value, f64x2.mul(stride, both(steps))));
  }
  return lane;
}

/** `phasedValue` of `phase.ts`, for smooth cycles that repeat or go back and forth. */
export function shift(
  count: usize,
  out: usize,
  values: usize,
  froms: usize,
  tos: usize,
  directions: usize,
  phases: usize,
  isPingPong: bool,
): void {
  for (let at: usize = 0; at < 8 * count; at += 16) {
    const from = pair(froms, at);
    const phase = pair(phases, at);
    const span = f64x2.sub(pair(tos, at), from);
    let share = f64x2.div(f64x2.sub(pair(values, at), from), span);
    if (isPingPong) share = f64x2.mul(f64x2.mul(share, pair(directions, at)), both(0.5));
    share = fraction(f64x2.add(share, phase));
    if (isPingPong) share = f64x2.sub(both(1), f64x2.abs(f64x2.sub(both(1), f64x2.add(share, share))));
    const stays = v128.or(f64x2.eq(phase, both(0)), f64x2.eq(span, both(0)));
    const shifted = f64x2.add(from, f64x2.mul(span, share));
    v128.store(out + at, v128.bitselect(pair(values, at), shifted, stays));
  }
}

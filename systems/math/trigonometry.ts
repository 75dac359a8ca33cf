/**
 * π/2 is not a double, so its cosine comes out as 6e-17. A scale of that size would still have an
 * inverse. A result no larger than the rounding of its angle is therefore zero.
 */
function withoutNoise(result: number, radians: number): number {
  return Math.abs(result) <= 2 * Number.EPSILON * Math.min(Math.abs(radians), 1e3) ? 0 : result;
}

export const sine = (radians: number): number => withoutNoise(Math.sin(radians), radians);
export const cosine = (radians: number): number => withoutNoise(Math.cos(radians), radians);

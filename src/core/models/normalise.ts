import type { MeshPart } from "../../../components/assets.ts";

type Parts = readonly MeshPart[];

const originals = new WeakMap<Parts, Parts>();

/**
 * A model at its own size, or normalised as in I3T: scaled about the origin until the longest side
 * of the box around both the model and the origin is 2. `parts` may be in either state.
 */
export function sized(parts: Parts, normalize: boolean): Parts {
  const original = originals.get(parts) ?? parts;
  const side = normalize ? longestSide(original) : 0;
  if (side === 0) return original;
  const scaled = original.map((part) => ({
    ...part,
    positions: part.positions.map((value) => (2 * value) / side),
  }));
  originals.set(scaled, original);
  return scaled;
}

export function longestSide(parts: Parts): number {
  const min = [0, 0, 0];
  const max = [0, 0, 0];
  for (const { positions } of parts) {
    positions.forEach((value, index) => {
      min[index % 3] = Math.min(min[index % 3], value);
      max[index % 3] = Math.max(max[index % 3], value);
    });
  }
  return Math.max(...max.map((high, axis) => high - min[axis]));
}

import earcut from "earcut";

type Point = readonly number[];

/** A larger face is a fan: clipping ears off an outline that crosses itself is quadratic. */
const MOST_CONCAVE_CORNERS = 10_000;

/**
 * The triangles of a face in space, as three of its corners' numbers each. They turn the same way
 * as the face, which may be concave and need not be quite flat.
 */
export function triangulate(corners: readonly Point[]): number[] {
  const fan: number[] = [];
  for (let next = 2; next < corners.length; next++) fan.push(0, next - 1, next);
  if (corners.length <= 3 || corners.length > MOST_CONCAVE_CORNERS) return fan;
  const flat = flatten(corners);
  // A fan covers the face exactly unless one of its triangles folds back. No convex face's does.
  for (let next = 2; next < corners.length; next++) {
    if (turn(flat, 0, next - 1, next) < 0) return earcut(flat);
  }
  return fan;
}

/** Pairs of coordinates, as seen along the axis that shows the face largest, counter-clockwise. */
function flatten(corners: readonly Point[]): number[] {
  const areas = [0, 1, 2].map((axis) => areaSeenAlong(axis, corners));
  const sizes = areas.map(Math.abs);
  const axis = Math.max(sizes.indexOf(Math.max(...sizes)), 0);
  const mirror = Math.sign(areas[axis]);
  const flat: number[] = [];
  for (const corner of corners) flat.push(mirror * corner[(axis + 1) % 3], corner[(axis + 2) % 3]);
  return flat;
}

/** Twice the area, negative for a face that is seen from behind. */
function areaSeenAlong(axis: number, corners: readonly Point[]): number {
  const [u, v] = [(axis + 1) % 3, (axis + 2) % 3];
  return corners.reduce((sum, from, index) => {
    const to = corners[(index + 1) % corners.length];
    return sum + (from[u] - to[u]) * (from[v] + to[v]);
  }, 0);
}

/** Positive if the three corners run counter-clockwise. */
function turn(flat: readonly number[], a: number, b: number, c: number): number {
  const [x, y] = [flat[2 * a], flat[2 * a + 1]];
  return (flat[2 * b] - x) * (flat[2 * c + 1] - y) - (flat[2 * b + 1] - y) * (flat[2 * c] - x);
}

/**
 * Flat figures in the XY plane. None has a symmetry, so every turn and mirror shows. Their pieces
 * must not overlap, or they would fight over their one depth.
 */

import { type Color, join, type Mesh } from "./kit/mesh.ts";

type Corner = readonly [x: number, y: number];

const WALL: Color = [1, 0.84, 0.5];
const ROOF: Color = [0.9, 0.3, 0.24];
const WOOD: Color = [0.55, 0.35, 0.22];
const GLASS: Color = [0.35, 0.68, 1];
const INK: Color = [1, 0.6, 0.15];
const CLOTH: Color = [0.15, 0.72, 0.62];

/** Convex, with its corners counter-clockwise. */
function polygon(color: Color, ...corners: Corner[]): Mesh {
  return {
    vertices: corners.map(([x, y]) => ({ position: [x, y, 0], normal: [0, 0, 1], color })),
    indices: corners.slice(2).flatMap((_, i) => [0, i + 1, i + 2]),
  };
}

function rectangle(color: Color, [left, bottom]: Corner, [right, top]: Corner): Mesh {
  return polygon(color, [left, bottom], [right, bottom], [right, top], [left, top]);
}

/** Its walls are the unit square. */
export function house(): Mesh {
  return join(
    rectangle(WALL, [0, 0], [0.15, 1]),
    rectangle(WOOD, [0.15, 0], [0.4, 0.6]),
    rectangle(WALL, [0.15, 0.6], [0.4, 1]),
    rectangle(WALL, [0.4, 0], [0.55, 1]),
    rectangle(WALL, [0.55, 0], [0.85, 0.45]),
    rectangle(GLASS, [0.55, 0.45], [0.85, 0.75]),
    rectangle(WALL, [0.55, 0.75], [0.85, 1]),
    rectangle(WALL, [0.85, 0], [1, 1]),
    polygon(ROOF, [0, 1], [1, 1], [0.5, 1.5]),
    polygon(WOOD, [0.7, 1.3], [0.85, 1.15], [0.85, 1.5], [0.7, 1.5]),
  );
}

export function letterF(): Mesh {
  return join(
    rectangle(INK, [0, 0], [0.3, 1.5]),
    rectangle(INK, [0.3, 1.2], [1, 1.5]),
    rectangle(INK, [0.3, 0.6], [0.8, 0.9]),
  );
}

export function flag(): Mesh {
  return join(
    rectangle(WOOD, [0, 0], [0.08, 1.5]),
    polygon(CLOTH, [0.08, 0.8], [1, 1.15], [0.08, 1.5]),
  );
}

/** The transformations that a plane defines. Their parameters start with its normal and offset. */

import { vec3 } from "gl-matrix";
import { msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import { cellIndex, IDENTITY } from "../../math/matrix.ts";
import { planeProjection, reflection } from "../../math/plane.ts";
import { READ_ONLY, type TransformType } from "./types.ts";

const AXES = [0, 1, 2];

/** The longest of the vectors as a unit vector, on the side of `like`. NaN if all are zero. */
function directionOf(vectors: readonly Numbers[], like: Numbers): number[] {
  const lengths = vectors.map((vector) => Math.hypot(...vector));
  const length = Math.max(...lengths);
  const longest = vectors[lengths.indexOf(length)] ?? vectors[0];
  const side = vec3.dot(longest, like) < 0 ? -1 : 1;
  return longest.map((component) => (side * component) / length + 0);
}

/** In I − M, each row is a multiple of the normal, and each column one of the direction. */
function lossOf(m: Numbers, row: number, column: number): number {
  return IDENTITY[cellIndex(row, column)] - m[cellIndex(row, column)];
}

function normalOf(m: Numbers, current: Numbers): number[] {
  const rows = AXES.map((row) => AXES.map((column) => lossOf(m, row, column)));
  return directionOf(rows, current.slice(0, 3));
}

export const REFLECTION: TransformType = {
  keyword: "Reflection",
  title: "reflection",
  aliases: ["mirror", "flip"],
  help: msg("Mirrors in the plane that lies at offset from the origin, along the normal."),
  parameters: [
    { name: "normal", initial: [1, 0, 0] },
    { name: "offset", initial: [0] },
  ],
  mask: READ_ONLY,
  opensOnParameters: true,
  build: reflection,
  recover(m, current) {
    const normal = normalOf(m, current);
    return [...normal, vec3.dot(normal, m.slice(12, 15)) / 2];
  },
};

export const PLANE_PROJECTION: TransformType = {
  keyword: "PlaneProjection",
  title: "planeProjection",
  aliases: ["projection onto a plane", "shadow", "oblique", "flatten"],
  submenu: msg("projection"),
  help: msg(
    "Flattens onto a plane along a direction, or at right angles if the direction is zero.",
  ),
  parameters: [
    { name: "normal", initial: [0, 1, 0] },
    { name: "offset", initial: [0] },
    { name: "direction", initial: [0, 0, 0] },
  ],
  mask: READ_ONLY,
  opensOnParameters: true,
  build: planeProjection,
  recover(m, current) {
    const normal = normalOf(m, current);
    const columns = AXES.map((column) => AXES.map((row) => lossOf(m, row, column)));
    const direction = directionOf(columns, current.slice(4));
    const isOrthogonal = vec3.length(vec3.cross([], normal, direction)) < 1e-10;
    return [
      ...normal,
      vec3.dot(normal, m.slice(12, 15)),
      ...(isOrthogonal ? [0, 0, 0] : direction),
    ];
  },
};

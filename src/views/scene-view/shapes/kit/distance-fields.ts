import { mat4 } from "gl-matrix";
import { type Pose, poseMatrix } from "./mesh.ts";

/** A solid, given as the approximate distance to its surface: negative inside. */
export type DistanceField = (x: number, y: number, z: number) => number;

/** A unit sphere, posed. */
export function blob(pose: Pose): DistanceField {
  const [a, b, c] = pose.scale ?? [1, 1, 1];
  const m = mat4.create();
  mat4.invert(m, poseMatrix(pose));
  return (x, y, z) => {
    const u = m[0] * x + m[4] * y + m[8] * z + m[12];
    const v = m[1] * x + m[5] * y + m[9] * z + m[13];
    const w = m[2] * x + m[6] * y + m[10] * z + m[14];
    // How far `radius` is from 1, divided by how fast it changes here.
    const radius = Math.sqrt(u * u + v * v + w * w);
    const slope = Math.sqrt((u * u) / (a * a) + (v * v) / (b * b) + (w * w) / (c * c));
    return slope === 0 ? -Math.min(a, b, c) : ((radius - 1) * radius) / slope;
  };
}

/** Everything below y = 0. Carving it away gives a figure a flat base. */
export const ground: DistanceField = (_x, y) => y;

/** Unites solids, filling each crease between them with a fillet about `softness` wide. */
export function blend(softness: number, ...solids: DistanceField[]): DistanceField {
  return solids.reduce((a, b) => (x, y, z) => smoothMin(a(x, y, z), b(x, y, z), softness));
}

/** Takes `tool` out of `solid` and rounds the edge of the cut. */
export function carve(softness: number, solid: DistanceField, tool: DistanceField): DistanceField {
  return (x, y, z) => -smoothMin(-solid(x, y, z), tool(x, y, z), softness);
}

/** The positive half of a solid along one axis, with its mirror image. */
export function mirrored(axis: "x" | "z", solid: DistanceField): DistanceField {
  return axis === "x"
    ? (x, y, z) => solid(Math.abs(x), y, z)
    : (x, y, z) => solid(x, y, Math.abs(z));
}

function smoothMin(a: number, b: number, softness: number): number {
  const overlap = Math.max(softness - Math.abs(a - b), 0);
  return Math.min(a, b) - (overlap * overlap) / (4 * softness);
}

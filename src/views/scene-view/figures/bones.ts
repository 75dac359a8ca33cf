import type { Skeleton } from "../../../../systems/nodes/skin.ts";
import { BONE_COLORS } from "../skin-mesh.ts";
import type { Pen } from "./pen.ts";

const CASING = [0.05, 0.05, 0.07];
/** Where a bone is widest, as a share of its length. */
const SHOULDER = 0.18;
const QUARTERS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Each is the outline of a slender octahedron, which shows its twist, with a dot at its joint. */
export function drawBones(pen: Pen, { count, length, radius, matrices }: Skeleton): void {
  const width = Math.min(0.09 * length, 0.5 * radius);
  // A dark casing parts them from a skin of the same colour.
  for (const casing of [2.5, 0]) {
    for (let bone = 0; bone < count; bone++) {
      pen.worldFromLocal.set(matrices.subarray(16 * bone, 16 * bone + 16));
      pen.color = casing ? CASING : BONE_COLORS[bone];
      const [joint, tip] = [bone, bone + 1].map((at) => [at * length, 0, 0]);
      const waist = QUARTERS.map(([y, z]) => [(bone + SHOULDER) * length, y * width, z * width]);
      const style = { width: 1.75 + casing };
      pen.path([...waist, waist[0]], style);
      for (const corner of waist) pen.path([joint, corner, tip], style);
      pen.dot(joint, 9 + casing);
    }
  }
}

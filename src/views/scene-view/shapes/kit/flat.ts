import { vec3 } from "gl-matrix";
import { type Color, join, type Mesh, place, unit, type Vec3 } from "./mesh.ts";

/** A rectangle of the texture, in fractions of its side. */
export type Region = [left: number, top: number, width: number, height: number];

type Corners = [bottomLeft: Vec3, bottomRight: Vec3, topRight: Vec3, topLeft: Vec3];

/** The turn that takes a face from +Z to each side of a box, with its picture upright. */
const SIDE_TURNS = {
  "X+": [0, 90, 0],
  "X-": [0, -90, 0],
  "Y+": [-90, 0, 0],
  "Y-": [90, 0, 0],
  "Z+": [0, 0, 0],
  "Z-": [0, 180, 0],
} satisfies Record<string, Vec3>;

export type Side = keyof typeof SIDE_TURNS;
export const SIDES = Object.keys(SIDE_TURNS) as Side[];

export function quad(color: Color, corners: Corners, region: Region = [0, 0, 1, 1]): Mesh {
  const [left, top, width, height] = region;
  const right = vec3.subtract([0, 0, 0], corners[1], corners[0]);
  const up = vec3.subtract([0, 0, 0], corners[3], corners[0]);
  const normal = unit(vec3.cross([0, 0, 0], right, up) as Vec3);
  return {
    vertices: corners.map((position, corner) => ({
      position,
      normal,
      color,
      uv: [corner === 1 || corner === 2 ? left + width : left, corner < 2 ? top + height : top],
    })),
    indices: [0, 1, 2, 0, 2, 3],
  };
}

/** A centred box that reaches `halfSize` along each axis. */
export function box(color: Color, halfSize: Vec3, regionOf?: (side: Side) => Region): Mesh {
  const front: Corners = [
    [-1, -1, 1],
    [1, -1, 1],
    [1, 1, 1],
    [-1, 1, 1],
  ];
  const faces = SIDES.map((side) =>
    place(quad(color, front, regionOf?.(side)), { turn: SIDE_TURNS[side] }),
  );
  return place(join(...faces), { scale: halfSize });
}

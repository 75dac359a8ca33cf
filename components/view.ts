import type { Space } from "./convention.ts";
import type { Numbers } from "./settings.ts";

/** The eye of a Scene View. Angles are degrees, as in scene files. */
export interface ViewCamera {
  mode: "orbit" | "trackball";
  azimuth: number;
  elevation: number;
  /** The trackball's rotation, column-major. Only the active mode's rotation is up to date. */
  trackball: Numbers;
  radius: number;
  pivot: Numbers;
  fov: number;
  near: number;
  far: number;
}

/** What a Scene View shows, unless told otherwise. */
export const DEFAULT_LAYERS = {
  objects: true,
  /** The local axes of models and cameras. */
  axes: true,
  cameras: true,
  frustums: true,
  /** The grid on the chosen planes, and the world's axes that lie in them. */
  grid: true,
  worldAxes: true,
  /** Numbers and names along the world's axes. A flat view always has them. */
  numbers: false,
  /** The planes are named as if y were up: `planeXZ` is the ground. See `planeIn`. */
  planeXZ: true,
  planeXY: false,
  planeYZ: false,
  /** The grid of a reference frame, while there is one. */
  localGrid: true,
  /** Looks straight at the XY plane, without perspective, and only pans and zooms. */
  flat: false,
};

export type Layers = Readonly<typeof DEFAULT_LAYERS>;

/** The layer that holds a plane of the scene, and the other way round. Any other name stays. */
export function planeIn<Name extends string>(up: Space["up"], name: Name): Name {
  if (up === "y") return name;
  return (name === "planeXZ" ? "planeXY" : name === "planeXY" ? "planeXZ" : name) as Name;
}

/** Moves of a Scene View's camera. Each follows a drag of (dx, dy) CSS pixels, y pointing down. */

import { glMatrix, mat4, quat, type ReadonlyMat4 } from "gl-matrix";
import type { ViewCamera } from "../../../../components/view.ts";
import { halfHeight, viewMatrix } from "./matrices.ts";

const DEGREES_PER_PIXEL = 0.35;
/** Zooming out stops here, as a share of the far distance, so the pivot stays in sight. */
const FARTHEST = 0.75;

export function turn(camera: ViewCamera, dx: number, dy: number): void {
  const across = dx * DEGREES_PER_PIXEL;
  const down = dy * DEGREES_PER_PIXEL;
  if (camera.mode === "trackball") {
    // Through a unit quaternion, so that rounding never builds up into a shear.
    const rotation = mat4.getRotation([0, 0, 0, 1], camera.trackball);
    quat.multiply(rotation, quat.fromEuler([0, 0, 0, 1], down, across, 0), rotation);
    camera.trackball = Array.from(mat4.fromQuat([], quat.normalize(rotation, rotation)));
  } else {
    const upsideDown = Math.cos(glMatrix.toRadian(camera.elevation)) < 0;
    camera.azimuth = (camera.azimuth + (upsideDown ? across : -across)) % 360;
    camera.elevation = (camera.elevation + down) % 360;
  }
}

/** What lies at the pivot's depth stays under the pointer. */
export function pan(
  camera: ViewCamera,
  dx: number,
  dy: number,
  width: number,
  height: number,
  upright?: ReadonlyMat4,
): void {
  const unitsPerPixel = (2 * camera.radius * halfHeight(camera, width / height)) / height;
  // The first two rows of a view matrix are the picture's right and up.
  const view = viewMatrix([], camera, upright);
  camera.pivot = camera.pivot.map(
    (value, axis) => value + unitsPerPixel * (dy * view[4 * axis + 1] - dx * view[4 * axis]),
  );
}

/** The nearest radius from which the pivot is in sight. A flat view zooms further both ways. */
export function radiusInRange({ radius, near, far }: ViewCamera): number {
  return Math.min(Math.max(radius, 2 * near), FARTHEST * far);
}

/** A factor above 1 moves closer. A camera that is already past a limit can only come back. */
export function zoom(camera: ViewCamera, factor: number): void {
  const { radius, near, far } = camera;
  const least = Math.min(radius, 2 * near);
  const most = Math.max(radius, FARTHEST * far);
  camera.radius = Math.min(Math.max(radius / factor, least), most);
}

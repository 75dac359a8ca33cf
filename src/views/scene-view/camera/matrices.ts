/** The matrices of a Scene View's camera, as the scene file defines them. */

import { glMatrix, mat4, type ReadonlyMat4 } from "gl-matrix";
import type { ViewCamera } from "../../../../components/view.ts";

const { toRadian } = glMatrix;
const WIDEST_FOV = 179;
const IDENTITY: ReadonlyMat4 = mat4.create();

/** The camera's angles are in the viewer's axes, and its pivot in those that `upright` takes there. */
export function viewMatrix(out: mat4, camera: ViewCamera, upright = IDENTITY): mat4 {
  const [x, y, z] = camera.pivot;
  mat4.fromTranslation(out, [0, 0, -camera.radius]);
  if (camera.mode === "trackball") {
    mat4.multiply(out, out, camera.trackball);
  } else {
    mat4.rotateX(out, out, toRadian(camera.elevation));
    mat4.rotateY(out, out, toRadian(-camera.azimuth));
  }
  // Unturned, both modes look from +X.
  mat4.rotateY(out, out, -Math.PI / 2);
  mat4.multiply(out, out, upright);
  return mat4.translate(out, out, [-x, -y, -z]);
}

/** Half the picture's height at distance 1. A trackball's `fov` spans the longer side. */
export function halfHeight({ mode, fov }: ViewCamera, aspect: number): number {
  const half = Math.tan(toRadian(Math.min(fov, WIDEST_FOV)) / 2);
  return mode === "trackball" && aspect > 1 ? half / aspect : half;
}

export function projectionMatrix(out: mat4, camera: ViewCamera, aspect: number): mat4 {
  const verticalFov = 2 * Math.atan(halfHeight(camera, aspect));
  return mat4.perspective(out, verticalFov, aspect, camera.near, camera.far);
}

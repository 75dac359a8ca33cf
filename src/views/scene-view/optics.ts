/** The matrices of a Camera node, in double precision. */

import { mat4 } from "gl-matrix";
import type { World } from "../../../components/world.ts";
import { CameraSequence } from "../../../systems/nodes/camera.ts";
import { lensOf } from "../../../systems/optics/lens.ts";

/** Below this share of the volume that its columns could span, a matrix counts as singular. */
const FLATTEST = 1e-14;

/** The product of one of a camera's sequences. It is NaN throughout if it is missing. */
export function readSequence(out: mat4, world: World, camera: number, sequence: number): mat4 {
  const at = world.Node.address[world.Node.children[camera][sequence]];
  for (let i = 0; i < 16; i++) out[i] = world.arena.values[at + i];
  return out;
}

/** The view, ending in the axes of OpenGL's camera. In a left-handed space it is a mirror. */
export function readView(out: mat4, world: World, camera: number): mat4 {
  readSequence(out, world, camera, CameraSequence.View);
  return mat4.multiply(out, lensOf(world, camera).eyeFromView, out);
}

/** The projection that follows `readView`, to OpenGL's clip space whatever the camera's own is. */
export function readProjection(out: mat4, world: World, camera: number): mat4 {
  const { openGLFromClip, eyeFromView } = lensOf(world, camera);
  readSequence(out, world, camera, CameraSequence.Projection);
  return mat4.multiply(out, openGLFromClip, mat4.multiply(out, out, eyeFromView));
}

/** Inverts in place. A singular matrix becomes NaN, which is never drawn. */
export function invertOrDiscard(m: mat4): mat4 {
  let span = 1;
  for (let i = 0; i < 16; i += 4) span *= Math.hypot(m[i], m[i + 1], m[i + 2], m[i + 3]);
  if (Math.abs(mat4.determinant(m)) > FLATTEST * span) mat4.invert(m, m);
  else mat4.multiplyScalar(m, m, Number.NaN);
  return m;
}

/** Where the parts of a camera are drawn. */
export interface CameraPose {
  /** The axes. */
  readonly worldFromView: mat4;
  /** The glyph, which looks along -z. */
  readonly worldFromEye: mat4;
  /** Takes the cube from -1 to 1 to the frustum. */
  readonly worldFromClip: mat4;
  /** Takes the square from -1 to 1 at z = 0 to the near plane, and (0, 0, 1) to the eye. */
  readonly worldFromPyramid: mat4;
}

export function poseCamera(pose: CameraPose, world: World, camera: number): void {
  const { worldFromView, worldFromEye, worldFromClip, worldFromPyramid } = pose;
  invertOrDiscard(readSequence(worldFromView, world, camera, CameraSequence.View));
  mat4.multiply(worldFromEye, worldFromView, lensOf(world, camera).eyeFromView);
  invertOrDiscard(readProjection(worldFromClip, world, camera));
  mat4.multiply(worldFromClip, worldFromEye, worldFromClip);

  // The rays of a parallel projection do not meet in the eye, so it has no pyramid.
  if (worldFromClip[3] === 0 && worldFromClip[7] === 0 && worldFromClip[11] === 0) {
    mat4.multiplyScalar(worldFromPyramid, worldFromClip, Number.NaN);
    return;
  }
  const nearW = worldFromClip[15] - worldFromClip[11];
  for (let row = 0; row < 4; row++) {
    const nearCentre = (worldFromClip[12 + row] - worldFromClip[8 + row]) / nearW;
    worldFromPyramid[row] = worldFromClip[row] / nearW;
    worldFromPyramid[4 + row] = worldFromClip[4 + row] / nearW;
    worldFromPyramid[8 + row] = worldFromView[12 + row] / worldFromView[15] - nearCentre;
    worldFromPyramid[12 + row] = nearCentre;
  }
}

/** The matrices of a Camera node, in double precision. */

import { mat4 } from "gl-matrix";
import type { World } from "../../../components/world.ts";
import { CameraSequence } from "../../../systems/nodes/camera.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";

/** Takes Vulkan's clip depth, 0 to 1, to OpenGL's, -1 to 1. */
const OPENGL_FROM_VULKAN = mat4.fromValues(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, 0, 0, 0, -1, 1);
/** Below this share of the volume that its columns could span, a matrix counts as singular. */
const FLATTEST = 1e-14;

/** The product of one of a camera's sequences. It is NaN throughout if it is missing. */
export function readSequence(out: mat4, world: World, camera: number, sequence: number): mat4 {
  const at = world.Node.address[world.Node.children[camera][sequence]];
  for (let i = 0; i < 16; i++) out[i] = world.arena.values[at + i];
  return out;
}

/** The projection with OpenGL's clip depth, whichever convention the camera follows. */
export function readProjection(out: mat4, world: World, camera: number): mat4 {
  readSequence(out, world, camera, CameraSequence.Projection);
  const { vulkan } = settingsOf(world, camera, "camera");
  return vulkan ? mat4.multiply(out, OPENGL_FROM_VULKAN, out) : out;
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
  /** The glyph and the axes. */
  readonly worldFromView: mat4;
  /** Takes the cube from -1 to 1 to the frustum. */
  readonly worldFromClip: mat4;
  /** Takes the square from -1 to 1 at z = 0 to the near plane, and (0, 0, 1) to the eye. */
  readonly worldFromPyramid: mat4;
}

export function poseCamera(pose: CameraPose, world: World, camera: number): void {
  const { worldFromView, worldFromClip, worldFromPyramid } = pose;
  invertOrDiscard(readSequence(worldFromView, world, camera, CameraSequence.View));
  invertOrDiscard(readProjection(worldFromClip, world, camera));
  mat4.multiply(worldFromClip, worldFromView, worldFromClip);

  const nearW = worldFromClip[15] - worldFromClip[11];
  for (let row = 0; row < 4; row++) {
    const nearCentre = (worldFromClip[12 + row] - worldFromClip[8 + row]) / nearW;
    worldFromPyramid[row] = worldFromClip[row] / nearW;
    worldFromPyramid[4 + row] = worldFromClip[4 + row] / nearW;
    worldFromPyramid[8 + row] = worldFromView[12 + row] / worldFromView[15] - nearCentre;
    worldFromPyramid[12 + row] = nearCentre;
  }
}

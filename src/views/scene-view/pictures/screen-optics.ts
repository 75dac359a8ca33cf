/** What a Screen sees, as matrices. */

import { mat4, vec3 } from "gl-matrix";
import { NO_ENTITY } from "../../../../components/columns.ts";
import { type Message, msg } from "../../../../components/message.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { isPlugged, sourceOf } from "../../../../systems/graph/pins.ts";
import { CameraSequence } from "../../../../systems/nodes/camera.ts";
import { SequenceInput } from "../../../../systems/nodes/sequence.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { readProjection, readSequence } from "../optics.ts";

export interface ScreenOptics {
  readonly viewFromWorld: mat4;
  /** To the clip space of the whole picture, with OpenGL's depth and y upwards. */
  readonly clipFromView: mat4;
  /** The corners of the camera's image in that space. Outside them the picture is empty. */
  readonly corners: readonly vec3[];
}

const CLIP_SQUARE: readonly vec3[] = [
  [-1, -1, 0],
  [1, -1, 0],
  [1, 1, 0],
  [-1, 1, 0],
];
const Y_DOWN = mat4.fromScaling(mat4.create(), [1, -1, 1]);

const newMatrix = (): mat4 => mat4.identity(new Array(16));

/** Or a sentence that says why the Screen has no picture. */
export function screenOptics(world: World, screen: number): ScreenOptics | Message {
  const camera = sourceOf(world, screen, 0);
  if (camera === NO_ENTITY) return msg("Wire a camera");
  const viewFromWorld = readSequence(newMatrix(), world, camera, CameraSequence.View);
  if (Number.isNaN(viewFromWorld[0])) return msg("The view matrix has no value");
  const projection = readProjection(newMatrix(), world, camera);
  if (Number.isNaN(projection[0])) return msg("The projection has no value");

  const placing = hasViewport(world, camera) ? placeViewport(world, camera, screen) : newMatrix();
  if ("text" in placing) return placing;
  if (settingsOf(world, camera, "camera").vulkan) {
    // The rectangle is measured from the top, and the image within it stays upright.
    mat4.multiply(placing, Y_DOWN, mat4.multiply(placing, placing, Y_DOWN));
  }
  const corners = CLIP_SQUARE.map((corner) => vec3.transformMat4([0, 0, 0], corner, placing));
  const isBeyond = (axis: number, side: number): boolean =>
    corners.every((corner) => side * corner[axis] >= 1);
  if ([0, 1].some((axis) => isBeyond(axis, 1) || isBeyond(axis, -1))) {
    return msg("The viewport lies outside the screen");
  }
  return { viewFromWorld, clipFromView: mat4.multiply(projection, placing, projection), corners };
}

function hasViewport(world: World, camera: number): boolean {
  const sequence = world.Node.children[camera][CameraSequence.Viewport];
  const hasContents =
    world.Node.children[sequence].length > 0 ||
    isPlugged(world, sequence, Side.Input, SequenceInput.Matrix);
  return hasContents && settingsOf(world, camera, "camera").showViewport;
}

/** The viewport matrix, taken on from pixels to the picture's clip space. It leaves depth alone. */
function placeViewport(world: World, camera: number, screen: number): mat4 | Message {
  const m = readSequence(newMatrix(), world, camera, CameraSequence.Viewport);
  if (Number.isNaN(m[0])) return msg("The viewport matrix has no value");
  if (m[3] !== 0 || m[7] !== 0 || m[11] !== 0 || m[15] === 0) {
    return msg("The viewport matrix is projective");
  }
  if (m[0] * m[5] === m[1] * m[4]) return msg("The viewport has no area");
  const { width, height } = settingsOf(world, screen, "screen");
  mat4.multiplyScalar(m, m, 1 / m[15]);
  [m[2], m[6], m[10], m[14]] = [0, 0, 1, 0];
  return mat4.multiply(m, mat4.ortho(newMatrix(), 0, width, 0, height, 1, -1), m);
}

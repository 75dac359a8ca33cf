/** What a Screen sees, as matrices. */

import { mat4, vec3, vec4 } from "gl-matrix";
import { NO_ENTITY } from "../../../../components/columns.ts";
import { type Message, msg } from "../../../../components/message.ts";
import type { Numbers } from "../../../../components/settings.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { originOf } from "../../../../systems/graph/groups.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { topY } from "../../../../systems/math/space.ts";
import { CameraSequence } from "../../../../systems/nodes/camera.ts";
import { SequenceInput } from "../../../../systems/nodes/sequence.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { lensOf } from "../../../../systems/optics/lens.ts";
import { readProjection, readSequence, readView } from "../optics.ts";
import type { View } from "../view.ts";

export interface ScreenOptics {
  /** To the axes of OpenGL's camera. */
  readonly viewFromWorld: mat4;
  /** To the clip space of the whole picture, with OpenGL's depth and y upwards. */
  readonly clipFromView: mat4;
  /** The corners of the camera's image in that space. Outside them the picture is empty. */
  readonly corners: readonly vec3[];
  /** The camera stores 1 at its near plane. */
  readonly isReversed: boolean;
}

const CLIP_SQUARE: readonly vec3[] = [
  [-1, -1, 0],
  [1, -1, 0],
  [1, 1, 0],
  [-1, 1, 0],
];

/** A point on the very edge of the picture is in it. */
const EDGE = 1e-3;

const newMatrix = (): mat4 => mat4.identity(new Array(16));

/** Or a sentence that says why the Screen has no picture. */
export function screenOptics(world: World, screen: number): ScreenOptics | Message {
  const camera = originOf(world, screen, 0);
  if (camera === NO_ENTITY) return msg("Wire a camera");
  const viewFromWorld = readView(newMatrix(), world, camera);
  if (Number.isNaN(viewFromWorld[0])) return msg("The view matrix has no value");
  const projection = readProjection(newMatrix(), world, camera);
  if (Number.isNaN(projection[0])) return msg("The projection has no value");

  const placing = hasViewport(world, camera) ? placeViewport(world, camera, screen) : newMatrix();
  if ("text" in placing) return placing;
  const corners = CLIP_SQUARE.map((corner) => vec3.transformMat4([0, 0, 0], corner, placing));
  const isBeyond = (axis: number, side: number): boolean =>
    corners.every((corner) => side * corner[axis] >= 1);
  if ([0, 1].some((axis) => isBeyond(axis, 1) || isBeyond(axis, -1))) {
    return msg("The viewport lies outside the screen");
  }
  const { nearDepth, farDepth } = lensOf(world, camera);
  return {
    viewFromWorld,
    clipFromView: mat4.multiply(projection, placing, projection),
    corners,
    isReversed: nearDepth > farDepth,
  };
}

/** Whether a homogeneous point of the world is between the near and far planes, and in the viewport. */
export function isInPicture(
  {
    viewFromWorld,
    clipFromView,
    viewport,
  }: Pick<View, "viewFromWorld" | "clipFromView" | "viewport">,
  place: Numbers,
): boolean {
  const seen = vec4.transformMat4([0, 0, 0, 0], [...place], viewFromWorld);
  const [x, y, z, w] = vec4.transformMat4(seen, seen, clipFromView);
  if (!(w > 0 && Math.abs(z) <= w)) return false;
  const [origin, right, , up] = viewport?.corners ?? CLIP_SQUARE;
  const area = (a: vec3, b: vec3): number =>
    (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);
  const point: vec3 = [x / w, y / w, 0];
  return [area(point, up), area(right, point)].every(
    (part) => Math.abs(part / area(right, up) - 0.5) <= 0.5 + EDGE,
  );
}

function hasViewport(world: World, camera: number): boolean {
  const sequence = world.Node.children[camera][CameraSequence.Viewport];
  const hasContents =
    world.Node.children[sequence].length > 0 ||
    isPlugged(world, sequence, Side.Input, SequenceInput.Matrix);
  return hasContents && settingsOf(world, camera, "camera").showViewport;
}

/** The viewport matrix, from OpenGL's clip space and on to the picture's. It leaves depth alone. */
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
  const { space } = lensOf(world, camera);
  const [bottom, top] = space.pixelY === "up" ? [0, height] : [height, 0];
  mat4.scale(m, m, [1, topY(space), 1]);
  return mat4.multiply(m, mat4.ortho(newMatrix(), 0, width, bottom, top, 1, -1), m);
}

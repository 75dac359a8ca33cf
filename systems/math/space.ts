/**
 * What a space means for the matrices of a camera. Each is built as OpenGL would, and then converted.
 * Whatever draws converts back, and so knows only OpenGL.
 */

import type { Space } from "../../components/convention.ts";
import type { Numbers, TransformOptions } from "../../components/settings.ts";

/** A matrix's place in the pipeline. A pinhole is a projection from the axes of computer vision. */
export type Stage = "view" | "projection" | "pinhole" | "viewport";

type Cells = Float64Array | number[];

const [X, Y, Z, W] = [0, 1, 2, 3];
/** How far apart rows and columns start, and how far apart their cells lie. */
const ROWS = { start: 1, step: 4 };
const COLUMNS = { start: 4, step: 1 };

/** The sign of z ahead of a camera, in its view space. */
export function forwardZ({ handedness }: Space): 1 | -1 {
  return handedness === "left" ? 1 : -1;
}

/** Where depth begins in normalised device coordinates. It always ends at 1. */
export function leastDepth({ depth }: Space): 0 | -1 {
  return depth === "0..1" ? 0 : -1;
}

/** The sign of y at the top of the picture, in clip space. */
export function topY({ clipY }: Space): 1 | -1 {
  return clipY === "up" ? 1 : -1;
}

const UP = { y: [0, 1, 0], z: [0, 0, 1] };
const EYE = {
  y: { right: [0, 0, 10], left: [0, 0, -10] },
  z: { right: [0, -10, 0], left: [0, 10, 0] },
};

export function upVector({ up }: Space): Numbers {
  return UP[up];
}

/** Where a new camera stands: level with the origin, and with x to its right. */
export function initialEye({ up, handedness }: Space): Numbers {
  return EYE[up][handedness];
}

/** A node's own Vulkan switch does something only where depth does not begin at 0 already. */
export function heedsVulkanSwitch(space: Space): boolean {
  return leastDepth(space) < 0;
}

/** The space of a camera whose Vulkan switch is on. That of a transformation changes only depth. */
export function vulkanCameraSpace(space: Space): Space {
  if (!heedsVulkanSwitch(space)) return space;
  if (space.pixelY === "down") return { ...space, depth: "0..1" };
  return { ...space, depth: "0..1", pixelY: "down", clipY: space.clipY === "up" ? "down" : "up" };
}

/** Pixels and a depth from 0 to 1, in a picture that the viewport fills. */
export function pixelOf([x, y, z]: Numbers, width: number, height: number, space: Space): Numbers {
  const along = space.clipY === space.pixelY ? y : -y;
  const least = leastDepth(space);
  return [((x + 1) / 2) * width, ((along + 1) / 2) * height, (z - least) / (1 - least)];
}

/** Multiplies one row or column by `own`, and adds `other` times another. */
function combine(
  m: Cells,
  at: number,
  { start, step }: typeof ROWS,
  line: number,
  own: number,
  otherLine = line,
  other = 0,
): void {
  for (let cell = at; cell < at + 4 * step; cell += step) {
    // Adding 0 turns -0 into 0.
    m[cell + line * start] = own * m[cell + line * start] + other * m[cell + otherLine * start] + 0;
  }
}

/** Turns or mirrors the view's axes, which is its own inverse. */
function changeAxes(m: Cells, at: number, stage: Stage, space: Space, isVision = false): void {
  const isLeft = space.handedness === "left";
  if (stage === "view") {
    if (isLeft) combine(m, at, ROWS, X, -1);
    if (isVision) combine(m, at, ROWS, Y, -1);
    if (isLeft || isVision) combine(m, at, ROWS, Z, -1);
  } else if (stage === "viewport") {
    if (space.clipY !== space.pixelY) combine(m, at, COLUMNS, Y, -1);
  } else {
    if (isLeft && stage === "projection") combine(m, at, COLUMNS, Z, -1);
    if (space.clipY === "down") combine(m, at, ROWS, Y, -1);
  }
}

/** Follows a projection, or precedes a viewport, with the change z → scale·z + offset·w. */
function changeDepth(m: Cells, at: number, stage: Stage, scale: number, offset: number): void {
  if (stage === "view" || (scale === 1 && offset === 0)) return;
  if (stage === "viewport") {
    combine(m, at, COLUMNS, W, 1, Z, -offset / scale);
    combine(m, at, COLUMNS, Z, 1 / scale);
  } else {
    combine(m, at, ROWS, Z, scale, W, offset);
  }
}

/** What decides a conversion besides the space. */
export interface Switches extends TransformOptions {
  readonly vulkan?: boolean;
}

/** Where the middle of OpenGL's depth lands. */
function depthOffset(space: Space, { vulkan }: Switches): number {
  return vulkan || leastDepth(space) === 0 ? 0.5 : 0;
}

/** Makes the matrix at `at`, built as OpenGL would, that of the space. */
export function fromOpenGL(
  m: Cells,
  at: number,
  stage: Stage,
  space: Space,
  switches: Switches,
): void {
  const offset = depthOffset(space, switches);
  changeAxes(m, at, stage, space, switches.vision);
  changeDepth(m, at, stage, switches.reversed ? offset - 1 : 1 - offset, offset);
}

/** The inverse of `fromOpenGL`. */
export function toOpenGL(
  m: Cells,
  at: number,
  stage: Stage,
  space: Space,
  switches: Switches,
): void {
  const offset = depthOffset(space, switches);
  const scale = switches.reversed ? offset - 1 : 1 - offset;
  changeAxes(m, at, stage, space, switches.vision);
  changeDepth(m, at, stage, 1 / scale, -offset / scale);
}

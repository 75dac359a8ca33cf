/**
 * A camera's projection and viewport as steps that can be watched. The early steps keep the scene
 * facing the way that the camera does, so that it does not turn inside out, and the last flips depth
 * if it must. They multiply to the projection with some axes mirrored, which lets the viewer see an
 * upright picture whatever the handedness of the device coordinates.
 */

import type { Numbers } from "../../components/settings.ts";
import type { ProjectionPart, TrackingRequest, TrackingStep } from "../../components/tracking.ts";
import type { World } from "../../components/world.ts";
import { IDENTITY } from "../math/matrix.ts";
import { forwardZ, topY } from "../math/space.ts";
import { isClose } from "../math/vector.ts";
import { settingsOf } from "../nodes/settings.ts";
import { FRUSTUM, ORTHO } from "../nodes/transforms/projective.ts";
import { buildMatrix } from "../nodes/transforms/state.ts";
import { type Lens, lensOf } from "../optics/lens.ts";
import { product } from "./motion.ts";

type Parts = readonly (readonly [ProjectionPart, Numbers])[];

const diagonal = (x: number, y: number, z: number): Numbers =>
  IDENTITY.with(0, x).with(5, y).with(10, z);

const productOf = (...matrices: Numbers[]): Numbers => matrices.reduce(product, IDENTITY);

const MIRROR_Z = diagonal(1, 1, -1);

function perspectiveRows(zoom: number, depthScale: number, depthOffset: number): Numbers {
  return [zoom, 0, 0, 0, 0, zoom, 0, 0, 0, 0, depthScale, -1, 0, 0, depthOffset, 0];
}

/** The frustum is squashed into a box, which is then projected orthographically. */
function shirley(planes: Numbers): Parts {
  const [near, far] = planes.slice(4);
  const box = buildMatrix(ORTHO, planes, {}).matrix ?? IDENTITY;
  return [
    ["squash", perspectiveRows(near, near + far, far * near)],
    ["box", product(MIRROR_Z, box)],
  ];
}

/** The frustum is centred by a shear, given depth, and scaled to its window in two steps. */
function brown([left, right, bottom, top, near, far]: Numbers): Parts {
  return [
    ["shear", IDENTITY.with(8, (left + right) / (2 * near)).with(9, (bottom + top) / (2 * near))],
    ["depth", perspectiveRows(1, (far + near) / (far - near), (2 * far * near) / (far - near))],
    ["window", diagonal(near, near, 1)],
    ["box", diagonal(2 / (right - left), 2 / (top - bottom), 1)],
  ];
}

const FRUSTUM_SPLITS = { none: null, plain: null, shirley, brown };

/** 1 if depth grows away from the camera, and -1 if it is reversed. */
export function depthSign({ nearDepth, farDepth }: Lens): number {
  return Math.sign(farDepth - nearDepth);
}

/** Which way the device coordinates x and y grow, as a split projection shows them. */
export function shownSigns(lens: Lens): [x: number, y: number] {
  return [depthSign(lens) * forwardZ(lens.space), lens.top];
}

/** The signs that take the camera's own axes to where they end up. */
export function flipSigns(lens: Lens): [x: number, y: number, z: number] {
  return [shownSigns(lens)[0], lens.above, depthSign(lens) * lens.forward];
}

/** The steps of a true frustum to the cube, short of the flip. Null for any other matrix. */
function frustumParts(
  matrix: Numbers,
  lens: Lens,
  split: (planes: Numbers) => Parts,
): Parts | null {
  const { eyeFromView, openGLFromClip, nearDepth, farDepth, forward } = lens;
  const inOpenGL = productOf(openGLFromClip, matrix, eyeFromView);
  if (inOpenGL[11] === 0) return null;
  const parts = split(FRUSTUM.recover(inOpenGL, []));
  const total = productOf(...parts.map(([, part]) => part).reverse());
  if (!isClose(total, product(MIRROR_Z, inOpenGL), 1e-6)) return null;
  const middle = (forward * depthSign(lens) * (nearDepth + farDepth)) / 2;
  const range = diagonal(1, 1, Math.abs(farDepth - nearDepth) / 2).with(14, middle);
  return parts.map(([name, part]) => [
    name,
    productOf(name === "box" ? range : IDENTITY, eyeFromView, part, eyeFromView),
  ]);
}

/** In the order that they are applied. A matrix that is no true frustum gets the plain split. */
export function splitProjection(
  matrix: Numbers,
  lens: Lens,
  decomposition: TrackingRequest["decomposition"],
): Parts {
  const signs = flipSigns(lens);
  const flip = diagonal(...signs);
  const split = FRUSTUM_SPLITS[decomposition];
  const parts = (split && frustumParts(matrix, lens, split)) ?? [
    ["whole", productOf(flip, diagonal(...shownSigns(lens), 1), matrix)],
  ];
  if (signs[2] < 0) return [...parts, ["flip", flip]];
  // Depth needs no flip, so the last step also does what is left to do in x and y.
  const [name, last] = parts[parts.length - 1];
  return parts.with(-1, [name, product(flip, last)]);
}

/** A viewport matrix reduced from pixels to a size that fits the scene. */
function shownViewport(
  { matrix, role }: TrackingStep,
  before: readonly TrackingStep[],
  lens: Lens,
  { xy, z }: TrackingRequest["viewportScale"],
): Numbers {
  const isSplit = before.some((step) => step.role === "projection" && step.part);
  const [signX, signY] = isSplit ? shownSigns(lens) : [1, 1];
  const pixelY = lens.space.pixelY === "up" ? 1 : -1;
  const shownFromPixels = diagonal(signX / xy, pixelY / xy, 1 / z);
  // A Vulkan switch turns y over on the way into the viewport. Its later matrices start from pixels.
  const fromShown = before.some((step) => step.role === role)
    ? diagonal(signX * xy, pixelY * xy, z)
    : diagonal(signX, signY * lens.top * topY(lens.space), 1);
  return productOf(shownFromPixels, matrix, fromShown);
}

const BLENDING = { by: "blending" } as const;

/**
 * What a step of a camera's projection or viewport is shown as, after the steps `before` it. Null if
 * it is shown as it is. Only a projection that `isAlone` in its sequence is split.
 */
export function cameraSteps(
  world: World,
  camera: number,
  step: TrackingStep,
  { before, isAlone }: { before: readonly TrackingStep[]; isAlone: boolean },
  { decomposition, viewportScale }: TrackingRequest,
): TrackingStep[] | null {
  if (step.role === "viewport") {
    const matrix = shownViewport(step, before, lensOf(world, camera), viewportScale);
    return [{ ...step, matrix, motion: BLENDING }];
  }
  if (step.role !== "projection" || !isAlone || decomposition === "none") return null;
  const { vulkan } = settingsOf(world, camera, "camera");
  const parts = splitProjection(
    step.matrix,
    lensOf(world, camera),
    vulkan ? "plain" : decomposition,
  );
  return parts.map(([part, matrix]) => ({ ...step, part, matrix, motion: BLENDING }));
}

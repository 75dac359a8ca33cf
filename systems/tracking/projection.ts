/**
 * Splitting a projection into steps that can be watched. They multiply to X·M, not to M: the early
 * steps keep the scene facing -Z so that it does not turn inside out, the last flips depth, and the
 * mirror in X lets a right-handed viewer show left-handed device coordinates.
 */

import type { Numbers } from "../../components/settings.ts";
import type { ProjectionPart, TrackingRequest } from "../../components/tracking.ts";
import { IDENTITY } from "../math/matrix.ts";
import { isClose } from "../math/vector.ts";
import { FRUSTUM, ORTHO } from "../nodes/transforms/projective.ts";
import { buildMatrix } from "../nodes/transforms/state.ts";
import { product } from "./motion.ts";

export type Parts = readonly (readonly [ProjectionPart, Numbers])[];

const diagonal = (x: number, y: number, z: number): Numbers =>
  IDENTITY.with(0, x).with(5, y).with(10, z);

const MIRROR_X = diagonal(-1, 1, 1);
const MIRROR_Z = diagonal(1, 1, -1);
const FLIP = diagonal(-1, 1, -1);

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

/** In the order that they are applied. A matrix that is no true frustum gets the plain split. */
export function splitProjection(
  matrix: Numbers,
  decomposition: TrackingRequest["decomposition"],
): Parts {
  const plain: Parts = [["whole", product(MIRROR_Z, matrix)]];
  const split = FRUSTUM_SPLITS[decomposition];
  const parts = split && matrix[11] !== 0 ? split(FRUSTUM.recover(matrix, [])) : plain;
  const total = parts.reduce<Numbers>((sum, [, part]) => product(part, sum), IDENTITY);
  return [...(isClose(total, plain[0][1], 1e-6) ? parts : plain), ["flip", FLIP]];
}

export interface ViewportLook {
  /** The projection before it was split, so X is mirrored. */
  readonly isMirrored: boolean;
  /** Vulkan counts pixels from the top. */
  readonly isVulkan: boolean;
  /** The first of the viewport's matrices; later ones already work in the reduced units. */
  readonly isFirst: boolean;
  readonly scale: TrackingRequest["viewportScale"];
}

/** A viewport matrix reduced from pixels to a size that fits the scene. */
export function shownViewport(
  matrix: Numbers,
  { isMirrored, isVulkan, isFirst, scale }: ViewportLook,
): Numbers {
  const mirror = product(isMirrored ? MIRROR_X : IDENTITY, diagonal(1, isVulkan ? -1 : 1, 1));
  const reduced = product(
    diagonal(1 / scale.xy, 1 / scale.xy, 1 / scale.z),
    product(mirror, product(matrix, mirror)),
  );
  return isFirst ? reduced : product(reduced, diagonal(scale.xy, scale.xy, scale.z));
}

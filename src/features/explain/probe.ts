/** One point, followed through every space. */

import { query } from "bitecs";
import { vec4 } from "gl-matrix";
import { NO_ENTITY } from "../../../components/columns.ts";
import { type Message, msg } from "../../../components/message.ts";
import type { Numbers } from "../../../components/settings.ts";
import type { MatrixRole } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { originOf } from "../../../systems/graph/groups.ts";
import { isSelected } from "../../../systems/graph/selection.ts";
import { rootOf } from "../../../systems/graph/tree.ts";
import { pixelOf, topY } from "../../../systems/math/space.ts";
import { read } from "../../../systems/math/vector.ts";
import { titleOf } from "../../../systems/nodes/catalogue.ts";
import { isFamily, settingsOf } from "../../../systems/nodes/settings.ts";
import { intrinsicsOf, type Lens, lensOf } from "../../../systems/optics/lens.ts";
import { factorsOf } from "../../../systems/tracking/chain.ts";
import { t } from "../../base/language/translate.ts";
import { matrixAt, type Product, sequencesAbove } from "./product.ts";

export interface Station {
  readonly name: string;
  readonly role: MatrixRole;
  /** Homogeneous up to clip space; three numbers after the division. */
  readonly point: Numbers;
  /** It lies between two named spaces. */
  readonly isMinor?: boolean;
}

export interface Journey {
  readonly stations: readonly Station[];
  /** Where the Scene View shows it, before its `frameFromWorld`. Null if it is in no scene. */
  readonly marker: Numbers | null;
  /** The side of the frustum that the point lies beyond, as in "left of it". */
  readonly outside: Message | null;
  /** Where the pixel coordinates come from, or why there are none. */
  readonly pixelsNote: Message | null;
}

export function transformed(matrix: ArrayLike<number>, point: Numbers): Numbers {
  return vec4.transformMat4([], point, Array.from(matrix)) as Numbers;
}

function divided([x, y, z, w]: Numbers): Numbers {
  return [x / w, y / w, z / w];
}

/** The node in whose coordinates the probe is given. While tracking, a tracked model if any. */
export function carrierOf(world: World, { node, tracking }: Product): number {
  if (!tracking) return rootOf(world, node);
  const models = tracking.below.filter((below) => isFamily(world, below, "model"));
  // A camera's steps move the whole scene, and so any model in it.
  const movesScene = tracking.camera !== NO_ENTITY && !tracking.request.inWorldSpace;
  const moving = movesScene ? Array.from(query(world, [world.Model])) : models;
  return moving.find((model) => isSelected(world, model)) ?? models[0] ?? node;
}

/** The camera that the product itself goes through, if any. */
export function ownCamera(world: World, { node, tracking }: Product): number {
  const root = tracking ? tracking.camera : rootOf(world, node);
  return root !== NO_ENTITY && isFamily(world, root, "camera") ? root : NO_ENTITY;
}

export function journeyOf(world: World, product: Product, probe: Numbers, camera: number): Journey {
  const carrier = carrierOf(world, product);
  const start = [...probe, 1];
  if (isFamily(world, carrier, "transform")) {
    const stations: Station[] = [
      { name: t("Before"), role: "model", point: start },
      { name: t("After"), role: "model", point: transformed(product.matrix, start) },
    ];
    return { stations, marker: null, outside: null, pixelsNote: null };
  }
  const { stations, point } = intoWorld(world, carrier, start);
  const moved =
    carrier === product.node ? product.tracking?.applied : trackedMatrix(world, carrier);
  const marker = moved ? transformed(moved, start) : point;
  if (camera === NO_ENTITY) {
    const pixelsNote = msg("Add a camera to follow the point on to the screen.");
    return { stations, marker, outside: null, pixelsNote };
  }
  const seen = throughCamera(world, camera, point);
  return { ...seen, stations: [...stations, ...seen.stations], marker };
}

/** The stations up to the world's, and the point there. */
function intoWorld(
  world: World,
  carrier: number,
  start: Numbers,
): { stations: Station[]; point: Numbers } {
  const stations: Station[] = [];
  if (!isFamily(world, carrier, "camera")) {
    stations.push({ name: t("Model"), role: "model", point: start });
  }
  const sequences = sequencesAbove(world, carrier).toReversed();
  let point = start;
  for (const [i, sequence] of sequences.entries()) {
    point = transformed(matrixAt(world, sequence), point);
    // After the root sequence comes the world, which has its own row.
    if (i === sequences.length - 1) break;
    const node = world.Node.label[sequence] || t("sequence {number}", { number: i + 1 });
    stations.push({ name: t("after {node}", { node }), role: "model", point, isMinor: true });
  }
  stations.push({ name: t("World"), role: "model", point });
  return { stations, point };
}

/** That of a model's moving copy, while it is tracked. */
function trackedMatrix(world: World, model: number): Numbers | null {
  const { Tracked, arena } = world;
  const copy = Array.from(query(world, [Tracked])).find((copy) => Tracked.model[copy] === model);
  return copy === undefined ? null : read(arena.values, Tracked.address[copy], 16);
}

function throughCamera(world: World, camera: number, inWorld: Numbers): Omit<Journey, "marker"> {
  const { showViewport } = settingsOf(world, camera, "camera");
  const lens = lensOf(world, camera);
  const [view, projection, viewport] = world.Node.children[camera];
  const inView = transformed(matrixAt(world, view), inWorld);
  const clip = transformed(matrixAt(world, projection), inView);
  const ndc = divided(clip);
  const stations: Station[] = [
    { name: t("View"), role: "view", point: inView },
    { name: t("Clip"), role: "projection", point: clip },
    { name: "NDC", role: "projection", point: ndc },
  ];
  const screen = Array.from(query(world, [world.Screen])).find(
    (candidate) => originOf(world, candidate, 0) === camera,
  );
  let pixelsNote = msg("For pixels, give the camera a viewport matrix or wire it to a Screen.");
  const isPinhole = lens.pinhole !== NO_ENTITY;
  const addPixels = (point: Numbers, name = t("Pixels")): void => {
    stations.push({ name, role: "viewport", point });
  };
  if (isPinhole) {
    const [, , , , width, height] = intrinsicsOf(world, lens.pinhole);
    const clipY = lens.top > 0 ? "up" : "down";
    addPixels(pixelOf(ndc, width, height, { ...lens.space, clipY, pixelY: "down" }));
    pixelsNote = msg("Pixels are by K, in an image of {size}, from its top left.", {
      size: sizeText(width, height),
    });
  }
  if (showViewport && factorsOf(world, viewport).length > 0) {
    const point = divided(transformed(matrixAt(world, viewport), clip));
    addPixels(point, isPinhole ? t("Viewport") : undefined);
    if (!isPinhole) pixelsNote = msg("Pixels are by the camera's viewport matrix.");
  } else if (screen !== undefined && !isPinhole) {
    const { width, height } = settingsOf(world, screen, "screen");
    addPixels(pixelOf(ndc, width, height, lens.space));
    const values = { screen: titleOf(world, screen), size: sizeText(width, height) };
    pixelsNote =
      lens.space.pixelY === "down"
        ? msg("Pixels are of {screen}, {size}, from its top left.", values)
        : msg("Pixels are of {screen}, {size}, from its bottom left.", values);
  }
  return { stations, outside: sideOutside(clip, lens), pixelsNote };
}

function sizeText(width: number, height: number): string {
  return `${Math.round(width)} × ${Math.round(height)}`;
}

function sideOutside(clip: Numbers, { openGLFromClip, space }: Lens): Message | null {
  const [x, y, , w] = clip;
  const z = transformed(openGLFromClip, clip)[2];
  if (w <= 0) return w < 0 ? msg("behind the camera") : msg("in the plane of the camera");
  const reach = w * (1 + 1e-9);
  if (z < -reach) return msg("nearer than the near plane");
  if (z > reach) return msg("beyond the far plane");
  if (Math.abs(x) > reach) return x < 0 ? msg("left of it") : msg("right of it");
  if (Math.abs(y) > reach) return y * topY(space) > 0 ? msg("above it") : msg("below it");
  return null;
}

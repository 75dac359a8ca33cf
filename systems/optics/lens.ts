/** How a Camera node's matrices are to be understood. Whatever looks through a camera asks here. */

import { NO_ENTITY } from "../../components/columns.ts";
import type { Space } from "../../components/convention.ts";
import type { Numbers, TransformOptions } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import { inputValue } from "../evaluation/addresses.ts";
import { originOf } from "../graph/groups.ts";
import { IDENTITY } from "../math/matrix.ts";
import { forwardZ, leastDepth, toOpenGL, topY, vulkanCameraSpace } from "../math/space.ts";
import { CameraSequence } from "../nodes/camera.ts";
import { kindOf } from "../nodes/catalogue.ts";
import { membersOf, settingsOf } from "../nodes/settings.ts";
import { INTRINSICS } from "../nodes/transforms/intrinsics.ts";

export interface Lens {
  /** The scene's, as the camera's own Vulkan switch changes it. */
  readonly space: Space;
  /** The sign of clip y at the top of the picture. The Vulkan switch leaves it alone. */
  readonly top: 1 | -1;
  /** The signs of z ahead of the camera and of y above it, in its view space. */
  readonly forward: 1 | -1;
  readonly above: 1 | -1;
  /** The depth of each plane in normalised device coordinates. */
  readonly nearDepth: number;
  readonly farDepth: number;
  /** The Intrinsics transformation or operator that its projection comes from, if any. */
  readonly pinhole: number;
  /** To the axes of OpenGL's camera, which looks along -z with y up. It is its own inverse. */
  readonly eyeFromView: Numbers;
  /** To OpenGL's clip space: y up, the near plane at -1 and the far one at 1. */
  readonly openGLFromClip: Numbers;
}

const known = new WeakMap<World, { revision: number; lenses: Map<number, Lens> }>();

/** The same object comes back until the scene is edited. */
export function lensOf(world: World, camera: number): Lens {
  let cache = known.get(world);
  if (cache?.revision !== world.revisions.scene) {
    cache = { revision: world.revisions.scene, lenses: new Map() };
    known.set(world, cache);
  }
  const lens = cache.lenses.get(camera) ?? describe(world, camera);
  cache.lenses.set(camera, lens);
  return lens;
}

function describe(world: World, camera: number): Lens {
  const { convention } = world.document;
  const { vulkan } = settingsOf(world, camera, "camera");
  const space = vulkan ? vulkanCameraSpace(convention) : convention;
  const makers = makersOf(world, world.Node.children[camera][CameraSequence.Projection]);
  const pinhole = makers.find((node) => isPinhole(world, node)) ?? NO_ENTITY;
  const reversed = makers.some(
    (node) => membersOf<TransformOptions>(world.Node.settings[node]).reversed === true,
  );
  const [forward, above] =
    pinhole === NO_ENTITY ? [forwardZ(space), 1 as const] : ([1, -1] as const);
  const openGLFromClip = [...IDENTITY];
  toOpenGL(openGLFromClip, 0, "pinhole", convention, { vulkan, reversed });
  return {
    space,
    top: topY(convention),
    forward,
    above,
    nearDepth: reversed ? 1 : leastDepth(space),
    farDepth: reversed ? leastDepth(space) : 1,
    pinhole,
    eyeFromView: IDENTITY.with(5, above).with(10, -forward),
    openGLFromClip,
  };
}

/** A sequence, and every node whose matrix goes into it. */
function makersOf(world: World, sequence: number): number[] {
  const found = new Set([sequence]);
  for (const node of found) {
    const { inputs, factors } = kindOf(world, node);
    const wired = inputs
      .map(({ type }, input) => (type === "matrix" ? originOf(world, node, input) : NO_ENTITY))
      .filter((source) => source !== NO_ENTITY);
    for (const maker of wired.length > 0 ? wired : (factors?.(world, node) ?? [])) found.add(maker);
  }
  return [...found];
}

export function isPinhole(world: World, node: number): boolean {
  return [INTRINSICS.keyword, `Make${INTRINSICS.keyword}`].includes(kindOf(world, node).keyword);
}

/** The parameters of a node that `isPinhole`, in their declared order. A missing one is NaN. */
export function intrinsicsOf(world: World, node: number): Numbers {
  const settings = world.Node.settings[node];
  if (settings.family === "transform") return settings.parameters;
  return INTRINSICS.parameters.map((_, i) => inputValue(world, node, i)?.[0] ?? Number.NaN);
}

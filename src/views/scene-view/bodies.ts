/** The things of a scene as solids, and the room that they take. */

import { mat4, vec3 } from "gl-matrix";
import type { MeshPart } from "../../../components/assets.ts";
import type { Numbers } from "../../../components/settings.ts";
import type { Layers } from "../../../components/view.ts";
import type { World } from "../../../components/world.ts";
import { IDENTITY } from "../../../systems/math/matrix.ts";
import { read } from "../../../systems/math/vector.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import { modelCopies } from "../../../systems/tracking/copies.ts";
import { cameraGlyph, shapesOf } from "./shapes/lookup.ts";
import { BLOCK, monitorParts } from "./tracking/props.ts";
import { type TrackedSpace, trackedSpaceOf } from "./tracking/space.ts";

export interface Body {
  readonly node: number;
  readonly parts: readonly MeshPart[];
  readonly worldFromLocal: Numbers;
  /** Which copy of its node it is. */
  readonly lane?: number;
  /** It stands once at each of these matrices instead, which last until the next evaluation. */
  readonly lanes?: Float32Array;
  /** Set if it stands only in the space that a tracked projection makes. Its matrix leads there. */
  readonly space?: TrackedSpace;
}

/** What tracking adds: the moving copies of models, and the props of a tracked projection. */
export function trackedBodies(world: World, layers: Layers): Body[] {
  const bodies: Body[] = [];
  for (const copy of layers.objects ? modelCopies(world) : []) {
    const node = world.Tracked.model[copy];
    const { visible, model } = settingsOf(world, node, "model");
    const worldFromLocal = read(world.arena.values, world.Tracked.address[copy], 16);
    if (visible && !Number.isNaN(worldFromLocal[0])) {
      bodies.push({ node, parts: shapesOf(world, model), worldFromLocal });
    }
  }
  const space = trackedSpaceOf(world);
  return space?.isProjected ? [...bodies, ...projectedBodies(space, layers)] : bodies;
}

/** The frustum on its way to the screen, the monitors and the glyph. */
export function projectedBodies(space: TrackedSpace, layers: Layers): Body[] {
  const casings = space.monitors.flatMap((monitor) => monitorParts(monitor).casing);
  const body = (part: MeshPart, worldFromLocal: Numbers): Body => ({
    node: space.camera,
    parts: [part],
    worldFromLocal,
    space,
  });
  const bodies = [space.frameFromVolume, ...casings].map((matrix) => body(BLOCK, matrix));
  const hasGlyph = layers.cameras && space.settings.showCamera && space.opacity.glyph > 0;
  return hasGlyph ? [...bodies, body(cameraGlyph(), space.frameFromGlyph)] : bodies;
}

const cornersByPart = new WeakMap<MeshPart, Numbers[]>();

/** The eight corners of the box around a part, as homogeneous points. */
export function cornersOf(part: MeshPart): Numbers[] {
  let corners = cornersByPart.get(part);
  if (!corners) {
    const low = [Infinity, Infinity, Infinity];
    const high = [-Infinity, -Infinity, -Infinity];
    part.positions.forEach((value, i) => {
      low[i % 3] = Math.min(low[i % 3], value);
      high[i % 3] = Math.max(high[i % 3], value);
    });
    const corner = (_: unknown, n: number): Numbers => [
      ...[0, 1, 2].map((axis) => ((n >> axis) & 1 ? high : low)[axis]),
      1,
    ];
    corners = Array.from({ length: 8 }, corner);
    cornersByPart.set(part, corners);
  }
  return corners;
}

export interface Sphere {
  readonly centre: Numbers;
  readonly radius: number;
}

type Box = readonly [low: vec3, high: vec3];

const emptyBox = (): Box => [
  [Infinity, Infinity, Infinity],
  [-Infinity, -Infinity, -Infinity],
];

function sphereOfBox([low, high]: Box): Sphere | null {
  const radius = vec3.distance(low, high) / 2;
  return Number.isFinite(radius)
    ? { centre: Array.from(vec3.lerp([], low, high, 0.5)), radius }
    : null;
}

/** Widens a box by the corners of parts under each of the matrices, and then `after`. */
function enclose(
  [low, high]: Box,
  parts: readonly MeshPart[],
  matrices: ArrayLike<number>,
  after: mat4,
): void {
  const [own, m] = [new Float64Array(16), new Float64Array(16)];
  const corners = parts.map(cornersOf).filter(([first]) => Number.isFinite(first[0]));
  const point = new Float64Array(3);
  for (let at = 0; at < matrices.length; at += 16) {
    if (Number.isNaN(matrices[at])) continue;
    for (let i = 0; i < 16; i++) own[i] = matrices[at + i];
    mat4.multiply(m, after, own);
    for (let part = 0; part < corners.length; part++) {
      for (let corner = 0; corner < 8; corner++) {
        vec3.transformMat4(point, corners[part][corner], m);
        for (let axis = 0; axis < 3; axis++) {
          if (point[axis] < low[axis]) low[axis] = point[axis];
          if (point[axis] > high[axis]) high[axis] = point[axis];
        }
      }
    }
  }
}

/** In their own coordinates. Null if they have no vertices. */
export function sphereOfParts(parts: readonly MeshPart[]): Sphere | null {
  const box = emptyBox();
  enclose(box, parts, IDENTITY, IDENTITY);
  return sphereOfBox(box);
}

/**
 * A sphere around the bodies, after `frameFromWorld`. Null if there is nothing to enclose. Under a
 * tracked projection only the bodies of its space count, since the others may reach to infinity.
 */
export function sphereAround(bodies: readonly Body[], frameFromWorld: mat4): Sphere | null {
  const box = emptyBox();
  const projected = bodies.filter(
    ({ space }) => space && mat4.equals(space.frameFromWorld, frameFromWorld),
  );
  const enclosed = projected.length > 0 ? projected : bodies.filter(({ space }) => !space);
  for (const { parts, worldFromLocal, lanes, space } of enclosed) {
    enclose(box, parts, lanes ?? worldFromLocal, space ? IDENTITY : frameFromWorld);
  }
  return sphereOfBox(box);
}

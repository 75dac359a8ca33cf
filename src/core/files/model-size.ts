/** The limits on a model, judged by what its file says before any geometry is made of it. */

import { plural } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import { type GltfJson, Mode, type Primitive } from "./models/gltf.ts";
import type { Statement } from "./models/wavefront.ts";

const MOST_TRIANGLES = 5_000_000;
/** Each part gets its own copy of vertices that it shares with others. */
const MOST_VERTICES = 30_000_000;
const MOST_PARTS = 100_000;

export function checkTriangleCount(count: number): void {
  if (count <= MOST_TRIANGLES) return;
  throw new UserError(
    plural(
      MOST_TRIANGLES / 1e6,
      "It has more than {count} million triangles, which is the limit.",
      "It has more than {count} million triangles, which is the limit.",
    ),
  );
}

export function checkVertexCount(count: number): void {
  if (count <= MOST_VERTICES) return;
  throw new UserError(
    plural(
      MOST_VERTICES / 1e6,
      "It has more than {count} million vertices, which is the limit.",
      "It has more than {count} million vertices, which is the limit.",
    ),
  );
}

export function checkPartCount(count: number): void {
  if (count <= MOST_PARTS) return;
  throw new UserError(
    plural(
      MOST_PARTS,
      "It has more than {count} part, which is the limit.",
      "It has more than {count} parts, which is the limit.",
    ),
  );
}

export function checkObjSize(statements: Iterable<Statement>): void {
  let triangles = 0;
  for (const { keyword, rest } of statements) {
    if (keyword !== "f") continue;
    const corners = rest.matchAll(/#.*|[^\s#]+/g);
    let count = 0;
    for (const [corner] of corners) {
      if (corner[0] !== "#" && ++count > 2) checkTriangleCount(++triangles);
    }
  }
}

/** An accessor may claim any count without data to match, and many nodes may show one mesh. */
export function checkGltfSize(json: GltfJson): void {
  const countOf = (accessor = -1): number => claimed(json.accessors?.[accessor]?.count);
  let [parts, triangles, vertices] = [0, 0, 0];
  for (const { attributes = {}, indices, mode = Mode.Triangles } of shownPrimitives(json)) {
    checkPartCount(++parts);
    const corners = countOf(indices ?? attributes.POSITION);
    if (mode === Mode.Triangles) triangles += Math.floor(corners / 3);
    if (mode === Mode.Strip || mode === Mode.Fan) triangles += Math.max(corners - 2, 0);
    vertices += Math.max(corners, ...Object.values(attributes).map(countOf));
    checkTriangleCount(triangles);
    checkVertexCount(vertices);
  }
  let joints = 0;
  for (const skin of json.skins ?? []) {
    joints += Math.max(countOf(skin.inverseBindMatrices), claimed(skin.joints?.length));
    checkPartCount(joints);
  }
  for (const { extensions } of json.bufferViews ?? []) {
    checkVertexCount(claimed(extensions?.EXT_meshopt_compression?.count));
  }
}

function claimed(count: unknown): number {
  return Math.max(Number(count) || 0, 0);
}

/** Once for each node that shows it. The reader refuses a node that is reached twice. */
function* shownPrimitives({ scenes, scene = 0, nodes, meshes }: GltfJson): Generator<Primitive> {
  const reached = new Set(scenes?.[scene]?.nodes);
  for (const index of reached) {
    const { children = [], mesh = -1 } = nodes?.[index] ?? {};
    for (const child of children) reached.add(child);
    yield* meshes?.[mesh]?.primitives ?? [];
  }
}

/** Coarser meshes for a shape, made by a library that is fetched when they are first wanted. */

import type { MeshPart } from "../../../../components/assets.ts";
import type { Level } from "./detail.ts";

type Simplifier = typeof import("meshoptimizer/simplifier").MeshoptSimplifier;

/** As shares of the shape's size. */
const ERRORS = [1 / 160, 1 / 40, 1 / 10];
/** A level with more of the triangles of the one before is not worth a draw call. */
const MOST_KEPT = 0.7;
/** How much a change of normal, colour and texture coordinates counts against one of place. */
const WEIGHTS = [0.1, 0.1, 0.1, 0.5, 0.5, 0.5, 1, 1];

/** Null if it cannot be had. */
let simplifier: Simplifier | null | undefined;
let loading: Promise<void> | undefined;
const known = new WeakMap<Uint32Array, readonly Level[]>();

/** Moves when `levelsOf` stops answering null. */
export const levelsRevision = (): number => Number(simplifier !== undefined);

export function loadSimplifier(): Promise<void> {
  loading ??= import("meshoptimizer/simplifier")
    .then(async ({ MeshoptSimplifier }) => {
      await MeshoptSimplifier.ready;
      simplifier = MeshoptSimplifier.supported ? MeshoptSimplifier : null;
    })
    .catch(() => {
      // The picture is the same without it, only slower.
      simplifier = null;
    });
  return loading;
}

/** From fine to coarse. Null while the library is on its way. */
export function levelsOf(part: MeshPart): readonly Level[] | null {
  if (simplifier === undefined) {
    void loadSimplifier();
    return null;
  }
  const levels = known.get(part.indices) ?? simplify(part);
  known.set(part.indices, levels);
  return levels;
}

function simplify(part: MeshPart): Level[] {
  const levels = [{ indices: part.indices, error: 0 }];
  if (!simplifier) return levels;
  const attributes = attributesOf(part);
  const size = simplifier.getScale(part.positions, 3);
  for (const share of ERRORS) {
    const before = levels[levels.length - 1];
    const [indices] = simplifier.simplifyWithAttributes(
      before.indices,
      part.positions,
      3,
      attributes,
      WEIGHTS.length,
      WEIGHTS,
      null,
      0,
      share - before.error / size,
      ["Permissive"],
    );
    const isWorthIt = indices.length > 0 && indices.length <= MOST_KEPT * before.indices.length;
    if (isWorthIt) levels.push({ indices, error: share * size });
  }
  return levels;
}

function attributesOf({ normals, colors, uvs }: MeshPart): Float32Array {
  const attributes = new Float32Array((WEIGHTS.length * normals.length) / 3);
  for (let vertex = 0; 3 * vertex < normals.length; vertex++) {
    const at = WEIGHTS.length * vertex;
    for (let i = 0; i < 3; i++) {
      attributes[at + i] = normals[3 * vertex + i];
      attributes[at + 3 + i] = colors[3 * vertex + i];
    }
    for (let i = 0; uvs && i < 2; i++) attributes[at + 6 + i] = uvs[2 * vertex + i];
  }
  return attributes;
}

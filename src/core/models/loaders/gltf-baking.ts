/** From a placed glTF primitive to plain triangles in the model's frame. */

import { Mode, type TextureUse } from "../../files/models/gltf.ts";
import { bakeMesh, countTo, toDisplay } from "./baking.ts";
import type { PlacedPrimitive } from "./gltf-geometry.ts";
import type { Piece, Surface } from "./pieces.ts";

export interface ReadMaterial {
  readonly surface: Surface;
  /** The texture whose coordinates count. */
  readonly mapping?: TextureUse;
}

export function bake(placed: PlacedPrimitive, { surface, mapping }: ReadMaterial): Piece {
  const { positions, normals, placement } = placed;
  const triangles = trianglesOf(placed, positions.length / 3);
  const [colors, uvs] = [placed.colors?.map(toDisplay), uvsOf(placed, mapping)];
  return bakeMesh({ positions, normals, colors, uvs, triangles, placement }, surface);
}

/** None for points and lines. */
function trianglesOf({ primitive, indices }: PlacedPrimitive, count: number): Uint32Array {
  const order = indices ?? countTo(count);
  const isUnpacked = primitive.extensions?.KHR_draco_mesh_compression !== undefined;
  const mode = isUnpacked ? Mode.Triangles : (primitive.mode ?? Mode.Triangles);
  if (mode === Mode.Triangles) return order.slice(0, order.length - (order.length % 3));
  const triangles: number[] = [];
  for (let next = 2; next < order.length; next++) {
    const odd = next % 2;
    if (mode === Mode.Fan) triangles.push(order[0], order[next - 1], order[next]);
    if (mode === Mode.Strip) {
      triangles.push(order[next - 2 + odd], order[next - 1 - odd], order[next]);
    }
  }
  return Uint32Array.from(triangles);
}

function uvsOf({ uvSets }: PlacedPrimitive, mapping?: TextureUse): Float32Array | undefined {
  const transform = mapping?.extensions?.KHR_texture_transform ?? {};
  const given = mapping && uvSets[transform.texCoord ?? mapping.texCoord ?? 0];
  if (!given) return undefined;
  const { offset = [0, 0], scale = [1, 1], rotation = 0 } = transform;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const uvs = new Float32Array(given.length);
  for (let at = 0; at < given.length; at += 2) {
    const u = given[at] * scale[0];
    const v = given[at + 1] * scale[1];
    uvs[at] = offset[0] + cos * u + sin * v;
    uvs[at + 1] = offset[1] - sin * u + cos * v;
  }
  return uvs;
}

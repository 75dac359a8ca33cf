/** From a placed glTF primitive to plain triangles in the model's frame. */

import { mat3, mat4, vec3 } from "gl-matrix";
import { Mode, type TextureUse } from "../../files/models/gltf.ts";
import type { PlacedPrimitive } from "./gltf-geometry.ts";
import type { Piece, Surface } from "./pieces.ts";

export interface ReadMaterial {
  readonly surface: Surface;
  /** The texture whose coordinates count. */
  readonly mapping?: TextureUse;
}

export function bake(placed: PlacedPrimitive, { surface, mapping }: ReadMaterial): Piece {
  const { modelFromNode, normals: givenNormals, colors: paint } = placed;
  const count = placed.positions.length / 3;
  const triangles = trianglesOf(placed, count);
  // A mirror turns every triangle inside out.
  if (mat4.determinant(modelFromNode) < 0) triangles.reverse();
  // A primitive without normals is flat, so its triangles share no vertices.
  const sources = givenNormals ? countTo(count) : triangles;
  const positions = new Float32Array(3 * sources.length);
  const normals = new Float32Array(3 * sources.length);
  const colors = new Float32Array(3 * sources.length);
  const normalMatrix = mat3.normalFromMat4(mat3.create(), modelFromNode);
  const paintSize = (paint?.length ?? 0) / count;
  const point = vec3.create();
  const read = (from: Float32Array, at: number) =>
    vec3.set(point, from[3 * at], from[3 * at + 1], from[3 * at + 2]);
  sources.forEach((source, vertex) => {
    read(placed.positions, source);
    positions.set(vec3.transformMat4(point, point, modelFromNode), 3 * vertex);
    if (givenNormals && normalMatrix) {
      normals.set(vec3.transformMat3(point, read(givenNormals, source), normalMatrix), 3 * vertex);
    }
    for (let channel = 0; channel < 3; channel++) {
      colors[3 * vertex + channel] = paint ? toDisplay(paint[paintSize * source + channel]) : 1;
    }
  });
  const indices = givenNormals ? triangles : countTo(triangles.length);
  return { positions, normals, colors, indices, surface, uvs: uvsOf(placed, sources, mapping) };
}

function countTo(length: number): Uint32Array {
  return new Uint32Array(length).map((_, index) => index);
}

export function toDisplay(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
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

function uvsOf(
  { uvSets }: PlacedPrimitive,
  sources: Uint32Array,
  mapping?: TextureUse,
): Float32Array | undefined {
  const transform = mapping?.extensions?.KHR_texture_transform ?? {};
  const given = mapping && uvSets[transform.texCoord ?? mapping.texCoord ?? 0];
  if (!given) return undefined;
  const { offset = [0, 0], scale = [1, 1], rotation = 0 } = transform;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const uvs = new Float32Array(2 * sources.length);
  sources.forEach((source, vertex) => {
    const u = given[2 * source] * scale[0];
    const v = given[2 * source + 1] * scale[1];
    uvs[2 * vertex] = offset[0] + cos * u + sin * v;
    uvs[2 * vertex + 1] = offset[1] - sin * u + cos * v;
  });
  return uvs;
}

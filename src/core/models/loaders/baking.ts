/** From a mesh where its file puts it to plain triangles in the model's frame. */

import { mat3, mat4, type ReadonlyMat4, vec3 } from "gl-matrix";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import type { Piece, Surface } from "./pieces.ts";

type Numbers = ArrayLike<number>;

/** One matrix for a whole mesh, or one for each vertex of a skin. */
export type Placement = ReadonlyMat4 | ((vertex: number) => ReadonlyMat4);

export interface Mesh {
  readonly positions: Numbers;
  /** Without them the mesh is flat. One of zero is worked out from the triangles that share it. */
  readonly normals?: Numbers;
  /** Display values, with three or four numbers a vertex. */
  readonly colors?: Numbers;
  /** As in `MeshPart`. */
  readonly uvs?: Numbers;
  readonly triangles: Uint32Array;
  readonly placement?: Placement;
}

export const IDENTITY: ReadonlyMat4 = mat4.create();
export const Y_UP_FROM_Z_UP: ReadonlyMat4 = [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1];

export function countTo(length: number): Uint32Array {
  return new Uint32Array(length).map((_, index) => index);
}

/** The piece holds only the vertices that the triangles use. */
export function bakeMesh(mesh: Mesh, surface: Surface): Piece {
  const { placement = IDENTITY, normals, colors, uvs } = mesh;
  const count = Math.floor(mesh.positions.length / 3);
  if (mesh.triangles.some((vertex) => vertex >= count)) {
    throw new UserError(msg("A triangle uses a vertex that is not there."));
  }
  // The triangles of a flat mesh share no vertices.
  const { sources, indices } = normals
    ? usedVertices(mesh.triangles, count)
    : { sources: mesh.triangles, indices: countTo(mesh.triangles.length) };
  const piece = {
    positions: new Float32Array(3 * sources.length),
    normals: new Float32Array(3 * sources.length),
    colors: new Float32Array(3 * sources.length).fill(1),
    uvs: uvs && new Float32Array(2 * sources.length),
    indices,
    surface,
  };
  const colorSize = Math.round((colors?.length ?? 0) / count);
  const isMirrored = new Uint8Array(sources.length);
  const point = vec3.create();
  const read = (from: Numbers, at: number) =>
    vec3.set(point, from[3 * at], from[3 * at + 1], from[3 * at + 2]);
  let frame: Frame | undefined;
  sources.forEach((source, vertex) => {
    frame =
      typeof placement === "function" ? frameOf(placement(source)) : (frame ?? frameOf(placement));
    isMirrored[vertex] = Number(frame.isMirrored);
    vec3.transformMat4(point, read(mesh.positions, source), frame.matrix);
    piece.positions.set(point, 3 * vertex);
    if (normals && frame.normalMatrix) {
      vec3.transformMat3(point, read(normals, source), frame.normalMatrix);
      if (Number.isFinite(vec3.length(point))) piece.normals.set(point, 3 * vertex);
    }
    for (let channel = 0; colors && channel < 3; channel++) {
      piece.colors[3 * vertex + channel] = colors[colorSize * source + channel];
    }
    piece.uvs?.set([uvs?.[2 * source] || 0, uvs?.[2 * source + 1] || 0], 2 * vertex);
  });
  // A mirror turns a triangle inside out.
  for (let start = 0; start < indices.length; start += 3) {
    if (isMirrored[indices[start]]) indices.subarray(start, start + 3).reverse();
  }
  return piece;
}

interface Frame {
  readonly matrix: ReadonlyMat4;
  /** None if the matrix flattens the mesh. */
  readonly normalMatrix: mat3 | null;
  readonly isMirrored: boolean;
}

function frameOf(matrix: ReadonlyMat4): Frame {
  const normalMatrix = mat3.normalFromMat4(mat3.create(), matrix);
  return { matrix, normalMatrix, isMirrored: mat4.determinant(matrix) < 0 };
}

function usedVertices(
  triangles: Uint32Array,
  count: number,
): { sources: Uint32Array; indices: Uint32Array } {
  const numberFromOne = new Uint32Array(count);
  const sources: number[] = [];
  const indices = triangles.map((source) => {
    numberFromOne[source] ||= sources.push(source);
    return numberFromOne[source] - 1;
  });
  return { sources: Uint32Array.from(sources), indices };
}

/** From coordinates whose v points up, with a texture's own scale and offset. */
export function uvsFromBelow(
  uvs: Numbers,
  scale: Numbers = [1, 1],
  offset: Numbers = [0, 0],
): Float32Array {
  return Float32Array.from(uvs).map((given, index) => {
    const value = given * scale[index % 2] + offset[index % 2];
    return index % 2 ? 1 - value : value;
  });
}

export function toDisplay(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}

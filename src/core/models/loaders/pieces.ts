/** What every format is read into, and the way from there to the parts that are drawn. */

import { vec3 } from "gl-matrix";
import type { MeshPart } from "../../../../components/assets.ts";
import { type Message, msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import type { ModelFiles } from "../../files/models/gather.ts";

export type Surface = Omit<MeshPart, "positions" | "normals" | "indices" | "colors" | "uvs">;

/** Triangles in the model's own frame. A normal of zero is to be worked out from them. */
export interface Piece extends Omit<MeshPart, keyof Surface> {
  /** Pieces that share this object are drawn as one. */
  readonly surface: Surface;
}

export const WHITE: readonly number[] = [1, 1, 1];
/** For faces without a material. */
export const PLAIN: Surface = { color: [0.8, 0.8, 0.8] };

/** Tells of something that the model has to do without. */
export type Warn = (warning: Message) => void;

export type Reader = (model: ModelFiles, warn: Warn) => Promise<Piece[]>;

/** The numbers of the corners, three a triangle, sorted by a key such as the material. */
export function groupTriangles<Key>(
  count: number,
  keyOf: (triangle: number) => Key,
): Map<Key, Uint32Array> {
  const groups = new Map<Key, number[]>();
  for (let triangle = 0; triangle < count; triangle++) {
    const key = keyOf(triangle);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(3 * triangle, 3 * triangle + 1, 3 * triangle + 2);
  }
  return new Map(Array.from(groups, ([key, corners]) => [key, Uint32Array.from(corners)]));
}

export function assemble(pieces: readonly Piece[]): MeshPart[] {
  const bySurface = new Map<Surface, Piece[]>();
  for (const piece of pieces) {
    const { positions, indices, surface } = piece;
    if (indices.length === 0) continue;
    if (!positions.every(Number.isFinite)) {
      throw new UserError(msg("A vertex has no finite position."));
    }
    const group = bySurface.get(surface);
    if (group) group.push(piece);
    else bySurface.set(surface, [piece]);
  }
  if (bySurface.size === 0) throw new UserError(msg("It has no triangles."));
  return Array.from(bySurface, ([surface, group]) => completeNormals(merge(surface, group)));
}

function merge(surface: Surface, pieces: readonly Piece[]): MeshPart {
  const total = (key: "positions" | "indices"): number =>
    pieces.reduce((sum, piece) => sum + piece[key].length, 0);
  const vertices = total("positions") / 3;
  const part = {
    ...surface,
    positions: new Float32Array(3 * vertices),
    normals: new Float32Array(3 * vertices),
    colors: new Float32Array(3 * vertices),
    uvs: pieces.some(({ uvs }) => uvs) ? new Float32Array(2 * vertices) : undefined,
    indices: new Uint32Array(total("indices")),
  };
  let vertex = 0;
  let corner = 0;
  for (const piece of pieces) {
    for (const key of ["positions", "normals", "colors"] as const) {
      part[key].set(piece[key], 3 * vertex);
    }
    if (piece.uvs) part.uvs?.set(piece.uvs, 2 * vertex);
    for (const index of piece.indices) part.indices[corner++] = vertex + index;
    vertex += piece.positions.length / 3;
  }
  return part;
}

/** Gives a vertex without a normal the mean of its triangles', and makes all of unit length. */
function completeNormals(part: MeshPart): MeshPart {
  const { positions, normals, indices } = part;
  const at = (array: Float32Array, vertex: number) => array.subarray(3 * vertex, 3 * vertex + 3);
  const isGiven = Uint8Array.from({ length: normals.length / 3 }, (_, vertex) =>
    Number(vec3.length(at(normals, vertex)) > 0),
  );
  const [across, along] = [vec3.create(), vec3.create()];
  for (let start = 0; start < indices.length; start += 3) {
    const corners = indices.subarray(start, start + 3);
    if (corners.every((vertex) => isGiven[vertex])) continue;
    vec3.subtract(across, at(positions, corners[1]), at(positions, corners[0]));
    vec3.subtract(along, at(positions, corners[2]), at(positions, corners[0]));
    vec3.cross(across, across, along);
    for (const vertex of corners) {
      if (!isGiven[vertex]) vec3.add(at(normals, vertex), at(normals, vertex), across);
    }
  }
  for (let vertex = 0; vertex < isGiven.length; vertex++) {
    const normal = at(normals, vertex);
    if (vec3.length(normal) > 0) vec3.normalize(normal, normal);
    else vec3.set(normal, 0, 1, 0);
  }
  return part;
}

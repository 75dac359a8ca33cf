/**
 * 3DS models, read by three.js. It takes the faces of a material to follow each other and knows no
 * smoothing groups, so those two lists are read here.
 */

import { vec3 } from "gl-matrix";
import type { Material, Texture } from "three";
import { type Chunk as LoaderChunk, TDSLoader } from "three/examples/jsm/loaders/TDSLoader.js";
import { decodeText } from "../../../base/text.ts";
import { checkPartCount, checkTriangleCount } from "../../files/model-size.ts";
import type { ModelFiles } from "../../files/models/gather.ts";
import { ChunkId, chunksOf, nameIn } from "../../files/models/tds.ts";
import { bakeMesh, Y_UP_FROM_Z_UP } from "./baking.ts";
import { bufferOf, parsing } from "./parsing.ts";
import { groupTriangles, type Piece, type Warn } from "./pieces.ts";
import { texturesOf } from "./textures.ts";
import { mappedUvs, namedTexture, numbersOf, surfacesOf } from "./three-parts.ts";

const MapChunk = { UScale: 0xa354, VScale: 0xa356, UOffset: 0xa358, VOffset: 0xa35a } as const;

/**
 * Hidden from the loader. Vertices are stored where they stand, so a mesh's matrix can only spoil
 * them. An ambient colour would replace the diffuse one.
 */
const IGNORED: readonly number[] = [ChunkId.Matrix, ChunkId.Ambient];

/** The loader makes a character of each byte of a name. */
const decoded = (name: string): string =>
  decodeText(Uint8Array.from(name, (letter) => letter.charCodeAt(0))).text;

class OfflineLoader extends TDSLoader {
  override readMap(chunk: LoaderChunk): Texture {
    const texture = namedTexture("");
    for (let next = chunk.readChunk(); next; next = chunk.readChunk()) {
      if (next.id === ChunkId.MapName) texture.name = decoded(next.readString());
      else if (next.id === MapChunk.UScale) texture.repeat.x = next.readFloat();
      else if (next.id === MapChunk.VScale) texture.repeat.y = next.readFloat();
      else if (next.id === MapChunk.UOffset) texture.offset.x = next.readFloat();
      else if (next.id === MapChunk.VOffset) texture.offset.y = next.readFloat();
    }
    return texture;
  }
}

/** What a mesh says of each of its faces. */
interface Faces {
  readonly materials: string[];
  /** A bit for each smoothing group. */
  smoothing?: Uint32Array;
}

export async function read3ds(model: ModelFiles, warn: Warn): Promise<Piece[]> {
  const bytes = model.files.get(model.main) as Uint8Array;
  const loader = new OfflineLoader();
  const facesByMesh = parsing(() => {
    const { faces, buffer } = prepared(bytes);
    loader.parse(buffer, "");
    return faces;
  });
  const materials = new Map<string | undefined, Material>(Object.entries(loader.materials));
  const used = new Set(facesByMesh.flatMap((faces) => faces.materials));
  const shown = [...materials.values()].filter(({ name }) => used.has(name));
  const names = shown.map(({ name }) => decoded(name));
  const surfaceOf = await surfacesOf(shown, texturesOf(model, warn), names);

  return loader.meshes.flatMap(({ geometry: { attributes, index } }, number) => {
    const faces = facesByMesh[number];
    const corners = Uint32Array.from(index?.array ?? []);
    const atCorners = (values: Float32Array | undefined, size: number) =>
      new Float32Array(size * corners.length).map(
        (_, at) => values?.[size * corners[Math.floor(at / size)] + (at % size)] ?? Number.NaN,
      );
    const positions = atCorners(numbersOf(attributes.position, 3), 3);
    const uvs = attributes.uv && atCorners(numbersOf(attributes.uv, 2), 2);
    const normals = faces.smoothing && smoothNormals(positions, faces.smoothing);
    const groups = groupTriangles(corners.length / 3, (face) =>
      materials.get(faces.materials[face]),
    );
    return Array.from(groups, ([material, triangles]) =>
      bakeMesh(
        { positions, normals, uvs: mappedUvs(uvs, material), triangles, placement: Y_UP_FROM_Z_UP },
        surfaceOf(material),
      ),
    );
  });
}

/** Checks the limits, and gives the faces of each mesh and the file as the loader is to see it. */
function prepared(bytes: Uint8Array): { faces: Faces[]; buffer: ArrayBuffer } {
  const buffer = bufferOf(bytes);
  const faces: Faces[] = [];
  let triangles = 0;
  for (const { id, offset, body } of chunksOf(bytes)) {
    const view = new DataView(body.buffer, body.byteOffset, body.length);
    const mesh = faces.at(-1);
    if (IGNORED.includes(id)) new DataView(buffer).setUint16(offset, 0);
    if (id === ChunkId.Mesh) checkPartCount(faces.push({ materials: [] }));
    if (id === ChunkId.Faces) {
      triangles += view.getUint16(0, true);
      checkTriangleCount(triangles);
    }
    if (id === ChunkId.Smoothing && mesh) {
      mesh.smoothing = new Uint32Array(body.length >> 2).map((_, i) => view.getUint32(4 * i, true));
    }
    if (id === ChunkId.MaterialGroup && mesh) {
      const name = String.fromCharCode(...nameIn(body));
      const count = view.getUint16(name.length + 1, true);
      for (let i = 0; i < count; i++) {
        mesh.materials[view.getUint16(name.length + 3 + 2 * i, true)] = name;
      }
    }
  }
  return { faces, buffer };
}

/** A corner's normal is the mean of the faces that meet there and share a smoothing group. */
function smoothNormals(positions: Float32Array, smoothing: Uint32Array): Float32Array {
  const at = (corner: number) => positions.subarray(3 * corner, 3 * corner + 3);
  const count = positions.length / 3;
  // For each place, the sum of the normals of its faces by their groups.
  const sums = new Map<string, Map<number, vec3>>();
  for (let corner = 0; corner < count; corner++) {
    const first = corner - (corner % 3);
    const [across, along] = [1, 2].map((i) =>
      vec3.subtract(vec3.create(), at(first + i), at(first)),
    );
    const [place, groups] = [at(corner).join(), smoothing[first / 3]];
    const byGroups = sums.get(place) ?? new Map<number, vec3>();
    const sum = byGroups.get(groups) ?? vec3.create();
    sums.set(place, byGroups.set(groups, vec3.add(sum, sum, vec3.cross(across, across, along))));
  }
  const normals = new Float32Array(positions.length);
  for (let corner = 0; corner < count; corner++) {
    const normal = normals.subarray(3 * corner, 3 * corner + 3);
    for (const [groups, sum] of sums.get(at(corner).join()) ?? []) {
      if (groups & smoothing[Math.floor(corner / 3)]) vec3.add(normal, normal, sum);
    }
  }
  return normals;
}

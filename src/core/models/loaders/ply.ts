/** PLY models. three.js reads the vertices, whose properties go by many names. */

import { PLYLoader } from "three/examples/jsm/loaders/PLYLoader.js";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { checkTriangleCount, checkVertexCount } from "../../files/model-size.ts";
import type { ModelFiles } from "../../files/models/gather.ts";
import { type PlyHeader, plyHeader } from "../../files/models/ply.ts";
import { bakeMesh, countTo, type Mesh, uvsFromBelow } from "./baking.ts";
import { parsing } from "./parsing.ts";
import { type Piece, PLAIN, type Warn, WHITE } from "./pieces.ts";
import { facesOf, type PlyRecord } from "./ply-faces.ts";
import { triangulate } from "./polygons.ts";
import { texturesOf } from "./textures.ts";
import { numbersOf } from "./three-parts.ts";

const CHANNELS = ["red", "green", "blue"];

const cornersOf = (face: PlyRecord): readonly number[] =>
  face.get("vertex_indices") ?? face.get("vertex_index") ?? [];

export async function readPly(model: ModelFiles, warn: Warn): Promise<Piece[]> {
  const bytes = model.files.get(model.main) as Uint8Array;
  const header = plyHeader(bytes);
  checkSize(bytes, header);
  const mesh = meshOf(bytes, header);
  const image = mesh.uvs && (await texturesOf(model, warn)(header.texture));
  const uvs = mesh.uvs && image && uvsFromBelow(mesh.uvs);
  return [bakeMesh({ ...mesh, uvs }, image || mesh.colors ? { color: WHITE, image } : PLAIN)];
}

function checkSize(bytes: Uint8Array, header: PlyHeader): void {
  const countOf = (element: string): number =>
    header.elements.find(({ name }) => name === element)?.count ?? 0;
  checkVertexCount(countOf("vertex"));
  checkTriangleCount(countOf("face"));
  let triangles = 0;
  for (const face of facesOf(bytes, header)) {
    triangles += Math.max(cornersOf(face).length - 2, 0);
    checkTriangleCount(triangles);
  }
  if (triangles === 0) throw new UserError(msg("It has no triangles."));
}

/** The file with a header that ends at the vertices, and calls nothing before them a face. */
function verticesOnly(bytes: Uint8Array, { format, elements, length }: PlyHeader): ArrayBuffer {
  const lines = elements
    .slice(0, elements.findIndex(({ name }) => name === "vertex") + 1)
    .filter(({ properties }) => properties.length > 0)
    .flatMap(({ name, count, properties }) => [
      `element ${name === "vertex" ? name : "other"} ${count}`,
      ...properties.map(
        ({ name, type, countType }) =>
          `property ${countType ? `list ${countType} ` : ""}${type} ${name}`,
      ),
    ]);
  const text = ["ply", `format ${format} 1.0`, ...lines, "end_header\n"].join("\n");
  const header = new TextEncoder().encode(text);
  const file = new Uint8Array(header.length + bytes.length - length);
  file.set(header);
  file.set(bytes.subarray(length), header.length);
  return file.buffer;
}

function meshOf(bytes: Uint8Array, header: PlyHeader): Mesh {
  const { attributes } = parsing(() => new PLYLoader().parse(verticesOnly(bytes, header)));
  const positions = numbersOf(attributes.position, 3) ?? new Float32Array();
  const normals = numbersOf(attributes.normal, 3);
  const colors = numbersOf(attributes.color, 3);
  const uvs = numbersOf(attributes.uv, 2);

  const { properties = [] } = header.elements.find(({ name }) => name === "face") ?? {};
  const colorType = properties.find(({ name }) => name === CHANNELS[0])?.type;
  const brightest = /^(float|double)/.test(colorType ?? "") ? 1 : 255;
  const corners: number[] = [];
  const cornerUvs: number[] = [];
  const cornerColors: number[] = [];
  for (const face of facesOf(bytes, header)) {
    const vertices = cornersOf(face);
    if (!vertices.every((vertex) => vertex >= 0 && 3 * vertex < positions.length)) {
      throw new UserError(msg("A triangle uses a vertex that is not there."));
    }
    const points = vertices.map((vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)]);
    const texcoord = face.get("texcoord");
    const color = colorType ? CHANNELS.map((name) => (face.get(name)?.[0] ?? 0) / brightest) : [];
    for (const corner of triangulate(points)) {
      corners.push(vertices[corner]);
      cornerColors.push(...color);
      if (texcoord) cornerUvs.push(texcoord[2 * corner] ?? 0, texcoord[2 * corner + 1] ?? 0);
    }
  }
  if (cornerUvs.length + cornerColors.length === 0) {
    return { positions, normals, colors, uvs, triangles: Uint32Array.from(corners) };
  }
  // What belongs to a face cannot be shared with its neighbours.
  const atCorners = (values: Float32Array, size: number): Float32Array =>
    new Float32Array(size * corners.length).map(
      (_, index) => values[size * corners[Math.floor(index / size)] + (index % size)],
    );
  return {
    positions: atCorners(positions, 3),
    normals: normals && atCorners(normals, 3),
    colors: cornerColors.length > 0 ? cornerColors : colors && atCorners(colors, 3),
    uvs: cornerUvs.length > 0 ? cornerUvs : uvs && atCorners(uvs, 2),
    triangles: countTo(corners.length),
  };
}

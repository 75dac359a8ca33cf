/** FBX models, parsed by Babylon.js. Its meshes and materials are not built, so nothing is fetched. */

import {
  type FBXModelData,
  type FBXSceneData,
  interpretFBX,
} from "@babylonjs/loaders/FBX/interpreter/fbxInterpreter.js";
import type {
  FBXMaterialData,
  FBXTextureRef,
} from "@babylonjs/loaders/FBX/interpreter/materials.js";
import { parseAsciiFBX } from "@babylonjs/loaders/FBX/parsers/fbxAsciiParser.js";
import { parseBinaryFBX } from "@babylonjs/loaders/FBX/parsers/fbxBinaryParser.js";
import { type FBXDocument, getNodeArray } from "@babylonjs/loaders/FBX/types/fbxTypes.js";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { checkFileSize } from "../../../base/limits.ts";
import { decodeText } from "../../../base/text.ts";
import { checkPartCount, checkTriangleCount } from "../../files/model-size.ts";
import { type Content, fbxPictures, isBinaryFbx, recordsOf } from "../../files/models/fbx.ts";
import type { ModelFiles } from "../../files/models/gather.ts";
import { bakeMesh, uvsFromBelow } from "./baking.ts";
import { fromBase64 } from "./base64.ts";
import { placedModels } from "./fbx-transforms.ts";
import { distinctNames } from "./material-names.ts";
import { memoized } from "./memoized.ts";
import { bufferOf, parsing } from "./parsing.ts";
import { groupTriangles, type Piece, PLAIN, type Surface, type Warn, WHITE } from "./pieces.ts";
import { decodeTexture, type Texture, texturesOf } from "./textures.ts";

interface ReadMaterial {
  readonly surface: Surface;
  /** The texture whose coordinates count. */
  readonly mapping?: FBXTextureRef;
}

const fileOf = (texture?: FBXTextureRef): string | undefined =>
  texture && (texture.relativeFileName || texture.fileName);

export async function readFbx(model: ModelFiles, warn: Warn): Promise<Piece[]> {
  const scene = parsing(() => interpretFBX(documentOf(model.files.get(model.main) as Uint8Array)));
  const placed = placedModels(scene);
  checkPartCount(placed.length);
  checkTriangleCount(
    placed.reduce((sum, { node }) => sum + (node.geometry?.indices.length ?? 0) / 3, 0),
  );
  const materialOf = materialsOf(scene, model, warn);
  const pieces: Piece[] = [];
  for (const { node, placement } of placed) {
    const { geometry } = node;
    if (!geometry) continue;
    const { positions, normals, colors, indices, materialIndices, uvSets } = geometry;
    const groups = groupTriangles(
      indices.length / 3,
      (triangle) => materialAt(node, materialIndices?.[triangle] ?? 0)?.id,
    );
    for (const [id, corners] of groups) {
      const { surface, mapping } = await materialOf(id);
      const uvSet = uvSets.find(({ name }) => name === mapping?.uvSetName) ?? uvSets[0];
      const mesh = {
        positions,
        normals: normals ?? undefined,
        colors: colors ?? undefined,
        uvs: mapping && uvSet && uvsFromBelow(uvSet.data, mapping.uvScaling, mapping.uvTranslation),
        triangles: corners.map((corner) => indices[corner]),
        placement,
      };
      pieces.push(bakeMesh(mesh, surface));
    }
  }
  return pieces;
}

function materialAt({ materials }: FBXModelData, index: number): FBXMaterialData | undefined {
  return materials[index] ?? materials[0];
}

/** Checks the limits before any array is unpacked, and again before any face is made. */
function documentOf(bytes: Uint8Array): FBXDocument {
  const document = isBinaryFbx(bytes) ? parseBinary(bytes) : parseText(decodeText(bytes).text);
  const objects = document.nodes.find(({ name }) => name === "Objects")?.children ?? [];
  let triangles = 0;
  for (const { children } of objects) {
    const corners = getNodeArray(children.find(({ name }) => name === "PolygonVertexIndex")) ?? [];
    // The last corner of a face is negative.
    for (const corner of corners) triangles += corner < 0 ? -1 : 1;
    checkTriangleCount(triangles);
  }
  return document;
}

function parseBinary(bytes: Uint8Array): FBXDocument {
  let size = 0;
  for (const { unpacked } of recordsOf(bytes)) size += unpacked;
  checkFileSize(size);
  return parseBinaryFBX(bufferOf(bytes));
}

function parseText(text: string): FBXDocument {
  // The parser takes the backslashes of a path for escapes, which FBX does not have.
  if (/^\s*Objects\s*:/m.test(text)) return parseAsciiFBX(text.replaceAll("\\", "\\\\"));
  throw new UserError(msg("It is not in the {format} format.", { format: "FBX" }));
}

function bytesOf(content: Content): Uint8Array {
  return content instanceof Uint8Array ? content : fromBase64(content);
}

/** Reads a material, by its id, when it is first needed. */
function materialsOf(
  { materials }: FBXSceneData,
  model: ModelFiles,
  warn: Warn,
): (id?: number) => Promise<ReadMaterial> {
  const external = texturesOf(model, warn);
  const embedded = fbxPictures(model.files.get(model.main) as Uint8Array);
  const picture = memoized((file?: string): Texture => {
    const content = embedded.get(file ?? "");
    return file && content ? decodeTexture(bytesOf(content), file, warn) : external(file);
  });
  const names = distinctNames(materials.map(({ name }) => name));
  return memoized(async (id) => {
    const index = materials.findIndex((material) => material.id === id);
    return index < 0 ? { surface: PLAIN } : readMaterial(materials[index], names[index], picture);
  });
}

async function readMaterial(
  material: FBXMaterialData,
  name: string,
  picture: (file?: string) => Texture,
): Promise<ReadMaterial> {
  const { fbx, pbr } = material.model;
  const legacy = material.textures.find(({ propertyName }) =>
    /^Diffuse(Color)?$/.test(propertyName),
  );
  const texture = pbr.baseColor?.texture ?? fbx.diffuseColor?.texture ?? legacy;
  const normalMap = pbr.normalMap?.texture ?? fbx.normalMap?.texture;
  const image = await picture(fileOf(texture));
  const color = pbr.baseColor?.value ?? material.properties.diffuseColor ?? PLAIN.color;
  const surface = {
    material: name,
    color: image ? WHITE : color?.slice(0, 3),
    opacity: opacityOf(material),
    image,
    normalImage: await picture(fileOf(normalMap)),
    blendsByImage:
      image && Boolean(fbx.transparencyColor?.texture ?? fbx.transparencyFactor?.texture),
  };
  return { surface, mapping: texture ?? normalMap };
}

function opacityOf({ properties, model: { fbx } }: FBXMaterialData): number {
  const [red, green, blue] = fbx.transparencyColor?.value ?? WHITE;
  const factor = fbx.transparencyFactor?.value?.[0] ?? 0;
  const opacity = properties.opacity ?? 1 - (factor * (red + green + blue)) / 3;
  // Exporters disagree on which end is opaque, and none means a material to be invisible.
  return opacity > 0 ? Math.min(opacity, 1) : 1;
}

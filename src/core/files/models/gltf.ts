/** The container of a glTF model, and as much of its JSON as Framewise reads by itself. */

import { msg } from "../../../../components/message.ts";
import { isObject } from "../../../../systems/nodes/shapes.ts";
import { UserError } from "../../../base/errors.ts";
import { decodeText } from "../../../base/text.ts";

export interface TextureUse {
  index: number;
  texCoord?: number;
  extensions?: {
    KHR_texture_transform?: {
      offset?: number[];
      rotation?: number;
      scale?: number[];
      texCoord?: number;
    };
  };
}

export interface GltfMaterial {
  name?: unknown;
  pbrMetallicRoughness?: { baseColorFactor?: number[]; baseColorTexture?: TextureUse };
  normalTexture?: TextureUse;
  alphaMode?: string;
  alphaCutoff?: number;
  doubleSided?: boolean;
  extensions?: {
    KHR_materials_pbrSpecularGlossiness?: { diffuseFactor?: number[]; diffuseTexture?: TextureUse };
  };
}

export const Mode = { Triangles: 4, Strip: 5, Fan: 6 } as const;

export interface Primitive {
  attributes?: Record<string, number>;
  indices?: number;
  material?: number;
  mode?: number;
  targets?: unknown;
  extensions?: Record<string, unknown>;
}

export interface GltfNode {
  children?: number[];
  mesh?: number;
  skin?: number;
  camera?: number;
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
}

export interface GltfJson {
  extensionsRequired?: string[];
  buffers?: { uri?: string }[];
  bufferViews?: {
    buffer: number;
    byteOffset?: number;
    byteLength: number;
    extensions?: { EXT_meshopt_compression?: { count: number } };
  }[];
  accessors?: { count: number }[];
  images?: { uri?: string; bufferView?: number }[];
  textures?: { source?: number; extensions?: Record<string, { source?: number }> }[];
  materials?: GltfMaterial[];
  meshes?: { primitives: Primitive[] }[];
  nodes?: GltfNode[];
  skins?: { joints: number[]; inverseBindMatrices?: number }[];
  scenes?: { nodes?: number[] }[];
  scene?: number;
}

interface Gltf {
  readonly json: GltfJson;
  /** The buffer within a `.glb`. */
  readonly binary?: Uint8Array;
}

const GLB_MAGIC = 0x46546c67;
const GLB_HEADER = 12;
const CHUNK_HEADER = 8;
const NOT_VERSION_2 = msg("Only glTF 2.0 can be read. Export the model again in that version.");

export function parseGltf(bytes: Uint8Array): Gltf {
  const [text, binary] = chunksOf(bytes);
  let json: unknown;
  try {
    json = JSON.parse(decodeText(text).text.replace(/\0+$/, ""));
  } catch {
    throw new UserError(msg("It is not a glTF file, or it is cut short."));
  }
  if (!isObject(json) || !isObject(json.asset)) {
    throw new UserError(msg("It is JSON, but not glTF."));
  }
  if (!String(json.asset.version).startsWith("2")) throw new UserError(NOT_VERSION_2);
  return { json, binary };
}

function chunksOf(bytes: Uint8Array): Uint8Array[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < GLB_HEADER || view.getUint32(0, true) !== GLB_MAGIC) return [bytes];
  if (view.getUint32(4, true) !== 2) throw new UserError(NOT_VERSION_2);
  const chunks: Uint8Array[] = [];
  for (let start = GLB_HEADER + CHUNK_HEADER; start <= bytes.length && chunks.length < 2; ) {
    const end = start + view.getUint32(start - CHUNK_HEADER, true);
    if (end > bytes.length) throw new UserError(msg("It is cut short."));
    chunks.push(bytes.subarray(start, end));
    start = end + CHUNK_HEADER;
  }
  return chunks;
}

export function isEmbedded(uri: string): boolean {
  return /^data:/i.test(uri);
}

/** Of the buffers or the images. */
export function externalUris(list: unknown): string[] {
  return (Array.isArray(list) ? list : []).flatMap((item) =>
    typeof item?.uri === "string" && !isEmbedded(item.uri) ? item.uri : [],
  );
}

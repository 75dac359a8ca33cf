/** glTF models. Materials are read here, since only a little of them is drawn. */

import { msg } from "../../../../components/message.ts";
import { messageOf, UserError } from "../../../base/errors.ts";
import { percentDecoded } from "../../../base/paths.ts";
import { checkGltfSize, checkTriangleCount } from "../../files/model-size.ts";
import { companion, type ModelFiles } from "../../files/models/gather.ts";
import {
  type GltfJson,
  type GltfMaterial,
  isEmbedded,
  parseGltf,
  type TextureUse,
} from "../../files/models/gltf.ts";
import { toDisplay } from "./baking.ts";
import { fromDataUri } from "./base64.ts";
import { bake, type ReadMaterial } from "./gltf-baking.ts";
import { readGeometry } from "./gltf-geometry.ts";
import { distinctNames } from "./material-names.ts";
import { memoized } from "./memoized.ts";
import type { Piece, Warn } from "./pieces.ts";
import { decodeTexture, type Texture } from "./textures.ts";

/** Extensions that Babylon.js need not know, as they do not touch the geometry. */
const ABOUT_LOOKS = /^(KHR|EXT)_(materials|texture|lights)_/;
const PLAIN: GltfMaterial = { pbrMetallicRoughness: { baseColorFactor: [0.6, 0.6, 0.6, 1] } };

export async function readGltf(model: ModelFiles, warn: Warn): Promise<Piece[]> {
  const { json, binary } = parseGltf(model.files.get(model.main) as Uint8Array);
  const bytesAt = (uri: string) => (isEmbedded(uri) ? fromDataUri(uri) : companion(model, uri));
  const buffers = (json.buffers ?? []).map(({ uri }) => (uri ? bytesAt(uri) : binary));

  const image = memoized(async (index: number) => {
    const { uri, bufferView = -1 } = json.images?.[index] ?? {};
    const { buffer = -1, byteOffset = 0, byteLength = 0 } = json.bufferViews?.[bufferView] ?? {};
    const bytes = uri
      ? bytesAt(uri)
      : buffers[buffer]?.subarray(byteOffset).subarray(0, byteLength);
    if (!uri || isEmbedded(uri)) {
      return decodeTexture(bytes ?? new Uint8Array(), `number ${index}`, warn);
    }
    return bytes && decodeTexture(bytes, percentDecoded(uri), warn);
  });
  const picture = (use?: TextureUse): Texture | undefined => {
    const texture = use && json.textures?.[use.index];
    const source = texture?.source ?? Object.values(texture?.extensions ?? {})[0]?.source;
    return source === undefined ? undefined : image(source);
  };
  const names = distinctNames(Array.from(json.materials ?? [], (material) => material?.name));
  const materialAt = memoized((index: number) =>
    readMaterial(json.materials?.[index] ?? PLAIN, names[index] ?? "", picture),
  );

  const still = stillLife(json);
  checkGltfSize(still);
  const primitives = await readGeometry(still, buffers).catch((error) => {
    throw new UserError(msg("Its geometry cannot be read: {reason}", { reason: messageOf(error) }));
  });
  const pieces: Piece[] = [];
  let triangles = 0;
  for (const placed of primitives) {
    const piece = bake(placed, await materialAt(placed.primitive.material ?? -1));
    triangles += piece.indices.length / 3;
    // A Draco mesh may hold more than its accessors say.
    checkTriangleCount(triangles);
    pieces.push(piece);
  }
  return pieces;
}

/** The model without its animations, morphs and cameras. */
function stillLife(json: GltfJson): GltfJson {
  const nodes = json.nodes?.map(({ camera: _camera, ...node }) => node) ?? [];
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  const roots = [...nodes.keys()].filter((index) => !children.has(index));
  const ignored = { animations: undefined, cameras: undefined };
  return {
    ...json,
    ...ignored,
    nodes,
    scene: json.scene ?? 0,
    scenes: json.scenes?.length ? json.scenes : [{ nodes: roots }],
    meshes: json.meshes?.map(({ primitives }) => ({
      primitives: primitives.map(({ targets: _targets, ...primitive }) => primitive),
    })),
    extensionsRequired: json.extensionsRequired?.filter((name) => !ABOUT_LOOKS.test(name)),
  };
}

async function readMaterial(
  material: GltfMaterial,
  name: string,
  picture: (use?: TextureUse) => Texture | undefined,
): Promise<ReadMaterial> {
  const { pbrMetallicRoughness: metal, normalTexture, alphaMode, doubleSided } = material;
  const gloss = material.extensions?.KHR_materials_pbrSpecularGlossiness;
  const color = gloss?.diffuseFactor ?? metal?.baseColorFactor ?? [1, 1, 1, 1];
  const texture = gloss?.diffuseTexture ?? metal?.baseColorTexture;
  const image = await picture(texture);
  const surface = {
    material: name,
    color: [0, 1, 2].map((channel) => toDisplay(color[channel])),
    image,
    normalImage: await picture(normalTexture),
    opacity: alphaMode === "BLEND" ? color[3] : undefined,
    blendsByImage: alphaMode === "BLEND" && image ? true : undefined,
    alphaCutoff: alphaMode === "MASK" ? (material.alphaCutoff ?? 0.5) : undefined,
    doubleSided,
  };
  return { surface, mapping: texture ?? normalTexture };
}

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
import { bake, type ReadMaterial, toDisplay } from "./gltf-baking.ts";
import { readGeometry } from "./gltf-geometry.ts";
import { memoized } from "./memoized.ts";
import type { Piece } from "./pieces.ts";
import { decodeTexture, NO_KTX2 } from "./textures.ts";

/** Extensions that Babylon.js need not know, as they do not touch the geometry. */
const ABOUT_LOOKS = /^(KHR|EXT)_(materials|texture|lights)_/;
const PLAIN: GltfMaterial = { pbrMetallicRoughness: { baseColorFactor: [0.6, 0.6, 0.6, 1] } };

export async function readGltf(model: ModelFiles): Promise<Piece[]> {
  const { json, binary } = parseGltf(model.files.get(model.main) as Uint8Array);
  if (json.extensionsRequired?.includes("KHR_texture_basisu")) throw new UserError(NO_KTX2);
  const bytesAt = (uri: string) => (isEmbedded(uri) ? fromDataUri(uri) : companion(model, uri));
  const buffers = (json.buffers ?? []).map(({ uri }) => (uri ? bytesAt(uri) : binary));

  const image = memoized((index: number) => {
    const { uri, bufferView = -1 } = json.images?.[index] ?? {};
    const { buffer = -1, byteOffset = 0, byteLength = 0 } = json.bufferViews?.[bufferView] ?? {};
    const bytes = uri
      ? bytesAt(uri)
      : buffers[buffer]?.subarray(byteOffset).subarray(0, byteLength);
    const name = uri && !isEmbedded(uri) ? percentDecoded(uri) : `number ${index}`;
    return decodeTexture(bytes ?? new Uint8Array(), name);
  });
  const picture = (use?: TextureUse): Promise<ImageBitmap> | undefined => {
    const texture = use && json.textures?.[use.index];
    const source = texture?.source ?? Object.values(texture?.extensions ?? {})[0]?.source;
    return source === undefined ? undefined : image(source);
  };
  const names = materialNames(json);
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

function fromDataUri(uri: string): Uint8Array {
  const text = atob(percentDecoded(uri.slice(uri.indexOf(",") + 1)));
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/** The model without its animations, skins, morphs and cameras. */
function stillLife(json: GltfJson): GltfJson {
  const nodes = json.nodes?.map(({ skin: _skin, camera: _camera, ...node }) => node) ?? [];
  const children = new Set(nodes.flatMap((node) => node.children ?? []));
  const roots = [...nodes.keys()].filter((index) => !children.has(index));
  const ignored = { animations: undefined, skins: undefined, cameras: undefined };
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

/** Edits go by name, so a material with none, or with an earlier one's, is told by its index. */
function materialNames({ materials }: GltfJson): string[] {
  const taken = new Set<string>();
  return Array.from(materials ?? [], (material, index) => {
    let name = typeof material?.name === "string" ? material.name : "";
    while (name === "" || taken.has(name)) name = `${name} #${index}`.trim();
    taken.add(name);
    return name;
  });
}

async function readMaterial(
  material: GltfMaterial,
  name: string,
  picture: (use?: TextureUse) => Promise<ImageBitmap> | undefined,
): Promise<ReadMaterial> {
  const { pbrMetallicRoughness: metal, normalTexture, alphaMode, doubleSided } = material;
  const gloss = material.extensions?.KHR_materials_pbrSpecularGlossiness;
  const color = gloss?.diffuseFactor ?? metal?.baseColorFactor ?? [1, 1, 1, 1];
  const texture = gloss?.diffuseTexture ?? metal?.baseColorTexture;
  const surface = {
    material: name,
    color: [0, 1, 2].map((channel) => toDisplay(color[channel])),
    image: await picture(texture),
    normalImage: await picture(normalTexture),
    opacity: alphaMode === "BLEND" ? color[3] : undefined,
    blendsByImage: alphaMode === "BLEND" && texture ? true : undefined,
    alphaCutoff: alphaMode === "MASK" ? (material.alphaCutoff ?? 0.5) : undefined,
    doubleSided,
  };
  return { surface, mapping: texture ?? normalTexture };
}

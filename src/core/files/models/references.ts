/** The other files that a model names. No loader is used, so the command can follow them too. */

import { colladaTextures } from "./collada.ts";
import { fbxTextures } from "./fbx.ts";
import type { Format } from "./formats.ts";
import { externalUris, parseGltf } from "./gltf.ts";
import { plyHeader } from "./ply.ts";
import { tdsTextures } from "./tds.ts";
import { materialLibraries, parseMaterials } from "./wavefront.ts";

export interface Reference {
  /** As the model spells it. */
  readonly name: string;
  /** A model can be shown without a library or a texture, but not without a buffer. */
  readonly role: "buffer" | "library" | "texture";
  /** Those that the file names in turn. */
  readonly referencesIn?: (bytes: Uint8Array) => Reference[];
}

function textures(names: readonly (string | undefined)[]): Reference[] {
  return names.flatMap((name) => (name ? { name, role: "texture" } : []));
}

function library(name: string): Reference {
  const referencesIn = (mtl: Uint8Array): Reference[] =>
    [...parseMaterials(mtl, name).values()].flatMap(({ texture, normalMap }) =>
      textures([texture?.file, normalMap?.file]),
    );
  return { name, role: "library", referencesIn };
}

export function referencesOf(format: Format, bytes: Uint8Array): Reference[] {
  switch (format) {
    case "gltf": {
      const { buffers, images } = parseGltf(bytes).json;
      const needed = externalUris(buffers).map((name): Reference => ({ name, role: "buffer" }));
      return [...textures(externalUris(images)), ...needed];
    }
    case "obj":
      return materialLibraries(bytes).map(library);
    case "fbx":
      return textures(fbxTextures(bytes));
    case "dae":
      return textures(colladaTextures(bytes));
    case "3ds":
      return textures(tdsTextures(bytes));
    case "ply":
      return textures([plyHeader(bytes).texture]);
    case "stl":
      return [];
  }
}

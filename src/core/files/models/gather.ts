/** Collecting the files that make up one model. */

import { type Message, msg } from "../../../../components/message.ts";
import { messageOf, UserError } from "../../../base/errors.ts";
import { confined, fileName, folderName, pathInside, percentDecoded } from "../../../base/paths.ts";
import { quoted } from "../../../base/text.ts";
import type { Folder } from "../folder.ts";
import { gltfReferences, parseGltf } from "./gltf.ts";
import { materialLibraries, parseMaterials } from "./wavefront.ts";

export const MODEL_FILE = /\.(glb|gltf|obj)$/i;

export interface ModelFiles {
  /** The name of the model's own file. */
  readonly main: string;
  /** That file and its companions, by their path from it. None leads upwards. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

interface Gathered extends ModelFiles {
  /** Why the model cannot be shown. `files` still holds whatever was found. */
  readonly problem?: Message;
}

export function isWavefront({ main }: Pick<ModelFiles, "main">): boolean {
  return /\.obj$/i.test(main);
}

/** Where the file that a model refers to is kept. Only glTF encodes its references. */
function homeOf(model: Pick<ModelFiles, "main">, reference: string): string {
  return confined(isWavefront(model) ? reference : percentDecoded(reference));
}

export function companion(model: ModelFiles, reference: string): Uint8Array {
  const bytes = model.files.get(homeOf(model, reference));
  if (!bytes) throw new UserError(msg("The file {file} is missing.", { file: quoted(reference) }));
  return bytes;
}

export async function readFirst(
  folder: Folder,
  paths: readonly (string | undefined)[],
): Promise<{ path: string; bytes: Uint8Array } | undefined> {
  for (const path of new Set(paths)) {
    const bytes = path && (await folder(path));
    if (bytes) return { path, bytes };
  }
}

/** Follows the references of the model at `path`. They reach nothing but `folder`. */
export async function gatherModel(
  folder: Folder,
  path: string,
  bytes: Uint8Array,
): Promise<Gathered> {
  const model = { main: fileName(path), files: new Map([[fileName(path), bytes]]) };
  const missing = new Set<string>();

  async function follow(reference: string): Promise<Uint8Array | undefined> {
    const home = homeOf(model, reference);
    const spellings = [percentDecoded(reference), reference, home, fileName(home)];
    const places = spellings.map((spelling) => pathInside(spelling, folderName(path)));
    const found = await readFirst(folder, places);
    if (found) model.files.set(home, found.bytes);
    else missing.add(percentDecoded(reference));
    return found?.bytes;
  }
  const followAll = (references: string[]) => Promise.all([...new Set(references)].map(follow));

  async function followLibrary(library: string): Promise<void> {
    const mtl = await follow(library);
    if (!mtl) return;
    const materials = [...parseMaterials(mtl, library).values()];
    const pictures = materials.flatMap(({ texture, normalMap }) => [texture, normalMap]);
    await followAll(pictures.filter((picture) => picture !== undefined));
  }

  try {
    if (!MODEL_FILE.test(path)) {
      throw new UserError(msg("Only .glb, .gltf and .obj models can be read."));
    }
    if (isWavefront(model)) {
      for (const library of materialLibraries(bytes)) await followLibrary(library);
    } else {
      await followAll(gltfReferences(parseGltf(bytes)));
    }
  } catch (error) {
    return { ...model, problem: messageOf(error) };
  }
  return missing.size > 0 ? { ...model, problem: describeMissing([...missing]) } : model;
}

export function describeMissing(paths: readonly string[]): Message {
  // It is the end of a long path that tells which file is meant.
  const names = paths.toSorted().map((path) => quoted(path.replace(/^.{2,}(?=.{58}$)/, "…")));
  return names.length === 1
    ? msg("The file {name} is missing.", { name: names[0] })
    : msg("The files {names} are missing.", { names: names.join(", ") });
}

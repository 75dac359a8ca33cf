/** Imported models within a world. Each has a folder of its own under `scene_data`, as in I3T. */

import type { MeshPart } from "../../../../components/assets.ts";
import type { ImportedModel } from "../../../../components/document.ts";
import type { World } from "../../../../components/world.ts";
import { BUILT_IN_MODELS } from "../../../../systems/nodes/model.ts";
import {
  DATA_FOLDER,
  fileName,
  folderName,
  portableName,
  unusedName,
} from "../../../base/paths.ts";
import type { ModelFiles } from "./gather.ts";

/** A model apart from any world. */
export interface StoredModel {
  readonly entry: ImportedModel;
  /** Absent if its file was not found. */
  readonly source?: ModelFiles;
  /** Absent until it is loaded, or if that failed. */
  readonly parts?: readonly MeshPart[];
}

function sourceOf({ assets }: World, { path }: ImportedModel): ModelFiles | undefined {
  if (!assets.files.has(path)) return undefined;
  const folder = folderName(path);
  const files = new Map<string, Uint8Array>();
  for (const [other, bytes] of assets.files) {
    if (other.startsWith(folder)) files.set(other.slice(folder.length), bytes);
  }
  return { main: fileName(path), files };
}

export function storedModels(world: World): StoredModel[] {
  return world.document.imports.map((entry) => ({
    entry,
    source: sourceOf(world, entry),
    parts: world.assets.meshes.get(entry.name),
  }));
}

/** Replaces all the world's models. One that has files gets the path where they are now kept. */
export function storeModels(world: World, models: readonly StoredModel[]): void {
  const { files, meshes } = world.assets;
  files.clear();
  meshes.clear();
  const folders: string[] = [];
  world.document.imports = models.map(({ entry, source, parts }) => {
    if (parts) meshes.set(entry.name, parts);
    if (!source) return entry;
    const folder = unusedName(portableName(entry.name), folders);
    folders.push(folder);
    for (const [path, bytes] of source.files) files.set(`${DATA_FOLDER}/${folder}/${path}`, bytes);
    return { ...entry, path: `${DATA_FOLDER}/${folder}/${source.main}` };
  });
  world.revisions.authored++;
  world.revisions.scene++;
}

/** All that a Model node can show. */
export function modelNames({ document }: World): string[] {
  // A file may have given an import the name of a built-in model, which it then replaces.
  return [...new Set([...BUILT_IN_MODELS, ...document.imports.map(({ name }) => name)])];
}

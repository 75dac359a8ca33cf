/** A scene together with the files of its models: in a folder, or in a zip of that folder. */

import type { ImportedModel } from "../../../components/document.ts";
import { type Message, msg, plural } from "../../../components/message.ts";
import type { World } from "../../../components/world.ts";
import { finish, type Work } from "../../../systems/work.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import {
  DATA_FOLDER,
  fileName,
  folderName,
  pathInside,
  portableName,
  withoutExtension,
} from "../../base/paths.ts";
import { type FileContent, quoted } from "../../base/text.ts";
import { entriesMatching, type FileEntry, type Folder, folderOf } from "./folder.ts";
import { describeMissing, describeUnreadable, gatherModel, readFirst } from "./models/gather.ts";
import { type StoredModel, storeModels } from "./models/store.ts";
import { type LoadedScene, loading, saveWorld } from "./scene/world-codec.ts";
import { sceneInWebPage } from "./web-page/read.ts";
import { isZip, readZip, writeZip } from "./zip.ts";

export const SCENE_FILE = /\.scene$/i;

export interface Bundle extends LoadedScene {
  /** The scene file's name without its extension, if it was picked from among several files. */
  readonly name?: string;
}

/** Makes a model ready to be drawn, or throws the reason why it cannot be. */
export type PrepareModel = (
  model: Required<Omit<StoredModel, "parts">>,
) => Promise<StoredModel & { readonly warnings?: readonly Message[] }>;

/** What the page adds to opening a scene. */
export interface Prepare {
  readonly model: PrepareModel;
  /** Runs the loading of the scene, if that is not to be done in one go. */
  scene?(work: Work<LoadedScene>): Promise<LoadedScene>;
}

/**
 * Opens a zip, an exported page, or a scene file whose models lie in `folder`. Without a folder,
 * none are looked for.
 */
export async function openBundle(
  content: FileContent,
  folder?: Folder,
  prepare?: Prepare,
): Promise<Bundle> {
  const zip = isZip(content) ? content : sceneInWebPage(content);
  if (zip) return openEntries(readZip(zip), prepare);
  return openSceneFile(content, folder, prepare);
}

async function openSceneFile(
  content: FileContent,
  folder?: Folder,
  prepare?: Prepare,
): Promise<Bundle> {
  const scene = await (prepare?.scene ?? finish)(loading(content));
  if (folder && scene.world.document.imports.length > 0) await addModels(scene, folder, prepare);
  return scene;
}

/** Opens the first scene among some files, wherever it lies, with the models beside it. */
export async function openEntries(
  entries: readonly FileEntry[],
  prepare?: Prepare,
): Promise<Bundle> {
  const [first, ...others] = entriesMatching(entries, SCENE_FILE);
  if (!first) throw new UserError(msg("There is no .scene file in it."));
  const content = await first.read();
  if (isZip(content)) {
    throw new UserError(msg("{file} is a zip, not a scene file.", { file: quoted(first.path) }));
  }
  const scene = await openSceneFile(content, folderOf(entries, folderName(first.path)), prepare);
  if (others.length > 0) {
    scene.warnings.push(
      plural(
        others.length + 1,
        "Of {count} scene, {file} was opened.",
        "Of {count} scenes, {file} was opened.",
        { file: quoted(first.path) },
      ),
    );
  }
  return { ...scene, name: withoutExtension(fileName(first.path)).normalize("NFC") };
}

/** A model that cannot be found or drawn costs only itself, with a warning. */
async function addModels(
  { world, warnings }: LoadedScene,
  folder: Folder,
  prepare?: Prepare,
): Promise<void> {
  const found = await Promise.all(world.document.imports.map((entry) => findModel(folder, entry)));
  const models: StoredModel[] = [];
  for (const { problem, warnings: lacks = [], ...model } of found) {
    const { entry, source } = model;
    try {
      if (problem) throw new UserError(problem);
      const prepared = source && (await prepare?.model({ entry, source }));
      models.push({ ...model, parts: prepared?.parts });
      for (const reason of [...lacks, ...(prepared?.warnings ?? [])]) {
        warnings.push(msg("The model {name}: {reason}", { name: quoted(entry.name), reason }));
      }
    } catch (error) {
      const values = { name: quoted(entry.name), reason: messageOf(error) };
      warnings.push(
        source
          ? msg("The model {name} ({file}) shows as a cube. {reason}", {
              ...values,
              file: source.main,
            })
          : msg("The model {name} shows as a cube. {reason}", values),
      );
      models.push(model);
    }
  }
  storeModels(world, models);
}

async function findModel(
  folder: Folder,
  entry: ImportedModel,
): Promise<StoredModel & { problem?: Message; warnings?: Message[] }> {
  // A path that leaves the folder was written from elsewhere, and most often ends in this one.
  const places = [
    entry.path,
    entry.path.replace(new RegExp(`^.*/(?=${DATA_FOLDER}/)`, "i"), ""),
    `${DATA_FOLDER}/${portableName(entry.name)}/${fileName(entry.path)}`,
  ].map((path) => pathInside(path));
  try {
    const file = await readFirst(folder, places);
    if (!file) return { entry, problem: describeMissing([entry.path]) };
    return { entry, ...(await gatherModel(folder, file.path, file.bytes)) };
  } catch (error) {
    return { entry, problem: describeUnreadable(entry.path, error) };
  }
}

/** `NAME.scene` with `scene_data` beside it. Unpacked, it opens in desktop I3T. */
export function saveBundle(world: World, name: string): Uint8Array<ArrayBuffer> {
  const scene = new TextEncoder().encode(saveWorld(world));
  return writeZip(new Map([[`${portableName(name)}.scene`, scene], ...world.assets.files]));
}

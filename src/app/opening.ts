/** The ways a scene gets into the editor. A failure leaves the open scene as it is. */

import type { Openable } from "../api/page.ts";
import type { Editor } from "../editing/editor.ts";
import { type Bundle, openBundle, openEntries, type Prepare, SCENE_FILE } from "../files/bundle.ts";
import { entriesOf } from "../files/dropped.ts";
import { folderAt, NO_FILES } from "../files/folder.ts";
import { MODEL_FILE } from "../files/models/gather.ts";
import { fileName, percentDecoded } from "../files/paths.ts";
import { messageOf } from "../files/text.ts";
import { importModel } from "../models/commands.ts";
import { loadModel } from "../models/load.ts";
import { withProgress } from "../ui/progress.ts";

const UNNAMED = "The scene";

/** The latest request of each editor. A slow scene must not replace one asked for after it. */
const latestRequest = new WeakMap<Editor, object>();

/** For a failure that the user has been told of, where nobody else is waiting to hear. */
export function alreadyReported(): void {}

/** Tells the user of a failure, and passes it on to whoever asked. */
function failure(editor: Editor, file: string): (error: unknown) => never {
  return (error) => {
    editor.notify("error", `${file} could not be opened. ${messageOf(error)}`);
    throw error;
  };
}

async function open(
  editor: Editor,
  file: string,
  read: (prepare: Prepare) => Promise<Bundle>,
): Promise<void> {
  latestRequest.set(editor, read);
  const scene = await withProgress(`Opening ${file === UNNAMED ? "the scene" : file}…`, (report) =>
    read((model) => {
      report(`Loading ${model.source.main}…`);
      return loadModel(model);
    }),
  ).catch(failure(editor, file));
  if (latestRequest.get(editor) !== read) return;
  editor.open(scene, scene.name ?? (file === UNNAMED ? "Untitled" : file.replace(SCENE_FILE, "")));
  const { length } = scene.warnings;
  if (length === 0) return;
  const count = length === 1 ? "a warning" : `${length} warnings`;
  editor.notify("warning", `${editor.name} opened with ${count}.`, scene.warnings);
}

/** Opens a scene. Files that hold models but no scene are imported into the open one. */
export async function openSource(editor: Editor, source: Openable): Promise<void> {
  if (typeof source === "string" || source instanceof ArrayBuffer || source instanceof Uint8Array) {
    return open(editor, UNNAMED, (prepare) => openBundle(source, NO_FILES, prepare));
  }
  const files = source instanceof File ? [source] : [...source];
  const file = files.find(({ name }) => SCENE_FILE.test(name)) ?? files[0];
  const name = file?.name ?? UNNAMED;
  const entries = await entriesOf(files).catch(failure(editor, name));
  const holds = (pattern: RegExp): boolean => entries.some(({ path }) => pattern.test(path));
  if (holds(SCENE_FILE)) return open(editor, name, (prepare) => openEntries(entries, prepare));
  if (holds(MODEL_FILE)) return void (await importModel(editor, files));
  return open(editor, name, async (prepare) => {
    if (!file) throw new Error("No file was given.");
    if (files.length > 1) throw new Error("There is no scene and no model among these files.");
    return openBundle(await file.arrayBuffer(), NO_FILES, prepare);
  });
}

export function openAddress(editor: Editor, address: string): Promise<void> {
  const name = percentDecoded(fileName(address.replace(/[?#].*/, ""))) || UNNAMED;
  return open(editor, name, async (prepare) => {
    const response = await fetch(address).catch(() => {
      throw new Error("Its server cannot be reached, or does not let other sites read it.");
    });
    if (!response.ok) throw new Error(`Its server answered ${response.status}.`);
    return openBundle(await response.arrayBuffer(), folderAt(response.url), prepare);
  });
}

/** Telling what kind of thing some files are, and opening them as that. */

import { msg } from "../../../components/message.ts";
import { createWorld } from "../../../components/world.ts";
import { UserError } from "../../base/errors.ts";
import { bytesOfFile } from "../../base/limits.ts";
import { DATA_FOLDER, fileName, THEME_FILE } from "../../base/paths.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Origin } from "../../core/editing/origin.ts";
import {
  type Bundle,
  openBundle,
  openEntries,
  SCENE_FILE,
  saveBundle,
} from "../../core/files/bundle.ts";
import { type FileEntry, NO_FILES } from "../../core/files/folder.ts";
import { MODEL_FILE } from "../../core/files/models/gather.ts";
import {
  checkOneScript,
  decodeScript,
  loneScript,
  SCRIPT_FILE,
} from "../../core/files/script-file.ts";
import { isZip } from "../../core/files/zip.ts";
import { entriesOf } from "../../ui/files/dropped.ts";
import { handleOf } from "../../ui/files/handles.ts";
import { importModel } from "../models/index.ts";
import { loadScripting, runScriptFile } from "../scripting/index.ts";
import { failure, open, UNNAMED } from "./opening.ts";

export type Openable = string | Uint8Array | ArrayBuffer | File | Iterable<File>;

const TUTORIAL_FILE = /\.tut$/i;

/** The parts of the page that take files of their own. The player has none. */
export interface Openers {
  readonly openTutorial?: (entries: FileEntry[]) => Promise<void>;
  readonly openThemes?: (entries: FileEntry[]) => Promise<void>;
}

/** `openSource`, bound to the page. It tells the user of a failure, and passes it on. */
export type OpenFiles = (files: File[]) => Promise<void>;

/** Opens a scene, a tutorial or a script, or else imports models or themes. Each may be zipped. */
export async function openSource(
  editor: Editor,
  source: Openable,
  openers: Openers,
): Promise<void> {
  if (typeof source === "string" || source instanceof ArrayBuffer || source instanceof Uint8Array) {
    if (isZip(source)) return openFiles(editor, [new File([source.slice(0)], UNNAMED)], openers);
    return open(editor, UNNAMED, (prepare) => openBundle(source, NO_FILES, prepare));
  }
  return openFiles(editor, source instanceof File ? [source] : [...source], openers);
}

async function openFiles(
  editor: Editor,
  files: File[],
  { openTutorial, openThemes }: Openers,
): Promise<void> {
  const file = files.find(({ name }) => SCENE_FILE.test(name)) ?? files[0];
  const name = file?.name ?? UNNAMED;
  const entries = await entriesOf(files).catch(failure(editor, name));
  const holds = (pattern: RegExp): boolean => entries.some(({ path }) => pattern.test(path));
  if (openTutorial && holds(TUTORIAL_FILE)) return openTutorial(entries);
  if (holds(SCENE_FILE)) {
    return open(editor, name, async (prepare) => {
      const scene = await openEntries(entries, prepare);
      return { ...scene, origin: await originOf(files, entries, scene) };
    });
  }
  if (holds(MODEL_FILE)) return void (await importModel(editor, files));
  const script = loneScript(entries);
  if (script) return openScript(editor, script);
  if (openThemes && holds(THEME_FILE)) return openThemes(entries);
  // A single file may be a scene under another name.
  return open(editor, name, async (prepare) => {
    if (!file) throw new UserError(msg("No file was given."));
    checkOneScript(entries);
    if (files.length > 1) {
      throw new UserError(msg("There is no scene and no model among these files."));
    }
    return openBundle(await bytesOfFile(file), NO_FILES, prepare);
  });
}

/** Whether a save would write all of these again, so that writing over their zip loses nothing. */
function isOneScene(entries: readonly FileEntry[]): boolean {
  return entries.filter(({ path }) => !path.startsWith(`${DATA_FOLDER}/`)).length === 1;
}

async function originOf(files: File[], entries: FileEntry[], scene: Bundle): Promise<Origin> {
  const [file] = files;
  // Bytes that came without a name are no file to go back to.
  if (file.name === UNNAMED) return {};
  if (files.length === 1) {
    return { source: file, handle: isOneScene(entries) ? await handleOf(file) : undefined };
  }
  const { world, name = "Untitled" } = scene;
  return { source: new File([saveBundle(world, name)], `${name}.zip`) };
}

/** Opens the scene that a script builds. It is tried apart first, in case it fails. */
async function openScript(editor: Editor, file: FileEntry): Promise<void> {
  const name = fileName(file.path);
  const world = createWorld();
  let source = "";
  await open(editor, name, async () => {
    const { text, warning } = decodeScript(await file.read());
    source = text;
    const [{ runScripts }] = await Promise.all([
      import("../../core/scripting/headless.ts"),
      loadScripting(editor),
    ]);
    const trial = { world: createWorld(), warnings: warning ? [warning] : [] };
    await runScripts(trial, source, undefined, (lua) => runScriptFile(lua, source, name));
    return { world, warnings: trial.warnings, name: name.replace(SCRIPT_FILE, "") };
  });
  const scripting = await loadScripting(editor);
  if (editor.world !== world) return;
  await runScriptFile(scripting, source, name);
  editor.events.emit("workArea");
}

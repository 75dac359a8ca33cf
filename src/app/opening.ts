/** The ways a scene gets into the editor. A failure leaves the open scene as it is. */

import { createWorld } from "../../components/world.ts";
import { layingOut } from "../../systems/layout/layout.ts";
import { hasScriptNodes } from "../../systems/nodes/script.ts";
import { stage, type Work } from "../../systems/work.ts";
import type { Openable } from "../api/page.ts";
import type { Editor } from "../editing/editor.ts";
import type { Origin } from "../editing/origin.ts";
import {
  type Bundle,
  openBundle,
  openEntries,
  type Prepare,
  SCENE_FILE,
  saveBundle,
} from "../files/bundle.ts";
import { entriesOf } from "../files/dropped.ts";
import { type FileEntry, folderAt, NO_FILES } from "../files/folder.ts";
import { handleOf } from "../files/handles.ts";
import { bytesOfFile, bytesOfResponse, checkNodeCount } from "../files/limits.ts";
import { MODEL_FILE } from "../files/models/gather.ts";
import { DATA_FOLDER, fileName, percentDecoded, THEME_FILE } from "../files/paths.ts";
import type { LoadedScene } from "../files/scene/world-codec.ts";
import { checkOneScript, decodeScript, loneScript, SCRIPT_FILE } from "../files/script-file.ts";
import { messageOf } from "../files/text.ts";
import { isZip } from "../files/zip.ts";
import { appendScene } from "../keeping/scenes.ts";
import { importModel } from "../models/commands.ts";
import { loadModel } from "../models/load.ts";
import { loadScripting } from "../scripting/page.ts";
import { withProgress } from "../ui/progress.ts";
import { inSlices } from "../ui/slices.ts";

const UNNAMED = "The scene";

/** The latest request of each editor. A slow scene must not replace one asked for after it. */
const latestRequest = new WeakMap<Editor, object>();

/** What opens the files that are not scenes, for an editor whose page has a use for them. */
type Openers = WeakMap<Editor, (entries: FileEntry[]) => Promise<void>>;
export const tutorialOpeners: Openers = new WeakMap();
export const themeOpeners: Openers = new WeakMap();

/** For a failure that the user has been told of, where nobody else is waiting to hear. */
export function alreadyReported(): void {}

/** Tells the user of a failure, and passes it on to whoever asked. */
function failure(editor: Editor, file: string): (error: unknown) => never {
  return (error) => {
    editor.notify("error", `${file} could not be opened. ${messageOf(error)}`);
    throw error;
  };
}

/** Spares the first frame of a large scene the layout. */
function* thenLaidOut(loading: Work<LoadedScene>): Work<LoadedScene> {
  const scene = yield* stage(0, 0.75, loading);
  yield* stage(0.75, 1, layingOut(scene.world));
  return scene;
}

export async function open(
  editor: Editor,
  file: string,
  read: (prepare: Prepare) => Promise<Bundle & { origin?: Origin }>,
): Promise<void> {
  latestRequest.set(editor, read);
  const caption = `Opening ${file === UNNAMED ? "the scene" : file}…`;
  const scene = await withProgress(caption, (report) =>
    read({
      scene: (loading) => inSlices(thenLaidOut(loading), (share) => report(caption, share)),
      model(model) {
        report(`Loading ${model.source.main}…`);
        return loadModel(model);
      },
    }),
  ).catch(failure(editor, file));
  if (hasScriptNodes(scene.world)) await loadScripting(editor).catch(failure(editor, file));
  if (latestRequest.get(editor) !== read) return;
  editor.open(
    scene,
    scene.name ?? (file === UNNAMED ? "Untitled" : file.replace(SCENE_FILE, "")),
    scene.origin,
  );
  const { length } = scene.warnings;
  if (length === 0) return;
  const count = length === 1 ? "a warning" : `${length} warnings`;
  editor.notify("warning", `${editor.name} opened with ${count}.`, scene.warnings);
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
      import("../scripting/headless.ts"),
      loadScripting(editor),
    ]);
    const trial = { world: createWorld(), warnings: warning ? [warning] : [] };
    await runScripts(trial, source);
    return { world, warnings: trial.warnings, name: name.replace(SCRIPT_FILE, "") };
  });
  const scripting = await loadScripting(editor);
  if (editor.world !== world) return;
  scripting.runFile(source, name);
  editor.events.emit("workArea");
}

/** Opens a scene, a tutorial or a script, or else imports models or themes. Each may be zipped. */
export async function openSource(editor: Editor, source: Openable): Promise<void> {
  if (typeof source === "string" || source instanceof ArrayBuffer || source instanceof Uint8Array) {
    if (!isZip(source))
      return open(editor, UNNAMED, (prepare) => openBundle(source, NO_FILES, prepare));
    return openFiles(editor, [new File([source.slice(0)], UNNAMED)]);
  }
  return openFiles(editor, source instanceof File ? [source] : [...source]);
}

async function openFiles(editor: Editor, files: File[]): Promise<void> {
  const file = files.find(({ name }) => SCENE_FILE.test(name)) ?? files[0];
  const name = file?.name ?? UNNAMED;
  const entries = await entriesOf(files).catch(failure(editor, name));
  const holds = (pattern: RegExp): boolean => entries.some(({ path }) => pattern.test(path));
  const openTutorial = tutorialOpeners.get(editor);
  if (openTutorial && holds(/\.tut$/i)) return openTutorial(entries);
  if (holds(SCENE_FILE)) {
    return open(editor, name, async (prepare) => {
      const scene = await openEntries(entries, prepare);
      return { ...scene, origin: await originOf(files, entries, scene) };
    });
  }
  if (holds(MODEL_FILE)) return void (await importModel(editor, files));
  const script = loneScript(entries);
  if (script) return openScript(editor, script);
  const openThemes = themeOpeners.get(editor);
  if (openThemes && holds(THEME_FILE)) return openThemes(entries);
  return open(editor, name, async (prepare) => {
    if (!file) throw new Error("No file was given.");
    checkOneScript(entries);
    if (files.length > 1) throw new Error("There is no scene and no model among these files.");
    return openBundle(await bytesOfFile(file), NO_FILES, prepare);
  });
}

/** Adds a scene to the open one, as one undo step. */
export async function appendFile(editor: Editor, file: File): Promise<void> {
  const { world } = editor;
  const other = await withProgress(`Opening ${file.name}…`, async () => {
    const scene = await openBundle(await bytesOfFile(file), NO_FILES, { model: loadModel });
    checkNodeCount(world.nodeById.size + scene.world.nodeById.size);
    return scene;
  }).catch(failure(editor, file.name));
  if (editor.world !== world) return;
  editor.change("Append", (edit) => appendScene(edit, other.world));
  await editor.commands.run("view.zoomToAll");
  if (other.warnings.length === 0) return;
  editor.notify("warning", `${file.name} was appended with warnings.`, other.warnings);
}

/** `pageAddress` is the part of the page's own address that asked for it, if any did. */
export function openAddress(editor: Editor, address: string, pageAddress?: string): Promise<void> {
  const name = percentDecoded(fileName(address.replace(/[?#].*/, ""))) || UNNAMED;
  return open(editor, name, async (prepare) => {
    const response = await fetch(address).catch(() => {
      throw new Error("Its server cannot be reached, or does not let other sites read it.");
    });
    if (!response.ok) throw new Error(`Its server answered ${response.status}.`);
    const scene = await openBundle(
      await bytesOfResponse(response),
      folderAt(response.url),
      prepare,
    );
    return { ...scene, origin: { address: pageAddress, source: response.url } };
  });
}

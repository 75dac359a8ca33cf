/** Bringing a scene into the editor. A failure leaves the open scene as it is. */

import { type Message, msg, plural, verbatim } from "../../../components/message.ts";
import { layingOut } from "../../../systems/layout/layout.ts";
import { hasScriptNodes } from "../../../systems/nodes/script.ts";
import { portion, type Work } from "../../../systems/work.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { bytesOfFile, bytesOfResponse, checkNodeCount } from "../../base/limits.ts";
import { fileName, percentDecoded } from "../../base/paths.ts";
import { spaceWarnings } from "../../core/editing/conventions.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Origin } from "../../core/editing/origin.ts";
import { appendScene } from "../../core/editing/scenes.ts";
import { type Bundle, openBundle, type Prepare, SCENE_FILE } from "../../core/files/bundle.ts";
import { folderAt, NO_FILES } from "../../core/files/folder.ts";
import type { LoadedScene } from "../../core/files/scene/world-codec.ts";
import { loadModel } from "../../core/models/load.ts";
import { withProgress } from "../../ui/progress.ts";
import { inSlices } from "../../ui/slices.ts";
import { loadScripting } from "../scripting/index.ts";

/** Stands for the name of a file that came without one. */
export const UNNAMED = "The scene";
const THE_SCENE = msg("The scene");

/** What messages call a file. */
const subjectOf = (file: string): Message => (file === UNNAMED ? THE_SCENE : verbatim(file));

/** The latest request of each editor. A slow scene must not replace one asked for after it. */
const latestRequest = new WeakMap<Editor, object>();

/** For a failure that the user has been told of, where nobody else is waiting to hear. */
export function alreadyReported(): void {}

/** Tells the user of a failure, and passes it on to whoever asked. */
export function failure(
  editor: Editor,
  file: string,
  subject = subjectOf(file),
): (error: unknown) => never {
  return (error) => {
    editor.notify(
      "error",
      msg("{file} could not be opened. {reason}", { file: subject, reason: messageOf(error) }),
    );
    throw error;
  };
}

/** Spares the first frame of a large scene the layout. */
function* thenLaidOut(loading: Work<LoadedScene>): Work<LoadedScene> {
  const scene = yield* portion(0, 0.75, loading);
  yield* portion(0.75, 1, layingOut(scene.world));
  return scene;
}

/** Opens what `read` gives, with progress and warnings. Messages call it `subject`. */
export async function open(
  editor: Editor,
  file: string,
  read: (prepare: Prepare) => Promise<Bundle & { origin?: Origin }>,
  subject = subjectOf(file),
): Promise<void> {
  latestRequest.set(editor, read);
  const caption =
    subject === THE_SCENE ? msg("Opening the scene…") : msg("Opening {file}…", { file: subject });
  const fail = failure(editor, file, subject);
  const scene = await withProgress(caption, (report) =>
    read({
      scene: (loading) => inSlices(thenLaidOut(loading), (share) => report(caption, share)),
      model(model) {
        report(msg("Loading {file}…", { file: model.source.main }));
        return loadModel(model);
      },
    }),
  ).catch(fail);
  if (hasScriptNodes(scene.world)) await loadScripting(editor).catch(fail);
  if (latestRequest.get(editor) !== read) return;
  const nameOfFile = file === UNNAMED ? "Untitled" : file.replace(SCENE_FILE, "");
  editor.open(scene, scene.name ?? nameOfFile, scene.origin);
  const { length } = scene.warnings;
  if (length === 0) return;
  const text = plural(
    length,
    "{name} opened with a warning.",
    "{name} opened with {count} warnings.",
    { name: editor.name },
  );
  editor.notify("warning", text, scene.warnings);
}

/** Adds a scene to the open one, as one undo step. */
export async function appendFile(editor: Editor, file: File): Promise<void> {
  const { world } = editor;
  const other = await withProgress(msg("Opening {file}…", { file: file.name }), async () => {
    const scene = await openBundle(await bytesOfFile(file), NO_FILES, { model: loadModel });
    checkNodeCount(world.nodeById.size + scene.world.nodeById.size);
    return scene;
  }).catch(failure(editor, file.name));
  if (editor.world !== world) return;
  const isAppended = editor.tryChange("Append", (edit) => {
    appendScene(edit, other.world);
    return true;
  });
  if (!isAppended) return;
  await editor.commands.run("view.zoomToAll");
  const warnings = [
    ...other.warnings,
    ...spaceWarnings(other.world.document.convention, world.document.convention),
  ];
  if (warnings.length === 0) return;
  editor.notify(
    "warning",
    msg("{file} was appended with warnings.", { file: file.name }),
    warnings,
  );
}

/** `pageAddress` is the part of the page's own address that asked for it, if any did. */
export function openAddress(editor: Editor, address: string, pageAddress?: string): Promise<void> {
  const name = percentDecoded(fileName(address.replace(/[?#].*/, ""))) || UNNAMED;
  return open(editor, name, async (prepare) => {
    const response = await fetch(address).catch(() => {
      throw new UserError(
        msg("Its server cannot be reached, or does not let other sites read it."),
      );
    });
    if (!response.ok) {
      throw new UserError(msg("Its server answered {status}.", { status: response.status }));
    }
    const bytes = await bytesOfResponse(response);
    const scene = await openBundle(bytes, folderAt(response.url), prepare);
    return { ...scene, origin: { address: pageAddress, source: response.url } };
  });
}

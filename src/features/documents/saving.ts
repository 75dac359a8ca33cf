import { msg } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { t } from "../../base/language/translate.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { SavedState } from "../../core/editing/saved-state.ts";
import { saveBundle } from "../../core/files/bundle.ts";
import { saveWorld } from "../../core/files/scene/world-codec.ts";
import { askForText } from "../../ui/ask.tsx";
import { download } from "../../ui/files/dialogs.ts";
import { pickTarget, writeTo } from "../../ui/files/handles.ts";

const ZIP_FILE = /\.zip$/i;
const EXTENSION = /\.(scene|zip)$/i;

/** A `.scene` has no room for models. */
function extensionFor({ original }: Editor): string {
  return original.world.assets.files.size > 0 ? ".zip" : ".scene";
}

/** Without a handle the file is downloaded. What is written is never read-only. */
async function write(
  editor: Editor,
  fileName: string,
  handle?: FileSystemFileHandle,
): Promise<void> {
  editor.commit();
  const { world, history } = editor.original;
  const name = fileName.replace(EXTENSION, "");
  const state = new SavedState(world, history);
  const { readOnly } = world.document;
  try {
    world.document.readOnly = false;
    const content = ZIP_FILE.test(fileName) ? saveBundle(world, name) : saveWorld(world);
    const source = new File([content], fileName);
    if (handle) await writeTo(handle, source);
    else download(fileName, source);
    if (editor.original.world === world) editor.markSaved(state, name, { handle, source });
  } catch (error) {
    world.document.readOnly = readOnly;
    const action = { label: msg("Download"), run: () => downloadScene(editor) };
    const text = msg("{file} could not be saved. {reason}", {
      file: fileName,
      reason: messageOf(error),
    });
    editor.events.emit("notice", { level: "error", text, action });
  }
}

export function downloadScene(editor: Editor): Promise<void> {
  return write(editor, editor.name + extensionFor(editor));
}

function fitsIn(editor: Editor, { name }: FileSystemFileHandle): boolean {
  return ZIP_FILE.test(name) || extensionFor(editor) === ".scene";
}

export function save(editor: Editor): Promise<void> {
  const { handle } = editor.origin;
  if (editor.world.document.readOnly) return saveAs(editor);
  if (handle && fitsIn(editor, handle)) return write(editor, handle.name, handle);
  return saveToNewFile(editor, async () => editor.name);
}

export function saveAs(editor: Editor): Promise<void> {
  return saveToNewFile(editor, () => askForText(t("Save as"), t("Name"), editor.name));
}

/** Without a picker the file is downloaded, under the name that `nameDownload` gives. */
async function saveToNewFile(
  editor: Editor,
  nameDownload: () => Promise<string | undefined>,
): Promise<void> {
  const extension = extensionFor(editor);
  const target = await pickTarget(editor.name, extension);
  if (target === "cancelled") return;
  if (target !== "unavailable") {
    return fitsIn(editor, target)
      ? write(editor, target.name, target)
      : writeWithoutModels(editor, target);
  }
  const name = await nameDownload();
  if (name) await write(editor, name.replace(EXTENSION, "") + extension);
}

/** The picker has emptied the file already, so it gets all that it can hold. The rest stays unsaved. */
async function writeWithoutModels(editor: Editor, handle: FileSystemFileHandle): Promise<void> {
  editor.commit();
  const { name } = handle;
  const text = await writeTo(handle, new Blob([saveWorld(editor.original.world)])).then(
    () => msg("{name} holds the scene, but not its imported models. Those need a .zip.", { name }),
    (error) => msg("{file} could not be saved. {reason}", { file: name, reason: messageOf(error) }),
  );
  const action = { label: msg("Save as…"), run: () => saveAs(editor) };
  editor.events.emit("notice", { level: "warning", text, action });
}

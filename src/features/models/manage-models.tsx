import "./manage-models.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Message } from "../../../components/message.ts";
import { messageOf } from "../../base/errors.ts";
import { t, translate } from "../../base/language/translate.ts";
import { isCommand } from "../../core/editing/commands.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { storedModels } from "../../core/files/models/store.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { pickFiles, pickFolder } from "../../ui/files/dialogs.ts";
import { entriesOf } from "../../ui/files/dropped.ts";
import { useEditorEvents } from "../../ui/hooks.ts";
import { chordOf } from "../../ui/keys.ts";
import type { Pictures } from "../../ui/pictures.ts";
import { importModels } from "./importing.ts";
import { MaterialEditor } from "./material-editor.tsx";
import { ModelTable } from "./model-table.tsx";
import { makeMovable } from "./movable.ts";

const HISTORY_COMMANDS = ["edit.undo", "edit.redo"];

export function openManageModels(editor: Editor, pictures: Pictures): void {
  void openDialog(t("Manage models"), (close) => (
    <ManageModels editor={editor} pictures={pictures} close={close} />
  ));
}

interface Props {
  readonly editor: Editor;
  readonly pictures: Pictures;
  readonly close: () => void;
}

function ManageModels({ editor, pictures, close }: Props): JSX.Element {
  useEditorEvents(editor, "edited", "opened");
  const [failure, setFailure] = useState<Message | null>(null);
  const [chosenName, choose] = useState("");
  const models = storedModels(editor.world);
  const loaded = loadedNames(editor);
  const chosen = loaded.includes(chosenName) ? chosenName : loaded.at(0);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const dialog = root.current?.closest("dialog");
    if (!dialog) return;
    dialog.addEventListener("keydown", (event) => runHistoryKey(editor, event));
    makeMovable(dialog);
  }, []);

  async function importFrom(pick: () => Promise<File[]>): Promise<void> {
    const files = await pick();
    if (files.length === 0) return;
    setFailure(null);
    try {
      await importModels(editor, await entriesOf(files), { addsNodes: false });
      choose(loadedNames(editor).find((name) => !loaded.includes(name)) ?? "");
    } catch (error) {
      setFailure(messageOf(error));
    }
  }

  return (
    <div class="manage-models" ref={root}>
      {models.length > 0 && (
        <ModelTable editor={editor} models={models} chosen={chosen} choose={choose} />
      )}
      {chosen !== undefined && (
        <MaterialEditor key={chosen} editor={editor} pictures={pictures} model={chosen} />
      )}
      <p class="aside">
        {models.length === 0 && `${t("This scene has no imported models.")} `}
        {t(
          "Pick a glTF, OBJ, FBX, COLLADA, 3DS, PLY or STL file together with its .bin, .mtl and texture files, or the folder that holds them.",
        )}
      </p>
      {failure && <p role="alert">{translate(failure)}</p>}
      <footer>
        <button type="button" class="button primary" onClick={() => importFrom(pickFiles)}>
          {t("Import files…")}
        </button>
        <button type="button" class="button" onClick={() => importFrom(pickFolder)}>
          {t("Import folder…")}
        </button>
        <button type="button" class="button" onClick={() => close()}>
          {t("Done")}
        </button>
      </footer>
    </div>
  );
}

function loadedNames({ world }: Editor): string[] {
  return [...world.assets.meshes.keys()];
}

/** A dialog keeps the page's shortcuts out, but trying out materials calls for these two. */
function runHistoryKey({ commands }: Editor, event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement && event.target.type === "text") return;
  const command = commands
    .all()
    .filter(isCommand)
    .find(({ id, keys }) => HISTORY_COMMANDS.includes(id) && keys?.includes(chordOf(event)));
  if (!command) return;
  event.preventDefault();
  void command.run();
}

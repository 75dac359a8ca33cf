import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { isCommand } from "../editing/commands.ts";
import type { Editor } from "../editing/editor.ts";
import { pickFiles, pickFolder } from "../files/dialogs.ts";
import { entriesOf } from "../files/dropped.ts";
import { type StoredModel, storedModels } from "../files/models/store.ts";
import { fileName } from "../files/paths.ts";
import { messageOf } from "../files/text.ts";
import { t, translateMessage } from "../language/translate.ts";
import type { Pictures } from "../look/pictures.ts";
import { confirmAction, openDialog } from "../ui/dialog.tsx";
import { useEditorEvents } from "../ui/hooks.ts";
import { chordOf } from "../ui/keys.ts";
import { addModelNode, nodesShowing, removeModel, setNormalised } from "./edits.ts";
import { importModels } from "./importing.ts";
import { MaterialEditor } from "./material-editor.tsx";
import { makeMovable } from "./movable.ts";

const HISTORY_COMMANDS = ["edit.undo", "edit.redo"];

export function openManageModels(editor: Editor, pictures: Pictures): void {
  void openDialog(t("Manage Models"), (close) => (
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
  const [failure, setFailure] = useState("");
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
  useLayoutEffect(() => {
    const row = root.current?.querySelector('[name="model"]:checked')?.closest("tr");
    row?.scrollIntoView({ block: "nearest" });
  }, [chosen]);

  async function importFrom(pick: () => Promise<File[]>): Promise<void> {
    const files = await pick();
    if (files.length === 0) return;
    setFailure("");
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
        <div class="model-list">
          <table>
            <thead>
              <tr>
                {[t("Model"), t("Triangles"), t("Uses"), t("Normalise"), t("Actions")].map(
                  (heading) => (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ),
                )}
              </tr>
            </thead>
            <tbody>
              {models.map((model) => (
                <ModelRow
                  key={model.entry.name}
                  editor={editor}
                  model={model}
                  isChosen={model.entry.name === chosen}
                  choose={choose}
                />
              ))}
            </tbody>
          </table>
        </div>
      )}
      {chosen !== undefined && (
        <MaterialEditor key={chosen} editor={editor} pictures={pictures} model={chosen} />
      )}
      <p class="aside">
        {models.length === 0 && `${t("This scene has no imported models.")} `}
        {t(
          "Pick a .glb, .gltf or .obj file together with its .bin, .mtl and texture files, or the folder that holds them.",
        )}
      </p>
      {failure && <p role="alert">{translateMessage(failure)}</p>}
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

interface RowProps {
  readonly editor: Editor;
  readonly model: StoredModel;
  readonly isChosen: boolean;
  readonly choose: (name: string) => void;
}

function ModelRow({ editor, model, isChosen, choose }: RowProps): JSX.Element {
  const { name, path, normalize } = model.entry;
  const triangles = model.parts?.reduce((sum, { indices }) => sum + indices.length / 3, 0);
  const uses = nodesShowing(editor.world, name).length;

  async function remove(): Promise<void> {
    const question = t("Nodes that show this model will show a cube instead. Nodes: {count}", {
      count: uses,
    });
    if (uses > 0 && !(await confirmAction(t("Remove {name}?", { name }), question, t("Remove"))))
      return;
    editor.change("Remove model", (edit) => removeModel(edit, name));
  }

  return (
    <tr>
      <th scope="row">
        <label>
          <input
            type="radio"
            name="model"
            aria-label={t("Materials of {name}", { name })}
            checked={isChosen}
            disabled={!model.parts}
            onChange={() => choose(name)}
          />
          <span>
            {name}
            <small>{fileName(path)}</small>
          </span>
        </label>
      </th>
      <td>
        {triangles?.toLocaleString(document.documentElement.lang) ?? (
          <span class="absent">{model.source ? t("Not loaded") : t("Missing")}</span>
        )}
      </td>
      <td>{uses}</td>
      <td>
        <input
          type="checkbox"
          aria-label={t("Normalise {name}", { name })}
          title={t("Scale it about the origin to a size of 2")}
          checked={normalize}
          onChange={() =>
            editor.change("Normalise model", (edit) => setNormalised(edit, name, !normalize))
          }
        />
      </td>
      <td>
        <button
          type="button"
          class="button"
          aria-label={t("Add to scene: {name}", { name })}
          onClick={() => editor.tryChange("Add", (edit) => addModelNode(edit, name))}
        >
          {t("Add to scene")}
        </button>{" "}
        <button
          type="button"
          class="button"
          aria-label={t("Remove {name}", { name })}
          onClick={remove}
        >
          {t("Remove")}
        </button>
      </td>
    </tr>
  );
}

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Editor } from "../editing/editor.ts";
import { pickFiles, pickFolder } from "../files/dialogs.ts";
import { entriesOf } from "../files/dropped.ts";
import { type StoredModel, storedModels } from "../files/models/store.ts";
import { fileName } from "../files/paths.ts";
import { messageOf } from "../files/text.ts";
import { t, translateMessage } from "../language/translate.ts";
import { confirmAction, openDialog } from "../ui/dialog.tsx";
import { useEditorEvents } from "../ui/hooks.ts";
import { addModelNode, nodesShowing, removeModel, setNormalised } from "./edits.ts";
import { importModels } from "./importing.ts";

export function openManageModels(editor: Editor): void {
  void openDialog(t("Manage Models"), (close) => <ManageModels editor={editor} close={close} />);
}

function ManageModels({ editor, close }: { editor: Editor; close: () => void }): JSX.Element {
  useEditorEvents(editor, "edited", "opened");
  const [failure, setFailure] = useState("");
  const models = storedModels(editor.world);

  async function importFrom(pick: () => Promise<File[]>): Promise<void> {
    const files = await pick();
    if (files.length === 0) return;
    setFailure("");
    try {
      await importModels(editor, await entriesOf(files), { addsNodes: false });
    } catch (error) {
      setFailure(messageOf(error));
    }
  }

  return (
    <div class="manage-models">
      {models.length > 0 && (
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
              <ModelRow key={model.entry.name} editor={editor} model={model} />
            ))}
          </tbody>
        </table>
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

function ModelRow({ editor, model }: { editor: Editor; model: StoredModel }): JSX.Element {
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
        {name}
        <small>{fileName(path)}</small>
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

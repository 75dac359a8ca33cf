/** The part of Manage models that lists the imported models. */

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { plural } from "../../../components/message.ts";
import { t, translate } from "../../base/language/translate.ts";
import { fileName } from "../../base/paths.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { StoredModel } from "../../core/files/models/store.ts";
import { addModelNode, nodesShowing, removeModel, setNormalised } from "../../core/models/edits.ts";
import { confirmAction } from "../../ui/dialog.tsx";

interface Props {
  readonly editor: Editor;
  readonly models: readonly StoredModel[];
  /** The name of the model whose materials are shown. */
  readonly chosen: string | undefined;
  readonly choose: (name: string) => void;
}

export function ModelTable({ editor, models, chosen, choose }: Props): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const row = list.current?.querySelector('[name="model"]:checked')?.closest("tr");
    row?.scrollIntoView({ block: "nearest" });
  }, [chosen]);
  const headings = [t("Model"), t("Triangles"), t("Uses"), t("Normalise"), t("Actions")];
  return (
    <div class="model-list" ref={list}>
      <table>
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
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
  );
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
    const question = translate(
      plural(
        uses,
        "{count} node shows this model, and will show a cube instead.",
        "{count} nodes show this model, and will show a cube instead.",
      ),
    );
    const title = t("Remove {name}?", { name });
    if (uses > 0 && !(await confirmAction(title, question, t("Remove")))) return;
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

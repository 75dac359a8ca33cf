/** The part of Manage models that lists one model's materials, beside a picture of it. */

import { Pencil } from "lucide";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Finish } from "../../../components/materials.ts";
import type { ModelSettings } from "../../../components/settings.ts";
import { kindNamed } from "../../../systems/nodes/catalogue.ts";
import { t } from "../../base/language/translate.ts";
import type { Edit } from "../../core/editing/edit.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { storedModels } from "../../core/files/models/store.ts";
import { changeMaterial, setMaterials } from "../../core/models/edits.ts";
import { type Material, materialsOf } from "../../core/models/materials.ts";
import { Icon } from "../../ui/icon.tsx";
import type { Pictures } from "../../ui/pictures.ts";
import { MaterialFields } from "./material-fields.tsx";

/** The side of the preview, in CSS pixels at the normal UI scale. */
const PREVIEW_SIZE = 176;

interface Props {
  readonly editor: Editor;
  readonly pictures: Pictures;
  /** The name of an imported model. */
  readonly model: string;
}

export function MaterialEditor({ editor, pictures, model }: Props): JSX.Element | null {
  const [chosenName, choose] = useState<string | null>(null);
  const gesture = useGesture(editor);
  const section = useRef<HTMLElement>(null);
  const stored = storedModels(editor.world).find(({ entry }) => entry.name === model);
  const materials = stored ? materialsOf(stored) : [];
  const chosen = materials.find(({ name }) => name === chosenName) ?? materials.at(0);
  if (!chosen) return null;

  const adjust = (values: Partial<Finish>): void =>
    gesture.update((edit) => changeMaterial(edit, model, chosen.name, values));
  function resetAll(): void {
    editor.change("Reset materials", (edit) => setMaterials(edit, model, []));
    section.current?.querySelector<HTMLElement>(".material-list :checked")?.focus();
  }

  return (
    <section class="materials settings" aria-labelledby="materials-title" ref={section}>
      <header>
        <h3 id="materials-title">{t("Materials of {name}", { name: model })}</h3>
        <button type="button" class="button" disabled={!stored?.entry.materials} onClick={resetAll}>
          {t("Reset all")}
        </button>
      </header>
      <div class="material-list" role="radiogroup" aria-labelledby="materials-title">
        {materials.map((material) => (
          <label key={material.name}>
            <input
              type="radio"
              name="material"
              checked={material === chosen}
              onChange={() => choose(material.name)}
            />
            <i style={{ background: material.changes.color ?? material.original.color }} />
            <span>{labelOf(material)}</span>
            {Object.keys(material.changes).length > 0 && (
              <small role="img" aria-label={t("edited")} title={t("edited")}>
                <Icon of={Pencil} />
              </small>
            )}
          </label>
        ))}
      </div>
      <fieldset key={chosen.name} aria-label={labelOf(chosen)}>
        <MaterialFields material={chosen} adjust={adjust} settle={gesture.end} />
      </fieldset>
      <ModelPreview pictures={pictures} model={model} />
    </section>
  );
}

function labelOf({ name }: Material): string {
  return name || t("No material");
}

interface Gesture {
  /** Makes the change anew from where the gesture began, so going back there leaves no step. */
  update(make: (edit: Edit) => void): void;
  end(): void;
}

/** One undo step for a whole drag. The component is rendered again for each update. */
function useGesture(editor: Editor): Gesture {
  const open = useRef<Edit | null>(null);
  const [, refresh] = useState({});
  const pending = (): Edit | null => (editor.pendingEdit === open.current ? open.current : null);
  function end(): void {
    if (pending()) editor.commit();
  }
  useLayoutEffect(() => end, []);
  return {
    update(make) {
      open.current = pending() ?? editor.begin("Edit material");
      open.current.revert();
      make(open.current);
      refresh({});
    },
    end,
  };
}

function ModelPreview({ pictures, model }: Omit<Props, "editor">): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const untinted = { ...(kindNamed("Model").initial as ModelSettings), model };
    const picture = pictures.preview(untinted, PREVIEW_SIZE * devicePixelRatio)?.canvas;
    if (!picture || !canvas.current) return;
    canvas.current.width = canvas.current.height = picture.width;
    canvas.current.getContext("2d")?.drawImage(picture, 0, 0);
  });
  return <canvas ref={canvas} role="img" aria-label={t("Preview of {name}", { name: model })} />;
}

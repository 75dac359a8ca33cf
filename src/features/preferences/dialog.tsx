import type { JSX } from "preact";
import { t } from "../../base/language/translate.ts";
import { DEFAULT_PREFERENCES } from "../../base/preferences.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { useEditorEvents } from "../../ui/hooks.ts";
import { Range, Select } from "./controls.tsx";
import { type Field, fieldGroups } from "./fields.ts";
import type { ThemeLibrary } from "./library.ts";

export async function openPreferences(themes: ThemeLibrary): Promise<void> {
  await openDialog(
    () => t("Preferences"),
    (close) => <Form themes={themes} close={close} />,
  );
}

function Form({ themes, close }: { themes: ThemeLibrary; close: () => void }): JSX.Element {
  const { editor } = themes;
  useEditorEvents(editor, "preferences");
  const values = { ...editor.preferences, theme: themes.chosenId };
  return (
    <>
      <div class="preferences settings">
        {fieldGroups(themes).map(({ title, fields }) => (
          <fieldset key={fields[0].key}>
            <legend>{title}</legend>
            {fields.map((field) => (
              <div class="setting" key={field.key}>
                <label for={`preference-${field.key}`}>{field.label}</label>
                <Control
                  field={field}
                  value={values[field.key]}
                  set={(value) => editor.setPreferences({ [field.key]: value })}
                />
              </div>
            ))}
          </fieldset>
        ))}
      </div>
      <footer>
        <button
          type="button"
          class="button"
          onClick={() => editor.setPreferences(DEFAULT_PREFERENCES)}
        >
          {t("Reset to defaults")}
        </button>
        <button type="button" class="button primary" onClick={() => close()}>
          {t("Done")}
        </button>
      </footer>
    </>
  );
}

interface ControlProps {
  readonly field: Field;
  readonly value: unknown;
  readonly set: (value: unknown) => void;
}

function Control({ field, value, set }: ControlProps): JSX.Element {
  const id = `preference-${field.key}`;
  switch (field.type) {
    case "choice":
      return <Select id={id} value={String(value)} set={set} choices={field.choices} />;
    case "range":
      return (
        <Range
          id={id}
          value={Number(value)}
          set={set}
          {...field.range}
          waitsForRelease={field.key === "uiScale"}
        />
      );
    case "color":
      return (
        <input
          id={id}
          type="color"
          value={String(value)}
          onInput={({ currentTarget }) => set(currentTarget.value)}
        />
      );
    case "checkbox":
      return (
        <input
          id={id}
          type="checkbox"
          checked={value === true}
          onChange={({ currentTarget }) => set(currentTarget.checked)}
        />
      );
  }
}

import type { JSX } from "preact";
import { t, translate } from "../../base/language/translate.ts";
import type { PreferenceDeclaration, PreferenceKey } from "../../base/preferences.ts";
import { DEFAULT_PREFERENCES, PREFERENCES } from "../../base/preferences.ts";
import type { ThemeLibrary } from "../../shell/preferences/theme-library.ts";
import { openDialog } from "../../ui/dialog.tsx";
import { useEditorEvents } from "../../ui/hooks.ts";
import { Range, Select, translated } from "./controls.tsx";

const KEYS = Object.keys(PREFERENCES) as PreferenceKey[];
const GROUPS = [...new Set(KEYS.flatMap((key) => PREFERENCES[key].group ?? []))];

export async function openPreferences(themes: ThemeLibrary): Promise<void> {
  await openDialog(
    () => t("Preferences"),
    (close) => <Form themes={themes} close={close} />,
  );
}

function Form({ themes, close }: { themes: ThemeLibrary; close: () => void }): JSX.Element {
  const { editor } = themes;
  useEditorEvents(editor, "preferences");
  return (
    <>
      <div class="preferences settings">
        {GROUPS.map((group) => (
          <fieldset key={group.text}>
            <legend>{translate(group)}</legend>
            {KEYS.filter((key) => PREFERENCES[key].group === group).map((key) => (
              <div class="setting" key={key}>
                <label for={`preference-${key}`}>{translate(PREFERENCES[key].label)}</label>
                <Control name={key} themes={themes} />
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

function Control({ name, themes }: { name: PreferenceKey; themes: ThemeLibrary }): JSX.Element {
  const { editor } = themes;
  const declared: PreferenceDeclaration = PREFERENCES[name];
  const id = `preference-${name}`;
  const value = editor.preferences[name];
  const set = (value: unknown): void => editor.setPreferences({ [name]: value });
  switch (declared.type) {
    case "theme":
      return (
        <Select id={id} value={themes.chosenId} set={set} choices={translated(themes.names)} />
      );
    case "choice":
      return (
        <Select id={id} value={String(value)} set={set} choices={translated(declared.choices)} />
      );
    case "range": {
      const { min, max, step } = declared;
      return (
        <Range
          {...{ id, set, min, max, step }}
          value={Number(value)}
          waitsForRelease={name === "uiScale"}
        />
      );
    }
    case "color":
      return (
        <input
          id={id}
          type="color"
          value={String(value)}
          onInput={({ currentTarget }) => set(currentTarget.value)}
        />
      );
    case "toggle":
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

import { type Message, msg } from "../../../../components/message.ts";
import {
  PREFERENCES,
  type PreferenceDeclaration,
  type PreferenceKey,
} from "../../../base/preferences.ts";
import type { Action, Command } from "../commands.ts";
import type { Editor } from "../editor.ts";

/** Menus offer these for a colour. The dialog offers any. */
const COLORS = {
  "#ff9f2e": msg("Orange"),
  "#4db8ff": msg("Blue"),
  "#ffe14d": msg("Yellow"),
  "#5ce07a": msg("Green"),
  "#ff6ad5": msg("Pink"),
  "#ffffff": msg("White"),
};

/** The menu entries of these preferences: a tick, a slider, or a submenu of choices. */
export function preferenceActions(editor: Editor, ...keys: PreferenceKey[]): Action[] {
  return keys.flatMap((key) => actionsOf(editor, key, PREFERENCES[key]));
}

function actionsOf(editor: Editor, key: PreferenceKey, declared: PreferenceDeclaration): Action[] {
  const id = `preferences.${key}`;
  const { label } = declared;
  const set = (value: unknown): void => editor.setPreferences({ [key]: value });
  const choice = ([value, name]: [string, Message]): Command => ({
    id: `${id}.${value}`,
    label: name,
    path: [label],
    isChecked: () => editor.preferences[key] === value,
    run: () => set(value),
  });
  switch (declared.type) {
    case "toggle": {
      const isChecked = (): boolean => editor.preferences[key] === true;
      return [{ id, label, isChecked, run: () => set(!isChecked()) }];
    }
    case "range": {
      const { min, max, step } = declared;
      return [{ id, label, min, max, step, get: () => Number(editor.preferences[key]), set }];
    }
    case "choice":
      return Object.entries(declared.choices).map(choice);
    case "color":
      return Object.entries(COLORS).map((entry) => ({ ...choice(entry), swatch: entry[0] }));
    case "theme":
      // Themes come and go, so their library offers them.
      return [];
  }
}

import { type PreferenceOf, type Preferences, RANGES } from "../../../base/preferences.ts";
import type { Command, Slider } from "../commands.ts";
import type { Editor } from "../editor.ts";

/** One command for each value of a preference. `labels` maps the values to their names. */
export function preferenceChoices<K extends keyof Preferences>(
  editor: Editor,
  key: K,
  menu: string,
  labels: Record<Preferences[K] & string, string>,
): Command[] {
  return Object.entries<string>(labels).map(([value, label]) => ({
    id: `preferences.${key}.${value}`,
    label,
    path: [menu],
    isChecked: () => editor.preferences[key] === value,
    run: () => editor.setPreferences({ [key]: value }),
  }));
}

export function preferenceSlider(editor: Editor, key: PreferenceOf<number>, label: string): Slider {
  return {
    id: `preferences.${key}`,
    label,
    ...RANGES[key],
    get: () => editor.preferences[key],
    set: (value) => editor.setPreferences({ [key]: value }),
  };
}

export function preferenceToggle(
  editor: Editor,
  key: PreferenceOf<boolean>,
  label: string,
): Command {
  return {
    id: `preferences.${key}`,
    label,
    isChecked: () => editor.preferences[key],
    run: () => editor.setPreferences({ [key]: !editor.preferences[key] }),
  };
}

export function preferenceCommands(editor: Editor): Command[] {
  return [
    ...preferenceChoices(editor, "grid", "Grid", {
      dots: "Dots",
      squares: "Squares",
      none: "None",
    }),
    ...preferenceChoices(editor, "pinStyle", "Pins", {
      shapes: "A shape for each type",
      sockets: "Round sockets",
      squares: "Squares",
    }),
    ...preferenceChoices(editor, "angleUnit", "Angles", { radians: "Radians", degrees: "Degrees" }),
    ...preferenceChoices(editor, "wheel", "Scrolling", {
      auto: "Wheel zooms, trackpad pans",
      zoom: "Always zooms",
      pan: "Always pans",
    }),
    preferenceToggle(editor, "minimap", "Minimap"),
  ];
}

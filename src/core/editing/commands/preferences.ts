import { type Message, msg } from "../../../../components/message.ts";
import { type PreferenceOf, type Preferences, RANGES } from "../../../base/preferences.ts";
import type { Command, Slider } from "../commands.ts";
import type { Editor } from "../editor.ts";

/** One command for each value of a preference. `labels` maps the values to their names. */
export function preferenceChoices<K extends keyof Preferences>(
  editor: Editor,
  key: K,
  menu: Message,
  labels: Record<Preferences[K] & string, Message>,
): Command[] {
  return Object.entries<Message>(labels).map(([value, label]) => ({
    id: `preferences.${key}.${value}`,
    label,
    path: [menu],
    isChecked: () => editor.preferences[key] === value,
    run: () => editor.setPreferences({ [key]: value }),
  }));
}

export function preferenceSlider(
  editor: Editor,
  key: PreferenceOf<number>,
  label: Message,
): Slider {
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
  label: Message,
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
    ...preferenceChoices(editor, "grid", msg("Grid"), {
      dots: msg("Dots"),
      squares: msg("Squares"),
      none: msg("None"),
    }),
    ...preferenceChoices(editor, "pinStyle", msg("Pins"), {
      shapes: msg("A shape for each type"),
      sockets: msg("Round sockets"),
      squares: msg("Squares"),
    }),
    ...preferenceChoices(editor, "angleUnit", msg("Angles"), {
      radians: msg("Radians"),
      degrees: msg("Degrees"),
    }),
    ...preferenceChoices(editor, "wheel", msg("Scrolling"), {
      auto: msg("Wheel zooms, trackpad pans"),
      zoom: msg("Always zooms"),
      pan: msg("Always pans"),
    }),
    preferenceToggle(editor, "minimap", msg("Minimap")),
  ];
}

import { type Message, msg, verbatim } from "../../../components/message.ts";
import type { Theme } from "../../base/themes/theme.ts";
import {
  BUILT_IN_THEMES,
  type CustomTheme,
  customTheme,
  isBuiltIn,
  LONGEST_NAME,
  type ThemeChanges,
  withChanges,
} from "../../base/themes/themes.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Memory } from "./store.ts";
import { validThemes } from "./validation.ts";

const STORAGE_KEY = "themes.1";

export const idOf = ({ name }: CustomTheme): string => `custom:${name}`;

/** The themes to choose from. `preferences.theme` holds the id of the chosen one. */
export class ThemeLibrary {
  #custom: CustomTheme[];

  constructor(
    readonly editor: Editor,
    readonly memory: Memory,
    readonly systemMode: () => Theme["mode"],
  ) {
    this.#custom = validThemes(memory.recall(STORAGE_KEY));
  }

  get custom(): readonly CustomTheme[] {
    return this.#custom;
  }

  get chosenCustom(): CustomTheme | undefined {
    return this.#custom.find((theme) => idOf(theme) === this.editor.preferences.theme);
  }

  /** "system" stands in for a theme that no longer exists. */
  get chosenId(): string {
    const { theme } = this.editor.preferences;
    return isBuiltIn(theme) || this.chosenCustom ? theme : "system";
  }

  get chosen(): Theme {
    return this.chosenCustom ?? BUILT_IN_THEMES[this.#builtInId];
  }

  /** The chosen theme in the form that can be changed or written to a file. */
  get editable(): CustomTheme {
    return this.chosenCustom ?? customTheme(`My ${this.chosen.name}`, this.#builtInId);
  }

  /** What each choice of theme is called, by its id. */
  get names(): Record<string, Message> {
    return {
      system: msg("Follow the system"),
      dark: msg("Dark"),
      light: msg("Light"),
      projector: msg("Projector"),
      ...Object.fromEntries(this.custom.map((theme) => [idOf(theme), verbatim(theme.name)])),
    };
  }

  /** Adds a theme and chooses it. It gets a number if its name is taken. */
  add(theme: CustomTheme): void {
    this.#replace(undefined, theme);
  }

  /** A built-in theme stays as it is: the change goes to a copy. */
  change(changes: ThemeChanges): void {
    this.#replace(this.chosenCustom, withChanges(this.editable, changes));
  }

  rename(name: string): void {
    this.#replace(this.chosenCustom, { ...this.editable, name });
  }

  removeChosen(): void {
    const old = this.chosenCustom;
    if (!old) return;
    this.#keep(this.#others(old));
    this.editor.setPreferences({ theme: old.base });
  }

  get #builtInId(): CustomTheme["base"] {
    const { theme } = this.editor.preferences;
    return isBuiltIn(theme) ? theme : this.systemMode();
  }

  /** All but `old`, with any that another tab has added. */
  #others(old: CustomTheme | undefined): CustomTheme[] {
    const all = [...this.#custom, ...validThemes(this.memory.recall(STORAGE_KEY))];
    const byName = new Map(all.map((theme) => [theme.name, theme]));
    return [...byName.values()].filter(({ name }) => name !== old?.name);
  }

  #replace(old: CustomTheme | undefined, theme: CustomTheme): void {
    const others = this.#others(old);
    let { name } = theme;
    for (let number = 2; others.some((other) => other.name === name); number++) {
      name = `${theme.name.slice(0, LONGEST_NAME - 4)} ${number}`;
    }
    const named = { ...theme, name };
    this.#keep([...others, named]);
    this.editor.setPreferences({ theme: idOf(named) });
  }

  #keep(themes: CustomTheme[]): void {
    this.#custom = themes.sort((a, b) => a.name.localeCompare(b.name));
    this.memory.remember(STORAGE_KEY, themes);
  }
}

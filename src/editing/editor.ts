import mitt from "mitt";
import { createWorld, type World } from "../../components/world.ts";
import type { LoadedScene } from "../files/scene/world-codec.ts";
import { DARK_THEME, type Theme } from "../look/theme.ts";
import { Commands } from "./commands.ts";
import { changesContent, changesSelection, type Difference } from "./difference.ts";
import { Edit } from "./edit.ts";
import { History } from "./history.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "./preferences.ts";

export interface Notice {
  readonly level: "info" | "warning" | "error";
  readonly text: string;
  readonly details?: readonly string[];
}

/** Rare events only. Whatever changes every frame is read from the world. */
export type EditorEvents = {
  opened: undefined;
  /** A step was recorded, undone or redone. */
  edited: Difference;
  preferences: Preferences;
  /** A Scene View was added or closed. */
  views: undefined;
  notice: Notice;
};

/** The open scene with its history: what the views draw and the commands act on. */
export class Editor {
  readonly events = mitt<EditorEvents>();
  readonly commands = new Commands();
  /** Replaced when another scene opens, so never keep it. */
  world: World = createWorld();
  warnings: string[] = [];
  /** The file name without its extension. */
  name = "Untitled";
  history = new History();
  theme: Theme = DARK_THEME;
  preferences: Preferences = DEFAULT_PREFERENCES;
  #edit: Edit | null = null;

  open({ world, warnings }: LoadedScene, name: string): void {
    this.cancel();
    this.world = world;
    this.warnings = warnings;
    this.name = name;
    this.history = new History();
    this.events.emit("opened");
  }

  /** The edit of a gesture in progress. */
  get pendingEdit(): Edit | null {
    return this.#edit;
  }

  /** Opens an edit that lasts until `commit` or `cancel`, as for a drag. */
  begin(label: string): Edit {
    this.commit();
    this.#edit = new Edit(this.world, label);
    return this.#edit;
  }

  commit(): void {
    const step = this.#edit?.difference();
    this.#edit = null;
    if (!step || !(changesContent(step) || changesSelection(step))) return;
    this.history.record(step);
    this.events.emit("edited", step);
  }

  cancel(): void {
    this.#edit?.revert();
    this.#edit = null;
  }

  /** Makes one undo step, or none of it if `make` throws. */
  change<T>(label: string, make: (edit: Edit) => T): T {
    const edit = this.begin(label);
    try {
      const result = make(edit);
      this.commit();
      return result;
    } catch (error) {
      this.cancel();
      throw error;
    }
  }

  undo(): void {
    this.commit();
    const step = this.history.undo(this.world);
    if (step) this.events.emit("edited", step);
  }

  redo(): void {
    this.commit();
    const step = this.history.redo(this.world);
    if (step) this.events.emit("edited", step);
  }

  setPreferences(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    this.events.emit("preferences", this.preferences);
  }

  notify(level: Notice["level"], text: string, details?: readonly string[]): void {
    this.events.emit("notice", { level, text, details });
  }
}

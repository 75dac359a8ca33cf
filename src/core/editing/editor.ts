import mitt from "mitt";
import type { Message } from "../../../components/message.ts";
import { createWorld, type World } from "../../../components/world.ts";
import { ImpossibleEdit } from "../../base/errors.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "../../base/preferences.ts";
import { DARK_THEME, type Theme } from "../../base/themes/theme.ts";
import type { LoadedScene } from "../files/scene/world-codec.ts";
import { Commands } from "./commands.ts";
import { changesContent, changesSelection, type Difference } from "./difference.ts";
import { Edit } from "./edit.ts";
import { History } from "./history.ts";
import type { Origin } from "./origin.ts";
import { SavedState } from "./saved-state.ts";

export interface Notice {
  readonly level: "info" | "warning" | "error";
  readonly text: Message;
  readonly details?: readonly Message[];
  /** A button, which also dismisses the notice. */
  readonly action?: { readonly label: Message; run(): void | Promise<void> };
}

/** Rare events only. Whatever changes every frame is read from the world. */
export type EditorEvents = {
  /** `editor.world` is another one: a scene has opened, or a working copy has come or gone. */
  worldReplaced: { readonly isNewScene: boolean };
  /** A scene has opened, and all that follows the world has heard of it. */
  opened: undefined;
  /** A step was recorded, undone or redone. */
  edited: Difference;
  /** A button of the cycle with this id was pressed, which may have changed whether it plays. */
  played: number;
  /** A button on the node with this id was pressed. */
  pressed: { readonly id: number; readonly control: string };
  saved: undefined;
  /** The scene was handed to the user as a web page. */
  pageExported: undefined;
  /** A presentation began, moved to another stop or ended. */
  presenting: undefined;
  preferences: Preferences;
  /** A Scene View was added or closed. */
  views: undefined;
  /** A script chose the part of the workspace to show. */
  workArea: undefined;
  notice: Notice;
};

/** The open scene with its history: what the views draw and the commands act on. */
export class Editor {
  readonly events = mitt<EditorEvents>();
  readonly commands = new Commands();
  /** Never keep it past `worldReplaced`. */
  world: World = createWorld();
  warnings: Message[] = [];
  /** The file name without its extension. */
  name = "Untitled";
  history = new History();
  theme: Theme = DARK_THEME;
  preferences: Preferences = DEFAULT_PREFERENCES;
  origin: Origin = {};
  /** How time passes for the whole scene. Views glide regardless. */
  readonly transport = { paused: false, speed: 1 };
  #setAside: Pick<Editor, "world" | "history"> | null = null;
  #saved: SavedState | null = new SavedState(this.world, this.history);
  #edit: Edit | null = null;

  open({ world, warnings }: LoadedScene, name: string, origin: Origin = {}): void {
    this.cancel();
    this.#setAside = null;
    this.world = world;
    this.warnings = warnings;
    this.name = name;
    this.history = new History();
    this.origin = origin;
    this.#saved = origin.isUnsaved ? null : new SavedState(world, this.history);
    this.events.emit("worldReplaced", { isNewScene: true });
    this.events.emit("opened");
  }

  /** What saving and sharing take: never a working copy. */
  get original(): Pick<Editor, "world" | "history"> {
    return this.#setAside ?? this;
  }

  /** Sets the world and its history aside, out of reach of every edit, until `dropWorkingCopy`. */
  useWorkingCopy(world: World): void {
    this.commit();
    this.#setAside ??= { world: this.world, history: this.history };
    this.world = world;
    this.history = new History();
    this.events.emit("worldReplaced", { isNewScene: false });
  }

  /** Takes back every edit of the working copy, for good. */
  discardEdits(): void {
    if (!this.#setAside) return;
    this.commit();
    while (this.history.last) this.undo();
    this.history = new History();
  }

  dropWorkingCopy(): void {
    if (!this.#setAside) return;
    this.cancel();
    ({ world: this.world, history: this.history } = this.#setAside);
    this.#setAside = null;
    this.events.emit("worldReplaced", { isNewScene: false });
  }

  get isUnsaved(): boolean {
    return !this.#saved?.isCurrent;
  }

  /** `state` is what was written. The scene may have moved on since. */
  markSaved(state: SavedState, name: string, origin: Origin): void {
    this.#saved = state;
    this.name = name;
    this.origin = origin;
    this.events.emit("saved");
  }

  /** The edit of a gesture in progress. */
  get pendingEdit(): Edit | null {
    return this.#edit;
  }

  /** Opens an edit that lasts until `commit` or `cancel`, as for a drag. */
  begin(label: string): Edit {
    this.commit();
    this.#edit = new Edit(this.world, label, this.world.layout.openGroup);
    return this.#edit;
  }

  commit(): void {
    // Repeating it in linked groups may pass the limit on nodes.
    const step = this.attempt(() => this.#edit?.difference());
    this.#edit = null;
    if (step) this.record(step);
  }

  /** Makes an undo step of a finished edit, unless it changed nothing. */
  record(step: Difference): void {
    if (!(changesContent(step) || changesSelection(step))) return;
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

  /** `change`, for a gesture or a command that may be impossible. Then it says why instead. */
  tryChange<T>(label: string, make: (edit: Edit) => T): T | undefined {
    return this.attempt(() => this.change(label, make));
  }

  /** If `work` is impossible, cancels the open edit, says why and gives undefined. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof ImpossibleEdit)) throw error;
      this.cancel();
      this.notify("error", error.reason);
      return undefined;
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

  notify(level: Notice["level"], text: Message, details?: readonly Message[]): void {
    this.events.emit("notice", { level, text, details });
  }
}

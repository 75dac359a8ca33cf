/** One record for each thing that people can ask for, shared by menus, keys, palette and API. */

import type { Message } from "../../../components/message.ts";

interface Entry {
  /** Stable: scripts and embedders use it. */
  readonly id: string;
  readonly label: Message;
  /** Other names by which the palette finds it. */
  readonly aliases?: readonly string[];
  /** The submenus that lead to it, which also tell it apart in the palette. */
  readonly path?: readonly Message[];
  /** It belongs in the menu of the selected nodes whenever this is true. */
  readonly suitsSelection?: () => boolean;
  readonly isAvailable?: () => boolean;
}

export interface Command extends Entry {
  /** As in "Mod+Shift+Z", where Mod is Ctrl or Cmd. The first is the one that menus show. */
  readonly keys?: readonly string[];
  /** Its keys work only while the focus is within an element that matches this selector. */
  readonly within?: string;
  /** Its keys work in fields and dialogs too. What is being typed is accepted first. */
  readonly worksWhileTyping?: boolean;
  /** The browser answers this key with an event of its own, so it is shown but not intercepted. */
  readonly isBrowserKey?: boolean;
  /** Shown in the palette and searched too. */
  readonly help?: Message;
  readonly isChecked?: () => boolean;
  /** A CSS colour to show beside the label. */
  readonly swatch?: string;
  readonly run: () => void | Promise<void>;
}

/** A number to slide. `set` is called all along the way, and `done` once at the end. */
export interface Slider extends Entry {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly get: () => number;
  readonly set: (value: number) => void;
  readonly done?: () => void;
}

export type Action = Command | Slider;

export function isCommand(action: Action): action is Command {
  return "run" in action;
}

export function isAvailable(action: Action): boolean {
  return (action.suitsSelection?.() ?? true) && (action.isAvailable?.() ?? true);
}

export class Commands {
  readonly #fixed = new Map<string, Action>();
  readonly #sources: (() => readonly Action[])[] = [];
  #isAllowed: ((id: string) => boolean) | null = null;

  /** Whether this is a visitor's page, on which the graph can be explored but not rebuilt. */
  get isRestricted(): boolean {
    return this.#isAllowed !== null;
  }

  /** From now on every other command is unavailable, including those that are added later. */
  restrictTo(isAllowed: (id: string) => boolean): void {
    this.#isAllowed = isAllowed;
  }

  add(...actions: readonly Action[]): void {
    for (const action of actions) {
      if (this.#fixed.has(action.id)) throw new Error(`Two commands have the id "${action.id}".`);
      this.#fixed.set(action.id, action);
    }
  }

  /** For commands that come and go, such as one for each imported model. */
  addSource(source: () => readonly Action[]): void {
    this.#sources.push(source);
  }

  all(): Action[] {
    const actions = [...this.#fixed.values(), ...this.#sources.flatMap((source) => source())];
    return actions.map((action) => this.#offered(action));
  }

  has(id: string): boolean {
    return this.#find(id) !== undefined;
  }

  get(id: string): Action {
    const action = this.#find(id);
    if (!action) throw new RangeError(`There is no command called "${id}".`);
    return this.#offered(action);
  }

  /** A command that is not available just now does nothing. A slider takes `value`. */
  run(id: string, value?: number): void | Promise<void> {
    const action = this.get(id);
    if (!isAvailable(action)) return;
    if (isCommand(action)) return action.run();
    if (value === undefined || !Number.isFinite(value)) {
      throw new TypeError(`"${id}" needs a number from ${action.min} to ${action.max}.`);
    }
    action.set(Math.min(Math.max(value, action.min), action.max));
    action.done?.();
  }

  #find(id: string): Action | undefined {
    return this.#fixed.get(id) ?? this.all().find((candidate) => candidate.id === id);
  }

  #offered(action: Action): Action {
    if (this.#isAllowed?.(action.id) ?? true) return action;
    return { ...action, isAvailable: () => false };
  }
}

import { msg } from "../../../components/message.ts";
import { DEFAULT_PREFERENCES, type Preferences } from "../../base/preferences.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { recall, remember } from "../../ui/local-storage.ts";
import { validPreferences } from "./validation.ts";

const STORAGE_KEY = "preferences.1";

export interface Memory {
  recall(key: string): unknown;
  remember(key: string, value: unknown): void;
}

/** Starts empty and keeps nothing, as a kiosk should. */
export const NO_MEMORY: Memory = { recall() {}, remember() {} };

/** The browser's storage. The user is told once if it refuses. */
export function browserMemory(editor: Editor): Memory {
  let hasWarned = false;
  return {
    recall,
    remember(key, value) {
      if (remember(key, value) || hasWarned) return;
      hasWarned = true;
      editor.notify(
        "warning",
        msg(
          "The browser's storage is full or blocked, so preferences and themes last only for this visit.",
        ),
      );
    },
  };
}

/** Loads the preferences, and stores each change. `forThisVisit` overrides them, unstored. */
export function keepPreferences(
  editor: Editor,
  memory: Memory,
  forThisVisit: Partial<Preferences> = {},
): void {
  const stored = (): Partial<Preferences> => validPreferences(memory.recall(STORAGE_KEY));
  editor.setPreferences({ ...stored(), ...forThisVisit });
  let last = editor.preferences;
  editor.events.on("preferences", (next) => {
    const changed = (Object.keys(next) as (keyof Preferences)[]).filter(
      (key) => next[key] !== last[key],
    );
    last = next;
    if (changed.length === 0) return;
    // Only what changed is written, so that tabs keep each other's choices.
    const kept: Record<string, unknown> = stored();
    for (const key of changed) {
      if (next[key] === DEFAULT_PREFERENCES[key]) delete kept[key];
      else kept[key] = next[key];
    }
    memory.remember(STORAGE_KEY, kept);
  });
}

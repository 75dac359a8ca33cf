/** The Preferences dialog, the Style Editor and theme files. */

import "./preferences.css";
import { msg } from "../../../components/message.ts";
import type { FileEntry } from "../../core/files/folder.ts";
import type { Page } from "../../shell/page.ts";
import { addLazyPanel } from "../../ui/lazy-panel.ts";

export interface ThemeFiles {
  openThemes(entries: FileEntry[]): Promise<void>;
}

export function addPreferences({ editor, dock, themes }: Page): ThemeFiles {
  editor.commands.add({
    id: "app.preferences",
    label: msg("Preferences…"),
    keys: ["Mod+,"],
    run: async () => (await import("./dialog.tsx")).openPreferences(themes),
  });
  const panel = { id: "styleEditor", title: msg("Style Editor"), home: "right" } as const;
  addLazyPanel(dock, editor, panel, async (element) => {
    (await import("./style-editor.tsx")).showStyleEditor(element, themes);
  });
  return {
    openThemes: async (entries) => (await import("./theme-files.ts")).openThemes(themes, entries),
  };
}

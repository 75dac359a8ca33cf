import { download } from "../files/dialogs.ts";
import { messageOf } from "../files/text.ts";
import { readTheme, writeTheme } from "../look/theme-file.ts";
import type { ThemeLibrary } from "./library.ts";

/** Adds each theme and shows the last. A file that is refused changes nothing. */
export async function importThemes(themes: ThemeLibrary, files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      const name = file.name.replace(/\.\w+$/, "") || "Imported";
      const { theme, notes } = readTheme(await file.arrayBuffer(), name);
      themes.add(theme);
      themes.editor.notify("info", `The theme ${themes.chosen.name} was imported.`, notes);
    } catch (error) {
      themes.editor.notify(
        "error",
        `${file.name} could not be imported as a theme. ${messageOf(error)}`,
      );
    }
  }
}

export function exportTheme({ editable }: ThemeLibrary): void {
  download(`${editable.name}.yml`, new Blob([writeTheme(editable)], { type: "application/yaml" }));
}

import { msg } from "../../../components/message.ts";
import { messageOf, UserError } from "../../base/errors.ts";
import { fileName, THEME_FILE, withoutExtension } from "../../base/paths.ts";
import { readTheme, type ThemeFile, writeTheme } from "../../base/themes/theme-file.ts";
import { entriesMatching, type FileEntry } from "../../core/files/folder.ts";
import type { ThemeLibrary } from "../../shell/preferences/theme-library.ts";
import { download } from "../../ui/files/dialogs.ts";
import { entriesOf } from "../../ui/files/dropped.ts";

export async function readThemeFile({ path, read }: FileEntry): Promise<ThemeFile> {
  return readTheme(await read(), withoutExtension(fileName(path)).normalize("NFC") || "Imported");
}

function reportFailure({ editor }: ThemeLibrary, file: string, error: unknown): void {
  editor.notify(
    "error",
    msg("{file} could not be imported as a theme. {reason}", { file, reason: messageOf(error) }),
  );
}

/** Adds each theme and shows the last. A refused one changes nothing; its error is returned. */
async function addThemes(themes: ThemeLibrary, entries: readonly FileEntry[]): Promise<unknown[]> {
  const errors: unknown[] = [];
  for (const entry of entries) {
    try {
      const { theme, notes } = await readThemeFile(entry);
      themes.add(theme);
      themes.editor.notify(
        "info",
        msg("The theme {name} was imported.", { name: themes.chosen.name }),
        notes,
      );
    } catch (error) {
      reportFailure(themes, fileName(entry.path), error);
      errors.push(error);
    }
  }
  return errors;
}

/** Adds the themes among some files. Tells the user of a failure, and passes it on. */
export async function openThemes(
  themes: ThemeLibrary,
  entries: readonly FileEntry[],
): Promise<void> {
  const errors = await addThemes(themes, entriesMatching(entries, THEME_FILE));
  if (errors.length > 0) throw errors[0];
}

/** Adds files picked as themes, whatever they are called. A zip stands for those in it. */
export async function importThemes(themes: ThemeLibrary, files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      const entries = await entriesOf([file]);
      const found = entries[0]?.path === file.name ? entries : entriesMatching(entries, THEME_FILE);
      if (found.length === 0) throw new UserError(msg("There is no .yml file in it."));
      await addThemes(themes, found);
    } catch (error) {
      reportFailure(themes, file.name, error);
    }
  }
}

export function exportTheme({ editable }: ThemeLibrary): void {
  download(`${editable.name}.yml`, new Blob([writeTheme(editable)], { type: "application/yaml" }));
}

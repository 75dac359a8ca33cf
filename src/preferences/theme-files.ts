import { download } from "../files/dialogs.ts";
import { entriesMatching } from "../files/folder.ts";
import { bytesOfFile } from "../files/limits.ts";
import { fileName, withoutExtension } from "../files/paths.ts";
import { messageOf } from "../files/text.ts";
import { isZip, readZip } from "../files/zip.ts";
import { readTheme, type ThemeFile, writeTheme } from "../look/theme-file.ts";
import type { ThemeLibrary } from "./library.ts";

/** A zip stands for the first theme in it. */
export async function readThemeFile(file: File): Promise<ThemeFile> {
  const nameOf = (path: string): string =>
    withoutExtension(fileName(path)).normalize("NFC") || "Imported";
  const bytes = await bytesOfFile(file);
  if (!isZip(bytes)) return readTheme(bytes, nameOf(file.name));
  const [entry] = entriesMatching(readZip(bytes), /\.ya?ml$/i);
  if (!entry) throw new Error("There is no .yml file in it.");
  return readTheme(await entry.read(), nameOf(entry.path));
}

/** Adds each theme and shows the last. A file that is refused changes nothing. */
export async function importThemes(themes: ThemeLibrary, files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      const { theme, notes } = await readThemeFile(file);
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

/** Files that come from the user: picked, or dropped singly or as folders. */

import { msg } from "../../../components/message.ts";
import { misreadingsOf } from "../../base/code-pages.ts";
import { UserError } from "../../base/errors.ts";
import { bytesOfFile } from "../../base/limits.ts";
import { type FileEntry, usableEntries } from "../../core/files/folder.ts";
import { checkOneScript, SCRIPT_FILE } from "../../core/files/script-file.ts";
import { isZip, readZip } from "../../core/files/zip.ts";

/** All of a drop, with the files of folders named by their path. Call it during the event. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => !!entry);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...files];
  return (await Promise.all(entries.map(filesIn))).flat();
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...settle) =>
      (entry as FileSystemFileEntry).file(...settle),
    );
    return [new File([file], entry.fullPath.slice(1), { type: file.type })];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[][] = [];
  // A reader gives a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...settle) =>
      reader.readEntries(...settle),
    );
    if (batch.length === 0) return files.flat();
    files.push(...(await Promise.all(batch.filter(({ name }) => name[0] !== ".").map(filesIn))));
  }
}

/** A zip that comes by itself stands for what it holds. */
export async function entriesOf(files: readonly File[]): Promise<FileEntry[]> {
  if (files.length === 1 && isZip(await files[0].slice(0, 4).arrayBuffer())) {
    return readZip(await bytesOfFile(files[0]));
  }
  return usableEntries(
    files.map((file) => ({
      path: file.webkitRelativePath || file.name,
      aliases: misreadingsOf(file.webkitRelativePath || file.name),
      read: () => bytesOfFile(file),
    })),
  );
}

/** A file that was picked as a script, whatever it is called. A zip stands for the one in it. */
export async function pickedScript(file: File): Promise<FileEntry> {
  const entries = await entriesOf([file]);
  checkOneScript(entries);
  const script = entries.find(({ path }) => path === file.name || SCRIPT_FILE.test(path));
  if (!script) throw new UserError(msg("There is no .lua file in it."));
  return script;
}

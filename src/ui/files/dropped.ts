/** Files that come from the user: picked, or dropped singly or as folders. */

import { bytesOfFile } from "../../base/limits.ts";
import { type FileEntry, usableEntries } from "../../core/files/folder.ts";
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
      read: () => bytesOfFile(file),
    })),
  );
}

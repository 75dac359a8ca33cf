/** Places that files are read from: a drop, an archive, a server or a disk. */

import { bytesOfResponse } from "../../base/limits.ts";
import { fileName, folded, folderName, pathInside } from "../../base/paths.ts";

export interface Folder {
  /** Reads a path that `pathInside` gave. Resolves to nothing if there is no such file. */
  (path: string): Promise<Uint8Array | undefined>;
  /**
   * The paths of the files that have the name of the one that `from` refers to, likeliest first.
   * Absent where files cannot be listed.
   */
  search?(reference: string, from: string): string[];
}

export interface FileEntry {
  readonly path: string;
  /** Other readings of a path whose encoding is not known. */
  readonly aliases?: readonly string[];
  read(): Promise<Uint8Array>;
}

const SYSTEM_LITTER = /(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

/** Tidies the paths, and leaves out those that lead elsewhere and what macOS adds. */
export function usableEntries(entries: readonly FileEntry[]): FileEntry[] {
  return entries.flatMap((entry) => {
    const path = pathInside(entry.path);
    return path && !SYSTEM_LITTER.test(path) ? [{ ...entry, path }] : [];
  });
}

/**
 * The entries below `root`, found in any letter case and Unicode form. A file dialog cannot give
 * folders, so a file that lies directly in `root` stands in for a missing one of its name.
 */
export function folderOf(entries: readonly FileEntry[], root = ""): Folder {
  const exact = new Map(entries.map((entry) => [entry.path, entry]));
  const loose = new Map<string, FileEntry>();
  for (const entry of entries) {
    for (const path of [...(entry.aliases ?? []), entry.path]) {
      // The root is spelled one way, whichever reading of the rest is right.
      if (entry.path.startsWith(root)) loose.set(folded(below(root, path)), entry);
    }
  }
  const read: Folder = async (path) => {
    const entry =
      exact.get(root + path) ?? loose.get(folded(path)) ?? loose.get(folded(fileName(path)));
    return entry?.read();
  };
  read.search = (reference, from) => {
    const name = folded(fileName(reference));
    const paths = [...loose]
      .filter(([path]) => fileName(path) === name)
      .map(([, entry]) => below(root, entry.path));
    const nearness = (path: string): number => sharedStart(segments(path), segments(from));
    const likeness = (path: string): number =>
      sharedStart(segments(path).reverse(), segments(reference).reverse());
    return paths.sort((a, b) => nearness(b) - nearness(a) || likeness(b) - likeness(a));
  };
  return read;
}

const segments = (path: string): string[] => folded(path).split(/[/\\]/);

function sharedStart(a: readonly string[], b: readonly string[]): number {
  const differing = a.findIndex((segment, index) => segment !== b[index]);
  return differing < 0 ? a.length : differing;
}

function below(root: string, path: string): string {
  return path
    .split("/")
    .slice(root.split("/").length - 1)
    .join("/");
}

/** The files beside and below an address. */
export function folderAt(address: string): Folder {
  return async (path) => {
    const url = new URL(path.split("/").map(encodeURIComponent).join("/"), address);
    const response = await fetch(url).catch(() => undefined);
    // Some hosts answer every unknown address with their front page.
    if (!response?.ok || response.headers.get("Content-Type")?.includes("text/html")) return;
    return bytesOfResponse(response);
  };
}

export const NO_FILES: Folder = async () => undefined;

/** The entries whose path matches, nearest the top first and then in reading order. */
export function entriesMatching(entries: readonly FileEntry[], pattern: RegExp): FileEntry[] {
  const depth = ({ path }: FileEntry): number => folderName(path).split("/").length;
  return entries
    .filter(({ path }) => pattern.test(path))
    .sort((a, b) => depth(a) - depth(b) || a.path.localeCompare(b.path, "en", { numeric: true }));
}

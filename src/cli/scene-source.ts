import { readdir, realpath } from "node:fs/promises";
import { basename, dirname, join, sep } from "node:path";
import { DATA_FOLDER, folded } from "../base/paths.ts";

/** The part of someone's disk that they asked to serve: some scenes and their data. */
export interface SceneSource {
  /** The scenes' file names, in reading order. */
  names: string[];
  /** As `names`, but as they are now. */
  list(): Promise<string[]>;
  /** The file that these path segments name, if it is one of those served. */
  find(segments: string[]): Promise<string | undefined>;
}

export async function sourceOfFile(file: string): Promise<SceneSource> {
  const name = basename(file);
  const [realFile, folder] = await Promise.all([realpath(file), realpath(dirname(file))]);
  return {
    names: [name],
    list: async () => [name],
    find: async (segments) =>
      segments.length === 1 && segments[0] === name
        ? findInside(dirname(realFile), [basename(realFile)])
        : findData(folder, segments),
  };
}

/** Scenes saved into the folder later are found too, though `names` does not grow. */
export async function sourceOfFolder(path: string): Promise<SceneSource> {
  const folder = await realpath(path);
  const list = async (): Promise<string[]> =>
    (await readdir(folder, { withFileTypes: true }))
      .filter((entry) => entry.isFile() && isSceneName(entry.name))
      .map((entry) => entry.name)
      .sort(new Intl.Collator("en", { numeric: true }).compare);
  return {
    names: await list(),
    list,
    async find(segments) {
      if (segments.length > 1) return findData(folder, segments);
      const file = await findInside(folder, segments);
      return file && dirname(file) === folder && isSceneName(basename(file)) ? file : undefined;
    },
  };
}

/**
 * The real path that `segments` name under `folder`, or nothing if it is missing or lies outside.
 * `folder` is taken as a real path, so a folder that is itself a link holds nothing.
 */
export async function findInside(folder: string, segments: string[]): Promise<string | undefined> {
  if (!segments.every(isPlainName)) return undefined;
  const path = await realpath(join(folder, ...segments)).catch(() => undefined);
  return path?.startsWith(join(folder, sep)) ? path : undefined;
}

/** As `findInside`, but a name that is not there may differ in letter case or Unicode form. */
export async function findLoosely(folder: string, segments: string[]): Promise<string | undefined> {
  const spelled: string[] = [];
  for (const segment of segments) {
    const names = await readdir(join(folder, ...spelled)).catch((): string[] => []);
    const name = names.includes(segment)
      ? segment
      : names.find((other) => folded(other) === folded(segment));
    if (name === undefined) return undefined;
    spelled.push(name);
  }
  return findInside(folder, spelled);
}

async function findData(folder: string, [first, ...rest]: string[]): Promise<string | undefined> {
  return folded(first ?? "") === DATA_FOLDER
    ? findLoosely(join(folder, DATA_FOLDER), rest)
    : undefined;
}

function isPlainName(segment: string): boolean {
  return !/^\.{0,2}$|[/\\]/.test(segment);
}

function isSceneName(name: string): boolean {
  return !name.startsWith(".") && name.toLowerCase().endsWith(".scene");
}

import { mkdir, readdir, readFile, realpath, rm, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import { openBundle } from "../files/bundle.ts";
import { LIST_FILE, SCENE_FOLDER, sceneQuery, writeSceneList } from "../offline/scene-list.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { type Contents, readBytes, replaceInside } from "./disk.ts";
import { attempt, hasCode } from "./failures.ts";
import { findInside, type Shelf } from "./shelf.ts";
import { findBuiltPage, openTarget } from "./target.ts";
import { complain, printable } from "./terminal.ts";

/** Marks a folder as a site of ours, and lists the files that a later run may remove. */
const RECORD_FILE = "framewise-site.json";

/** Contents by path, with forward slashes. */
type Files = Map<string, Contents>;

export async function site(args: string[]): Promise<void> {
  const { operands } = parseArguments(args, []);
  if (operands.length < 1 || operands.length > 2) {
    throw new UsageError("site takes the folder OUT, after at most one FILE or FOLDER");
  }
  const [out, source] = operands.toReversed();
  const shelf = source === undefined ? undefined : (await openTarget(source)).shelf;
  const names = shelf?.names ?? [];
  const files = await readFolder(await findBuiltPage());
  const warnings = shelf ? await addScenes(files, shelf) : [];
  files.set(LIST_FILE, writeSceneList(names));

  await attempt(`write ${out}`, async () => {
    if (source !== undefined && (await liesWithin(source, out))) {
      throw new Error(`${source} lies inside it`);
    }
    await replaceSite(out, files);
  });
  for (const warning of warnings) complain(`warning: ${warning}`);
  console.log(`Wrote the site to ${printable(out)}. On a web host, add to its address:`);
  for (const name of names) console.log(`  ${printable(name)}: ${sceneQuery(name)}`);
  console.log("  The kiosk: ?kiosk");
}

async function readFolder(folder: string): Promise<Files> {
  const files: Files = new Map();
  for (const path of await readdir(folder, { recursive: true })) {
    const file = join(folder, path);
    if ((await stat(file)).isFile()) files.set(path.replaceAll(sep, "/"), await readFile(file));
  }
  return files;
}

/**
 * Adds each scene, and whatever opening it reads. A file goes under the name that was asked for,
 * since a web host, unlike `serve`, minds letter case. Returns the scenes' warnings.
 */
async function addScenes(files: Files, shelf: Shelf): Promise<string[]> {
  async function take(path: string): Promise<Uint8Array | undefined> {
    const file = await shelf.find(path.split("/"));
    if (!file || !(await stat(file)).isFile()) return undefined;
    const bytes = await readBytes(file);
    files.set(`${SCENE_FOLDER}/${path}`, bytes);
    return bytes;
  }
  const warnings: string[] = [];
  for (const name of shelf.names) {
    const scene = await attempt(`open ${name}`, async () => {
      const bytes = await take(name);
      if (!bytes) throw new Error("it is no longer there");
      return openBundle(bytes, take);
    });
    warnings.push(...scene.warnings.map((warning) => `${name}: ${warning}`));
  }
  return warnings;
}

async function liesWithin(path: string, folder: string): Promise<boolean> {
  const outer = await realpath(folder).catch(() => undefined);
  return outer !== undefined && join(await realpath(path), sep).startsWith(join(outer, sep));
}

/** What an earlier run wrote. Throws if the folder holds something else instead. */
async function earlierFiles(folder: string): Promise<string[]> {
  const entries = await readdir(folder).catch((error) => {
    if (hasCode(error, "ENOENT")) return [];
    throw error;
  });
  if (entries.length === 0) return [];
  const record = await readFile(join(folder, RECORD_FILE), "utf8")
    .then(JSON.parse)
    .catch(() => undefined);
  if (Array.isArray(record?.files)) return record.files.map(String);
  throw new Error("it is neither empty nor a site that framewise wrote");
}

/** Files that someone added, such as a host's settings, stay. */
async function replaceSite(out: string, files: Files): Promise<void> {
  const stale = (await earlierFiles(out)).filter((path) => !files.has(path));
  await mkdir(out, { recursive: true });
  const folder = await realpath(out);
  const record = (paths: string[]): Promise<void> =>
    replaceInside(folder, RECORD_FILE, `${JSON.stringify({ files: paths }, null, 2)}\n`);
  // First, so that a run which is cut short can be repeated.
  await record([...stale, ...files.keys()]);
  for (const path of stale) {
    const file = await findInside(folder, path.split("/"));
    if (file) await rm(file);
  }
  for (const [path, contents] of files) await replaceInside(folder, path, contents);
  await record([...files.keys()]);
}

/** Replacing the site in a folder as a whole, while the folder's other files stay as they are. */

import {
  copyFile,
  lstat,
  mkdir,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  writeFile,
} from "node:fs/promises";
import { dirname, join } from "node:path";
import { folded } from "../base/paths.ts";
import type { Contents } from "./disk.ts";
import { hasCode } from "./failures.ts";
import { findInside } from "./scene-source.ts";

/** Marks a folder as a site of ours, and lists the files that a later run may replace or remove. */
const RECORD_FILE = "framewise-site.json";
/** Within the site, so that a file moves from here into its place in one step. */
const STAGING_FOLDER = ".framewise-stage";
/** Browsers learn of a new site from these. */
const ENTRY_POINTS = ["index.html", "worker.js"];

/** Contents by path, with forward slashes. */
export type Files = Map<string, Contents>;

interface Move {
  readonly path: string;
  readonly draft: string;
  /** A copy of the file that it replaces. */
  readonly backup?: string;
}

type Undo = () => Promise<unknown>;

/**
 * Writes everything aside, then moves it in, and takes the moves back if one fails or `signal`
 * aborts. Their order keeps the site usable even if the process is killed between two of them.
 */
export async function replaceSite(out: string, files: Files, signal: AbortSignal): Promise<void> {
  const earlier = await earlierFiles(out);
  const undos: Undo[] = [];
  undoMaking(await mkdir(out, { recursive: true }), undos);
  const root = await realpath(out);
  try {
    await remove(join(root, STAGING_FOLDER));
    await mkdir(join(root, STAGING_FOLDER));
    // The record goes first, so that a run which is killed can be repeated.
    const claim = await writeDraft(
      root,
      RECORD_FILE,
      record([...earlier, ...files.keys()]),
      "claim",
    );
    const moves = await writeDrafts(root, files, earlier, signal);
    const { draft } = await writeDraft(root, RECORD_FILE, record(files.keys()), "record");
    for (const move of [claim, ...moves]) {
      signal.throwIfAborted();
      await moveIn(root, move, undos);
    }
    // The new site is whole, and there is no way back once the old one loses a file.
    undos.length = 0;
    await removeStale(root, earlier, files);
    await rename(draft, join(root, RECORD_FILE));
  } finally {
    for (const undo of undos.toReversed()) await undo();
    await remove(join(root, STAGING_FOLDER));
  }
}

/** Whether something is at that path of the site which no earlier run wrote. */
export async function isUsersFile(out: string, path: string): Promise<boolean> {
  if ((await earlierFiles(out)).has(path)) return false;
  return (await lstat(join(out, path)).catch(unlessMissing)) !== undefined;
}

function record(paths: Iterable<string>): string {
  return `${JSON.stringify({ files: [...new Set(paths)] }, null, 2)}\n`;
}

/** What an earlier run wrote. Throws if the folder holds something else instead. */
async function earlierFiles(folder: string): Promise<Set<string>> {
  const entries = await readdir(folder).catch(unlessMissing);
  if (!entries?.some((name) => name !== STAGING_FOLDER)) return new Set();
  const stored = await readFile(join(folder, RECORD_FILE), "utf8")
    .then(JSON.parse)
    .catch(() => undefined);
  if (Array.isArray(stored?.files)) return new Set(stored.files.map(String));
  throw new Error("it is neither empty nor a site that framewise wrote");
}

/** In the order to move them in: a file comes after all the new ones that it may refer to. */
async function writeDrafts(
  root: string,
  files: Files,
  earlier: ReadonlySet<string>,
  signal: AbortSignal,
): Promise<Move[]> {
  // A disk may take two spellings for one file.
  const ours = new Set(Array.from(earlier, folded));
  const moves: Move[] = [];
  for (const [path, contents] of files) {
    signal.throwIfAborted();
    await checkNoLink(root, path);
    const existing = await readFile(join(root, path)).catch(unlessMissing);
    if (existing?.equals(Buffer.from(contents))) continue;
    if (existing && !ours.has(folded(path))) {
      throw new Error(`${path} is in the way, and framewise did not write it`);
    }
    moves.push(await writeDraft(root, path, contents, String(moves.length)));
  }
  return moves.sort((a, b) => rank(a) - rank(b));
}

/** New files first, then those that replace one, and the entry points last. */
function rank({ path, backup }: Move): number {
  if (ENTRY_POINTS.includes(path)) return 2 + ENTRY_POINTS.indexOf(path);
  return backup ? 1 : 0;
}

async function checkNoLink(root: string, path: string): Promise<void> {
  let place = root;
  for (const segment of path.split("/")) {
    place = join(place, segment);
    const stats = await lstat(place).catch(unlessMissing);
    if (stats?.isSymbolicLink()) throw new Error(`${place} is a link that leads elsewhere`);
  }
}

async function writeDraft(
  root: string,
  path: string,
  contents: Contents,
  name: string,
): Promise<Move> {
  const draft = join(root, STAGING_FOLDER, name);
  const existing = await lstat(join(root, path)).catch(unlessMissing);
  await writeFile(draft, contents, { mode: existing?.mode, flush: true });
  if (!existing) return { path, draft };
  const backup = `${draft}.old`;
  await copyFile(join(root, path), backup);
  return { path, draft, backup };
}

async function moveIn(root: string, { path, draft, backup }: Move, undos: Undo[]): Promise<void> {
  const target = join(root, path);
  undoMaking(await mkdir(dirname(target), { recursive: true }), undos);
  await rename(draft, target);
  undos.push(() => (backup ? rename(backup, target) : rm(target)));
}

/** `made` is what a recursive `mkdir` gives: the outermost folder that was not there. */
function undoMaking(made: string | undefined, undos: Undo[]): void {
  if (made) undos.push(() => remove(made));
}

async function removeStale(root: string, earlier: Iterable<string>, files: Files): Promise<void> {
  const inUse = new Set(
    await Promise.all(Array.from(files.keys(), (path) => realpath(join(root, path)))),
  );
  for (const path of earlier) {
    const file = await findInside(root, path.split("/"));
    // A link or a folder that has taken the file's place is someone else's.
    if (file !== join(root, path) || inUse.has(file)) continue;
    if ((await lstat(file)).isFile()) await rm(file);
  }
}

function remove(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true });
}

function unlessMissing(error: unknown): undefined {
  if (!hasCode(error, "ENOENT")) throw error;
}

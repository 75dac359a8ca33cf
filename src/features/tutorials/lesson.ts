/** Fetching a tutorial's text, Lua and scene from wherever they lie. */

import { type Message, msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import { bytesOfResponse } from "../../base/limits.ts";
import { fileName, folderName, pathInside, percentDecoded } from "../../base/paths.ts";
import { quoted } from "../../base/text.ts";
import { newScene } from "../../core/editing/scenes.ts";
import { type Bundle, openBundle, type Prepare } from "../../core/files/bundle.ts";
import {
  entriesMatching,
  type FileEntry,
  type Folder,
  folderAt,
  folderOf,
} from "../../core/files/folder.ts";
import { decodeScript } from "../../core/files/script-file.ts";
import { isZip, readZip } from "../../core/files/zip.ts";
import { parseTutorial } from "./parse.ts";
import type { Tutorial } from "./tutorial.ts";

export type TutorialLanguage = "en" | "cs";

export interface Source {
  /** Set if it is bundled. */
  readonly id?: string;
  /** The folder of the `.tut` files. */
  readonly folder: Folder;
  /** The `.tut` file of each language. There is at least one. */
  readonly files: Partial<Record<TutorialLanguage, string>>;
}

export interface Lesson {
  readonly source: Source;
  readonly language: TutorialLanguage;
  readonly file: string;
  readonly tutorial: Tutorial;
  /** The text of every `scriptFile`, by the name that the tutorial gives. */
  readonly luaFiles: ReadonlyMap<string, string>;
  readonly warnings: readonly Message[];
}

/** I3T's rule. */
function languageOfFile(file: string): TutorialLanguage {
  return /en\.tut$/i.test(file) ? "en" : "cs";
}

/** The first tutorial among some files, with its translation if just one lies beside it. */
export function sourceOfEntries(entries: readonly FileEntry[]): Source {
  const paths = entriesMatching(entries, /\.tut$/i).map(({ path }) => path);
  if (paths.length === 0) throw new UserError(msg("There is no .tut file in it."));
  const root = folderName(paths[0]);
  const beside = paths.filter((path) => folderName(path) === root).map(fileName);
  const names = beside.length === 2 ? beside.toReversed() : beside.slice(0, 1);
  const files = Object.fromEntries(names.map((name) => [languageOfFile(name), name]));
  return { folder: folderOf(entries, root), files };
}

export async function sourceAt(address: string): Promise<Source> {
  const response = await fetch(address).catch(() => {
    throw new UserError(msg("Its server cannot be reached, or does not let other sites read it."));
  });
  if (!response.ok) {
    throw new UserError(msg("Its server answered {status}.", { status: response.status }));
  }
  const bytes = await bytesOfResponse(response);
  if (isZip(bytes)) return sourceOfEntries(readZip(bytes));
  const name = percentDecoded(fileName(new URL(response.url).pathname)) || "tutorial.tut";
  const beside = folderAt(response.url);
  const folder: Folder = async (path) => (path === name ? bytes : beside(path));
  return { folder, files: { [languageOfFile(name)]: name } };
}

async function readFile(folder: Folder, name: string): Promise<Uint8Array> {
  const path = pathInside(name);
  const bytes = path && (await folder(path));
  if (!bytes) throw new UserError(msg("Its file {name} is missing.", { name: quoted(name) }));
  return bytes;
}

/** In the wanted language if there is a choice. */
export async function loadLesson(source: Source, wanted: TutorialLanguage): Promise<Lesson> {
  const { folder, files } = source;
  const language = files[wanted] ? wanted : wanted === "en" ? "cs" : "en";
  const file = files[language] as string;
  const { warnings, ...tutorial } = parseTutorial(await readFile(folder, file));
  tutorial.header.title ||= file.replace(/\.tut$/i, "");
  const scripts = tutorial.steps.flatMap((step) => step.scripts);
  const names = new Set(scripts.flatMap((script) => ("file" in script ? script.file : [])));
  if (tutorial.header.scriptFile) names.add(tutorial.header.scriptFile);
  const luaFiles = new Map<string, string>();
  for (const name of names) {
    const { text, warning } = decodeScript(await readFile(folder, name));
    luaFiles.set(name, text);
    if (warning) warnings.push(msg("{file}: {reason}", { file: quoted(name), reason: warning }));
  }
  return { source, language, file, tutorial, luaFiles, warnings };
}

export async function loadScene({ source, tutorial }: Lesson, prepare?: Prepare): Promise<Bundle> {
  const { scene } = tutorial.header;
  if (!scene) return newScene(false);
  // I3T gives the path from the folder above, so it begins with the tutorial's own.
  for (const path of [pathInside(scene), pathInside(scene.replace(/^[^/\\]*[/\\]/, ""))]) {
    const bytes = path && (await source.folder(path));
    if (bytes) return openBundle(bytes, (name) => source.folder(folderName(path) + name), prepare);
  }
  throw new UserError(msg("Its file {scene} is missing.", { scene: quoted(scene) }));
}

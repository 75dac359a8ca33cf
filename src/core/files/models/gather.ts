/** Collecting the files that make up one model. */

import { type Message, msg } from "../../../../components/message.ts";
import { messageOf, UserError } from "../../../base/errors.ts";
import {
  confined,
  DATA_FOLDER,
  fileName,
  folded,
  folderName,
  pathInside,
  percentDecoded,
} from "../../../base/paths.ts";
import { quoted } from "../../../base/text.ts";
import type { Folder } from "../folder.ts";
import { type Format, formatOf } from "./formats.ts";
import type { Reference } from "./references.ts";

export { MODEL_FILE } from "./formats.ts";

export interface ModelFiles {
  /** The name of the model's own file. */
  readonly main: string;
  /** That file and its companions, by their path from it. None leads upwards. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

interface Gathered {
  /** Whatever was found, even if there is a problem. */
  readonly source: ModelFiles;
  /** Why the model cannot be shown. */
  readonly problem?: Message;
  /** About the materials and textures that it has to do without. */
  readonly warnings: Message[];
}

/** glTF and COLLADA refer to files by URI, and the others by path. */
function pathOf({ main }: ModelFiles, reference: string): string {
  const format = formatOf(main);
  return format === "gltf" || format === "dae" ? percentDecoded(reference) : reference;
}

/** The file that a model refers to, if it was found. */
export function companion(model: ModelFiles, reference: string): Uint8Array | undefined {
  return model.files.get(confined(pathOf(model, reference)));
}

export async function readFirst(
  folder: Folder,
  paths: readonly (string | undefined)[],
): Promise<{ path: string; bytes: Uint8Array } | undefined> {
  for (const path of new Set(paths)) {
    const bytes = path && (await folder(path));
    if (bytes) return { path, bytes };
  }
}

/** The files of different models often share a name, and the wrong one would pass unnoticed. */
function mayStandIn(namesake: string, role: Reference["role"], model: string): boolean {
  if (role === "buffer") return false;
  if (namesake.startsWith(folderName(model))) return true;
  return role === "texture" && !folded(namesake).startsWith(`${DATA_FOLDER}/`);
}

/** Follows the references of the model at `path`. They reach nothing but `folder`. */
export async function gatherModel(
  folder: Folder,
  path: string,
  bytes: Uint8Array,
): Promise<Gathered> {
  const source = { main: fileName(path), files: new Map([[fileName(path), bytes]]) };
  const warnings: Message[] = [];
  const missingBuffers: string[] = [];

  async function read({ name, role }: Reference): Promise<Uint8Array | undefined> {
    const home = confined(pathOf(source, name));
    const spellings = [percentDecoded(name), name, home, fileName(home)];
    const places = spellings.map((spelling) => pathInside(spelling, folderName(path)));
    const namesakes = folder.search?.(pathOf(source, name), path) ?? [];
    const elsewhere = namesakes.filter((other) => mayStandIn(other, role, path));
    const found = await readFirst(folder, [...places, ...elsewhere]);
    if (found) source.files.set(home, found.bytes);
    return found?.bytes;
  }

  async function follow(reference: Reference): Promise<Message[]> {
    const { name, role, referencesIn } = reference;
    try {
      const found = await read(reference);
      if (found) return await followAll(referencesIn?.(found) ?? []);
      if (role !== "buffer") return [describeMissing([pathOf(source, name)])];
      missingBuffers.push(pathOf(source, name));
      return [];
    } catch (error) {
      const unreadable = describeUnreadable(name, error);
      if (role === "buffer") throw new UserError(unreadable);
      return [unreadable];
    }
  }

  async function followAll(references: readonly Reference[]): Promise<Message[]> {
    const byName = new Map(references.map((reference) => [reference.name, reference]));
    return (await Promise.all(Array.from(byName.values(), follow))).flat();
  }

  try {
    const { referencesOf } = await import("./references.ts");
    warnings.push(...(await followAll(referencesOf(knownFormat(path), bytes))));
    if (missingBuffers.length > 0) throw new UserError(describeMissing(missingBuffers));
    return { source, warnings };
  } catch (error) {
    return { source, warnings, problem: messageOf(error) };
  }
}

export function knownFormat(path: string): Format {
  const format = formatOf(path);
  if (format) return format;
  throw new UserError(msg("Only glTF, OBJ, FBX, COLLADA, 3DS, PLY and STL models can be read."));
}

export function describeUnreadable(path: string, error: unknown): Message {
  return msg("{file} cannot be read. {reason}", { file: quoted(path), reason: messageOf(error) });
}

export function describeMissing(paths: readonly string[]): Message {
  // It is the end of a long path that tells which file is meant.
  const names = paths.toSorted().map((path) => quoted(path.replace(/^.{2,}(?=.{58}$)/, "…")));
  return names.length === 1
    ? msg("The file {name} is missing.", { name: names[0] })
    : msg("The files {names} are missing.", { names: names.join(", ") });
}

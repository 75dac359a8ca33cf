/** Reading and writing files: within the limit on size, whole or not at all, and never astray. */

import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, sep } from "node:path";
import { bytesOfStream, checkFileSize } from "../base/limits.ts";

export type Contents = string | Uint8Array;

export async function readBytes(path: string): Promise<Uint8Array> {
  const stats = await stat(path);
  // A pipe does not know its size.
  if (!stats.isFile()) return bytesOfStream(createReadStream(path));
  checkFileSize(stats.size);
  return readFile(path);
}

/** All or nothing. A file that exists keeps its permissions, and a link to it stays a link. */
export async function replaceFile(path: string, contents: Contents): Promise<void> {
  await putInPlace(await realpath(path).catch(() => path), contents);
}

/** As `replaceFile`, below the real path `root`, which no link leaves. `path` uses "/". */
export async function replaceInside(root: string, path: string, contents: Contents): Promise<void> {
  let folder = root;
  // One level at a time, so that nothing is made through a link that leads elsewhere.
  for (const segment of path.split("/").slice(0, -1)) {
    folder = join(folder, segment);
    await mkdir(folder, { recursive: true });
    if (!(await realpath(folder)).startsWith(join(root, sep))) {
      throw new Error(`${folder} is a link that leads elsewhere`);
    }
  }
  await putInPlace(join(folder, basename(path)), contents);
}

async function putInPlace(target: string, contents: Contents): Promise<void> {
  const existing = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.framewise-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, contents, { mode: existing?.mode, flush: true });
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

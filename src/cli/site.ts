import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import { inEnglish } from "../../components/message.ts";
import { printable } from "../base/text.ts";
import { openBundle } from "../core/files/bundle.ts";
import { LIST_FILE, SCENE_FOLDER, sceneQuery, writeSceneList } from "../core/files/scene-list.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { readBytes } from "./disk.ts";
import { attempt } from "./failures.ts";
import { hostFiles } from "./host-files.ts";
import type { SceneSource } from "./scene-source.ts";
import { type Files, isUsersFile, replaceSite } from "./site-folder.ts";
import { findBuiltPage, openTarget } from "./target.ts";
import { complain } from "./terminal.ts";

export async function site(args: string[]): Promise<void> {
  const { operands } = parseArguments(args, []);
  if (operands.length < 1 || operands.length > 2) {
    throw new UsageError("site takes the folder OUT, after at most one FILE or FOLDER");
  }
  const [out, source] = operands.toReversed();
  const sceneSource = source === undefined ? undefined : (await openTarget(source)).sceneSource;
  const names = sceneSource?.names ?? [];
  const files = await readFolder(await findBuiltPage());
  const warnings = sceneSource ? await addScenes(files, sceneSource) : [];
  files.set(LIST_FILE, writeSceneList(names));

  await attempt(`write ${out}`, async () => {
    if (source !== undefined && (await liesWithin(source, out))) {
      throw new Error(`${source} lies inside it`);
    }
    for (const [path, contents] of hostFiles(files.keys())) {
      // Whoever has set their host up by hand keeps what they wrote.
      if (!(await isUsersFile(out, path))) files.set(path, contents);
    }
    await interruptible((signal) => replaceSite(out, files, signal));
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
async function addScenes(files: Files, sceneSource: SceneSource): Promise<string[]> {
  async function take(path: string): Promise<Uint8Array | undefined> {
    const file = await sceneSource.find(path.split("/"));
    if (!file || !(await stat(file)).isFile()) return undefined;
    const bytes = await readBytes(file);
    files.set(`${SCENE_FOLDER}/${path}`, bytes);
    return bytes;
  }
  const warnings: string[] = [];
  for (const name of sceneSource.names) {
    const scene = await attempt(`open ${name}`, async () => {
      const bytes = await take(name);
      if (!bytes) throw new Error("it is no longer there");
      return openBundle(bytes, take);
    });
    warnings.push(...scene.warnings.map((warning) => `${name}: ${inEnglish(warning)}`));
  }
  return warnings;
}

async function liesWithin(path: string, folder: string): Promise<boolean> {
  const outer = await realpath(folder).catch(() => undefined);
  return outer !== undefined && join(await realpath(path), sep).startsWith(join(outer, sep));
}

/** Turns the signals that would end the process into an abort, so that `work` can tidy up. */
async function interruptible(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const abort = (): void => controller.abort(new Error("interrupted, so nothing was changed"));
  const names = ["SIGINT", "SIGTERM", "SIGHUP"];
  for (const name of names) process.once(name, abort);
  try {
    await work(controller.signal);
  } finally {
    for (const name of names) process.off(name, abort);
  }
}

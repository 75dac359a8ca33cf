import { randomUUID } from "node:crypto";
import { mkdir, readFile, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, extname, join, parse, sep } from "node:path";
import type { World } from "../../components/world.ts";
import { saveBundle } from "../files/bundle.ts";
import { saveWorld } from "../files/scene/world-codec.ts";
import { toScript } from "../scripting/to-script.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { attempt } from "./failures.ts";
import { printWarnings, readScene } from "./read-scene.ts";

type Contents = string | Uint8Array;

const writersByExtension = new Map<string, (world: World, path: string) => Promise<void>>([
  [".scene", writeSceneAndData],
  [".zip", (world, path) => replaceFile(path, saveBundle(world, parse(path).name))],
  [".lua", (world, path) => replaceFile(path, toScript(world))],
]);

export async function convert(args: string[]): Promise<void> {
  const { operands } = parseArguments(args, []);
  if (operands.length !== 2) throw new UsageError("convert takes two files, IN and OUT");
  const [input, output] = operands;
  const write = writersByExtension.get(extname(output).toLowerCase());
  if (!write) {
    const extensions = [...writersByExtension.keys()].join(" or ");
    throw new UsageError(`OUT must end in ${extensions}, and "${output}" does not`);
  }

  const scene = await readScene(input, { withModels: true });
  await attempt(`write ${output}`, () => write(scene.world, output));
  printWarnings(scene);
}

/** Other scenes may share `scene_data`, so a file that is there already is never changed. */
async function writeSceneAndData(world: World, path: string): Promise<void> {
  const folder = await realpath(dirname(path));
  const absent: [string, Uint8Array][] = [];
  for (const [name, bytes] of world.assets.files) {
    const existing = await readFile(join(folder, name)).catch(() => undefined);
    if (!existing) absent.push([name, bytes]);
    else if (!existing.equals(bytes)) throw new Error(`a different ${name} is already beside it`);
  }
  for (const [name, bytes] of absent) {
    await replaceFile(join(await makeFolders(folder, dirname(name)), basename(name)), bytes);
  }
  await replaceFile(path, saveWorld(world));
}

/** One level at a time, so that nothing is made through a link that leads elsewhere. */
async function makeFolders(root: string, path: string): Promise<string> {
  let folder = root;
  for (const segment of path.split("/")) {
    folder = join(folder, segment);
    await mkdir(folder, { recursive: true });
    if (!(await realpath(folder)).startsWith(join(root, sep)))
      throw new Error(`${folder} is a link that leads elsewhere`);
  }
  return folder;
}

/** All or nothing. A file that exists keeps its permissions, and a link to it stays a link. */
async function replaceFile(path: string, contents: Contents): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  const draft = join(dirname(target), `.framewise-${randomUUID()}.tmp`);
  try {
    await writeFile(draft, contents, { mode: existing?.mode, flush: true });
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

import { randomUUID } from "node:crypto";
import { realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import type { Scene } from "../index.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { attempt } from "./failures.ts";
import { printWarnings, readScene } from "./read-scene.ts";

type Contents = string | Uint8Array;

const writersByExtension = new Map<string, (scene: Scene) => Contents>([
  [".scene", (scene) => scene.save()],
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

  const scene = await readScene(input);
  await attempt(`write ${output}`, () => replaceFile(output, write(scene)));
  printWarnings(scene);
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

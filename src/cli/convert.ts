import { readFile, realpath } from "node:fs/promises";
import { dirname, extname, join, parse } from "node:path";
import type { World } from "../../components/world.ts";
import { LANGUAGE_NAMES, type Language, languageOf } from "../base/language/languages.ts";
import { expandedScene } from "../core/editing/scenes.ts";
import { saveBundle } from "../core/files/bundle.ts";
import { saveWorld } from "../core/files/scene/world-codec.ts";
import { toScript } from "../core/scripting/to-script.ts";
import { writeWebPage } from "../core/web-page/write.ts";
import { parseArguments, UsageError } from "./arguments.ts";
import { replaceFile, replaceInside } from "./disk.ts";
import { attempt } from "./failures.ts";
import { printWarnings, readScene } from "./read-scene.ts";
import { findBuiltPage } from "./target.ts";

type Writer = (world: World, path: string, language: Language) => Promise<void>;

const writersByExtension = new Map<string, Writer>([
  [".scene", writeSceneAndData],
  [".zip", (world, path) => replaceFile(path, saveBundle(world, parse(path).name))],
  [".lua", (world, path) => replaceFile(path, toScript(world))],
  [".html", writePage],
]);

export async function convert(args: string[]): Promise<void> {
  const { operands, flags, options } = parseArguments(args, ["lang"], ["expand"]);
  if (operands.length !== 2) throw new UsageError("convert takes two files, IN and OUT");
  const [input, output] = operands;
  const write = writersByExtension.get(extname(output).toLowerCase());
  if (!write) {
    const extensions = [...writersByExtension.keys()].join(" or ");
    throw new UsageError(`OUT must end in ${extensions}, and "${output}" does not`);
  }
  const language = languageOf(options.lang ?? "en");
  if (!language) {
    throw new UsageError(`--lang must be one of ${Object.keys(LANGUAGE_NAMES).join(", ")}`);
  }

  const scene = await readScene(input, { withModels: true });
  await attempt(`write ${output}`, () =>
    write(flags.has("expand") ? expandedScene(scene.world) : scene.world, output, language),
  );
  printWarnings(scene);
}

async function writePage(world: World, path: string, language: Language): Promise<void> {
  const site = await findBuiltPage();
  const read = (file: string): Promise<Uint8Array> => readFile(join(site, file));
  await replaceFile(path, await writeWebPage(world, { name: parse(path).name, language }, read));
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
  const text = saveWorld(world);
  for (const [name, bytes] of absent) await replaceInside(folder, name, bytes);
  await replaceFile(path, text);
}

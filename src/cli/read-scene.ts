import { realpath, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { inEnglish } from "../../components/message.ts";
import { createWorld } from "../../components/world.ts";
import { hasScriptNodes } from "../../systems/nodes/script.ts";
import { bytesOfStream } from "../base/limits.ts";
import type { DecodedText } from "../base/text.ts";
import { type Bundle, openBundle, SCENE_FILE } from "../core/files/bundle.ts";
import { type Folder, NO_FILES } from "../core/files/folder.ts";
import {
  checkOneScript,
  decodeScript,
  loneScript,
  SCRIPT_FILE,
} from "../core/files/script-file.ts";
import { isZip, readZip } from "../core/files/zip.ts";
import { readBytes } from "./disk.ts";
import { attempt } from "./failures.ts";
import { findLoosely } from "./scene-source.ts";
import { complain } from "./terminal.ts";

const MOST_PRINTED_LINES = 10_000;

export interface OpenedScene extends Bundle {
  /** What its scripts have printed so far. */
  readonly printed: string[];
}

/** Opens a scene, a zip or a script; "-" is standard input. A zip always brings its models. */
export function readScene(
  file: string,
  { withModels = false, withScripts = true } = {},
): Promise<OpenedScene> {
  const isPiped = file === "-";
  const folder = isPiped ? NO_FILES : folderOnDisk(dirname(file));
  return attempt(`open ${isPiped ? "standard input" : file}`, async () => {
    const content = await (isPiped ? bytesOfStream(process.stdin) : readBytes(file));
    const script = withScripts ? await scriptIn(file, content) : undefined;
    const scene = script
      ? { world: createWorld(), warnings: script.warning ? [script.warning] : [] }
      : await openBundle(content, withModels ? folder : undefined);
    const printed: string[] = [];
    if (script || (withScripts && hasScriptNodes(scene.world))) {
      const { runScripts } = await import("../core/scripting/headless.ts");
      await runScripts(scene, script?.text, (line) => {
        if (printed.length < MOST_PRINTED_LINES) printed.push(line);
      });
    }
    return { ...scene, printed };
  });
}

async function scriptIn(file: string, content: Uint8Array): Promise<DecodedText | undefined> {
  if (!isZip(content)) return SCRIPT_FILE.test(file) ? decodeScript(content) : undefined;
  const entries = readZip(content);
  if (!entries.some(({ path }) => SCENE_FILE.test(path))) checkOneScript(entries);
  const script = loneScript(entries);
  return script && decodeScript(await script.read());
}

function folderOnDisk(folder: string): Folder {
  return async (path) => {
    const file = await findLoosely(await realpath(folder), path.split("/"));
    return file && (await stat(file)).isFile() ? readBytes(file) : undefined;
  };
}

/** Commands call this once they can no longer fail, so that a failure stays a single line. */
export function printWarnings({ warnings, printed }: OpenedScene): void {
  for (const line of printed.flatMap((text) => text.split("\n"))) {
    complain(`print: ${line.replaceAll("\t", " ")}`);
  }
  for (const warning of warnings) complain(`warning: ${inEnglish(warning)}`);
}

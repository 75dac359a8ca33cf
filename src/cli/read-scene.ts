import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { openScene, type Scene } from "../index.ts";
import { attempt } from "./failures.ts";
import { complain } from "./terminal.ts";

/** Opens a scene file, or standard input for "-". */
export function readScene(file: string): Promise<Scene> {
  return file === "-"
    ? attempt("open standard input", async () => openScene(await buffer(process.stdin)))
    : attempt(`open ${file}`, async () => openScene(await readFile(file)));
}

/** Commands call this once they can no longer fail, so that a failure stays a single line. */
export function printWarnings(scene: Scene): void {
  for (const warning of scene.warnings) complain(`warning: ${warning}`);
}

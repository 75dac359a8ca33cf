import { readFile, realpath, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { buffer } from "node:stream/consumers";
import { type Bundle, openBundle } from "../files/bundle.ts";
import { type Folder, NO_FILES } from "../files/folder.ts";
import { attempt } from "./failures.ts";
import { findLoosely } from "./shelf.ts";
import { complain } from "./terminal.ts";

/** Opens a scene file or a zip, or standard input for "-". A zip always brings its models. */
export function readScene(file: string, { withModels = false } = {}): Promise<Bundle> {
  const isPiped = file === "-";
  const folder = isPiped ? NO_FILES : folderOnDisk(dirname(file));
  return attempt(`open ${isPiped ? "standard input" : file}`, async () =>
    openBundle(
      await (isPiped ? buffer(process.stdin) : readFile(file)),
      withModels ? folder : undefined,
    ),
  );
}

function folderOnDisk(folder: string): Folder {
  return async (path) => {
    const file = await findLoosely(await realpath(folder), path.split("/"));
    return file && (await stat(file)).isFile() ? readFile(file) : undefined;
  };
}

/** Commands call this once they can no longer fail, so that a failure stays a single line. */
export function printWarnings({ warnings }: Bundle): void {
  for (const warning of warnings) complain(`warning: ${warning}`);
}

import { stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { attempt } from "./failures.ts";
import { type OpenedScene, readScene } from "./read-scene.ts";
import { type Shelf, shelfOfFile, shelfOfFolder } from "./shelf.ts";

/** The build puts the page beside the bundled command. */
export async function findBuiltPage(): Promise<string> {
  const folder = fileURLToPath(new URL("site", import.meta.url));
  await attempt(`find the built page in ${folder}`, () => stat(folder));
  return folder;
}

/** A single file is opened here as well, so that a bad one fails now rather than in the browser. */
export async function openTarget(path: string): Promise<{ shelf: Shelf; scene?: OpenedScene }> {
  const stats = await attempt(`open ${path}`, () => stat(path));
  if (!stats.isDirectory()) {
    const scene = await readScene(path, { withScripts: false });
    return { scene, shelf: await shelfOfFile(path) };
  }
  const shelf = await attempt(`open ${path}`, () => shelfOfFolder(path));
  if (shelf.names.length === 0) throw new Error(`there is no .scene file in ${path}`);
  return { shelf };
}

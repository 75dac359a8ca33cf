import { stat } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { attempt } from "./failures.ts";
import { type OpenedScene, readScene } from "./read-scene.ts";
import { type SceneSource, sourceOfFile, sourceOfFolder } from "./scene-source.ts";

/** The build puts the page beside the bundled command. */
export async function findBuiltPage(): Promise<string> {
  const folder = fileURLToPath(new URL("site", import.meta.url));
  await attempt(`find the built page in ${folder}`, () => stat(folder));
  return folder;
}

/** A single file is opened here as well, so that a bad one fails now rather than in the browser. */
export async function openTarget(
  path: string,
): Promise<{ sceneSource: SceneSource; scene?: OpenedScene }> {
  const stats = await attempt(`open ${path}`, () => stat(path));
  if (!stats.isDirectory()) {
    const scene = await readScene(path, { withScripts: false });
    return { scene, sceneSource: await sourceOfFile(path) };
  }
  const sceneSource = await attempt(`open ${path}`, () => sourceOfFolder(path));
  if (sceneSource.names.length === 0) throw new Error(`there is no .scene file in ${path}`);
  return { sceneSource };
}

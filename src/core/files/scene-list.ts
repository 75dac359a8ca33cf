/** The list of a site's scenes: `serve` and `site` write it, the kiosk and the worker read it. */

import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";

export const LIST_FILE = "scenes.json";
export const SCENE_FOLDER = "scenes";

export function writeSceneList(names: readonly string[]): string {
  return `${JSON.stringify({ scenes: names }, null, 2)}\n`;
}

/** The file names that a server's answer lists. A site without a list has none. */
export async function readSceneList(response: Response): Promise<string[]> {
  // Some hosts answer every unknown address with their front page.
  const isPage = response.ok && response.headers.get("Content-Type")?.includes("text/html");
  if (response.status === 404 || isPage) return [];
  if (!response.ok) {
    throw new UserError(msg("The server answered {status}.", { status: response.status }));
  }
  const names: unknown = (await response.json())?.scenes;
  if (Array.isArray(names) && names.every((name) => typeof name === "string")) return names;
  throw new UserError(msg('It must hold "scenes", a list of file names.'));
}

/** Where a listed scene is, relative to the page. */
export function scenePath(name: string): string {
  return `${SCENE_FOLDER}/${encodeURIComponent(name)}`;
}

/** The query that opens it. The name is encoded twice: as a path, and to carry that in a query. */
export function sceneQuery(name: string): string {
  return `?scene=${SCENE_FOLDER}/${encodeURIComponent(encodeURIComponent(name))}`;
}

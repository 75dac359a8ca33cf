/** The page's address as a source of scenes: a share link, `?scene=URL` or `?example=ID`. */

import { inEnglish, msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import { quoted } from "../../base/text.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { openBundle, type Prepare } from "../../core/files/bundle.ts";
import { NO_FILES } from "../../core/files/folder.ts";
import { bytesOfBase64, SCENE_ID } from "../../core/files/web-page/format.ts";
import { alreadyReported, open, openAddress, UNNAMED } from "./opening.ts";

const LINK = "#share=";
const PARAMETERS = ["scene", "example"];

/** The part of the address that names a scene, or "" if none does. */
export function sceneAddress(): string {
  if (location.hash.startsWith(LINK)) return location.hash;
  const query = new URLSearchParams(location.search);
  const name = PARAMETERS.find((parameter) => query.get(parameter));
  return name ? `?${new URLSearchParams({ [name]: query.get(name) as string })}` : "";
}

/** From now on, opens a share link that is put in the address, and keeps the address true. */
export function followAddress(editor: Editor): void {
  editor.events.on("opened", () => dropStaleAddress(editor));
  editor.events.on("saved", () => dropStaleAddress(editor));
  window.addEventListener("hashchange", () => {
    const address = sceneAddress();
    if (address.startsWith(LINK)) openSceneAddress(editor, address).catch(alreadyReported);
  });
}

/** Takes a scene that is no longer open out of the address, so that a reload does not open it. */
function dropStaleAddress({ origin }: Editor): void {
  const address = sceneAddress();
  if (!address || address === origin.address) return;
  const url = new URL(location.href);
  for (const parameter of PARAMETERS) url.searchParams.delete(parameter);
  if (url.hash.startsWith(LINK)) url.hash = "";
  history.replaceState(history.state, "", url);
}

export function openExample(editor: Editor, id: string, address?: string): Promise<void> {
  const read = async (prepare: Prepare) => {
    const { EXAMPLES } = await import("../examples/index.ts");
    const example = EXAMPLES.find((candidate) => candidate.id === id);
    if (!example) throw new UserError(msg("There is none called {id}.", { id: quoted(id) }));
    const scene = await openBundle(await example.load(), NO_FILES, prepare);
    return { ...scene, name: inEnglish(example.title), origin: { address } };
  };
  return open(editor, UNNAMED, read, msg("The example"));
}

/** Opens the scene that an exported page holds. */
export function openOwnScene(editor: Editor): Promise<void> {
  return open(editor, UNNAMED, async (prepare) => {
    const zip = bytesOfBase64(document.getElementById(SCENE_ID)?.textContent ?? "");
    return { ...(await openBundle(zip, NO_FILES, prepare)), name: document.title };
  });
}

export async function openSceneAddress(editor: Editor, address: string): Promise<void> {
  if (address.startsWith(LINK)) {
    const read = async (prepare: Prepare) => {
      const { readLink } = await import("../../core/files/share-link.ts");
      const { content, name } = await readLink(address);
      const scene = await openBundle(content, NO_FILES, prepare);
      return { ...scene, name: name ?? "Untitled", origin: { address } };
    };
    return open(editor, UNNAMED, read, msg("The shared scene"));
  }
  const query = new URLSearchParams(address);
  const [url, example] = [query.get("scene"), query.get("example")];
  if (url) await openAddress(editor, url, address);
  else if (example) await openExample(editor, example, address);
}

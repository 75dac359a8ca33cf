/** The page. It fetches either the editor or the much smaller player, as the address asks. */

import type * as Editor from "./app/editor-entry.ts";
import { launch, type Start } from "./app/launch.ts";
import type * as Player from "./app/player-entry.ts";
import { CRAMPED } from "./ui/screen-sizes.ts";

/** Beside this script. The entry is the first of `scripts`, and imports the others. */
interface Program {
  readonly scripts: readonly string[];
  readonly styles: string;
}

/** Filled in by the build. */
declare const PROGRAMS: { readonly editor: Program; readonly player: Program };

const KIOSK_RETRY_MS = 60_000;

function link(rel: string, name: string): HTMLLinkElement {
  const href = new URL(name, import.meta.url).href;
  return document.head.appendChild(Object.assign(document.createElement("link"), { rel, href }));
}

function loadCode<Module>({ scripts: [entry, ...imported] }: Program): Promise<Module> {
  for (const name of imported) link("modulepreload", name);
  return import(new URL(entry, import.meta.url).href);
}

function loadStyles({ styles }: Program): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error(`${styles} could not be loaded.`));
    Object.assign(link("stylesheet", styles), { onload, onerror });
  });
}

async function load<Module>(program: Program): Promise<Module> {
  return (await Promise.all([loadCode<Module>(program), loadStyles(program)]))[0];
}

async function choose(address: URLSearchParams): Promise<Start> {
  const { editor, player } = PROGRAMS;
  if (address.has("kiosk") || address.has("embed")) {
    const { startPlayer } = await load<typeof Player>(player);
    return (root) => startPlayer(root, address.has("kiosk") ? "kiosk" : "embed");
  }
  const isLink = address.get("scene") || address.get("example") || /^#share=/.test(location.hash);
  if (isLink && !address.has("edit") && matchMedia(CRAMPED).matches) {
    const { linkHasStage, startPlayer } = await loadCode<typeof Player>(player);
    if (await linkHasStage())
      return loadStyles(player).then(() => (root) => startPlayer(root, "link"));
  }
  return (await load<typeof Editor>(editor)).startApp;
}

const address = new URLSearchParams(location.search);
const loading = choose(address);
launch(loading);
// Once its code is there, a kiosk recovers by itself. It reloads only into a page that can be had.
if (address.has("kiosk")) {
  const reload = (): unknown =>
    fetch(location.href).then(
      ({ ok }) => ok && location.reload(),
      () => {},
    );
  loading.catch(() => setInterval(reload, KIOSK_RETRY_MS));
}

/** The one script of an exported page. It unpacks the player from the page, and starts it. */

import { strFromU8, unzipSync } from "fflate";
import { bytesOfBase64, PLAYER_ID, STYLES_FILE } from "../core/files/web-page/format.ts";
import { launch, type Start } from "./launch.ts";
import type * as Player from "./player-entry.ts";

/** How the player's files name each other. */
const SIBLING = /"\.\/([\w.-]+)"/g;
const TYPES: Record<string, string> = { js: "text/javascript", wasm: "application/wasm" };

function addToHead(tag: string, properties: object): void {
  document.head.append(Object.assign(document.createElement(tag), properties));
}

function addressOf(name: string, contents: string | Uint8Array): string {
  const type = TYPES[name.slice(name.lastIndexOf(".") + 1)];
  return URL.createObjectURL(new Blob([contents as BlobPart], { type }));
}

async function unpack(): Promise<Start> {
  const packed = document.getElementById(PLAYER_ID) as HTMLElement;
  const { [STYLES_FILE]: styles, ...files } = unzipSync(bytesOfBase64(packed.textContent ?? ""));
  packed.remove();
  const modules = (packed.dataset.modules ?? "").split(" ");
  const assets = new Map<string, string>();
  for (const name in files) {
    if (!modules.includes(name)) assets.set(name, addressOf(name, files[name]));
  }
  // Modules import each other in circles, so they go by bare names, which the import map resolves.
  const linked = (bytes: Uint8Array): string =>
    strFromU8(bytes).replace(SIBLING, (path, name) =>
      name in files ? `"${assets.get(name) ?? name}"` : path,
    );
  const imports = Object.fromEntries(
    modules.map((name) => [name, addressOf(name, linked(files[name]))]),
  );
  addToHead("script", { type: "importmap", textContent: JSON.stringify({ imports }) });
  addToHead("style", { textContent: linked(styles) });
  const { startPlayer }: typeof Player = await import(imports[modules[0]]);
  return (root) => startPlayer(root, "file");
}

launch(unpack());

/** The library: scenes without a page. It runs in Node and in browsers. */

import { sceneOf } from "./api/scene.ts";
import type { Scene } from "./api/types.ts";
import { loadWorld } from "./files/scene/world-codec.ts";

export type { Matrix, PinValue, Scene, Snapshot } from "./api/types.ts";

/** Opens the text or the bytes of a `.scene` file. Rejects with the cause if it is not one. */
export async function openScene(source: string | Uint8Array | ArrayBuffer): Promise<Scene> {
  if (
    typeof source !== "string" &&
    !ArrayBuffer.isView(source) &&
    !(source instanceof ArrayBuffer)
  ) {
    throw new TypeError("openScene needs the text or the bytes of a scene file.");
  }
  return sceneOf(loadWorld(source));
}

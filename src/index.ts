/** The library: scenes without a page. It runs in Node and in browsers. */

import { hasScriptNodes } from "../systems/nodes/script.ts";
import { sceneOf } from "./core/api/scene.ts";
import type { Scene } from "./core/api/types.ts";
import { openBundle } from "./core/files/bundle.ts";

export type { Matrix, PinValue, Scene, Snapshot, TrackOptions } from "./core/api/types.ts";

/** Opens a `.scene` file's text or bytes, or a `.zip`. Rejects with the cause if it is neither. */
export async function openScene(source: string | Uint8Array | ArrayBuffer): Promise<Scene> {
  const isBytes = ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  if (typeof source !== "string" && !isBytes) {
    throw new TypeError("openScene needs the text or the bytes of a scene file.");
  }
  const scene = await openBundle(source);
  if (hasScriptNodes(scene.world)) {
    const { runScripts } = await import("./core/scripting/headless.ts");
    await runScripts(scene);
  }
  return sceneOf(scene);
}

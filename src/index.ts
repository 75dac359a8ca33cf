/** The library: scenes without a page. It runs in Node and in browsers. */

import { OPENGL } from "../components/convention.ts";
import { createWorld } from "../components/world.ts";
import { hasScriptNodes } from "../systems/nodes/script.ts";
import { sceneOf } from "./core/api/scene.ts";
import type { CreateOptions, Scene, SceneOptions } from "./core/api/types.ts";
import { conventionFrom } from "./core/editing/conventions.ts";
import { openBundle } from "./core/files/bundle.ts";
import type { LoadedScene } from "./core/files/scene/world-codec.ts";

export type { NodeSettings } from "./core/api/node-settings.ts";
export type * from "./core/api/types.ts";

/** Opens a `.scene` file's text or bytes, or a `.zip`. Rejects with the cause if it is neither. */
export async function openScene(
  source: string | Uint8Array | ArrayBuffer,
  options?: SceneOptions,
): Promise<Scene> {
  const isBytes = ArrayBuffer.isView(source) || source instanceof ArrayBuffer;
  if (typeof source !== "string" && !isBytes) {
    throw new TypeError("openScene needs the text or the bytes of a scene file.");
  }
  return started(await openBundle(source), options);
}

/** An empty scene, to be built with `add` and `connect`. */
export async function createScene(options: CreateOptions = {}): Promise<Scene> {
  const { convention = OPENGL } = options;
  const world = createWorld();
  world.document.convention = conventionFrom(convention, OPENGL);
  return started({ world, warnings: [] }, options);
}

async function started(scene: LoadedScene, options?: SceneOptions): Promise<Scene> {
  if (!options?.scripts && !hasScriptNodes(scene.world)) return sceneOf(scene);
  const { runScripts } = await import("./core/scripting/headless.ts");
  return sceneOf(scene, await runScripts(scene));
}

/** What the editor and the player do alike with the open scene. */

import { layOut } from "../../systems/layout/layout.ts";
import { tick } from "../../systems/tick.ts";
import { sceneOf } from "../core/api/scene.ts";
import type { Scene } from "../core/api/types.ts";
import type { Editor } from "../core/editing/editor.ts";
import type { LargeScenes } from "../features/large-scenes/index.ts";

type Lap = NonNullable<LargeScenes["overlay"]>["lap"];

/** The middle of a frame: scripts, the tick and the layout. `lap` hears of each part that ends. */
export function advanceScene(editor: Editor, seconds: number, lap?: Lap): void {
  editor.world.scripts?.advance(seconds);
  editor.pendingEdit?.settle();
  const { paused, speed } = editor.transport;
  lap?.("rest");
  tick(editor.world, paused ? 0 : seconds * speed, lap);
  layOut(editor.world);
  lap?.("layout");
}

/** Returns what gives the public interface of the scene that is open at the time. */
export function followScene(editor: Editor): () => Scene {
  let scene = sceneOf(editor, editor);
  editor.events.on("worldReplaced", () => {
    scene = sceneOf(editor, editor);
  });
  return () => scene;
}

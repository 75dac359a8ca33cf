import { inEnglish } from "../../../components/message.ts";
import { tick } from "../../../systems/tick.ts";
import { setTracking } from "../../../systems/tracking/track.ts";
import { existingNode } from "../editing/building.ts";
import type { Editor } from "../editing/editor.ts";
import { saveBundle } from "../files/bundle.ts";
import { type LoadedScene, saveWorld } from "../files/scene/world-codec.ts";
import { builderOf } from "./building.ts";
import { idOf } from "./properties.ts";
import { posesOf, takeSnapshot } from "./snapshot.ts";
import { requestFor } from "./tracking.ts";
import type { Scene } from "./types.ts";

export function checkSeconds(seconds: number): void {
  if (!Number.isFinite(seconds) || seconds < 0) {
    throw new RangeError(`Time must be a number of seconds, 0 or more, but it is ${seconds}.`);
  }
}

/** The public face of a world. While `editor` has that world open, each edit is an undo step there. */
export function sceneOf({ world, warnings }: LoadedScene, editor?: Editor): Scene {
  return {
    ...builderOf(world, (step) => {
      if (editor?.world === world) editor.record(step);
    }),
    // Script nodes may add to them later.
    get warnings() {
      return warnings.map(inEnglish);
    },
    get convention() {
      return { ...world.document.convention };
    },
    advance(seconds) {
      checkSeconds(seconds);
      tick(world, seconds);
      world.scripts?.advance(seconds);
    },
    track: (options) => setTracking(world, options && requestFor(world, options)),
    snapshot: () => takeSnapshot(world),
    poses: (id) => posesOf(world, existingNode(world, idOf(id))),
    save: () => saveWorld(world),
    saveZip: (name = "scene") => saveBundle(world, name),
  };
}

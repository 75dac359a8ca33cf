import type { World } from "../components/world.ts";
import { advanceCycles } from "./cycles/advance.ts";
import { evaluate } from "./evaluation/evaluate.ts";
import { advancePlayback } from "./tracking/playback.ts";
import { track } from "./tracking/track.ts";

/** One step of the simulation, of any length. */
export function tick(world: World, seconds: number): void {
  // Edits since the last tick may have changed the range of a cycle.
  if (world.plan.stale || world.plan.edited.size > 0) evaluate(world);
  advanceCycles(world, seconds);
  evaluate(world);
  advancePlayback(world, seconds);
  track(world);
}

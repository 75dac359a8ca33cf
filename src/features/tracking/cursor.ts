/** Changing the tracking in progress by hand. */

import type { TrackingRequest } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { setTracking } from "../../../systems/tracking/track.ts";
import type { Editor } from "../../core/editing/editor.ts";

export function adjustTracking(world: World, changes: Partial<TrackingRequest>): void {
  const { request } = world.tracking;
  if (request) setTracking(world, { ...request, ...changes });
}

/** Puts the cursor somewhere by hand, which ends playing. */
export function scrub(world: World, progress: number): void {
  Object.assign(world.tracking.playback, { playing: false, rest: 0 });
  adjustTracking(world, { progress: Math.min(Math.max(progress, 0), 1) });
}

/** One press in stepped mode: a fixed share of a matrix, on (+1) or back (-1). */
export function stepCursor({ world, preferences }: Editor, by: number): void {
  const { result } = world.tracking;
  if (!result) return;
  const matrices = new Set(result.steps.map(({ node }) => node)).size;
  scrub(world, result.request.progress + (by * preferences.trackingStep) / matrices);
}

/** To the next boundary between two steps, on (+1) or back (-1). */
export function jumpCursor(world: World, by: number): void {
  const { result } = world.tracking;
  if (!result) return;
  const position = result.current + result.fraction;
  scrub(world, (by > 0 ? Math.floor(position) + 1 : Math.ceil(position) - 1) / result.steps.length);
}

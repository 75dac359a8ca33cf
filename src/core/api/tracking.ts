import type { TrackingRequest } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { nodeWithId } from "../../../systems/graph/tree.ts";
import { canTrack, canTrackFromLeft, DEFAULT_TRACKING } from "../../../systems/tracking/track.ts";
import type { TrackOptions } from "./types.ts";

function oneOf<T extends string>(name: string, value: T, allowed: readonly T[]): T {
  if (allowed.includes(value)) return value;
  throw new RangeError(`"${name}" must be one of ${allowed.join(", ")}, but it is ${value}.`);
}

/** Checks what a caller asks for, and throws the reason if it cannot be tracked. */
export function requestFor(world: World, options: TrackOptions): TrackingRequest {
  const { from = "right", progress = 0, decomposition = DEFAULT_TRACKING.decomposition } = options;
  const id = Number(options.node);
  const node = nodeWithId(world, id);
  if (!canTrack(world, node)) throw new TypeError(`Node ${id} is neither a sequence nor a camera.`);
  if (from === "left" && !canTrackFromLeft(world, node)) {
    throw new RangeError(`Node ${id} belongs to a camera, which is tracked from the right only.`);
  }
  if (!(typeof progress === "number" && progress >= 0 && progress <= 1)) {
    throw new RangeError(`"progress" must be a number from 0 to 1, but it is ${progress}.`);
  }
  return {
    ...DEFAULT_TRACKING,
    node: id,
    progress,
    from: oneOf("from", from, ["left", "right"]),
    decomposition: oneOf("decomposition", decomposition, ["none", "plain", "shirley", "brown"]),
    inWorldSpace: options.inWorldSpace ?? false,
  };
}

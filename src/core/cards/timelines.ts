/** Cycles and tracking as something to play and to scrub. Neither is an undo step. */

import type { Card } from "../../../components/stage.ts";
import type { TrackingRequest } from "../../../components/tracking.ts";
import type { World } from "../../../components/world.ts";
import { slotOf, spreadState, storeOf } from "../../../systems/cycles/instances.ts";
import { chosenLane, counterparts } from "../../../systems/graph/groups.ts";
import { chainOf, stepsOf } from "../../../systems/tracking/chain.ts";
import { DEFAULT_TRACKING, setTracking } from "../../../systems/tracking/track.ts";
import { formatNumber } from "../../base/number-text.ts";
import { readCell } from "../editing/cells.ts";
import { shortStepName, stepName } from "../editing/step-names.ts";
import { operateCycle } from "../editing/transport.ts";
import type { TimelineContent } from "./content-types.ts";
import { DEGREE, unitOf } from "./scales.ts";

export function cycleContent(world: World, cycle: number, card: Card): TimelineContent {
  const { value, from, to, resting, running } = storeOf(world, cycle);
  const slot = slotOf(world, cycle, chosenLane(world, cycle));
  const share = resting[slot] ? 0 : (value[slot] - from[slot]) / (to[slot] - from[slot]);
  const given = readCell(world, cycle, { of: "output", pin: 0, index: 0 });
  const inDegrees = unitOf(world, cycle, card) === DEGREE;
  const decimals = world.Node.decimals[cycle] === 0 ? 0 : 2;
  return {
    type: "cycle",
    progress: Math.min(Math.max(share || 0, 0), 1),
    isPlaying: running[slot] === 1,
    isActive: true,
    text: inDegrees ? `${formatNumber(given / DEGREE, 0)}°` : formatNumber(given, decimals),
    steps: [],
  };
}

/** Pauses it there, in every copy. */
export function scrubCycle(world: World, cycle: number, progress: number): void {
  const { Cycle } = world;
  const store = storeOf(world, cycle);
  const slot = slotOf(world, cycle, chosenLane(world, cycle));
  const value = store.from[slot] * (1 - progress) + store.to[slot] * progress;
  if (!Number.isFinite(value)) return;
  if (store.running[slot]) operateCycle(world, cycle, "pause");
  for (const each of [cycle, ...counterparts(world, cycle)]) {
    Cycle.value[each] = value;
    Cycle.running[each] = Cycle.resting[each] = Cycle.timer[each] = 0;
    spreadState(world, each);
  }
}

/** The tracking in progress if it is the card's, or else the one that the card would start. */
function requestOf({ tracking: { request } }: World, { node, setting }: Card): TrackingRequest {
  // A card that names no side follows whichever a stop has chosen.
  if (request?.node === node && (setting ?? request.from) === request.from) return request;
  return { ...DEFAULT_TRACKING, node, from: setting === "left" ? "left" : "right" };
}

export function trackingContent(world: World, node: number, card: Card): TimelineContent {
  const { tracking } = world;
  const request = requestOf(world, card);
  const result = request === tracking.request ? tracking.result : null;
  const steps = result?.steps ?? stepsOf(world, chainOf(world, node, request.from), request);
  return {
    type: "tracking",
    progress: request.progress,
    isPlaying: result !== null && tracking.playback.playing,
    isActive: result !== null,
    text: result ? stepName(world, steps[result.current]) : "",
    steps: steps.map((step) => shortStepName(world, step)),
  };
}

/** Starts tracking if need be. Without `progress` it plays, from the start if it was at the end. */
export function moveTracking(world: World, card: Card, progress?: number): void {
  const request = requestOf(world, card);
  const start = request.progress < 1 ? request.progress : 0;
  const isOn = setTracking(world, { ...request, progress: progress ?? start });
  Object.assign(world.tracking.playback, { playing: isOn && progress === undefined, rest: 0 });
}

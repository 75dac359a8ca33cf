/** The way from what is on screen to a stop. What the user changes meanwhile stops gliding. */

import { dequal } from "dequal/lite";
import { NO_ENTITY } from "../../../components/columns.ts";
import { createSceneViewState } from "../../../components/document.ts";
import type { CyclePose, Moment, StopTracking, StopView } from "../../../components/stops.ts";
import type { World } from "../../../components/world.ts";
import { performSilently } from "../../../systems/cycles/actions.ts";
import { spreadState } from "../../../systems/cycles/instances.ts";
import { putNodes, setSettings } from "../../../systems/graph/nodes.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { withStopValues } from "../../../systems/nodes/stop-values.ts";
import { clearPlots } from "../../../systems/plots/history.ts";
import { clearTraces } from "../../../systems/traces/record.ts";
import { canTrack, canTrackFromLeft } from "../../../systems/tracking/track.ts";
import { reordered } from "../../core/editing/orders.ts";
import { between, inMode } from "../../views/scene-view/camera/poses.ts";
import { mix, settingsBetween } from "./blend.ts";

/** Puts something at `t` of its way, from 0 to 1. At 1 it is exactly at its end. */
export type Move = (t: number) => void;

export function moveValues(world: World, from: Moment["values"], to: Moment["values"]): Move[] {
  const moves: Move[] = [];
  for (const [id, held] of to) {
    const node = world.nodeById.get(id);
    if (node === undefined) continue;
    let last = world.Node.settings[node];
    const kind = kindOf(world, node);
    const start = withStopValues(kind, last, from.get(id));
    const end = withStopValues(kind, last, held);
    if (start === last && end === last) continue;
    moves.push((t) => {
      if (world.nodeById.get(id) !== node || world.Node.settings[node] !== last) return;
      last = settingsBetween(kind, start, end, t, world.document.convention);
      setSettings(world, node, last);
    });
  }
  return moves;
}

/** Sends no pulses: a stop says itself what every cycle does. */
function moveCycle(world: World, id: number, pose: CyclePose): Move[] {
  const { Cycle } = world;
  const cycle = world.nodeById.get(id);
  if (cycle === undefined || !isFamily(world, cycle, "cycle")) return [];
  if (pose === "running") {
    if (!Cycle.running[cycle]) performSilently(world, cycle, "play");
    return [];
  }
  const start = Cycle.resting[cycle] ? Cycle.from[cycle] : Cycle.value[cycle];
  Cycle.running[cycle] = Cycle.timer[cycle] = 0;
  Cycle.direction[cycle] = pose === "resting" ? 1 : pose.direction;
  const move: Move = (t) => {
    if (world.nodeById.get(id) !== cycle || Cycle.running[cycle]) return;
    const end = pose === "resting" ? Cycle.from[cycle] : pose.value;
    Cycle.value[cycle] = t < 1 ? mix(start, end, t) : end;
    Cycle.resting[cycle] = Number(t === 1 && pose === "resting");
    spreadState(world, cycle);
  };
  return [move];
}

function moveView(world: World, index: number, { camera, layers, referenceFrame }: StopView): Move {
  world.document.views[index] ??= { ...createSceneViewState(), camera: { ...camera } };
  const view = world.document.views[index];
  view.layers = layers;
  view.referenceFrame =
    referenceFrame !== null && world.nodeById.has(referenceFrame) ? referenceFrame : null;
  const start = inMode({ ...view.camera }, camera.mode, 1);
  let last = { ...view.camera };
  return (t) => {
    if (!dequal(view.camera, last)) return;
    last = t < 1 ? between(start, camera, t) : camera;
    view.camera = { ...last };
  };
}

function isPossible(world: World, { request }: StopTracking): boolean {
  const node = world.nodeById.get(request.node);
  if (node === undefined || !canTrack(world, node)) return false;
  return request.from === "right" || canTrackFromLeft(world, node);
}

/** Tracking that ends first goes to where it looks like the scene itself. */
function moveTracking(world: World, wanted: StopTracking | null): Move {
  const { tracking } = world;
  const to = wanted && isPossible(world, wanted) ? wanted : null;
  const before = tracking.request;
  const request = to?.request ?? before;
  const goesOn = before && before.node === request?.node && before.from === request.from;
  const start = goesOn ? before.progress : 0;
  const end = to?.request.progress ?? (tracking.result?.camera === NO_ENTITY ? 1 : 0);
  Object.assign(tracking.playback, { playing: false, held: 0, rest: 0, loops: to?.loops ?? false });
  let last = before;
  return (t) => {
    if (!request || tracking.request !== last) return;
    last = t < 1 ? { ...request, progress: mix(start, end, t) } : (to?.request ?? null);
    tracking.request = last;
    if (t === 1 && to) tracking.playback.playing = to.playing;
  };
}

/** All that a moment holds in the world, apart from its values. Switches flip at once. */
export function moveScene(world: World, to: Moment): Move[] {
  const sequences = reordered(world, to.orders);
  if (sequences.length > 0) putNodes(world, sequences);
  if (to.views.length > 0) world.document.views.splice(to.views.length);
  return [
    ...to.views.map((view, index) => moveView(world, index, view)),
    ...[...to.cycles].flatMap(([id, pose]) => moveCycle(world, id, pose)),
    moveTracking(world, to.tracking),
    // The way to a stop is no motion of the scene's own, so it leaves no path and no curve.
    () => {
      clearTraces(world);
      clearPlots(world);
    },
  ];
}

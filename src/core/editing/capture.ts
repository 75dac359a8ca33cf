import { query } from "bitecs";
import type { Rect } from "../../../components/layout.ts";
import type { Settings } from "../../../components/settings.ts";
import type { CyclePose, Moment } from "../../../components/stops.ts";
import type { World } from "../../../components/world.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { hasStopValues } from "../../../systems/nodes/stop-values.ts";
import { captureOrders } from "./orders.ts";

function poseOf({ Cycle }: World, cycle: number): CyclePose {
  if (Cycle.running[cycle]) return "running";
  if (Cycle.resting[cycle]) return "resting";
  return { value: Cycle.value[cycle], direction: Cycle.direction[cycle] };
}

/** The world as it stands. Only the page knows the rest. */
export function capture(world: World, region: Rect | null, panels: readonly string[]): Moment {
  const { Node, document, tracking } = world;
  const values = new Map<number, Settings>();
  for (const [id, node] of world.nodeById) {
    if (hasStopValues(kindOf(world, node))) values.set(id, Node.settings[node]);
  }
  const cycles = new Map<number, CyclePose>();
  for (const cycle of query(world, [world.Cycle])) cycles.set(Node.id[cycle], poseOf(world, cycle));
  const orders = captureOrders(world);
  const { request, playback } = tracking;
  return {
    views: document.views.map(({ camera, layers, referenceFrame }) => ({
      camera: { ...camera },
      layers,
      referenceFrame,
    })),
    region,
    panels,
    values,
    cycles,
    ...(orders.size > 0 && { orders }),
    tracking: request && { request, playing: playback.playing, loops: playback.loops },
  };
}

/** `moment`, with the nodes that it does not know as `fallback` has them. */
export function completed(moment: Moment, fallback: Moment): Moment {
  return {
    ...moment,
    values: new Map([...fallback.values, ...moment.values]),
    cycles: new Map([...fallback.cycles, ...moment.cycles]),
    orders: new Map([...(fallback.orders ?? []), ...(moment.orders ?? [])]),
  };
}

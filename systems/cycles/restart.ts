import { query } from "bitecs";
import type { World } from "../../components/world.ts";
import { settingsOf } from "../nodes/settings.ts";
import { clearPlots } from "../plots/history.ts";
import { clearTraces } from "../traces/record.ts";
import { perform } from "./actions.ts";
import { spreadState } from "./instances.ts";

/** Puts every cycle as it is when its scene opens. No pulse is sent. */
export function restartCycles(world: World): void {
  clearTraces(world);
  clearPlots(world);
  for (const cycle of query(world, [world.Cycle])) {
    spreadState(world, cycle);
    perform(world, cycle, 0, "stop");
    world.Cycle.running[cycle] = Number(settingsOf(world, cycle, "cycle").autoplay);
  }
}

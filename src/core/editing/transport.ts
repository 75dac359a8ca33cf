import type { World } from "../../../components/world.ts";
import type { CycleAction } from "../../../systems/cycles/actions.ts";
import { pressCycle } from "../../../systems/cycles/pulses.ts";
import { counterparts } from "../../../systems/graph/groups.ts";
import { setSettings } from "../../../systems/graph/nodes.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";

/**
 * Presses a cycle's button for the author. As in any player this is no undo step, but the choice
 * between playing and not is saved, so linked groups follow.
 */
export function operateCycle(world: World, cycle: number, action: CycleAction): void {
  for (const each of [cycle, ...counterparts(world, cycle)]) operate(world, each, action);
}

function operate(world: World, cycle: number, action: CycleAction): void {
  pressCycle(world, cycle, action);
  if (action !== "play" && action !== "pause" && action !== "stop") return;
  setSettings(world, cycle, { ...settingsOf(world, cycle, "cycle"), autoplay: action === "play" });
}

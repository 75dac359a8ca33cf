import type { World } from "../../../components/world.ts";
import type { CycleAction } from "../../../systems/cycles/actions.ts";
import { pressCycle } from "../../../systems/cycles/pulses.ts";
import { setSettings } from "../../../systems/graph/nodes.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";

/**
 * Presses a cycle's button for the author. As in any player this is no undo step, but the choice
 * between playing and not is saved.
 */
export function operateCycle(world: World, cycle: number, action: CycleAction): void {
  pressCycle(world, cycle, action);
  if (action !== "play" && action !== "pause" && action !== "stop") return;
  setSettings(world, cycle, { ...settingsOf(world, cycle, "cycle"), autoplay: action === "play" });
}

import type { Family, SettingsOf } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";

export function isFamily(world: World, node: number, family: Family): boolean {
  return world.Node.settings[node].family === family;
}

/** The settings of a node that the caller knows to be of this family. */
export function settingsOf<F extends Family>(world: World, node: number, family: F): SettingsOf<F> {
  const settings = world.Node.settings[node];
  if (settings.family !== family) {
    throw new TypeError(`Node ${world.Node.id[node]} is a ${settings.family}, not a ${family}.`);
  }
  return settings as SettingsOf<F>;
}

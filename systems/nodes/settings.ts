/** Reading and changing a node's settings object. */

import type { Family, Numbers, Settings, SettingsOf } from "../../components/settings.ts";
import type { World } from "../../components/world.ts";
import type { Setting } from "./setting.ts";

/** A settings object that is being put together, and is not yet shared. */
export type Draft = Record<string, unknown>;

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

/** The settings of a kind that needs no family of its own, in the shape that it declares. */
export function membersOf<Members>(settings: Settings): Members {
  return settings as Members;
}

export function draftOf(settings: Settings): Draft {
  return { ...settings };
}

/** The caller vouches that every member has the shape that its kind declares. */
export function settled(draft: Draft): Settings {
  return draft as Settings;
}

/** Settings that an older release stored may lack a member, which then has its initial value. */
export function valueIn(settings: Settings | Draft, { key, members, initial }: Setting): unknown {
  const draft = settings as Draft;
  if (members) return members.map((member) => draft[member]);
  return draft[key] === undefined ? initial : draft[key];
}

/** The numbers of a numeric setting. A float is a list of one. */
export function numbersIn(settings: Settings, setting: Setting): Numbers {
  const value = valueIn(settings, setting) as number | Numbers;
  return typeof value === "number" ? [value] : value;
}

export function assign(draft: Draft, { key, members }: Setting, value: unknown): void {
  if (!members) draft[key] = value;
  else for (const [index, member] of members.entries()) draft[member] = (value as Numbers)[index];
}

/** Moves numbers into their limits, in the order given: one's limits may depend on the others. */
export function clampAll(draft: Draft, declared: readonly Setting[]): void {
  for (const setting of declared) {
    if (!setting.limits) continue;
    const { min = -Infinity, max = Infinity } = setting.limits(settled(draft));
    draft[setting.key] = Math.min(Math.max(draft[setting.key] as number, min), max);
  }
}

/** `settings` with one value replaced. That value yields to its limits, and the others to it. */
export function withValue(
  declared: readonly Setting[],
  settings: Settings,
  setting: Setting,
  value: unknown,
): Settings {
  const draft = draftOf(settings);
  assign(draft, setting, value);
  clampAll(draft, [setting, ...declared]);
  return settled(draft);
}

/** What a file, a script or a program gave for a setting, in the form that the setting keeps. */
export function normalised({ type, initial, isOptional }: Setting, given: unknown): unknown {
  if (isOptional && given === false) return null;
  if (type === "float" && typeof given === "number" && typeof initial !== "number") return [given];
  const isColumns = type === "matrix" && Array.isArray(given) && given.length === 4;
  return isColumns && given.every((column) => column?.length === 4) ? given.flat() : given;
}

/** Choosing a scene's convention, and naming it. */

import {
  CONVENTION_CHOICES,
  CONVENTION_MEMBERS,
  type Convention,
  differences,
  isSameSpace,
  OPENGL,
  PRESETS,
  type Preset,
  presetOf,
} from "../../../components/convention.ts";
import { type Message, msg, verbatim } from "../../../components/message.ts";
import { isObject } from "../../../systems/nodes/shapes.ts";
import type { Edit } from "./edit.ts";
import { shown } from "./settings.ts";

export const PRESET_NAMES: Readonly<Record<Preset, Message>> = {
  opengl: verbatim("OpenGL"),
  vulkan: verbatim("Vulkan"),
  webgpu: verbatim("WebGPU"),
  direct3d: verbatim("Direct3D"),
  unity: verbatim("Unity"),
  robotics: msg("Robotics"),
};

/** Each is clear without its member's name. */
const CHOICE_NAMES: { readonly [Key in keyof Convention]: Record<Convention[Key], Message> } = {
  vectors: { columns: msg("Column vectors"), rows: msg("Row vectors") },
  handedness: { right: msg("Right-handed"), left: msg("Left-handed") },
  up: { y: msg("Y up"), z: msg("Z up") },
  depth: { "-1..1": msg("Depth −1 to 1"), "0..1": msg("Depth 0 to 1") },
  clipY: { up: msg("Clip y up"), down: msg("Clip y down") },
  pixelY: { up: msg("Pixel y up"), down: msg("Pixel y down") },
};

export function choiceName<Key extends keyof Convention>(
  member: Key,
  value: Convention[Key],
): Message {
  return CHOICE_NAMES[member][value];
}

/** What a convention has for each of these members, in one line. */
export function describeConvention(convention: Convention, members = CONVENTION_MEMBERS): Message {
  return members
    .map((member) => choiceName(member, convention[member]))
    .reduce((first, second) => msg("{first} · {second}", { first, second }));
}

/** Its preset's name, or else what differs from the default. */
export function conventionName(convention: Convention): Message {
  const preset = presetOf(convention);
  return preset
    ? PRESET_NAMES[preset]
    : describeConvention(convention, differences(convention, OPENGL));
}

/** A preset by its name, or `current` with the given members changed. Anything else throws. */
export function conventionFrom(wanted: unknown, current: Convention): Convention {
  if (typeof wanted === "string" && Object.hasOwn(PRESETS, wanted))
    return PRESETS[wanted as Preset];
  if (!isObject(wanted)) {
    const names = Object.keys(PRESETS).join(", ");
    throw new RangeError(
      `"convention" must be one of ${names}, or an object of members, but it is ${shown(wanted)}.`,
    );
  }
  const given = Object.entries(wanted).filter(([, value]) => value !== undefined);
  for (const [member, value] of given) {
    if (!Object.hasOwn(CONVENTION_CHOICES, member)) {
      const known = CONVENTION_MEMBERS.join(", ");
      throw new RangeError(`A convention has no member ${shown(member)}. It has: ${known}.`);
    }
    const choices: readonly unknown[] = CONVENTION_CHOICES[member as keyof Convention];
    if (!choices.includes(value)) {
      const known = choices.map((choice) => shown(choice)).join(" or ");
      throw new RangeError(`"${member}" must be ${known}, but it is ${shown(value)}.`);
    }
  }
  return { ...current, ...Object.fromEntries(given) };
}

export function setConvention(edit: Edit, wanted: unknown): void {
  const current = edit.world.document.convention;
  const convention = conventionFrom(wanted, current);
  if (differences(convention, current).length > 0) edit.setProperty("convention", convention);
}

/** For nodes that come from a scene of another space. Notation changes nothing that they compute. */
export function spaceWarnings(from: Convention, to: Convention): Message[] {
  if (isSameSpace(from, to)) return [];
  const members = differences(from, to).filter((member) => member !== "vectors");
  return [
    msg(
      "The nodes were made for another space ({from}) than this scene's ({to}). They keep their numbers, so models and cameras may face another way.",
      { from: describeConvention(from, members), to: describeConvention(to, members) },
    ),
  ];
}

/** The Convention menu: the presets, and each member by itself. */

import {
  CONVENTION_CHOICES,
  CONVENTION_MEMBERS,
  type Convention,
  PRESETS,
  type Preset,
  presetOf,
} from "../../../../components/convention.ts";
import { type Message, msg } from "../../../../components/message.ts";
import type { Command } from "../commands.ts";
import { choiceName, describeConvention, PRESET_NAMES, setConvention } from "../conventions.ts";
import type { Editor } from "../editor.ts";

const MENU = msg("Convention");

const MEMBER_NAMES: Readonly<Record<keyof Convention, Message>> = {
  vectors: msg("Notation"),
  handedness: msg("Handedness"),
  up: msg("Up axis"),
  depth: msg("Depth range"),
  clipY: msg("Y in clip space"),
  pixelY: msg("Y in pixels"),
};

const ALIASES: Partial<Record<Preset, readonly string[]>> = {
  opengl: ["WebGL", "GLM"],
  direct3d: ["DirectX", "D3D"],
  robotics: ["ROS"],
};

export function conventionCommands(editor: Editor): Command[] {
  const current = (): Convention => editor.world.document.convention;
  const choose = (wanted: Partial<Convention>): void =>
    editor.change("Change the convention", (edit) => setConvention(edit, wanted));
  return [
    ...(Object.keys(PRESETS) as Preset[]).map((preset) => ({
      id: `convention.${preset}`,
      label: PRESET_NAMES[preset],
      help: describeConvention(PRESETS[preset]),
      aliases: ALIASES[preset],
      path: [MENU],
      isChecked: () => presetOf(current()) === preset,
      run: () => choose(PRESETS[preset]),
    })),
    ...CONVENTION_MEMBERS.flatMap((member) =>
      CONVENTION_CHOICES[member].map((value) => ({
        id: `convention.${member}.${value}`,
        label: choiceName(member, value),
        path: [MENU, MEMBER_NAMES[member]],
        isChecked: () => current()[member] === value,
        run: () => choose({ [member]: value }),
      })),
    ),
  ];
}

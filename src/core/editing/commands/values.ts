/** Commands for the numbers of a node and the way that they are shown. */

import { type Message, msg, verbatim } from "../../../../components/message.ts";
import { Display } from "../../../../components/node.ts";
import type { TransformSettings } from "../../../../components/settings.ts";
import { Side } from "../../../../components/wiring.ts";
import type { World } from "../../../../components/world.ts";
import { outputValue } from "../../../../systems/evaluation/addresses.ts";
import { evaluate } from "../../../../systems/evaluation/evaluate.ts";
import { isPlugged } from "../../../../systems/graph/pins.ts";
import { withDescendants } from "../../../../systems/graph/tree.ts";
import { heedsVulkanSwitch } from "../../../../systems/math/space.ts";
import { kindOf, transformTypeOf } from "../../../../systems/nodes/catalogue.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import { reset, restore, setVulkan, store } from "../../../../systems/nodes/transforms/edit.ts";
import { isNumeric } from "../../../../systems/nodes/value-types.ts";
import type { Command } from "../commands.ts";
import type { Edit } from "../edit.ts";
import type { Editor } from "../editor.ts";
import { type NodeCommand, nodeCommand } from "./for-selection.ts";

const DISPLAYS: [id: string, label: Message, display: Display][] = [
  ["expanded", msg("Expanded"), Display.Full],
  ["valueSetter", msg("Value setter"), Display.SetValues],
  ["lightCycle", msg("Light cycle"), Display.LightCycle],
  ["collapsed", msg("Collapsed"), Display.Label],
];

const isTransform = (world: World, node: number): boolean => isFamily(world, node, "transform");
const transformOf = (world: World, node: number): TransformSettings =>
  settingsOf(world, node, "transform");
const holdsValue = (world: World, node: number): boolean =>
  isTransform(world, node) || isFamily(world, node, "value");

function showsNumbers(world: World, node: number): boolean {
  const { fitsSequence, outputs, settings } = kindOf(world, node);
  return (
    fitsSequence ||
    outputs.some(({ type }) => isNumeric(type)) ||
    settings.some(({ caption }) => caption)
  );
}

function resetValue(edit: Edit, node: number): void {
  const { world } = edit;
  const settings = world.Node.settings[node];
  const { initial } = kindOf(world, node);
  if (settings.family === "transform") {
    edit.configure(node, reset(transformTypeOf(world, node), settings));
  } else if (settings.family === "value" && initial.family === "value") {
    edit.configure(node, { ...settings, value: initial.value });
  }
}

function storeValue(edit: Edit, node: number): void {
  const settings = edit.world.Node.settings[node];
  if (settings.family === "transform") edit.configure(node, store(settings));
  if (settings.family !== "value") return;
  // What is stored is what is shown, also when a wire brings it.
  evaluate(edit.world);
  edit.configure(node, { ...settings, stored: outputValue(edit.world, node, 0) ?? settings.value });
}

function restoreValue(edit: Edit, node: number): void {
  const settings = edit.world.Node.settings[node];
  if (settings.family === "transform") edit.configure(node, restore(settings));
  if (settings.family === "value") {
    edit.configure(node, { ...settings, value: settings.stored ?? settings.value });
  }
}

const isUnwired = (world: World, node: number): boolean => !isPlugged(world, node, Side.Input, 0);

function hasStored(world: World, node: number): boolean {
  const settings = world.Node.settings[node];
  return "stored" in settings && settings.stored !== null && isUnwired(world, node);
}

function convention(name: string, vulkan: boolean): NodeCommand {
  return {
    id: `node.coordinates.${name.toLowerCase()}`,
    label: verbatim(name),
    path: [msg("Coordinate system")],
    suits: (world, node) =>
      heedsVulkanSwitch(world.document.convention) &&
      (isFamily(world, node, "camera") ||
        (isTransform(world, node) && !!transformTypeOf(world, node).depth)),
    isOn(world, node) {
      const settings = world.Node.settings[node];
      return "vulkan" in settings && settings.vulkan === vulkan;
    },
    apply(edit, node) {
      const settings = edit.world.Node.settings[node];
      if (settings.family === "camera") edit.configure(node, { ...settings, vulkan });
      if (settings.family === "transform") {
        edit.configure(node, setVulkan(transformTypeOf(edit.world, node), settings, vulkan));
      }
    },
  };
}

function transformFlag(
  id: string,
  label: Message,
  key: "locked" | "synergies",
  suits: NodeCommand["suits"],
): NodeCommand {
  return {
    id,
    label,
    suits: (world, node) => isTransform(world, node) && suits(world, node),
    isOn: (world, node) => transformOf(world, node)[key],
    apply: (edit, node, on) =>
      edit.configure(node, { ...transformOf(edit.world, node), [key]: on }),
  };
}

export function valueCommands(editor: Editor): Command[] {
  const value = { path: [msg("Value")], suits: holdsValue };
  const declared: NodeCommand[] = [
    ...DISPLAYS.map(
      ([id, label, display]): NodeCommand => ({
        id: `node.display.${id}`,
        label,
        path: [msg("Display mode")],
        suits(world, node) {
          const { displays } = kindOf(world, node);
          return displays.length > 1 && displays.includes(display);
        },
        isOn: (world, node) => world.Node.display[node] === display,
        apply: (edit, node) => edit.update(node, { display }),
      }),
    ),
    { ...value, id: "node.reset", label: msg("Reset"), isAvailable: isUnwired, apply: resetValue },
    { ...value, id: "node.store", label: msg("Store"), apply: storeValue },
    {
      ...value,
      id: "node.restore",
      label: msg("Restore"),
      isAvailable: hasStored,
      apply: restoreValue,
    },
    ...[0, 1, 2, 3, 4].map(
      (decimals): NodeCommand => ({
        id: `node.decimals.${decimals}`,
        label: verbatim(String(decimals)),
        path: [msg("Decimal digits")],
        suits: showsNumbers,
        isOn: (world, node) => world.Node.decimals[node] === decimals,
        apply(edit, node) {
          for (const member of withDescendants(edit.world, node)) edit.update(member, { decimals });
        },
      }),
    ),
    transformFlag(
      "node.lock",
      msg("Locked"),
      "locked",
      (world, node) => transformTypeOf(world, node).parameters.length > 0,
    ),
    transformFlag(
      "node.synergies",
      msg("Synergies"),
      "synergies",
      (world, node) => !!transformTypeOf(world, node).synergy,
    ),
    convention("OpenGL", false),
    convention("Vulkan", true),
  ];
  return declared.map((command) => nodeCommand(editor, command));
}

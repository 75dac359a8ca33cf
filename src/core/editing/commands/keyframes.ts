import { msg } from "../../../../components/message.ts";
import type { World } from "../../../../components/world.ts";
import { KEY_TYPES, keyType } from "../../../../systems/nodes/keyframes.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import { VALUE_TYPES } from "../../../../systems/nodes/value-types.ts";
import { timeStep } from "../../../../systems/plots/timeline.ts";
import type { Command } from "../commands.ts";
import type { Editor } from "../editor.ts";
import { hasKeyAt, withKeyTime, withKeyType } from "../keyframes.ts";
import { applySettings } from "../settings.ts";
import { type Naming, nodeCommand } from "./for-selection.ts";

const suits = (world: World, node: number): boolean => isFamily(world, node, "keyframes");

/** Those that have no button on the node. */
export function keyframesCommands(editor: Editor): Command[] {
  const mover = (naming: Naming, direction: number): Command =>
    nodeCommand(editor, {
      ...naming,
      path: [msg("Keys")],
      suits,
      apply(edit, node) {
        const settings = settingsOf(edit.world, node, "keyframes");
        const index = edit.world.Keyframes.selected[node];
        const step = direction * timeStep(settings);
        const stepped = (time: number): number => Number((time + step).toFixed(12)) + 0;
        let time = stepped(settings.keys[index].time);
        // It hops over other keys.
        for (let n = settings.keys.length; n > 0 && hasKeyAt(settings, time); n--) {
          time = stepped(time);
        }
        edit.configure(node, withKeyTime(settings, index, time));
      },
    });
  return [
    mover(
      {
        id: "keyframes.moveEarlier",
        label: msg("Move the key earlier"),
        keys: ["Shift+ArrowLeft"],
      },
      -1,
    ),
    mover(
      { id: "keyframes.moveLater", label: msg("Move the key later"), keys: ["Shift+ArrowRight"] },
      1,
    ),
    ...KEY_TYPES.map((type) =>
      nodeCommand(editor, {
        id: `keyframes.type.${type}`,
        label: VALUE_TYPES[type].name,
        path: [msg("Type of value")],
        suits,
        isOn: (world, node) => keyType(settingsOf(world, node, "keyframes")) === type,
        apply: (edit, node) =>
          applySettings(edit, node, withKeyType(settingsOf(edit.world, node, "keyframes"), type)),
      }),
    ),
  ];
}

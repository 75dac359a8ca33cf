/** The buttons on nodes as commands, which puts them within reach of the keyboard. */

import type { Control } from "../../../../components/layout.ts";
import { type Message, msg } from "../../../../components/message.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import type { Command } from "../commands.ts";
import { pressControl } from "../controls.ts";
import type { Editor } from "../editor.ts";
import { keyframesCommands } from "./keyframes.ts";
import { plotCommands } from "./plots.ts";

export function buttonCommands(editor: Editor): Command[] {
  const button = (
    keyword: string,
    control: Exclude<Control, "menu">,
    naming: Omit<Command, "run">,
  ): Command => {
    const suited = (): number[] =>
      selectedNodes(editor.world).filter((node) => kindOf(editor.world, node).keyword === keyword);
    return {
      ...naming,
      suitsSelection: () => suited().length > 0,
      run() {
        for (const node of suited()) pressControl(editor, node, control);
      },
    };
  };
  const transport = (control: Exclude<Control, "menu">, label: Message, keys?: string[]): Command =>
    button("Cycle", control, { id: `cycle.${control}`, label, path: [msg("Playback")], keys });
  const key = (control: Exclude<Control, "menu">, label: Message, keys: string[]): Command =>
    button("Keyframes", control, { id: `keyframes.${control}`, label, path: [msg("Keys")], keys });
  return [
    transport("playPause", msg("Play or pause"), ["P"]),
    transport("stop", msg("Stop")),
    transport("previous", msg("Previous step")),
    transport("next", msg("Next step")),
    transport("skipToStart", msg("Skip to start")),
    transport("skipToEnd", msg("Skip to end")),
    key("addKey", msg("Add a key"), ["I", "Insert"]),
    key("deleteKey", msg("Delete the key"), ["Shift+Delete", "Shift+Backspace"]),
    key("previousKey", msg("Previous key"), ["<"]),
    key("nextKey", msg("Next key"), [">"]),
    ...keyframesCommands(editor),
    ...plotCommands(editor),
    button("PulseToPulse", "pulse", { id: "pulse.send", label: msg("Send a pulse") }),
    button("AngleAxisToQuat", "halfAngle", {
      id: "node.halfAngle",
      label: msg("Switch between angle and angle / 2"),
    }),
  ];
}

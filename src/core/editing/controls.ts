import { NO_ENTITY } from "../../../components/columns.ts";
import type { Control } from "../../../components/layout.ts";
import type { Display } from "../../../components/node.ts";
import { CycleMode, type CycleSettings } from "../../../components/settings.ts";
import type { CycleAction } from "../../../systems/cycles/actions.ts";
import { pressPulse } from "../../../systems/cycles/pulses.ts";
import { linkInto, wireRecord } from "../../../systems/graph/pins.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { settingsOf } from "../../../systems/nodes/settings.ts";
import type { Edit } from "./edit.ts";
import type { Editor } from "./editor.ts";
import { addKey, deleteKey, selectKey } from "./keyframes.ts";
import { operateCycle } from "./transport.ts";

const MODE_OF_CONTROL = {
  once: CycleMode.Once,
  repeat: CycleMode.Repeat,
  pingPong: CycleMode.PingPong,
};

/** Does what a button on a node says. */
export function pressControl(
  editor: Editor,
  node: number,
  control: Exclude<Control, "menu">,
): void {
  const { world } = editor;
  const changeCycle = (label: string, changes: Partial<CycleSettings>): void =>
    editor.change(label, (edit) => {
      edit.configure(node, { ...settingsOf(world, node, "cycle"), ...changes });
    });
  const operate = (action: CycleAction): void => {
    operateCycle(world, node, action);
    editor.events.emit("played", world.Node.id[node]);
  };
  editor.events.emit("pressed", { id: world.Node.id[node], control });
  switch (control) {
    case "display":
      editor.change("Change display", (edit) => stepDisplay(edit, node));
      break;
    case "halfAngle":
      editor.change("Switch half angle", (edit) => toggleHalfAngle(edit, node));
      break;
    case "previousKey":
    case "nextKey":
      selectKey(world, node, world.Keyframes.selected[node] + (control === "nextKey" ? 1 : -1));
      break;
    case "addKey":
      addKey(editor, node);
      break;
    case "deleteKey":
      deleteKey(editor, node);
      break;
    case "pulse":
      pressPulse(world, node);
      break;
    case "editScript":
      editor.change("Select", (edit) => edit.select([node]));
      editor.commands.run("script.edit");
      break;
    case "smooth":
      changeCycle("Switch smooth", { smooth: !settingsOf(world, node, "cycle").smooth });
      break;
    case "once":
    case "repeat":
    case "pingPong":
      changeCycle("Change mode", { mode: MODE_OF_CONTROL[control] });
      break;
    case "playPause":
      operate(world.Cycle.running[node] ? "pause" : "play");
      break;
    case "stop":
    case "skipToStart":
    case "skipToEnd":
    case "previous":
    case "next":
      operate(control);
      break;
    default:
      control satisfies never;
  }
}

function stepDisplay(edit: Edit, node: number): void {
  const { displays } = kindOf(edit.world, node);
  const current = displays.indexOf(edit.world.Node.display[node] as Display);
  edit.update(node, { display: displays[(current + 1) % displays.length] });
}

/** The wire moves across to the input that is now shown. */
function toggleHalfAngle(edit: Edit, node: number): void {
  const { world } = edit;
  const halfAngle = !settingsOf(world, node, "operator").halfAngle;
  edit.configure(node, { family: "operator", halfAngle });
  const link = linkInto(world, node, halfAngle ? 0 : 1);
  if (link === NO_ENTITY) return;
  const wire = wireRecord(world, link);
  edit.disconnect(link);
  edit.connect({ ...wire, input: halfAngle ? 1 : 0 });
}

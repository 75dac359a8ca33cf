import { cellAccess } from "../../editing/cells.ts";
import { pressControl } from "../../editing/controls.ts";
import { draggingValue } from "./drag-value.ts";
import { type Gesture, type Pointer, pressing, type Stage } from "./gesture.ts";
import { movingNodes } from "./move-nodes.ts";
import { panning } from "./navigate.ts";

/** The state that a press leads to, by what it lands on. */
export function press(stage: Stage, pointer: Pointer): Gesture {
  const { editor, viewport } = stage;
  const hit = stage.hitAt(pointer);
  if (pointer.button !== "left" || !("node" in hit)) return panning(viewport, pointer);
  if (hit.type === "control") {
    return pressing(pointer, { click: () => pressControl(editor, hit.node, hit.item.control) });
  }
  if (hit.type === "cell" && cellAccess(editor.world, hit.node, hit.item.source) !== "readOnly") {
    return pressing(pointer, { drag: () => draggingValue(stage, hit, pointer) });
  }
  return pressing(pointer, { drag: () => movingNodes(stage, hit.node, pointer) });
}

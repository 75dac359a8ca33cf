import { handleOf } from "../../../systems/graph/tree.ts";
import { isAnnotation } from "../../../systems/nodes/annotations.ts";
import { cellAccess } from "../../editing/cells.ts";
import { pressControl } from "../../editing/controls.ts";
import { addPartner } from "../../editing/wiring.ts";
import type { Hit, HitOf } from "../hit.ts";
import { openAddSearch } from "../popups/add.ts";
import { openContextMenu } from "../popups/context-menu.ts";
import { typeInto, typeText } from "../popups/typing.ts";
import type { Pointer, Stage } from "../stage.ts";
import { draggingValue } from "./drag-value.ts";
import { draggingWire } from "./drag-wire.ts";
import { type Gesture, type Outcomes, pressing } from "./gesture.ts";
import { grabbing } from "./move-nodes.ts";
import { panning } from "./navigate.ts";
import { resizing } from "./resize.ts";
import { boxSelecting, clickNode, deselect } from "./select.ts";

export function isEditableCell({ editor }: Stage, hit: Hit | null): boolean {
  return hit?.type === "cell" && cellAccess(editor.world, hit.node, hit.item.source) !== "readOnly";
}

/** The state that a press leads to, by its button and what it lands on. */
export function press(stage: Stage, pointer: Pointer): Gesture {
  const hit = stage.hitAt(pointer);
  const pan = (): Gesture => panning(stage.viewport, pointer);
  const menu = (): void => openContextMenu(stage, hit, pointer);
  stage.show({ pickedLink: null });
  if (pointer.button === "middle") return pan();
  if (stage.editor.commands.isRestricted) {
    return pressing(pointer, visitorOutcomes(stage, hit, pointer));
  }
  if (pointer.button === "right") return pressing(pointer, { click: menu, drag: pan });
  return pressing(pointer, { ...outcomesOf(stage, hit, pointer), hold: menu });
}

/** A visitor changes numbers, presses buttons and selects. Every other drag pans. */
function visitorOutcomes(stage: Stage, hit: Hit, pointer: Pointer): Outcomes {
  const { editor } = stage;
  const drag = (): Gesture => panning(stage.viewport, pointer);
  if (pointer.button !== "left") return { drag };
  if (hit.type === "background" || hit.type === "wire") {
    return { drag, click: () => deselect(stage) };
  }
  if (hit.type === "control") {
    const { control } = hit.item;
    // Switching to the half angle moves a wire.
    if (control === "menu" || control === "halfAngle") return { drag };
    return { drag, click: () => pressControl(editor, hit.node, control) };
  }
  // With Alt, a click would duplicate.
  const click = (): void =>
    clickNode(stage, handleOf(editor.world, hit.node), { ...pointer, alt: false });
  if (hit.type !== "cell" || !isEditableCell(stage, hit)) return { drag, click };
  return { click, drag: () => draggingValue(stage, hit, pointer) };
}

function outcomesOf(stage: Stage, hit: Hit, pointer: Pointer): Outcomes {
  const { editor } = stage;
  if (hit.type === "background" || hit.type === "wire") {
    return {
      click() {
        if (!pointer.shift) deselect(stage);
        if (hit.type === "wire") stage.show({ pickedLink: hit.link });
      },
      drag: () =>
        pointer.isTouch ? panning(stage.viewport, pointer) : boxSelecting(stage, pointer),
    };
  }
  const node = handleOf(editor.world, hit.node);
  const onNode: Outcomes = {
    click: () => clickNode(stage, node, pointer),
    drag: () => grabbing(stage, node, pointer),
  };
  switch (hit.type) {
    case "pin":
      return {
        click: pointer.command
          ? () => editor.tryChange("Add", (edit) => addPartner(edit, hit))
          : undefined,
        drag: () => draggingWire(stage, hit),
      };
    case "control":
      return controlOutcomes(stage, hit, pointer, onNode);
    case "resize":
      return { ...onNode, drag: () => resizing(stage, node, pointer) };
    case "cell":
      if (!isEditableCell(stage, hit)) return onNode;
      return {
        click: pointer.isTouch ? () => typeInto(stage, hit.node, hit.item) : onNode.click,
        drag: () => draggingValue(stage, hit, pointer),
      };
    default:
      return onNode;
  }
}

function controlOutcomes(
  stage: Stage,
  hit: HitOf<"control">,
  pointer: Pointer,
  onNode: Outcomes,
): Outcomes {
  const { control } = hit.item;
  // A button keeps the pointer to itself, unless it is part of the header that nodes are moved by.
  if (control === "menu") return { ...onNode, click: () => openContextMenu(stage, hit, pointer) };
  const click = (): void => pressControl(stage.editor, hit.node, control);
  return control === "display" ? { ...onNode, click } : { click };
}

/** Returns what a double click there would do, if anything. */
export function doubleClickAction(stage: Stage, pointer: Pointer): (() => void) | undefined {
  const hit = stage.hitAt(pointer);
  const { world } = stage.editor;
  if (hit.type === "cell" && isEditableCell(stage, hit)) {
    return () => typeInto(stage, hit.node, hit.item);
  }
  if (stage.editor.commands.isRestricted) return undefined;
  if (hit.type === "background") return () => openAddSearch(stage, pointer);
  const isOnText =
    hit.type === "title" || (hit.type === "node" && isAnnotation(world.Node.settings[hit.node]));
  return isOnText ? () => typeText(stage, handleOf(world, hit.node)) : undefined;
}

import { handleOf } from "../../../../systems/graph/tree.ts";
import { isAnnotation } from "../../../../systems/nodes/annotations.ts";
import { isFamily } from "../../../../systems/nodes/settings.ts";
import { cellAccess } from "../../../core/editing/cells.ts";
import { pressControl } from "../../../core/editing/controls.ts";
import { goToLevel } from "../../../core/editing/levels.ts";
import { addPartner } from "../../../core/editing/wiring.ts";
import type { Pointer, WorkspaceContext } from "../context.ts";
import { editPins } from "../groups/commands.ts";
import type { Hit, HitOf } from "../hit.ts";
import { addInView, openAddSearch } from "../popups/add.ts";
import { openContextMenu } from "../popups/context-menu.ts";
import { typeInto, typeText } from "../popups/typing.ts";
import { draggingTrack } from "./drag-track.ts";
import { draggingValue } from "./drag-value.ts";
import { draggingWire } from "./drag-wire.ts";
import { type Gesture, type Outcomes, pressing } from "./gesture.ts";
import { grabbing } from "./move-nodes.ts";
import { panning } from "./navigate.ts";
import { resizing } from "./resize.ts";
import { boxSelecting, clickNode, deselect } from "./select.ts";
import { doubleClickTimeline, timelineOutcomes } from "./timeline.ts";

export function isEditableCell({ editor }: WorkspaceContext, hit: Hit | null): boolean {
  return hit?.type === "cell" && cellAccess(editor.world, hit.node, hit.item.source) !== "readOnly";
}

/** The state that a press leads to, by its button and what it lands on. */
export function press(context: WorkspaceContext, pointer: Pointer): Gesture {
  const hit = context.hitAt(pointer);
  const pan = (): Gesture => panning(context.viewport, pointer);
  const menu = (): void => openContextMenu(context, hit, pointer);
  context.show({ pickedLink: null, pickedKeyOf: null });
  if (pointer.button === "middle") return pan();
  if (hit.type === "track" && pointer.button === "left")
    return draggingTrack(context, hit, pointer);
  if (context.editor.commands.isRestricted) {
    return pressing(pointer, visitorOutcomes(context, hit, pointer));
  }
  if (pointer.button === "right") return pressing(pointer, { click: menu, drag: pan });
  return pressing(pointer, { ...outcomesOf(context, hit, pointer), hold: menu });
}

/** A visitor changes numbers, presses buttons and selects. Every other drag pans. */
function visitorOutcomes(context: WorkspaceContext, hit: Hit, pointer: Pointer): Outcomes {
  const { editor } = context;
  const drag = (): Gesture => panning(context.viewport, pointer);
  if (pointer.button !== "left") return { drag };
  if (hit.type === "background" || hit.type === "wire") {
    return { drag, click: () => deselect(context) };
  }
  if (hit.type === "control") {
    const { control } = hit.item;
    // Switching to the half angle moves a wire.
    if (control === "menu" || control === "halfAngle") return { drag };
    if (control === "addKey" || control === "deleteKey") return { drag };
    return { drag, click: () => pressControl(editor, hit.node, control) };
  }
  // With Alt, a click would duplicate.
  const click = (): void =>
    clickNode(context, handleOf(editor.world, hit.node), { ...pointer, alt: false });
  if (hit.type !== "cell" || !isEditableCell(context, hit)) return { drag, click };
  return { click, drag: () => draggingValue(context, hit, pointer) };
}

function outcomesOf(context: WorkspaceContext, hit: Hit, pointer: Pointer): Outcomes {
  const { editor } = context;
  if (hit.type === "background" || hit.type === "wire") {
    return {
      click() {
        if (!pointer.shift) deselect(context);
        if (hit.type === "wire") context.show({ pickedLink: hit.link });
      },
      drag: () =>
        pointer.isTouch ? panning(context.viewport, pointer) : boxSelecting(context, pointer),
    };
  }
  const node = handleOf(editor.world, hit.node);
  const onNode: Outcomes = {
    click: () => clickNode(context, node, pointer),
    drag: () => grabbing(context, node, pointer),
  };
  switch (hit.type) {
    case "pin":
      return {
        click: pointer.command
          ? () => addInView(context, (edit) => addPartner(edit, hit))
          : undefined,
        drag: () => draggingWire(context, hit),
      };
    case "control":
      return controlOutcomes(context, hit, pointer, onNode);
    case "timeline":
      return timelineOutcomes(context, hit, pointer, onNode);
    case "resize":
      return { ...onNode, drag: () => resizing(context, node, pointer) };
    case "field":
      return { ...onNode, click: () => typeInto(context, hit.node, hit.item) };
    case "cell":
      if (!isEditableCell(context, hit)) return onNode;
      return {
        click: pointer.taps ? () => typeInto(context, hit.node, hit.item) : onNode.click,
        drag: () => draggingValue(context, hit, pointer),
      };
    default:
      return onNode;
  }
}

function controlOutcomes(
  context: WorkspaceContext,
  hit: HitOf<"control">,
  pointer: Pointer,
  onNode: Outcomes,
): Outcomes {
  const { control } = hit.item;
  // A button keeps the pointer to itself, unless it is part of the header that nodes are moved by.
  if (control === "menu") return { ...onNode, click: () => openContextMenu(context, hit, pointer) };
  const click = (): void => pressControl(context.editor, hit.node, control);
  return control === "display" ? { ...onNode, click } : { click };
}

/** Returns what a double click there would do, if anything. */
export function doubleClickAction(
  context: WorkspaceContext,
  pointer: Pointer,
): (() => void) | undefined {
  const hit = context.hitAt(pointer);
  const { world } = context.editor;
  if (hit.type === "cell" && isEditableCell(context, hit)) {
    return () => typeInto(context, hit.node, hit.item);
  }
  const isOnBody = hit.type === "node" || hit.type === "title" || hit.type === "cell";
  if (isOnBody && isFamily(world, hit.node, "group"))
    return () => goToLevel(context.editor, hit.node);
  if (context.editor.commands.isRestricted) return undefined;
  if (isOnBody && isFamily(world, hit.node, "boundary"))
    return () => void editPins(context.editor, world.Node.group[hit.node]);
  if (hit.type === "timeline") return () => doubleClickTimeline(context, hit, pointer);
  if (hit.type === "background") return () => openAddSearch(context, pointer);
  const isOnText =
    hit.type === "title" || (hit.type === "node" && isAnnotation(world.Node.settings[hit.node]));
  return isOnText ? () => typeText(context, handleOf(world, hit.node)) : undefined;
}

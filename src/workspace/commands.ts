/** The commands that need the workspace: its view, its pointer or its popups. */

import { selectedNodes } from "../../systems/graph/selection.ts";
import { extentOf } from "../../systems/layout/search.ts";
import { kindOf } from "../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../systems/nodes/kind.ts";
import { carriedWith, shift } from "../editing/arrange.ts";
import type { Command } from "../editing/commands.ts";
import { deleteNodes } from "../editing/structure.ts";
import { pickFiles } from "../files/dialogs.ts";
import { addPicture, copySelection, cutSelection, pasteAt } from "./clipboard.ts";
import { addCommands, openAddSearch } from "./popups/add.ts";
import { openContextMenu, openSelectionMenu } from "./popups/context-menu.ts";
import { openConnect, openFind, openMoveInto } from "./popups/pickers.ts";
import { editableCells, typeInto, typeText } from "./popups/typing.ts";
import type { Stage } from "./stage.ts";

const ON_CANVAS = "#workspace canvas";

export function registerWorkspaceCommands(stage: Stage): void {
  const { commands } = stage.editor;
  commands.add(
    ...editCommands(stage),
    ...nodeCommands(stage),
    ...viewCommands(stage),
    ...arrowCommands(stage),
  );
  commands.addSource(() => addCommands(stage));
}

function editCommands(stage: Stage): Command[] {
  const { editor } = stage;
  const hasSelection = (): boolean => selectedNodes(editor.world).length > 0;
  return [
    {
      id: "edit.cut",
      label: "Cut",
      keys: ["Mod+X"],
      isAvailable: hasSelection,
      run: () => cutSelection(stage),
    },
    {
      id: "edit.copy",
      label: "Copy",
      keys: ["Mod+C"],
      isAvailable: hasSelection,
      run: () => copySelection(stage),
    },
    {
      id: "edit.paste",
      label: "Paste",
      keys: ["Mod+V"],
      isBrowserKey: true,
      run: () => pasteAt(stage),
    },
    {
      id: "edit.delete",
      label: "Delete",
      keys: ["Delete", "Backspace"],
      isAvailable: () => hasSelection() || stage.feedback.pickedLink !== null,
      run() {
        const link = stage.feedback.pickedLink;
        editor.change("Delete", (edit) => {
          if (link === null) deleteNodes(edit, selectedNodes(edit.world));
          else edit.disconnect(link);
        });
      },
    },
    {
      id: "edit.add",
      label: "Add a node…",
      keys: ["Tab"],
      within: ON_CANVAS,
      run: () => openAddSearch(stage, stage.pointed),
    },
    {
      id: "edit.addPicture",
      label: "Picture…",
      path: ["Annotate"],
      async run() {
        for (const file of await pickFiles("image/*")) {
          await addPicture(stage, file).catch((error) => editor.notify("error", error.message));
        }
      },
    },
    { id: "edit.find", label: "Find a node…", keys: ["Mod+F"], run: () => openFind(stage) },
    {
      id: "edit.menu",
      label: "Open the context menu",
      keys: ["ContextMenu", "Shift+F10"],
      within: ON_CANVAS,
      run() {
        const corner = extentOf(stage.current(), selectedNodes(editor.world));
        if (corner) {
          openSelectionMenu(stage, stage.clientPoint({ x: corner.x + 20, y: corner.y + 20 }));
        } else {
          openContextMenu(stage, { type: "background" }, stage.spot);
        }
      },
    },
  ];
}

/** For exactly one selected node. */
function nodeCommands(stage: Stage): Command[] {
  const forOne = (
    naming: Omit<Command, "run">,
    suits: (node: number) => boolean,
    run: (node: number) => void,
  ): Command => ({
    ...naming,
    isAvailable() {
      const nodes = selectedNodes(stage.editor.world);
      return nodes.length === 1 && suits(nodes[0]);
    },
    run: () => run(selectedNodes(stage.editor.world)[0]),
  });
  const kind = (node: number): NodeKind => kindOf(stage.editor.world, node);
  const hasPins = (node: number): boolean =>
    kind(node).inputs.length + kind(node).outputs.length > 0;
  return [
    forOne(
      { id: "edit.rename", label: "Rename or edit text", keys: ["R"] },
      (node) => kind(node).settings.family !== "picture",
      (node) => typeText(stage, node),
    ),
    forOne(
      { id: "edit.typeValue", label: "Type a value", keys: ["Enter"], within: ON_CANVAS },
      (node) => editableCells(stage, node).length > 0,
      (node) => typeInto(stage, node, editableCells(stage, node)[0]),
    ),
    forOne({ id: "edit.connect", label: "Wire a pin…", keys: ["W"] }, hasPins, (node) =>
      openConnect(stage, node),
    ),
    forOne(
      { id: "edit.moveInto", label: "Move into a sequence…", keys: ["M"] },
      (node) => kind(node).fitsSequence,
      (node) => openMoveInto(stage, node),
    ),
  ];
}

const ZOOM_STEP = 1.25;

function viewCommands(stage: Stage): Command[] {
  const { viewport, editor } = stage;
  const fit = (nodes?: number[]): void => {
    const extent = extentOf(stage.current(), nodes);
    if (extent) viewport.fit(extent);
  };
  const zoomBy = (factor: number): void => viewport.zoomBy(factor, stage.clientPoint(stage.spot));
  return [
    { id: "view.zoomToAll", label: "Zoom to all", keys: ["Mod+Alt+A", "Home"], run: () => fit() },
    {
      id: "view.zoomToSelection",
      label: "Zoom to selection",
      keys: ["Mod+Alt+S", "F"],
      isAvailable: () => selectedNodes(editor.world).length > 0,
      run: () => fit(selectedNodes(editor.world)),
    },
    {
      id: "view.zoomReset",
      label: "Reset zoom",
      keys: ["0"],
      run: () => viewport.centreOn(viewport.centre, viewport.usualZoom),
    },
    { id: "view.zoomIn", label: "Zoom in", keys: ["+", "="], run: () => zoomBy(ZOOM_STEP) },
    { id: "view.zoomOut", label: "Zoom out", keys: ["-"], run: () => zoomBy(1 / ZOOM_STEP) },
  ];
}

const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };
const NUDGE = 10;
const SCROLL_PIXELS = 60;

/** The arrow keys move the selection, or the view if there is none. */
function arrowCommands({ editor, viewport }: Stage): Command[] {
  return Object.entries(DIRECTIONS).map(([name, [x, y]]) => ({
    id: `view.nudge${name}`,
    label: name,
    path: ["Move the selection or the view"],
    keys: [`Arrow${name}`],
    within: ON_CANVAS,
    run() {
      const nodes = carriedWith(editor.world, selectedNodes(editor.world));
      if (nodes.length === 0) viewport.scroll(x * SCROLL_PIXELS, y * SCROLL_PIXELS);
      else editor.change("Move", (edit) => shift(edit, nodes, { x: x * NUDGE, y: y * NUDGE }));
    },
  }));
}

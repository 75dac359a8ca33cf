/** The commands that need the workspace: its view, its pointer or its popups. */

import { msg } from "../../../components/message.ts";
import { revealSelection } from "../../../systems/graph/levels.ts";
import { selectedNodes } from "../../../systems/graph/selection.ts";
import { extentOf } from "../../../systems/layout/search.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import type { NodeKind } from "../../../systems/nodes/kind.ts";
import { messageOf } from "../../base/errors.ts";
import { carriedWith, shift } from "../../core/editing/arrange.ts";
import type { Command } from "../../core/editing/commands.ts";
import { deleteKey } from "../../core/editing/keyframes.ts";
import { deleteNodes } from "../../core/editing/structure.ts";
import { pickFiles } from "../../ui/files/dialogs.ts";
import { addPicture, copySelection, cutSelection, pasteAt } from "./clipboard.ts";
import type { WorkspaceContext } from "./context.ts";
import { groupPageCommands } from "./groups/commands.ts";
import { addCommands, openAddSearch } from "./popups/add.ts";
import { openContextMenu, openSelectionMenu } from "./popups/context-menu.ts";
import { openConnect, openFind, openMoveInto } from "./popups/pickers.ts";
import { editableCells, typeInto, typeText } from "./popups/typing.ts";

const ON_CANVAS = "#workspace canvas";

export function registerWorkspaceCommands(context: WorkspaceContext): void {
  const { commands } = context.editor;
  commands.add(
    ...editCommands(context),
    ...nodeCommands(context),
    ...groupPageCommands(context.editor),
    ...viewCommands(context),
    ...arrowCommands(context),
  );
  commands.addSource(() => addCommands(context));
}

function editCommands(context: WorkspaceContext): Command[] {
  const { editor } = context;
  const hasSelection = (): boolean => selectedNodes(editor.world).length > 0;
  return [
    {
      id: "edit.cut",
      label: msg("Cut"),
      keys: ["Mod+X"],
      isAvailable: hasSelection,
      run: () => cutSelection(context),
    },
    {
      id: "edit.copy",
      label: msg("Copy"),
      keys: ["Mod+C"],
      isAvailable: hasSelection,
      run: () => copySelection(context),
    },
    {
      id: "edit.paste",
      label: msg("Paste"),
      keys: ["Mod+V"],
      isBrowserKey: true,
      run: () => pasteAt(context),
    },
    {
      id: "edit.delete",
      label: msg("Delete"),
      keys: ["Delete", "Backspace"],
      isAvailable: () => hasSelection() || context.feedback.pickedLink !== null,
      run() {
        const { pickedLink: link, pickedKeyOf } = context.feedback;
        if (pickedKeyOf !== null) return deleteKey(editor, pickedKeyOf);
        editor.change("Delete", (edit) => {
          if (link === null) deleteNodes(edit, selectedNodes(edit.world));
          else edit.disconnect(link);
        });
      },
    },
    {
      id: "edit.add",
      label: msg("Add a node…"),
      keys: ["Tab"],
      within: ON_CANVAS,
      run: () => openAddSearch(context, context.pointed),
    },
    {
      id: "edit.addPicture",
      label: msg("Picture…"),
      path: [msg("Annotate")],
      async run() {
        for (const file of await pickFiles("image/*")) {
          await addPicture(context, file).catch((error) =>
            editor.notify("error", messageOf(error)),
          );
        }
      },
    },
    { id: "edit.find", label: msg("Find a node…"), keys: ["Mod+F"], run: () => openFind(context) },
    {
      id: "edit.menu",
      label: msg("Open the context menu"),
      keys: ["ContextMenu", "Shift+F10"],
      within: ON_CANVAS,
      run() {
        const nodes = revealSelection(editor.world);
        const corner = extentOf(context.current(), nodes);
        if (corner) {
          openSelectionMenu(context, context.clientPoint({ x: corner.x + 20, y: corner.y + 20 }));
        } else {
          openContextMenu(context, { type: "background" }, context.spot);
        }
      },
    },
  ];
}

/** For exactly one selected node. */
function nodeCommands(context: WorkspaceContext): Command[] {
  const forOne = (
    naming: Omit<Command, "run">,
    suits: (node: number) => boolean,
    run: (node: number) => void,
  ): Command => ({
    ...naming,
    isAvailable() {
      const nodes = selectedNodes(context.editor.world);
      return nodes.length === 1 && suits(nodes[0]);
    },
    run() {
      const [node] = revealSelection(context.editor.world);
      context.current();
      run(node);
    },
  });
  const kind = (node: number): NodeKind => kindOf(context.editor.world, node);
  const hasPins = (node: number): boolean =>
    kind(node).inputs.length + kind(node).outputs.length > 0;
  return [
    forOne(
      { id: "edit.rename", label: msg("Rename or edit text"), keys: ["R"] },
      (node) => kind(node).family !== "picture",
      (node) => typeText(context, node),
    ),
    forOne(
      { id: "edit.typeValue", label: msg("Type a value"), keys: ["Enter"], within: ON_CANVAS },
      (node) => editableCells(context, node).length > 0,
      (node) => typeInto(context, node, editableCells(context, node)[0]),
    ),
    forOne({ id: "edit.connect", label: msg("Wire a pin…"), keys: ["W"] }, hasPins, (node) =>
      openConnect(context, node),
    ),
    forOne(
      { id: "edit.moveInto", label: msg("Move into a sequence…"), keys: ["M"] },
      (node) => kind(node).fitsSequence,
      (node) => openMoveInto(context, node),
    ),
  ];
}

const ZOOM_STEP = 1.25;

function viewCommands(context: WorkspaceContext): Command[] {
  const { viewport, editor } = context;
  const fit = (nodes?: number[]): void => {
    const extent = extentOf(context.current(), nodes);
    if (extent) viewport.fit(extent);
  };
  const zoomBy = (factor: number): void =>
    viewport.zoomBy(factor, context.clientPoint(context.spot));
  return [
    {
      id: "view.zoomToAll",
      label: msg("Zoom to all"),
      keys: ["Mod+Alt+A", "Home"],
      run: () => fit(),
    },
    {
      id: "view.zoomToSelection",
      label: msg("Zoom to selection"),
      keys: ["Mod+Alt+S", "F"],
      isAvailable: () => selectedNodes(editor.world).length > 0,
      run: () => fit(revealSelection(editor.world)),
    },
    {
      id: "view.zoomReset",
      label: msg("Reset zoom"),
      keys: ["0"],
      run: () => viewport.centreOn(viewport.centre, viewport.usualZoom),
    },
    { id: "view.zoomIn", label: msg("Zoom in"), keys: ["+", "="], run: () => zoomBy(ZOOM_STEP) },
    { id: "view.zoomOut", label: msg("Zoom out"), keys: ["-"], run: () => zoomBy(1 / ZOOM_STEP) },
  ];
}

const DIRECTIONS = {
  Left: { label: msg("Left"), x: -1, y: 0 },
  Right: { label: msg("Right"), x: 1, y: 0 },
  Up: { label: msg("Up"), x: 0, y: -1 },
  Down: { label: msg("Down"), x: 0, y: 1 },
};
const NUDGE = 10;
const SCROLL_PIXELS = 60;

/** The arrow keys move the selection, or the view if there is none. */
function arrowCommands({ editor, viewport }: WorkspaceContext): Command[] {
  return Object.entries(DIRECTIONS).map(([name, { label, x, y }]) => ({
    id: `view.nudge${name}`,
    label,
    path: [msg("Move the selection or the view")],
    keys: [`Arrow${name}`],
    within: ON_CANVAS,
    run() {
      const nodes = carriedWith(editor.world, revealSelection(editor.world));
      if (nodes.length === 0) viewport.scroll(x * SCROLL_PIXELS, y * SCROLL_PIXELS);
      else editor.change("Move", (edit) => shift(edit, nodes, { x: x * NUDGE, y: y * NUDGE }));
    },
  }));
}

import { NO_ENTITY } from "../../../../components/columns.ts";
import type { Point } from "../../../../components/layout.ts";
import { msg } from "../../../../components/message.ts";
import { isSelected } from "../../../../systems/graph/selection.ts";
import { handleOf } from "../../../../systems/graph/tree.ts";
import { cellAccess, setCellValue } from "../../../core/editing/cells.ts";
import type { Command } from "../../../core/editing/commands.ts";
import { openMenu } from "../../../ui/menu.tsx";
import { type MenuItem, menuOf, nestByPath, SEPARATOR } from "../../../ui/menu-items.ts";
import { pasteAt } from "../clipboard.ts";
import type { WorkspaceContext } from "../context.ts";
import type { Hit } from "../hit.ts";
import { addCommands } from "./add.ts";
import { openConstants } from "./constants.tsx";

/** The menu for what lies at a point. A node is selected first, for its commands to act on. */
export function openContextMenu(context: WorkspaceContext, hit: Hit, at: Point): void {
  const { editor } = context;
  const { world, commands } = editor;
  const anchor = context.clientPoint(at);
  if (hit.type === "background") {
    // By the time it is chosen, the mouse is on the menu and no longer where the menu was opened.
    const paste = { ...(commands.get("edit.paste") as Command), run: () => pasteAt(context, at) };
    const items: MenuItem[] = [
      ...nestByPath([
        ...addCommands(context, at),
        commands.get("add.importModel"),
        commands.get("edit.addPicture"),
      ]),
      SEPARATOR,
      paste,
      commands.get("edit.selectAll"),
      ...(world.layout.openGroup === NO_ENTITY ? [] : [commands.get("group.leave")]),
    ];
    openMenu(anchor, items, { label: msg("Add") });
  } else if (hit.type === "wire") {
    context.show({ pickedLink: hit.link });
    openMenu(anchor, menuOf(commands, ["edit.delete"]), { label: msg("Wire") });
  } else if (hit.type === "cell" && cellAccess(world, hit.node, hit.item.source) !== "readOnly") {
    const { node, item } = hit;
    openConstants(anchor, item.angle ? "Angle" : "Value", (value) =>
      setCellValue(editor, node, item.source, value),
    );
  } else {
    const node = handleOf(world, hit.node);
    if (!isSelected(world, node)) editor.change("Select for menu", (edit) => edit.select([node]));
    openSelectionMenu(context, anchor);
  }
}

const COMMON = [
  "edit.rename",
  "edit.duplicate",
  "group.make",
  "edit.repeat",
  "edit.cut",
  "edit.copy",
  "edit.hide",
  "edit.delete",
];

export function openSelectionMenu({ editor: { commands } }: WorkspaceContext, anchor: Point): void {
  const own = nestByPath(commands.all().filter((action) => action.suitsSelection?.()));
  const common = menuOf(commands, COMMON);
  openMenu(anchor, own.length > 0 ? [...own, SEPARATOR, ...common] : common, {
    label: msg("Node"),
  });
}

/** The commands for groups that need a page. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import { msg } from "../../../../components/message.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { isFamily } from "../../../../systems/nodes/settings.ts";
import { messageOf } from "../../../base/errors.ts";
import { selectedGroup } from "../../../core/editing/commands/groups.ts";
import type { Command } from "../../../core/editing/commands.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { expandedScene } from "../../../core/editing/scenes.ts";
import { saveBundle } from "../../../core/files/bundle.ts";
import { saveWorld } from "../../../core/files/scene/world-codec.ts";
import { download } from "../../../ui/files/dialogs.ts";

export async function editPins(editor: Editor, group: number): Promise<void> {
  (await import("./pins-dialog.tsx")).showPinsDialog(editor, group);
}

export function groupPageCommands(editor: Editor): Command[] {
  const subject = (): number => selectedGroup(editor.world) || editor.world.layout.openGroup;
  const suits = (node: number): boolean =>
    isFamily(editor.world, node, "group") || isFamily(editor.world, node, "boundary");
  return [
    {
      id: "group.pins",
      label: msg("Edit the pins…"),
      suitsSelection: () => subject() !== NO_ENTITY && selectedNodes(editor.world).every(suits),
      run: () => editPins(editor, subject()),
    },
    {
      id: "export.expanded",
      label: msg("Export with groups expanded"),
      help: msg("Writes every copy of every group as plain nodes, which desktop I3T shows too."),
      isAvailable: () => editor.world.Group.members.size > 0,
      run: () => exportExpanded(editor),
    },
  ];
}

function exportExpanded(editor: Editor): void {
  const name = `${editor.name}-expanded`;
  try {
    const world = expandedScene(editor.original.world);
    const hasModels = world.assets.files.size > 0;
    const content = hasModels ? saveBundle(world, name) : saveWorld(world);
    download(`${name}.${hasModels ? "zip" : "scene"}`, new Blob([content]));
  } catch (error) {
    editor.notify("error", messageOf(error));
  }
}

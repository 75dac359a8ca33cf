/** Making groups, going into them, and choosing among their copies. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import { msg } from "../../../../components/message.ts";
import type { World } from "../../../../components/world.ts";
import {
  chooseCopy,
  chosenCopy,
  copyCount,
  groupsAround,
  linkedGroups,
} from "../../../../systems/graph/groups.ts";
import { holderIn, revealSelection } from "../../../../systems/graph/levels.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import { isFamily, settingsOf } from "../../../../systems/nodes/settings.ts";
import { setChained } from "../chaining.ts";
import type { Command } from "../commands.ts";
import type { Editor } from "../editor.ts";
import { groupNodes, ungroup } from "../grouping.ts";
import { goToLevel } from "../levels.ts";
import { makeUnique } from "../linked-groups.ts";
import { nodeCommand } from "./for-selection.ts";

const IN_WORKSPACE = "#workspace";

const isGroup = (world: World, node: number): boolean => isFamily(world, node, "group");

/** The group of the open level that is the one selected node, or holds it. */
export function selectedGroup(world: World): number {
  const selection = selectedNodes(world);
  const holder = selection.length === 1 ? holderIn(world, selection[0]) : NO_ENTITY;
  return holder !== NO_ENTITY && isGroup(world, holder) ? holder : NO_ENTITY;
}

/** From the outermost group around the open level, inwards to that level. */
export function openGroups(world: World): number[] {
  const { openGroup } = world.layout;
  return openGroup === NO_ENTITY ? [] : [...groupsAround(world, openGroup).reverse(), openGroup];
}

/** Add this before the other commands that Esc runs, so that it comes last. */
export function leaveCommand(editor: Editor): Command {
  return {
    id: "group.leave",
    label: msg("Leave the group"),
    keys: ["U", "Escape"],
    within: IN_WORKSPACE,
    isAvailable: () => editor.world.layout.openGroup !== NO_ENTITY,
    run: () => goToLevel(editor, editor.world.Node.group[editor.world.layout.openGroup]),
  };
}

export function groupCommands(editor: Editor): Command[] {
  const selectedGroups = (): number[] =>
    selectedNodes(editor.world).filter((node) => isGroup(editor.world, node));
  return [
    {
      id: "group.make",
      label: msg("Group the selection"),
      help: msg("Folds the selected nodes into one node, which can have copies."),
      keys: ["Mod+Shift+G"],
      isAvailable: () => selectedNodes(editor.world).length > 0,
      run() {
        const nodes = revealSelection(editor.world);
        editor.tryChange("Group", (edit) => edit.select([groupNodes(edit, nodes)]));
      },
    },
    {
      id: "group.enter",
      label: msg("Enter the group"),
      keys: ["Enter"],
      within: "#workspace canvas",
      suitsSelection: () => selectedGroup(editor.world) !== NO_ENTITY,
      run: () => goToLevel(editor, selectedGroup(editor.world)),
    },
    {
      id: "group.ungroup",
      label: msg("Ungroup"),
      keys: ["Mod+Alt+G"],
      suitsSelection: () => selectedGroups().length > 0,
      run: () => ungroupSelection(editor),
    },
    nodeCommand(editor, {
      id: "group.makeUnique",
      label: msg("Make unique"),
      suits: isGroup,
      isAvailable: (world, group) => linkedGroups(world, group).length > 0,
      apply: (edit, group) => makeUnique(edit, [group]),
    }),
    nodeCommand(editor, {
      id: "group.chained",
      label: msg("Chain the copies"),
      suits: isGroup,
      isOn: (world, group) => settingsOf(world, group, "group").chained,
      apply: setChained,
    }),
    copyStepper(editor, { id: "group.previousCopy", label: msg("Previous copy"), keys: ["["] }, -1),
    copyStepper(editor, { id: "group.nextCopy", label: msg("Next copy"), keys: ["]"] }, 1),
  ];
}

function ungroupSelection(editor: Editor): void {
  const { world } = editor;
  const groups = revealSelection(world).filter((node) => isGroup(world, node));
  const losesCopies = groups.some((group) => copyCount(world, group) > 1);
  const isDone = editor.tryChange("Ungroup", (edit) => {
    edit.select(groups.flatMap((group) => ungroup(edit, group)));
    return true;
  });
  if (isDone && losesCopies)
    editor.notify("info", msg("Only the first copy was kept. Undo brings the others back."));
}

/** For the selected group, or else the innermost open one that has copies. */
function copyStepper(editor: Editor, naming: Omit<Command, "run">, by: number): Command {
  const subject = (): number | undefined => {
    const { world } = editor;
    const groups = [...openGroups(world), selectedGroup(world)];
    return groups.findLast((group) => copyCount(world, group) > 1);
  };
  return {
    ...naming,
    within: IN_WORKSPACE,
    isAvailable: () => subject() !== undefined,
    run: () => stepCopy(editor.world, subject() as number, by),
  };
}

/** After the last copy comes the first. */
export function stepCopy(world: World, group: number, by: number): void {
  const count = copyCount(world, group);
  chooseCopy(world, group, (chosenCopy(world, group) + by + count) % count);
}

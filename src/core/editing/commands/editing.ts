/** History, selection, and whole-node edits that need no view. */

import { NO_ENTITY } from "../../../../components/columns.ts";
import { inEnglish, msg, plural } from "../../../../components/message.ts";
import { Side } from "../../../../components/wiring.ts";
import { nodesOfLevel, revealSelection } from "../../../../systems/graph/levels.ts";
import { linksOf } from "../../../../systems/graph/pins.ts";
import { isSelected, selectedNodes } from "../../../../systems/graph/selection.ts";
import { outermost, rootOf, withDescendants } from "../../../../systems/graph/tree.ts";
import { inWrittenOrder, vectorsOf } from "../../../../systems/math/notation.ts";
import { isAnnotation } from "../../../../systems/nodes/annotations.ts";
import { kindOf } from "../../../../systems/nodes/catalogue.ts";
import { frameAround } from "../arrange.ts";
import type { Command } from "../commands.ts";
import type { Difference } from "../difference.ts";
import type { Edit } from "../edit.ts";
import type { Editor } from "../editor.ts";
import { duplicate } from "../fragments.ts";
import { revealStep } from "../levels.ts";
import { deleteNodes, nestAsWritten } from "../structure.ts";

/** The layout library takes seconds beyond this, with the page standing still. */
const MOST_TO_TIDY = 1000;

export function editingCommands(editor: Editor): Command[] {
  const selection = (): number[] => selectedNodes(editor.world);
  const hasSelection = (): boolean => selection().length > 0;
  const shown = (): number[] =>
    nodesOfLevel(editor.world).filter((node) => !editor.world.Node.hidden[node]);
  const members = (): number[] =>
    nodesOfLevel(editor.world).flatMap((node) => withDescendants(editor.world, node));
  const hidden = (): number[] => members().filter((node) => editor.world.Node.hidden[node]);
  const step = (naming: Omit<Command, "run">, make: (edit: Edit) => unknown): Command => ({
    ...naming,
    run: () => void editor.tryChange(inEnglish(naming.label), make),
  });
  /** What it adds belongs beside the selection, which a click in the scene may have made elsewhere. */
  const stepBeside = (
    naming: Omit<Command, "run">,
    make: (edit: Edit, nodes: number[]) => unknown,
  ): Command => ({
    ...naming,
    isAvailable: hasSelection,
    run() {
      const nodes = revealSelection(editor.world);
      editor.tryChange(inEnglish(naming.label), (edit) => make(edit, nodes));
    },
  });
  const travel = (difference: Difference | undefined, go: () => void): void => {
    go();
    if (difference) revealStep(editor.world, difference);
  };

  return [
    {
      id: "edit.undo",
      label: msg("Undo"),
      keys: ["Mod+Z"],
      isAvailable: () => !!editor.history.last,
      run: () => travel(editor.history.last, () => editor.undo()),
    },
    {
      id: "edit.redo",
      label: msg("Redo"),
      keys: ["Mod+Y", "Mod+Shift+Z"],
      isAvailable: () => !!editor.history.next,
      run: () => travel(editor.history.next, () => editor.redo()),
    },
    stepBeside({ id: "edit.duplicate", label: msg("Duplicate"), keys: ["Mod+D"] }, duplicate),
    step({ id: "edit.selectAll", label: msg("Select all"), keys: ["Mod+A"] }, (edit) =>
      edit.select(shown()),
    ),
    step({ id: "edit.invertSelection", label: msg("Invert selection"), keys: ["Mod+I"] }, (edit) =>
      edit.select(shown().filter((node) => !isSelected(edit.world, node))),
    ),
    step(
      { id: "edit.deselect", label: msg("Deselect"), keys: ["Escape"], isAvailable: hasSelection },
      (edit) => edit.select([]),
    ),
    step(
      { id: "edit.hide", label: msg("Hide"), keys: ["H"], isAvailable: hasSelection },
      (edit) => {
        for (const node of outermost(edit.world, selection())) edit.update(node, { hidden: true });
        edit.select([]);
      },
    ),
    step(
      {
        id: "edit.showHidden",
        label: msg("Show hidden nodes"),
        keys: ["Shift+H"],
        isAvailable: () => hidden().length > 0,
      },
      (edit) => {
        const nodes = hidden();
        for (const node of nodes) edit.update(node, { hidden: false });
        edit.select(outermost(edit.world, nodes));
      },
    ),
    stepBeside(
      { id: "edit.frame", label: msg("Put a frame around"), keys: ["Mod+G"] },
      frameAround,
    ),
    {
      id: "edit.tidy",
      label: msg("Tidy"),
      help: msg("Lays the selection, or else everything, out from left to right."),
      keys: ["T"],
      run: () => tidyUp(editor, () => (hasSelection() ? revealSelection(editor.world) : shown())),
    },
    step({ id: "edit.deleteAllWires", label: msg("Delete all wires") }, (edit) => {
      const links = members().flatMap((node) => linksOf(edit.world, node, Side.Input));
      for (const link of links) edit.disconnect(link);
    }),
    step({ id: "edit.deleteAll", label: msg("Delete all nodes") }, (edit) =>
      deleteNodes(edit, nodesOfLevel(edit.world)),
    ),
    ...[-1, 1].map((by) => reorderCommand(editor, by)),
  ];
}

/** `chosen` is asked once the layout library has arrived, since the scene may change meanwhile. */
async function tidyUp(editor: Editor, chosen: () => number[]): Promise<void> {
  const { tidy } = await import("../tidy.ts");
  const { world } = editor;
  const roots = new Set(chosen().map((node) => rootOf(world, node)));
  const nodes = [...roots].filter((node) => !isAnnotation(world.Node.settings[node]));
  if (nodes.length > MOST_TO_TIDY) {
    editor.notify(
      "info",
      plural(
        MOST_TO_TIDY,
        "Tidy takes up to {count} node. Select a part of the scene.",
        "Tidy takes up to {count} nodes. Select a part of the scene.",
      ),
    );
    return;
  }
  editor.change("Tidy", (edit) => tidy(edit, nodes));
}

function reorderCommand(editor: Editor, by: number): Command {
  const direction = by < 0 ? "Left" : "Right";
  const nested = (): number | undefined => {
    const { world } = editor;
    const selection = selectedNodes(world);
    const [node] = selection;
    const isNested = selection.length === 1 && world.Node.parent[node] !== NO_ENTITY;
    return isNested && kindOf(world, node).fitsSequence ? node : undefined;
  };
  return {
    id: `transform.move${direction}`,
    label:
      direction === "Left" ? msg("Move left in its sequence") : msg("Move right in its sequence"),
    keys: [`Mod+Arrow${direction}`],
    isAvailable: () => nested() !== undefined,
    run() {
      const node = nested() as number;
      const { parent, children } = editor.world.Node;
      const written = inWrittenOrder(vectorsOf(editor.world), children[parent[node]]);
      const place = Math.max(written.indexOf(node) + by, 0);
      editor.change("Reorder", (edit) => nestAsWritten(edit, node, parent[node], place));
    },
  };
}

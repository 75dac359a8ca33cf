/** Declaring commands that act on each selected node that they suit. */

import { inEnglish } from "../../../../components/message.ts";
import type { World } from "../../../../components/world.ts";
import { selectedNodes } from "../../../../systems/graph/selection.ts";
import type { Command } from "../commands.ts";
import type { Edit } from "../edit.ts";
import type { Editor } from "../editor.ts";

export type Naming = Pick<Command, "id" | "label" | "path" | "keys" | "within" | "swatch">;
type NodeTest = (world: World, node: number) => boolean;

export interface NodeCommand extends Naming {
  readonly suits: NodeTest;
  readonly isAvailable?: NodeTest;
  /** The command is ticked while this holds for all the nodes that it suits. */
  readonly isOn?: NodeTest;
  /** `turnOn` is the same for all the nodes, so that a mixed selection ends up alike. */
  readonly apply: (edit: Edit, node: number, turnOn: boolean) => void;
}

export function nodeCommand(editor: Editor, declared: NodeCommand): Command {
  const { suits, isAvailable = () => true, isOn, apply, ...naming } = declared;
  const suited = (): number[] =>
    selectedNodes(editor.world).filter((node) => suits(editor.world, node));
  const isChecked = isOn && (() => suited().every((node) => isOn(editor.world, node)));
  return {
    ...naming,
    suitsSelection: () => suited().length > 0,
    isAvailable: () => suited().some((node) => isAvailable(editor.world, node)),
    isChecked,
    run() {
      const turnOn = !isChecked?.();
      editor.tryChange(inEnglish(naming.path?.at(-1) ?? naming.label), (edit) => {
        for (const node of suited()) if (isAvailable(edit.world, node)) apply(edit, node, turnOn);
      });
    },
  };
}

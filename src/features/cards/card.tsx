import type { Card } from "../../../components/stage.ts";
import { cardContent } from "../../core/cards/content.ts";
import { parametersOf } from "../../core/cards/values.ts";
import { setCellValue } from "../../core/editing/cells.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { Pictures } from "../../ui/pictures.ts";

export interface CardContext {
  readonly editor: Editor;
  readonly pictures: Pictures;
}

/** It follows `editor.world`, so it outlives a working copy. A changed `Card` needs a new view. */
export interface CardView {
  /** A block of class `card`, sized in em, which takes the width that it is given. */
  readonly element: HTMLElement;
  /** Catches up with the evaluated world. */
  frame(): void;
  dispose(): void;
}

export function createCard({ editor }: CardContext, card: Card): CardView {
  const element = Object.assign(document.createElement("label"), { className: "card" });
  const input = Object.assign(document.createElement("input"), { type: "range" });
  element.append(cardContent(editor.world, card)?.label ?? "", input);
  input.oninput = () => {
    const node = editor.world.nodeById.get(card.node) as number;
    const all = parametersOf(editor.world, node);
    const [cell] = (all.find(({ name }) => name === card.setting) ?? all[0]).cells;
    setCellValue(editor, node, cell, input.valueAsNumber);
  };
  return {
    element,
    frame() {
      const content = cardContent(editor.world, card);
      if (content?.type !== "slider") return;
      const { min, max, step, value } = content;
      Object.assign(input, { min, max, step, value });
    },
    dispose: () => element.remove(),
  };
}

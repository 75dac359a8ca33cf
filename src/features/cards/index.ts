/** Pinned nodes as controls for a stage. Nothing here needs the workspace or the dock. */

import type { Editor } from "../../core/editing/editor.ts";

export { cardContent } from "../../core/cards/content.ts";
export type * from "../../core/cards/content-types.ts";
export { shownCards } from "../../core/cards/pinning.ts";
export { type CardView, createCard } from "./card.tsx";
export { addCardCommands } from "./commands.ts";
export type { CardContext } from "./context.ts";
export { drawPlot } from "./plot.ts";

/** Fills `element` with the author's list of cards, whose code it fetches first. */
export async function showCardList(element: HTMLElement, editor: Editor): Promise<void> {
  (await import("./list.tsx")).showList(element, editor);
}

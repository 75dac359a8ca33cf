/** Pinned nodes as controls for a stage. Nothing here needs the workspace or the dock. */

export { cardContent } from "../../core/cards/content.ts";
export type * from "../../core/cards/content-types.ts";
export { shownCards } from "../../core/cards/pinning.ts";
export { type CardView, createCard } from "./card.tsx";
export { addCardCommands, PINNED } from "./commands.ts";
export type { CardContext } from "./context.ts";
export { CardsForm } from "./lazy-list.tsx";
export { drawPlot } from "./plot.ts";

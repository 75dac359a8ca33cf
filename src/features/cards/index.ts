/** Pinned nodes as controls for a stage. Nothing here needs the workspace or the dock. */

export { cardContent } from "../../core/cards/content.ts";
export type * from "../../core/cards/content-types.ts";
export { shownCards } from "../../core/cards/pinning.ts";
export { type CardContext, type CardView, createCard } from "./card.tsx";

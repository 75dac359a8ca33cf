import type { Opaque } from "./settings.ts";

/** The ways in which a card shows its node. */
export const CARD_TYPES = [
  "slider",
  "cycle",
  "numbers",
  "formula",
  "screen",
  "plot",
  "note",
  "switch",
  "tracking",
  "table",
] as const;
export type CardType = (typeof CARD_TYPES)[number];

export const CARD_PLACES = ["beside", "over"] as const;
export type CardPlace = (typeof CARD_PLACES)[number];

/** A node pinned to the stage. Immutable. It names nodes by id, and they may be gone since. */
export interface Card {
  readonly id: number;
  readonly node: number;
  readonly show: CardType;
  /** Which of its node's values it shows, such as `translation.x`. The first one unless said. */
  readonly setting?: string;
  /** `$…$` in it is typeset. Without one, the card goes by its node's name. */
  readonly label?: string;
  /** A slider's range, in the node's own units. What is not said follows from the node. */
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  /** Whether radians show as degrees. Unless said, they do if the number is known to be an angle. */
  readonly degrees?: boolean;
  /** The ids of further nodes that a switch shows and hides. */
  readonly others?: readonly number[];
  /** Beside the scene, or over it. */
  readonly place: CardPlace;
  /** Keys of its file that this version does not know. */
  readonly extra?: Opaque;
}

export function nextCardId(cards: readonly Card[]): number {
  return cards.reduce((largest, { id }) => Math.max(largest, id), 0) + 1;
}

/** The cards of a file. */

import { msg } from "../../../../components/message.ts";
import type { NodeRecord } from "../../../../components/node.ts";
import type { Opaque } from "../../../../components/settings.ts";
import { CARD_PLACES, CARD_TYPES, type Card } from "../../../../components/stage.ts";
import { FLAG, ID, IDS, NUMBER, oneOf, TEXT } from "../../../../systems/nodes/shapes.ts";
import type { Fields } from "./fields.ts";
import { unlessEmpty, withExtra } from "./json.ts";

/** The members of a card that may be left out, for files and programs alike. */
export const CARD_OPTIONS = {
  setting: TEXT,
  label: TEXT,
  min: NUMBER,
  max: NUMBER,
  step: NUMBER,
  degrees: FLAG,
  others: IDS,
  place: oneOf(...CARD_PLACES),
} as const;

export const CARD_TYPE = oneOf(...CARD_TYPES);

export function readCards(own: Fields, nodes: readonly NodeRecord[]): Card[] {
  const entries = own.objects("cards");
  if (entries.length === 0) return [];
  const nodeIds = new Set(nodes.map(({ id }) => id));
  const cards = new Map<number, Card>();
  for (const fields of entries) {
    const [id, node] = [fields.read("id", ID), fields.read("node", ID)];
    const show = fields.read("show", CARD_TYPE);
    if (id === undefined || cards.has(id) || node === undefined || !nodeIds.has(node) || !show) {
      fields.warn(
        msg("{place} lacks an id of its own, a node or what to show, so it was left out.", {
          place: fields.place,
        }),
      );
      continue;
    }
    const given = Object.entries(CARD_OPTIONS)
      .map(([key, shape]) => [key, fields.read<unknown>(key, shape)])
      .concat([["extra", fields.rest() ?? undefined]])
      .filter(([, value]) => value !== undefined);
    const card: Card = { id, node, show, place: "beside", ...Object.fromEntries(given) };
    const others = card.others?.filter((other) => nodeIds.has(other));
    cards.set(id, others ? { ...card, others } : card);
  }
  return [...cards.values()];
}

/** Without what refers to a deleted node, because its id may be given to another one later. */
export function cardsToSave(cards: readonly Card[], nodes: readonly NodeRecord[]): Card[] {
  if (cards.length === 0) return [];
  const ids = new Set(nodes.map(({ id }) => id));
  return cards.flatMap((card) => {
    const [node, ...others] = [card.node, ...(card.others ?? [])].filter((id) => ids.has(id));
    return node === undefined ? [] : { ...card, node, others };
  });
}

export function writeCards(cards: readonly Card[]): Opaque[] | undefined {
  const written = cards.map((card) => {
    const { id, node, show, setting, label, min, max, step, degrees } = card;
    const others = unlessEmpty(card.others ?? []);
    const place = card.place === "beside" ? undefined : card.place;
    const known = { id, node, show, setting, label, min, max, step, degrees, others, place };
    return withExtra(known, card.extra);
  });
  return unlessEmpty(written);
}

/** Which cards a node can be, and changes to the list of cards. */

import { CARD_TYPES, type Card, type CardType, nextCardId } from "../../../components/stage.ts";
import type { Stop } from "../../../components/stops.ts";
import { Side } from "../../../components/wiring.ts";
import type { World } from "../../../components/world.ts";
import { isPlugged } from "../../../systems/graph/pins.ts";
import { kindOf } from "../../../systems/nodes/catalogue.ts";
import { SequenceInput } from "../../../systems/nodes/sequence.ts";
import { isFamily } from "../../../systems/nodes/settings.ts";
import { canTrack, canTrackFromLeft } from "../../../systems/tracking/track.ts";
import type { Edit } from "../editing/edit.ts";
import { rangeToHold } from "./scales.ts";
import { linksOf } from "./table.ts";
import { parametersOf, valuesOf } from "./values.ts";

/** The settings that a switch can turn on and off. Whether the node shows comes first. */
export function switchesOf(world: World, node: number): string[] {
  const { settings, fitsSequence } = kindOf(world, node);
  if (fitsSequence) return [];
  return settings
    .filter(({ type, inStops, menu }) => type === "flag" && (inStops || menu))
    .map(({ key }) => key)
    .sort((a, b) => Number(b === "visible") - Number(a === "visible"));
}

const WHOLE_NODE = [undefined];

/** What `setting` may be for a card of this type. Empty if the node cannot be such a card. */
export function settingsFor(world: World, node: number, type: CardType): (string | undefined)[] {
  switch (type) {
    case "slider":
      return parametersOf(world, node).map(({ name }) => name);
    case "numbers":
      return valuesOf(world, node).map(({ name }) => name);
    case "switch":
      return switchesOf(world, node);
    case "formula":
      // A wired matrix takes the place of the factors.
      return isFamily(world, node, "sequence") &&
        !isPlugged(world, node, Side.Input, SequenceInput.Matrix)
        ? WHOLE_NODE
        : [];
    case "tracking":
      if (!canTrack(world, node)) return [];
      return canTrackFromLeft(world, node) ? ["right", "left"] : ["right"];
    case "table":
      return linksOf(world, node).length > 0 ? WHOLE_NODE : [];
    default:
      return isFamily(world, node, type) ? WHOLE_NODE : [];
  }
}

/** The types of card that a node can be. The most natural one is first. */
export function typesFor(world: World, node: number): CardType[] {
  const { family, appearance, fitsSequence, settings } = kindOf(world, node);
  const parameters = parametersOf(world, node);
  const isOneNumber = parameters.length === 1 && (fitsSequence || family === "value");
  const hasTrack = settings.some((setting) => setting.hasTrack);
  const preferred: CardType[] = [
    ...(["cycle", "formula", "screen", "plot", "note", "tracking"] as const),
    ...(appearance ? (["switch"] as const) : []),
    isOneNumber || hasTrack || family === "group" ? "slider" : "numbers",
  ];
  return [...new Set([...preferred, ...CARD_TYPES])].filter(
    (type) => settingsFor(world, node, type).length > 0,
  );
}

/** Those of its nodes that are still there. Only a switch can have several. */
export function nodesOf({ nodeById }: World, { node, others = [] }: Omit<Card, "id">): number[] {
  return [node, ...others].flatMap((id) => nodeById.get(id) ?? []);
}

/** False once its node is deleted, or has lost the value that it shows. */
export function isLive(world: World, card: Card): boolean {
  const { show, setting } = card;
  const [node] = nodesOf(world, card);
  if (node === undefined) return false;
  const settings = settingsFor(world, node, show);
  return setting === undefined ? settings.length > 0 : settings.includes(setting);
}

/** The cards on the stage, in order: those of a stop, or all. */
export function shownCards(world: World, stop?: Pick<Stop, "cards">): Card[] {
  return world.document.cards.filter(
    (card) => (stop?.cards?.includes(card.id) ?? true) && isLive(world, card),
  );
}

/** Adds a card after the others, and returns its id. */
export function addCard(edit: Edit, card: Omit<Card, "id">): number {
  const { cards } = edit.world.document;
  const id = nextCardId(cards);
  const [node] = nodesOf(edit.world, card);
  const range = card.show === "slider" ? rangeToHold(edit.world, node, card) : null;
  edit.setProperty("cards", [...cards, { ...card, ...range, id }]);
  return id;
}

export function replaceCard(edit: Edit, card: Card): void {
  const cards = edit.world.document.cards.map((old) => (old.id === card.id ? card : old));
  edit.setProperty("cards", cards);
}

/** Puts a card where the one with the id `target` is. */
export function moveCard(edit: Edit, id: number, target: number): void {
  const { cards } = edit.world.document;
  const [from, to] = [id, target].map((wanted) => cards.findIndex((card) => card.id === wanted));
  edit.setProperty("cards", cards.toSpliced(from, 1).toSpliced(to, 0, cards[from]));
}

/** The stops forget it too, because its id may be given to another card. */
export function removeCard(edit: Edit, id: number): void {
  const { cards, stops } = edit.world.document;
  const without = (stop: Stop): Stop =>
    stop.cards?.includes(id) ? { ...stop, cards: stop.cards.filter((each) => each !== id) } : stop;
  edit.setProperty(
    "cards",
    cards.filter((card) => card.id !== id),
  );
  edit.setProperty("stops", stops.map(without));
}

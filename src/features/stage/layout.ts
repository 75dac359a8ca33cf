/** Where everything lies on a stage of any shape. The page and the video both ask this. */

import type { Rect } from "../../../components/layout.ts";
import type { Size } from "../../ui/offscreen-view.ts";

export const LEAST_FONT = 14;
export const LEAST_TARGET = 44;
export const LEAST_SCENE_SHARE = 0.55;

/** In ems of the stage's font. */
const COLUMN = { least: 17, usual: 19, over: 14, halved: 24 };
/** Cards shrink to these shares of the font before they scroll, since a hall cannot scroll. */
const SHRINKING = [1, 0.9, 0.8, 0.7, 0.6];
const packings = (pairs: Pairs, pictureHeights: number[]): Packing[] =>
  pictureHeights.map((pictureHeight) => ({ pairs, pictureHeight }));
/** What is tried at each size of text, from the best on. */
const PACKINGS = [
  ...packings("none", [32, 26, 22, 19, 17, 15, 13.5, 12, 11, 10, 9, 8]),
  ...packings("screens", [10, 8, 6.5]),
];
/** The last resorts, for a column that is wide enough to halve. */
const DENSE_PACKINGS = packings("small", [10, 8, 6.5]);
/** What a column needs on both sides of a Screen together, in ems. */
const SCREEN_MARGINS = 2.5;
/** From this shape on, cards stand beside the scene and not below it. */
const WIDE = 1.1;

/** Text of one size in a box of one width. */
export interface Flow {
  readonly width: number;
  readonly font: number;
}

/** Which cards stand two in a row: none, Screens, or all that work at half the width. */
type Pairs = "none" | "screens" | "small";

interface Packing {
  readonly pairs: Pairs;
  /** The most that a Screen or a Plot may be high, in ems. */
  readonly pictureHeight: number;
}

export interface CardFlow extends Flow, Packing {
  readonly columns: number;
}

/** All cards, or those of one place while the two places are apart. */
export type CardSet = "all" | "beside" | "over";

/** What is to be laid out. Heights include padding, and are 0 where there is nothing. */
export interface StageContent {
  readonly hasBar: boolean;
  readonly hasWorkspace: boolean;
  readonly beside: number;
  readonly over: number;
  /** The shape of the widest Screen among these cards, or 0 if there is none. */
  screenAspect(set: CardSet): number;
  captionHeight(flow: Flow): number;
  cardsHeight(set: CardSet, flow: CardFlow): number;
}

export interface StageLayout {
  readonly font: number;
  readonly scene: Rect;
  readonly bar: Rect;
  readonly caption: Rect & Flow;
  /** They scroll if they need more. */
  readonly cards: Rect & CardFlow;
  /** Within the scene, at its left edge. Null if those cards lie with the others. */
  readonly over: (Rect & CardFlow) | null;
  readonly workspace: Rect;
}

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

function fontFor({ width, height }: Size): number {
  return Math.max(LEAST_FONT, Math.round(Math.sqrt(width * height) / 58));
}

/** The ways to set `count` cards in this width, from the largest font and pictures down. */
function* cardFlows(count: number, width: number, full: number): Generator<CardFlow> {
  const fonts = new Set(SHRINKING.map((share) => Math.max(LEAST_FONT, Math.round(full * share))));
  for (const font of fonts) {
    const columns = Math.max(1, Math.min(count, Math.floor(width / (COLUMN.least * font))));
    const isLast = font === Math.min(...fonts);
    const isDense = isLast && width / columns >= COLUMN.halved * font;
    for (const packing of isDense ? [...PACKINGS, ...DENSE_PACKINGS] : PACKINGS) {
      yield { width, font, columns, ...packing };
    }
  }
}

/** The first way at which the cards fit, or else the last. */
function fitCards(content: StageContent, set: CardSet, room: Rect, full: number) {
  const count = set === "all" ? content.beside + content.over : content[set];
  const flows = [...cardFlows(count, room.width, full)];
  for (const flow of flows) {
    const height = count && Math.ceil(content.cardsHeight(set, flow));
    if (height <= room.height) return { ...room, ...flow, height, fits: true };
  }
  return { ...room, ...flows[flows.length - 1], fits: false };
}

/** What both arrangements start from. */
interface Frame extends Size {
  readonly font: number;
  readonly bar: Rect;
  readonly leastArea: number;
}

function captionIn(content: StageContent, width: number, full: number, most: number) {
  for (const share of [1.2, 1.1, 1, 0.85]) {
    const font = Math.max(LEAST_FONT, Math.round(full * share));
    const height = Math.ceil(content.captionHeight({ width, font }));
    if (height <= most) return { width, font, height, fits: true };
  }
  const font = Math.max(LEAST_FONT, Math.round(full * 0.85));
  return { width, font, height: Math.max(Math.floor(most), 0), fits: false };
}

/** The caption under a scene of this width. */
function captionBelow({ height, font, leastArea }: Frame, content: StageContent, width: number) {
  return captionIn(content, width, font, height - Math.ceil(leastArea / width));
}

/** A column widens for as long as its Screens grow, and the caption below the scene does not shrink. */
function columnWidth(frame: Frame, content: StageContent, set: CardSet, widest: number): number {
  const { width, height, font } = frame;
  const wanted = Math.min(COLUMN.usual * font, Math.max(0.3 * width, COLUMN.least * font));
  const usual = Math.floor(Math.min(wanted, widest));
  const aspect = content.screenAspect(set);
  if (aspect === 0) return usual;
  // Any wider, and the cards would stand in two columns.
  const most = Math.min(widest, 2 * COLUMN.least * font - 1);
  const cards = fitCards(content, set, { x: 0, y: 0, width: most, height }, font);
  const across = cards.pictureHeight * aspect + SCREEN_MARGINS;
  const useful = Math.min(Math.ceil((cards.pairs === "none" ? 1 : 2) * across * cards.font), most);
  const usualText = captionBelow(frame, content, width - usual);
  for (let column = useful; column > usual; column -= Math.ceil(font / 2)) {
    const text = captionBelow(frame, content, width - column);
    if (text.fits && text.font >= usualText.font) return column;
  }
  return usual;
}

/** The scene with its caption, and a column of cards on the right. */
function sideBySide(frame: Frame, content: StageContent, set: CardSet): StageLayout {
  const { width, height, font, bar, leastArea } = frame;
  const widest = Math.floor(width - leastArea / height);
  const left = width - columnWidth(frame, content, set, widest);
  const below = captionBelow(frame, content, left);
  const x = below.fits ? left : width - Math.min(COLUMN.usual * font, widest);
  // A caption that would take too much of the scene heads the column instead.
  const text = below.fits ? below : captionIn(content, width - x, font, 0.35 * height);
  const [top, foot] = below.fits ? [0, text.height] : [text.height, 0];
  const room = { x, y: top, width: width - x, height: height - top };
  return {
    ...{ font, bar, over: null, workspace: NOWHERE },
    scene: { x: 0, y: 0, width: x, height: height - foot },
    caption: below.fits ? { ...text, x: 0, y: height - foot } : { ...text, x, y: 0 },
    cards: { ...fitCards(content, set, room, font), height: room.height },
  };
}

/**
 * From the top: the scene, the caption, and a band for the cards and the workspace. The caption
 * takes at most `captionRoom`.
 */
function stacked(
  frame: Frame,
  content: StageContent,
  set: CardSet,
  captionRoom = Infinity,
): StageLayout {
  const { width, height, font, bar, leastArea } = frame;
  const spare = Math.max(height - Math.ceil(leastArea / width), 0);
  const hasCards = content.beside + (set === "all" ? content.over : 0) > 0;
  const isShared = hasCards || content.hasWorkspace;
  const text = captionIn(
    content,
    width,
    font,
    Math.min(captionRoom, isShared ? 0.45 * spare : spare),
  );
  const room = { x: 0, y: 0, width, height: spare - text.height };
  const isSplit = content.hasWorkspace && width > WIDE * height;
  if (isSplit) room.width = hasCards ? Math.min(COLUMN.usual * font, Math.floor(width / 2)) : 0;
  else if (content.hasWorkspace) room.height = Math.floor(room.height / 2);
  const cards = fitCards(content, set, room, font);
  // The caption shrinks before the cards scroll.
  if (!cards.fits && text.height > 0 && captionIn(content, width, font, text.height - 1).fits) {
    return stacked(frame, content, set, text.height - 1);
  }
  const band = content.hasWorkspace ? spare - text.height : cards.height;
  const y = height - band;
  const workspace = isSplit
    ? { x: 0, y, width: width - cards.width, height: band }
    : { x: 0, y, width, height: band - cards.height };
  return {
    ...{ font, bar, over: null },
    scene: { x: 0, y: 0, width, height: y - text.height },
    caption: { ...text, x: 0, y: y - text.height },
    cards: isSplit
      ? { ...cards, x: workspace.width, y, height: band }
      : { ...cards, y: height - cards.height },
    workspace: content.hasWorkspace ? workspace : NOWHERE,
  };
}

/** Cards lie over the scene only if they fit there and leave a square in its middle clear. */
function withCardsOver(layout: StageLayout, content: StageContent): StageLayout | null {
  const { scene, font } = layout;
  const room = { ...scene, width: COLUMN.over * font };
  if (scene.width - 2 * room.width < 0.8 * scene.height) return null;
  const over = fitCards(content, "over", room, font);
  return over.fits ? { ...layout, over } : null;
}

export function layOutStage(size: Size, content: StageContent): StageLayout {
  const { width } = size;
  const font = fontFor(size);
  const barHeight = content.hasBar ? Math.max(LEAST_TARGET + 2, Math.round(2.3 * font)) : 0;
  const height = Math.max(size.height - barHeight, 0);
  const bar = { x: 0, y: height, width, height: barHeight };
  const frame = { width, height, font, bar, leastArea: LEAST_SCENE_SHARE * width * size.height };
  const arrange = (set: CardSet, count: number): StageLayout => {
    const hasColumn = count > 0 && !content.hasWorkspace && width > WIDE * size.height;
    return (hasColumn ? sideBySide : stacked)(frame, content, set);
  };
  const apart = content.over > 0 && withCardsOver(arrange("beside", content.beside), content);
  return apart || arrange("all", content.beside + content.over);
}

/** Sizes in workspace units. No node outgrows I3T's, so its files open without overlap. */

export const HEADER_HEIGHT = 24;
export const PADDING = 4;
export const ROW_HEIGHT = 19;
export const ROW_GAP = 2;
export const CELL_GAP = 3;
/** The room that a pin takes inside its node. The pin itself straddles the edge. */
export const PIN_ROOM = 10;
export const PIN_DIAMETER = 14;
export const BUTTON_SIZE = 22;
/** Room at the right of a title for one badge, such as a warning. */
export const BADGE_SIZE = 17;
export const MAX_TITLE_WIDTH = 420;

export const TITLE_FONT = 13;
export const NUMBER_FONT = 13;
export const TEXT_FONT = 12;
export const SMALL_FONT = 11;

export function cellWidth(decimals: number): number {
  return Math.max(36, 24 + 6.5 * decimals);
}

/** Numbers as glyphs, by arithmetic alone: thousands of cells change in every frame. */

export const GLYPHS = "0123456789.-e°—";

const POINT = GLYPHS.indexOf(".");
export const MINUS = GLYPHS.indexOf("-");
const EXPONENT = GLYPHS.indexOf("e");
export const DEGREE = GLYPHS.indexOf("°");
const MISSING = GLYPHS.indexOf("—");

/** In digits: a point and a minus sign are narrower. */
const POINT_WIDTH = 0.5;
const MINUS_WIDTH = 0.6;

export const MOST_GLYPHS = 12;

const POWERS_OF_TEN = Array.from({ length: MOST_GLYPHS + 1 }, (_, power) => 10 ** power);

function digitCount(whole: number): number {
  let count = 1;
  while (whole >= POWERS_OF_TEN[count]) count++;
  return count;
}

/** Writes `whole` with a point before its last `decimals` digits, and returns the new length. */
function writeDigits(glyphs: Uint8Array, start: number, whole: number, decimals: number): number {
  const digits = Math.max(digitCount(whole), decimals + 1);
  const end = start + digits + (decimals > 0 ? 1 : 0);
  let rest = whole;
  for (let at = end - 1; at >= start; at--) {
    if (decimals > 0 && at === end - 1 - decimals) {
      glyphs[at] = POINT;
    } else {
      glyphs[at] = rest % 10;
      rest = Math.floor(rest / 10);
    }
  }
  return end;
}

/**
 * Spells `value` as indices into `GLYPHS` within the width of `room` digits, and returns how many
 * there are. Decimals give way first, and then the number turns into a power of ten. No -0 appears.
 */
export function spell(glyphs: Uint8Array, value: number, decimals: number, room: number): number {
  if (!Number.isFinite(value)) {
    glyphs[0] = MISSING;
    return 1;
  }
  const magnitude = Math.abs(value);
  glyphs[0] = MINUS;
  for (let shown = decimals; shown >= 0; shown--) {
    const whole = Math.round(magnitude * POWERS_OF_TEN[shown]);
    const signs = value < 0 && whole > 0 ? 1 : 0;
    const digits = Math.max(digitCount(whole), shown + 1);
    const width = digits + signs * MINUS_WIDTH + (shown > 0 ? POINT_WIDTH : 0);
    if (width <= room) return writeDigits(glyphs, signs, whole, shown);
  }
  return spellPower(glyphs, value, room);
}

/** Two significant digits, since 2e5 would be a lie for 150000. */
function spellPower(glyphs: Uint8Array, value: number, room: number): number {
  const magnitude = Math.abs(value);
  const start = value < 0 ? 1 : 0;
  const power = Math.floor(Math.log10(magnitude / 0.995));
  const tenths = Math.round(magnitude / 10 ** (power - 1));
  const hasRoom = start * MINUS_WIDTH + 3 + POINT_WIDTH + digitCount(power) <= room;
  // Where the point has no room, 1.5e5 is 15e4.
  const isShifted = tenths % 10 !== 0 && !hasRoom;
  const end =
    tenths % 10 === 0
      ? writeDigits(glyphs, start, tenths / 10, 0)
      : writeDigits(glyphs, start, tenths, isShifted ? 0 : 1);
  glyphs[end] = EXPONENT;
  return writeDigits(glyphs, end + 1, isShifted ? power - 1 : power, 0);
}

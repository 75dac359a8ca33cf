/** Text widths without a browser, so that layout is the same everywhere and runs in Node. */

/** Advances of Roboto Medium in hundredths of an em, from the space to the tilde. */
const ADVANCES = [
  25, 26, 32, 60, 57, 74, 64, 17, 35, 35, 44, 56, 22, 34, 28, 39, 57, 57, 57, 57, 57, 57, 57, 57,
  57, 57, 26, 24, 51, 56, 52, 49, 90, 66, 63, 65, 65, 56, 55, 68, 71, 28, 56, 63, 54, 87, 71, 69,
  64, 69, 63, 61, 61, 65, 65, 88, 63, 61, 60, 27, 42, 27, 43, 45, 32, 54, 56, 52, 56, 54, 35, 57,
  56, 25, 25, 52, 25, 87, 56, 57, 56, 57, 35, 51, 33, 56, 50, 74, 50, 49, 50, 33, 25, 33, 66,
];

const FIRST_WIDE_SCRIPT = 0x2e80;

function advanceOf(character: string): number {
  // An accented letter is as wide as its base.
  const code = character.normalize("NFD").codePointAt(0) ?? 0;
  if (code >= 0x300 && code < 0x370) return 0;
  return ADVANCES[code - 32] ?? (code < FIRST_WIDE_SCRIPT ? 64 : code > 0xffff ? 125 : 100);
}

/** Exact for Latin text and an estimate for the rest, which drawing squeezes to fit. */
export function textWidth(text: string, size: number): number {
  let total = 0;
  for (const character of text) total += advanceOf(character);
  return Math.ceil((total * size) / 100);
}

/** The text, cut short with an ellipsis if it is wider than `width`. */
export function elide(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  let room = (100 * width) / size - advanceOf("…");
  let kept = "";
  for (const character of text) {
    room -= advanceOf(character);
    if (room < 0) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks text into lines no wider than `width`: at spaces, or within a word that is too long. */
export function wrap(text: string, size: number, width: number, widthOf = textWidth): string[] {
  const room = (100 * width) / size;
  const lines: string[] = [];
  for (const paragraph of text.split(/\r?\n/)) {
    let line = "";
    let used = 0;
    for (const word of paragraph.split(/(?<= )/)) {
      const fitsWhole = widthOf(word.trimEnd(), 100) <= room;
      for (const piece of fitsWhole ? [word] : word) {
        if (line !== "" && used + widthOf(piece.trimEnd(), 100) > room) {
          lines.push(line.trimEnd());
          line = "";
          used = 0;
        }
        line += piece;
        used += widthOf(piece, 100);
      }
    }
    lines.push(line.trimEnd());
  }
  return lines;
}

/** Finding `$…$` in a text. */

import type { Maths, TextPart } from "../../components/maths.ts";

/** The rest of a text's formulas stay as they were typed. */
const MOST_IN_A_TEXT = 200;
const TEX = String.raw`((?:\\.|[^\\$]){1,2000})`;

/**
 * Pandoc's rule, which leaves prices alone: no space just inside single dollar signs, and no digit
 * just after the closing one.
 */
const MARKUP = new RegExp(String.raw`\\[\\$]|\$\$${TEX}\$\$|\$(?!\s)${TEX}(?<!\s)\$(?!\d)`, "gs");

/** Plain text, in which `\$` has become a dollar sign, and formulas. No part is empty. */
export function splitMaths(text: string): TextPart[] {
  const parts: TextPart[] = [];
  let [plain, end, count] = ["", 0, 0];
  for (const { 0: source, 1: display, 2: inline, index } of text.matchAll(MARKUP)) {
    plain += text.slice(end, index);
    end = index + source.length;
    const tex = display ?? inline;
    if (tex === undefined || ++count > MOST_IN_A_TEXT) {
      plain += source === "\\$" ? "$" : source;
    } else {
      parts.push(plain, { source, tex, isDisplay: display !== undefined });
      plain = "";
    }
  }
  return [...parts, plain + text.slice(end)].filter((part) => part !== "");
}

export function isMaths(part: TextPart): part is Maths {
  return typeof part !== "string";
}

export function sourceOf(parts: readonly TextPart[]): string {
  return parts.map((part) => (isMaths(part) ? part.source : part)).join("");
}

/** Whether typesetting would change how the text looks. */
export function hasMarkup(text: string): boolean {
  return text !== "" && splitMaths(text)[0] !== text;
}

/**
 * Whether a text is typeset after an edit. Typing its first formula turns that on. A text that
 * showed its dollar signs goes on showing them, so that mending a word never changes the rest.
 */
export function isTypesetAfter(wasTypeset: boolean, before: string, after: string): boolean {
  return wasTypeset || (hasMarkup(after) && !hasMarkup(before));
}

const FIRST_MASK = 0xf0000;
const MASK = /([\u{f0000}-\u{f0fff}])/gu;

/**
 * The parts as one string with a private-use character for each formula, which wrapping and Markdown
 * take for a letter. `unmask` gives the parts of any piece of that string.
 */
export function maskMaths(parts: readonly TextPart[]): {
  masked: string;
  unmask(piece: string): TextPart[];
} {
  const hidden = new Map<string, Maths>();
  const mask = (part: TextPart): string => {
    if (!isMaths(part)) return part.replace(MASK, "\ufffd");
    const character = String.fromCodePoint(FIRST_MASK + hidden.size);
    hidden.set(character, part);
    return character;
  };
  return {
    masked: parts.map(mask).join(""),
    unmask: (piece) => piece.split(MASK).flatMap((each) => hidden.get(each) ?? (each || [])),
  };
}

/** Wrapping text that has formulas in it, for notes and the captions of videos. */

import type { MathsMeasure, TextPart } from "../../components/maths.ts";
import { isMaths, maskMaths, splitMaths } from "./maths.ts";
import { textWidth, wrap } from "./text.ts";

/** A line of plain text, in ems. */
const LINE_HEIGHT = 1.35;
const BASELINE = 1.03;
/** Keeps a tall formula off the lines above and below. */
const CLEARANCE = 0.15;

export interface TextLine {
  /** It has only those formulas that could be measured. The others have become plain text. */
  readonly parts: readonly TextPart[];
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** From its top. */
  readonly baseline: number;
  /** Smaller than asked for, if a formula is wider than the room. */
  readonly size: number;
}

/** A formula is never broken, and makes its line as tall as it needs. No `measure`, no maths. */
export function layOutText(
  text: string,
  size: number,
  room: number,
  measure: MathsMeasure | null,
): TextLine[] {
  const extentOf = (part: TextPart): ReturnType<MathsMeasure> =>
    measure && isMaths(part) ? measure(part) : null;
  const measured = (part: TextPart): TextPart =>
    isMaths(part) && !extentOf(part) ? part.source : part;
  const { masked, unmask } = maskMaths(measure ? splitMaths(text).map(measured) : [text]);
  const emsOf = (part: TextPart): number =>
    isMaths(part) ? (extentOf(part)?.width ?? 0) : textWidth(part, 100) / 100;
  // A formula that has to shrink anyway keeps the comma after it on its line.
  const wrappedWidth = (part: TextPart, atSize: number): number => {
    if (!isMaths(part)) return textWidth(part, atSize);
    return atSize * (emsOf(part) > room / size ? room / size - 1 : emsOf(part));
  };
  const widthOf = (piece: string, atSize: number): number =>
    unmask(piece).reduce((sum, part) => sum + wrappedWidth(part, atSize), 0);

  let bottom = 0;
  return wrap(masked, size, room, widthOf).map((line) => {
    const parts = unmask(line);
    const extents = parts.flatMap((part) => extentOf(part) ?? []);
    const width = parts.reduce((sum, part) => sum + size * emsOf(part), 0);
    const fit = extents.length > 0 && width > room ? room / width : 1;
    const above = Math.max(0, ...extents.map(({ ascent }) => fit * ascent + CLEARANCE - BASELINE));
    const below = Math.max(
      0,
      ...extents.map(({ descent }) => fit * descent + CLEARANCE - (LINE_HEIGHT - BASELINE)),
    );
    const [top, height] = [bottom, (above + LINE_HEIGHT + below) * size];
    bottom += height;
    const baseline = (above + BASELINE) * size;
    return { parts, top, width: fit * width, height, baseline, size: fit * size };
  });
}

/** Text with TeX in it, as layout and drawing pass it around. */

export interface Maths {
  /** As typed, with its dollar signs. */
  readonly source: string;
  readonly tex: string;
  /** Between double dollar signs: fractions and sums at full size. */
  readonly isDisplay: boolean;
}

export type TextPart = string | Maths;

/** The room that something takes beside, above and below its start on the baseline. */
export interface Extent {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

/** In ems of the text around it. Null while it shows as its source. */
export type MathsMeasure = (maths: Maths) => Extent | null;

import type { Rect } from "../../../components/layout.ts";
import type { Extent } from "../../../components/maths.ts";

/** The six numbers of a 2D transformation, in the order of SVG and the canvas. */
export type Transform = [number, number, number, number, number, number];

interface Placed {
  /** Into ems of the text around the formula, from its start on the baseline, with y down. */
  readonly transform: Transform;
  /** One of the figures' colours by name, or any of CSS. Absent for the colour of that text. */
  readonly color?: string;
  /** In those ems. It cuts the stretched middle of a bracket or an arrow to length. */
  readonly clip?: Rect;
}

export interface Outline extends Placed {
  /** SVG path data. */
  readonly path: string;
  /** In ems, for a line rather than a filled shape. A `dash` of 0 is a solid line. */
  readonly line?: { readonly width: number; readonly dash: number };
}

/** Characters that the maths font lacks, which the browser draws. */
export interface Letters extends Placed {
  readonly text: string;
  /** As in CSS. */
  readonly font: string;
}

export type Shape = Outline | Letters;

/** Typeset maths as bare geometry, so nothing that its TeX says can reach the page as markup. */
export interface Formula extends Extent {
  readonly shapes: readonly Shape[];
}

/** A stroke around each glyph, in ems. TeX's hairlines are faint on a screen without it. */
export const EMBOLDENING = 0.014;

/** A line of text and maths on a 2D canvas. */

import type { Extent, TextPart } from "../../../components/maths.ts";
import { isMaths, sourceOf, splitMaths } from "../../../systems/layout/maths.ts";
import { shadeOf } from "../../../systems/nodes/figures/declare.ts";
import { hexOf, luminance } from "../../base/themes/contrast.ts";
import { EMBOLDENING, type Formula, type Outline, type Shape } from "./formula.ts";
import { formulaOf } from "./library.ts";

/** A text with `$…$` in it, or its parts if it has been split already. */
type Line = string | readonly TextPart[];
type Method = "fill" | "stroke";

/** The least that a line takes, in ems, so that texts line up whatever their letters. */
const STRUT = { ascent: 0.76, descent: 0.22 };
/** Between the luminances of the figures' two sets of shades. */
const LIGHT_INK = 0.27;

const paths = new WeakMap<Outline, Path2D>();

function piecesOf(line: Line): (string | Formula)[] {
  const parts = typeof line === "string" ? splitMaths(line) : line;
  return parts.map((part) => (isMaths(part) && formulaOf(part)) || sourceOf([part]));
}

/** A canvas gives its font back in pixels, however it was set. */
function fontSizeOf({ font }: CanvasRenderingContext2D): number {
  return Number(/([\d.e+-]+)px/.exec(font)?.[1]);
}

/** In the context's font. Maths counts as plain text until the library has arrived. */
export function measureLine(context: CanvasRenderingContext2D, line: Line): Extent {
  const size = fontSizeOf(context);
  let [width, ascent, descent] = [0, STRUT.ascent, STRUT.descent];
  for (const piece of piecesOf(line)) {
    if (typeof piece === "string") {
      width += context.measureText(piece).width;
    } else {
      width += piece.width * size;
      ascent = Math.max(ascent, piece.ascent);
      descent = Math.max(descent, piece.descent);
    }
  }
  return { width, ascent: ascent * size, descent: descent * size };
}

/**
 * Draws from `x` to the right, in the context's font and its fill or its stroke. A stroke is for a
 * halo, so it ignores the colours that the maths asks for.
 */
export function drawLine(
  context: CanvasRenderingContext2D,
  line: Line,
  x: number,
  baseline: number,
  method: Method,
): void {
  const size = fontSizeOf(context);
  context.save();
  context.textAlign = "left";
  context.textBaseline = "alphabetic";
  context.translate(x, baseline);
  for (const piece of piecesOf(line)) {
    if (typeof piece === "string") {
      context[`${method}Text`](piece, 0, 0);
      context.translate(context.measureText(piece).width, 0);
    } else {
      for (const shape of piece.shapes) drawShape(context, shape, size, method);
      context.translate(piece.width * size, 0);
    }
  }
  context.restore();
}

/** Judged by the colour of the text, which has been chosen to be read on it. */
function backgroundOf({ fillStyle }: CanvasRenderingContext2D): "dark" | "light" {
  // A canvas gives its colour back as `#rrggbb`, or if it is translucent as `rgba(r, g, b, a)`.
  const bytes = String(fillStyle).startsWith("#") ? null : String(fillStyle).match(/\d+/g);
  const ink = bytes ? hexOf(bytes.map((byte) => Number(byte) / 255)) : String(fillStyle);
  return luminance(ink) > LIGHT_INK ? "dark" : "light";
}

function drawShape(
  context: CanvasRenderingContext2D,
  shape: Shape,
  size: number,
  method: Method,
): void {
  const halo = method === "stroke" ? context.lineWidth / size : 0;
  context.save();
  context.scale(size, size);
  if (method === "fill") {
    if (shape.color) context.fillStyle = shadeOf(shape.color, backgroundOf(context));
    context.strokeStyle = context.fillStyle;
  }
  if (shape.clip) {
    const { x, y, width, height } = shape.clip;
    const window = new Path2D();
    window.rect(x - halo / 2, y - halo / 2, width + halo, height + halo);
    context.clip(window);
  }
  if ("text" in shape) {
    context.transform(...shape.transform);
    context.font = shape.font;
    context.lineWidth = halo / Math.abs(shape.transform[0]);
    context[`${method}Text`](shape.text, 0, 0);
  } else {
    const { line } = shape;
    const path = pathOf(shape);
    context.lineWidth = halo + (line?.width ?? EMBOLDENING);
    context.lineJoin = line ? "miter" : "round";
    context.setLineDash(line?.dash ? [line.dash] : []);
    context.stroke(path);
    if (method === "fill" && !line) context.fill(path);
  }
  context.restore();
}

/** Transformed beforehand, so that stretching a glyph does not stretch the pen. */
function pathOf(outline: Outline): Path2D {
  let path = paths.get(outline);
  if (!path) {
    const [a, b, c, d, e, f] = outline.transform;
    path = new Path2D();
    path.addPath(new Path2D(outline.path), { a, b, c, d, e, f });
    paths.set(outline, path);
  }
  return path;
}

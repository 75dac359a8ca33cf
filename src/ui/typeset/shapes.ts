/** Reads MathJax's SVG as a flat list of shapes. */

import { LiteElement } from "@mathjax/src/js/adaptors/lite/Element.js";
import type { LiteText } from "@mathjax/src/js/adaptors/lite/Text.js";
import { mat2d, vec2 } from "gl-matrix";
import type { Rect } from "../../../components/layout.ts";
import type { Formula, Letters, Shape, Transform } from "./formula.ts";

/** MathJax has 1000 units to the em. Its letters are enlarged to look as tall as Roboto's. */
const EMS_IN_A_UNIT = 1.15 / 1000;
/** What MathJax's style sheet gives the rules of a table, in its units. */
const RULE = { width: 70, dash: 140 };

/** Not `url(…)`, which would make a request. */
const COLOR = /^(#[0-9a-f]{3,8}|[a-z]+)$/i;

type Context = Pick<Shape, "transform" | "color" | "clip">;

const numbersIn = (text: unknown): number[] => String(text).trim().split(/[ ,]+/).map(Number);

/** Throws if the picture has something that cannot be drawn. */
export function formulaFrom(svg: LiteElement): Formula {
  const { viewBox, "data-mjx-viewBox": ofSeveralLines } = svg.attributes;
  const [, top, width, height] = numbersIn(viewBox ?? ofSeveralLines).map((n) => n * EMS_IN_A_UNIT);
  // The outermost group only turns y down, or fits several lines to a page.
  const [root] = elementsIn(svg);
  const transform: Transform = [EMS_IN_A_UNIT, 0, 0, -EMS_IN_A_UNIT, 0, 0];
  const shapes = elementsIn(root).flatMap((child) => shapesOf(child, { transform }));
  return { width, ascent: -top, descent: height + top, shapes };
}

function elementsIn({ children }: LiteElement): LiteElement[] {
  return children.filter((child) => child instanceof LiteElement);
}

function shapesOf(element: LiteElement, outer: Context): Shape[] {
  const { kind, attributes } = element;
  const context = contextIn(element, outer);
  if (kind === "g" || kind === "svg") {
    return elementsIn(element).flatMap((child) => shapesOf(child, context));
  }
  if (kind === "text") return [{ ...context, ...lettersOf(element) }];
  const path = pathOf(element);
  const isRule = "data-line" in attributes || "data-frame" in attributes;
  if (!isRule && kind !== "line" && attributes.fill !== "none") {
    return path === "" ? [] : [{ ...context, path }];
  }
  const scale = Math.hypot(context.transform[0], context.transform[1]);
  const width = scale * Number(attributes["stroke-width"] ?? RULE.width);
  const dash = /dashed|dotted/.test(attributes.class) ? scale * RULE.dash : 0;
  return [{ ...context, path, line: { width, dash } }];
}

export function lettersOf({ children, attributes }: LiteElement): Pick<Letters, "text" | "font"> {
  const text = children.map((child) => (child as LiteText).value).join("");
  const { "font-style": style = "", "font-weight": weight = "", "font-size": size } = attributes;
  return { text, font: `${style} ${weight} ${size} serif`.trim() };
}

function pathOf({ kind, attributes }: LiteElement): string {
  const { d = "", x = 0, y = 0, width, height, x1, y1, x2, y2, points } = attributes;
  if (kind === "path") return d;
  if (kind === "rect") return `M${x} ${y}h${width}v${height}H${x}Z`;
  if (kind === "line") return `M${x1} ${y1}L${x2} ${y2}`;
  if (kind === "polygon") return `M${points}Z`;
  throw new Error(`Cannot draw <${kind}>.`);
}

function contextIn({ kind, attributes }: LiteElement, outer: Context): Context {
  const { fill = "none", stroke = "none" } = attributes;
  const named = fill === "none" ? stroke : fill;
  const color = named !== "none" && COLOR.test(named) ? named : outer.color;
  const transform: Transform = [...outer.transform];
  for (const [, name, list] of String(attributes.transform).matchAll(/(\w+)\(([^)]*)\)/g)) {
    const [a, b, c = 0] = numbersIn(list);
    if (name === "translate") mat2d.translate(transform, transform, [a, b ?? 0]);
    else if (name === "scale") mat2d.scale(transform, transform, [a, b ?? a]);
    else if (name === "rotate") {
      mat2d.translate(transform, transform, [b ?? 0, c]);
      mat2d.rotate(transform, transform, (a * Math.PI) / 180);
      mat2d.translate(transform, transform, [-(b ?? 0), -c]);
    } else throw new Error(`Cannot apply ${name}().`);
  }
  if (kind !== "svg") return { transform, color, clip: outer.clip };

  // An inner picture is a window, at its own scale, on a stretched glyph.
  const [left, top, width, height] = numbersIn(attributes.viewBox);
  if (!Number.isFinite(height)) throw new Error("Cannot draw what depends on a page's width.");
  mat2d.translate(transform, transform, [(attributes.x ?? 0) - left, (attributes.y ?? 0) - top]);
  return { transform, color, clip: transformed({ x: left, y: top, width, height }, transform) };
}

function transformed({ x, y, width, height }: Rect, transform: Transform): Rect {
  const [x1, y1] = vec2.transformMat2d([0, 0], [x, y], transform);
  const [x2, y2] = vec2.transformMat2d([0, 0], [x + width, y + height], transform);
  const size = { width: Math.abs(x2 - x1), height: Math.abs(y2 - y1) };
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), ...size };
}

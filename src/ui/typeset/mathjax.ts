/** TeX to shapes. This brings in MathJax and its font, so import it only on demand. */

import { MathJaxTexFont } from "@mathjax/mathjax-tex-font/js/svg.js";
import type { LiteElement } from "@mathjax/src/js/adaptors/lite/Element.js";
import { type LiteAdaptor, liteAdaptor } from "@mathjax/src/js/adaptors/liteAdaptor.js";
import { MmlFactory } from "@mathjax/src/js/core/MmlTree/MmlFactory.js";
import type { MmlNode } from "@mathjax/src/js/core/MmlTree/MmlNode.js";
import { HTMLDocument } from "@mathjax/src/js/handlers/html/HTMLDocument.js";
import "@mathjax/src/js/input/tex/ams/AmsConfiguration.js";
import "@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js";
import "@mathjax/src/js/input/tex/cancel/CancelConfiguration.js";
import "@mathjax/src/js/input/tex/color/ColorConfiguration.js";
import "@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js";
import { TeX } from "@mathjax/src/js/input/tex.js";
import { SVG } from "@mathjax/src/js/output/svg.js";
import type { Maths } from "../../../components/maths.ts";
import type { Formula } from "./formula.ts";
import { formulaFrom, lettersOf } from "./shapes.ts";

/** Without `html`, `require`, `autoload` and `newcommand`: no links, styles, downloads or macros. */
const PACKAGES = ["base", "ams", "boldsymbol", "cancel", "color", "gensymb"];

/** What those packages have that makes links or attributes, or outlasts its formula. */
const REFUSED_COMMANDS = new Set(
  "mmlToken ref eqref refeq label tag DeclareMathOperator definecolor newcolumntype".split(" "),
);
/** These allocate as many columns as they are told to. */
const COUNTED_COLUMNS = /\\begin\s*\{\s*x*align(ed)?at/;

const MOST_NODES = 4000;
/** In ems. */
const LARGEST = { width: 100, height: 40 };

/** MathJax counts macros anew in each argument, so nested ones could double the work at each level. */
class BoundedFactory extends MmlFactory {
  remaining = MOST_NODES;

  override create(...parameters: Parameters<MmlFactory["create"]>): MmlNode {
    if (--this.remaining < 0) throw new Error("The formula is too long.");
    return super.create(...parameters);
  }
}

/** MathJax has no page here, so it would guess the width of letters that its font lacks. */
function measureLetters(adaptor: LiteAdaptor): void {
  const context = globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return;
  adaptor.nodeSize = (element, em = 1) => {
    const { text, font } = lettersOf(element);
    context.font = font;
    return [context.measureText(text).width / em, 1];
  };
}

function createTypesetter(): (maths: Maths) => LiteElement {
  const adaptor = liteAdaptor();
  measureLetters(adaptor);
  const factory = new BoundedFactory();
  const input = new TeX({
    packages: PACKAGES,
    formatError(_: unknown, error: unknown) {
      throw error;
    },
  });
  // `*{n}{c}` too allocates whatever it is told to.
  delete input.parseOptions.columnParser.columnHandler["*"];
  const page = new HTMLDocument(adaptor.parse(""), adaptor, {
    InputJax: input,
    OutputJax: new SVG({
      fontData: MathJaxTexFont,
      fontCache: "none",
      linebreaks: { inline: false },
    }),
    MmlFactory: factory,
  });
  return ({ tex, isDisplay }) => {
    factory.remaining = MOST_NODES;
    // Lines broken with \\ fill their container, and so are no wider than they need to be.
    const container = page.convert(tex, { display: isDisplay, containerWidth: 1 }) as LiteElement;
    return adaptor.firstChild(container) as LiteElement;
  };
}

let toSvg: ReturnType<typeof createTypesetter> | undefined;

function isRefused(tex: string): boolean {
  const commands = [...tex.matchAll(/\\([a-z]+|.)/gis)];
  return commands.some(([, name]) => REFUSED_COMMANDS.has(name)) || COUNTED_COLUMNS.test(tex);
}

/** Null for a mistake, a refused command, or a formula that is too large. */
export function typeset(maths: Maths): Formula | null {
  if (isRefused(maths.tex)) return null;
  toSvg ??= createTypesetter();
  try {
    const formula = formulaFrom(toSvg(maths));
    const { width, ascent, descent } = formula;
    const fits = width <= LARGEST.width && Math.abs(ascent) + Math.abs(descent) <= LARGEST.height;
    return fits ? formula : null;
  } catch {
    // It may have stopped halfway, with state that the next formula would inherit.
    toSvg = undefined;
    return null;
  }
}

import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  drawLine,
  formulaOf,
  prepareTypesetting,
  typesetRevision,
} from "../../../src/ui/typeset/index.ts";
import { typeset } from "../../../src/ui/typeset/mathjax.ts";
import { FIGURE_COLORS } from "../../../systems/nodes/figures/declare.ts";

const tex = String.raw;
const inline = (text) => ({ source: `$${text}$`, tex: text, isDisplay: false });
const set = (text) => typeset(inline(text));
const colorsOf = (text) => set(text).shapes.map(({ color }) => color);

test("the library is loaded only for maths, which is plain text until then", async () => {
  await prepareTypesetting(["$5 and $10", tex`\$x\$`]);
  const before = typesetRevision();
  assert.is(formulaOf(inline("x")), null);
  await prepareTypesetting(["plain", "$x$"]);
  assert.is.not(typesetRevision(), before);
  assert.is(formulaOf(inline("x")).shapes.length, 1);
});

test("what a course on transformations writes is typeset, within its extent", () => {
  const identity = "1&0&0&t_x\\\\0&1&0&t_y\\\\0&0&1&t_z\\\\0&0&0&1";
  for (const text of [
    tex`\vec v \cdot \hat n = \|\vec v\| \cos\theta`,
    tex`\frac{a}{b} + \sqrt{x^2} + \overrightarrow{ABC} + \boldsymbol\omega + 90\degree`,
    tex`\begin{pmatrix}${identity}\end{pmatrix}^{-1}`,
    tex`\left[\begin{array}{c|c}R&t\\\hline 0&1\end{array}\right]`,
    tex`\begin{aligned}a&=b\\&=\boxed{c}\end{aligned}`,
    tex`\underbrace{T R S}_{\text{měřítko, масштаб}} \in \mathbb R^{4\times4} \cancelto{0}{w}`,
    tex`a\\b`,
  ]) {
    const formula = set(text);
    assert.ok(formula, text);
    for (const { transform, clip } of formula.shapes) {
      const [x, y] = clip ? [clip.x, clip.y] : transform.slice(4);
      assert.ok(x > -0.2 && x <= formula.width, text);
      assert.ok(y >= -formula.ascent && y <= formula.descent + 0.5, text);
    }
  }
});

test("double dollar signs set a fraction at full size", () => {
  const fraction = inline(tex`\frac ab`);
  assert.ok(typeset({ ...fraction, isDisplay: true }).ascent > 1.3 * typeset(fraction).ascent);
});

test("several lines are as wide as the widest", () => {
  assert.ok(Math.abs(set(tex`a\\bc`).width - set("bc").width) < 0.01);
});

test("on a canvas, a named colour is that of figures on the background that the text suits", async () => {
  await prepareTypesetting(["$x$"]);
  globalThis.Path2D ??= class {
    addPath() {}
  };
  globalThis.DOMMatrix ??= class {};
  const filledWith = (ink) => {
    const state = { font: "16px Roboto", fillStyle: ink };
    const context = new Proxy(state, { get: (_, name) => state[name] ?? (() => {}) });
    drawLine(context, tex`$\textcolor{teal}{p}$`, 0, 0, "fill");
    return state.fillStyle;
  };
  for (const shades of Object.values(FIGURE_COLORS)) {
    assert.is(filledWith(shades.dark), FIGURE_COLORS.teal.dark);
    assert.is(filledWith(shades.light), FIGURE_COLORS.teal.light);
  }
  assert.is(filledWith("rgba(240, 240, 240, 0.5)"), FIGURE_COLORS.teal.dark);
});

test("colours reach only what they enclose, and are never addresses", () => {
  assert.equal(colorsOf(tex`a\textcolor{olive}{b}c`), [undefined, "olive", undefined]);
  assert.equal(colorsOf(tex`{\color{#123456}ab}c`), ["#123456", "#123456", undefined]);
  assert.equal(colorsOf(tex`\color[rgb]{1,0,0}a`), ["#ff0000"]);
  assert.equal(colorsOf(tex`\color{url(paint.svg)}a`), [undefined]);
});

test("mistakes, unsafe commands and excess give nothing, and leave nothing behind", () => {
  const sound = set(tex`\sin\textcolor{orange}{x}`);
  for (const text of [
    tex`\frac{a`,
    tex`\nonsense`,
    tex`\begin{pmatrix}1`,
    tex`\href{page.html}{x}`,
    tex`\style{color:red}{x}`,
    tex`\class{menu}{x}`,
    tex`\require{html}`,
    tex`\mmlToken{mi}[href="page.html"]{x}`,
    tex`\def\a{\a\a}\a`,
    tex`\newcommand{\a}{\a\a}\a`,
    tex`\DeclareMathOperator{\sin}{cos}`,
    tex`\definecolor{orange}{rgb}{0,0,0}`,
    tex`\rule{1em}{9999em}`,
    tex`a\hspace{9999em}b`,
    tex`\begin{array}{*{999999999}{c}}a\end{array}`,
    tex`\begin{alignedat}{999999999}a\end{alignedat}`,
    `${tex`\pmb{`.repeat(40)}x${"}".repeat(40)}`,
  ]) {
    assert.is(set(text), null, text);
    assert.equal(set(tex`\sin\textcolor{orange}{x}`), sound, text);
  }
});

test.run();

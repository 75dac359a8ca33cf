import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createScene, openScene } from "../../src/index.ts";
import { isMaths, isTypesetAfter, sourceOf, splitMaths } from "../../systems/layout/maths.ts";
import { layOutText } from "../../systems/layout/paragraphs.ts";
import { wrap } from "../../systems/layout/text.ts";

const raw = String.raw;
const spelled = (text) => splitMaths(text).map((part) => (isMaths(part) ? [part.tex] : part));
const texts = fc.string({ unit: fc.constantFrom(..."$$ab 5\n"), maxLength: 60, size: "max" });
/** Each character is an em wide and half an em tall. A 5 is a mistake. */
const measure = ({ tex }) =>
  tex.includes("5") ? null : { width: tex.length, ascent: tex.length / 2, descent: 1 };

test("formulas are found, and prices are left alone", () => {
  assert.equal(spelled("Let $x$, and $$ y $$."), ["Let ", ["x"], ", and ", [" y "], "."]);
  assert.equal(spelled("$5 or $x$"), ["$5 or ", ["x"]]);
  assert.equal(spelled(raw`\$x\$ and $\$1\\$`), ["$x$ and ", [raw`\$1\\`]]);
  for (const text of ["$5 and $10", "$5-$10", "5$ and 10$", "$ x $", "$", "$$", raw`C:\\a`]) {
    assert.equal(spelled(text), [text]);
  }
});

test("a text has a bounded number of formulas, of a bounded length", () => {
  assert.is(splitMaths("$x$ ".repeat(1000)).filter(isMaths).length, 200);
  assert.not.ok(splitMaths(`$${"x".repeat(1e6)}$`).some(isMaths));
});

test("typing a first formula turns typesetting on, and mending an older text does not", () => {
  assert.ok(isTypesetAfter(false, "", "$x$"));
  assert.ok(isTypesetAfter(false, "$5", "$5 for $x$"));
  assert.ok(isTypesetAfter(true, "$x$", "$y$"));
  assert.not.ok(isTypesetAfter(false, "Set $x$ frist", "Set $x$ first"));
  assert.not.ok(isTypesetAfter(false, "", "$5 and $10"));
});

test("without maths, or before it can be measured, a text wraps as plain text", () => {
  const check = (text) => {
    for (const unmeasured of [null, () => null]) {
      const lines = layOutText(text, 10, 60, unmeasured);
      assert.equal(
        lines.map(({ parts }) => sourceOf(parts)),
        wrap(text, 10, 60),
      );
      assert.ok(lines.every(({ height }) => height === 13.5));
    }
  };
  fc.assert(fc.property(texts, check), { seed: 1 });
});

test("wrapping loses nothing, and each formula lies whole inside its line", () => {
  const check = (text) => {
    const lines = layOutText(text, 10, 60, measure);
    const visible = (text) => text.replace(/\s/g, "");
    assert.is(visible(sourceOf(lines.flatMap(({ parts }) => parts))), visible(text));
    for (const { parts, width, height, baseline, size } of lines) {
      assert.ok(width <= 60.001);
      for (const { ascent, descent } of parts.filter(isMaths).map(measure)) {
        assert.ok(ascent * size < baseline && baseline + descent * size < height);
      }
    }
  };
  fc.assert(fc.property(texts, check), { seed: 2, numRuns: 500 });
});

test("a formula that is too wide shrinks, and keeps its comma", () => {
  const lines = layOutText("$abcdefghij$, $abcdefghij$", 10, 60, measure);
  assert.equal(
    lines.map(({ parts }) => sourceOf(parts)),
    ["$abcdefghij$,", "$abcdefghij$"],
  );
  assert.is(lines[1].size, 6);
});

test("a file says which notes and captions have maths, and says nothing of the others", async () => {
  const scene = await createScene();
  scene.add("Note", { text: "$x$" });
  assert.not.match(scene.save(), "maths");
  const typeset = scene.add("Note", { text: "$x$", maths: true });
  const file = JSON.parse(scene.save());
  file.framewise.stops = [{ caption: "$x$" }, { caption: "$x$", maths: true }];
  const { nodes, stops } = JSON.parse((await openScene(JSON.stringify(file))).save()).framewise;
  assert.equal(nodes, { [typeset]: { maths: true } });
  assert.equal(
    stops.map(({ maths }) => maths),
    [undefined, true],
  );
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseMarkup } from "../../../../src/features/tutorials/markup.ts";
import { parseTutorial } from "../../../../src/features/tutorials/parse.ts";

const maths = (tex) => ({ source: `$${tex}$`, tex, isDisplay: false });

test("a tutorial has maths only if its header says so", () => {
  const headerWith = (line) => parseTutorial(`---\ntitle: T\n${line}\n---\n$x$`).header;
  assert.equal(
    ["", "maths: false", "maths: true"].map((line) => headerWith(line).maths),
    [false, false, true],
  );
  assert.equal(parseMarkup("$x$ and $5")[0].children, ["$x$ and $5"]);
});

test("markup goes around a formula, and never inside it", () => {
  const tex = "a *b* _c_ \\\\\n- [d](e)";
  assert.equal(parseMarkup(`- **$x$** is $${tex}$ for \\$1`, true), [
    {
      type: "bullet",
      level: 0,
      children: [{ type: "bold", children: [maths("x")] }, " is ", maths(tex), " for $1"],
    },
  ]);
  assert.is(parseMarkup("![the $x$ axis](a.png)", true)[0].children[0].description, "the $x$ axis");
});

test.run();

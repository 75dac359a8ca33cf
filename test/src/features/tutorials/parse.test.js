import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { parseMarkup } from "../../../../src/features/tutorials/markup.ts";
import { parseTutorial } from "../../../../src/features/tutorials/parse.ts";
import { isRight } from "../../../../src/features/tutorials/tutorial.ts";
import { corpusPath, corpusTest } from "../../../support/corpus.js";

const HEADER = "---\ntitle: Čas\n---\n";
const stepsOf = (body) => parseTutorial(HEADER + body).steps;
const outline = (body) => stepsOf(body)[0].content.map(({ type, content }) => `${type} ${content}`);

test("a keyword takes its line, or else the block below it", () => {
  const body = "task: one\ntwo\nthree\n\nhint:\n    four\n% no\n\tfive\n\ntask:six\nTask: seven";
  assert.equal(outline(body), [
    "task one",
    "explanation two\nthree",
    "hint   four\nfive",
    "task six",
    "explanation Task: seven",
  ]);
});

test("steps keep their scripts apart, and a last line needs no newline", () => {
  const steps = stepsOf("script: a = 1\nscript: b = 2\n-- ignored\nscriptFile: c.lua\nlast");
  assert.equal(steps[0].scripts, [
    { source: "a = 1", line: 4 },
    { source: "b = 2", line: 5 },
  ]);
  assert.equal(steps[1].scripts, [{ file: "c.lua" }]);
  assert.is(steps[1].content[0].content, "last");
});

test("the encoding and the line ends make no difference", () => {
  const text = `${HEADER}task:\nžluť\n--\nend\n`;
  const windows = `\uFEFF${text.replaceAll("\n", "\r\n")}`;
  for (const encoding of ["utf8", "utf16le"]) {
    assert.equal(parseTutorial(Buffer.from(windows, encoding)), parseTutorial(text));
  }
});

test("questions know their answers", () => {
  const body =
    "choice: a\no: 1\nx: 2\nmultichoice: b\nx: 1\no: 2\nx: 3\ninput: c\nanswers: 0.5; Half";
  const [one, many, typed] = stepsOf(body)[0].content;
  const verdicts = (question, ...answers) => answers.map((answer) => isRight(question, answer));
  assert.equal(verdicts(one, [1], [0], []), [true, false, false]);
  assert.equal(verdicts(many, [2, 0], [0], [0, 1, 2]), [true, false, false]);
  assert.equal(verdicts(typed, " 0,50", "Half", "half", ""), [true, true, false, false]);
});

test("a point belongs to the task before it, or else to the step", () => {
  const [step] = stepsOf("point: menu Add\ntask: a\nhint: b\npoint: node a / b / cell:0,3");
  assert.equal(step.points, [{ type: "menu", name: "Add" }]);
  assert.equal(step.content[0].points, [{ type: "node", name: "a / b", part: "cell:0,3" }]);
});

test("a mistake is named with its line", () => {
  const mistakes = [
    ["just text", /^Line 1: .*header/],
    ["---\ntitle: a\ndescription: b: c\n---\nd", /^Line 3: .*YAML/],
    [HEADER, /^Line 3: Nothing/],
    [`${HEADER}a\ncheck: true`, /^Line 5: .*no task/],
    [`${HEADER}task: a\nshow: b\nshow: c`, /^Line 6: .*already/],
    [`${HEADER}choice: a\no: b`, /^Line 4: .*no right answer/],
    [`${HEADER}choice: a\nx: b\nx: c`, /^Line 4: .*multichoice/],
    [`${HEADER}a\npoint: there`, /^Line 5: After point/],
    [`${HEADER}scriptFile:\n`, /^Line 4: After scriptFile/],
  ];
  for (const [text, reason] of mistakes) {
    assert.throws(
      () => parseTutorial(text),
      ({ message }) => reason.test(message),
      String(reason),
    );
  }
});

test("any lines give a tutorial or an error with a line", () => {
  const words = [
    "--",
    "%",
    "",
    "task:",
    "check:",
    "choice:",
    "x:",
    "input:",
    "answers:",
    "point:",
    "a",
  ];
  const line = fc.tuple(fc.constantFrom(...words), fc.string()).map((parts) => parts.join(" "));
  const property = fc.property(fc.array(line), (lines) => {
    parseMarkup(lines.join("\n"));
    try {
      return stepsOf(lines.join("\n")).length > 0;
    } catch ({ message }) {
      return /^Line \d+: /.test(message);
    }
  });
  fc.assert(property, { seed: 1 });
});

test("markup gives emphasis, headings, bullets and rules", () => {
  assert.equal(parseMarkup("*a* __b__ c_d_e 2 * 3 \\*")[0].children, [
    { type: "accent", children: ["a"] },
    " ",
    { type: "bold", children: ["b"] },
    " c_d_e 2 * 3 *",
  ]);
  assert.equal(
    parseMarkup("## a\n  * b\n    * c\n- d\n  e\n***").map(({ type, level }) => type + level),
    ["heading2", "bullet0", "bullet1", "bullet0", "text1", "rule0"],
  );
});

test("only web addresses become links, and only own files pictures", () => {
  const parts = (text) => parseMarkup(text)[0].children.filter((part) => typeof part !== "string");
  assert.equal(parts("[a](https://example.org/) ![b](img/č.png)"), [
    { type: "link", address: "https://example.org/", children: ["a"] },
    { type: "picture", path: "img/č.png", description: "b" },
  ]);
  const refused =
    "[a](javascript:b()) [a](mailto:b) [a](//b) ![a](https://b/c.png) ![a](../c.png) <b>";
  assert.equal(parts(refused), []);
});

corpusTest(test, "I3T's own tutorials parse, with every task", () => {
  const names = readdirSync(corpusPath("tutorials")).filter((name) => name.endsWith(".tut"));
  assert.ok(names.length > 0);
  for (const name of names) {
    const bytes = readFileSync(corpusPath("tutorials", name));
    const { header, steps, warnings } = parseTutorial(bytes);
    const tasks = steps.flatMap(({ content }) => content).filter(({ type }) => type === "task");
    assert.ok(header.title && header.description && steps.length > 1, name);
    assert.is(tasks.length, String(bytes).match(/^\s*task:\s/gm).length, name);
    assert.equal(warnings, []);
  }
});

test("a keyword needs no space, three dashes part steps, and x: outside a question is prose", () => {
  const steps = stepsOf("task:Move it.\nx: the first coordinate\n---\nchoice:How far?\nx:1\no:2");
  assert.equal(
    steps.map(({ content }) => content.map(({ type, content }) => `${type} ${content}`)),
    [["task Move it.", "explanation x: the first coordinate"], ["choice How far?"]],
  );
  assert.equal(steps[1].content[0].choices, ["1", "2"]);
});

test("within a script, the same lines are Lua", () => {
  const source = "---\ntask:complete()";
  assert.equal(
    stepsOf(`script:\n${source}`).map(({ scripts }) => scripts[0].source),
    [source],
  );
});

test("a product keeps its stars, and a picture may have a space in its name", () => {
  const inlines = (text) => parseMarkup(text)[0].children;
  for (const text of ["M = T*R*S and v' = P*V*M*v", "(A*B)*C", "a**2 + b**2", "2 * x * y"]) {
    assert.is(inlines(text).join(""), text);
  }
  assert.equal(inlines("*Note: *read"), [{ type: "accent", children: ["Note:"] }, " read"]);
  assert.equal(inlines("the *x*th"), ["the ", { type: "accent", children: ["x"] }, "th"]);
  assert.equal(inlines("![a](my picture.png)"), [
    { type: "picture", path: "my picture.png", description: "a" },
  ]);
});

test.run();

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { weakPairs } from "../../../../src/base/themes/contrast.ts";
import { I3T_COLOR_KEYS } from "../../../../src/base/themes/i3t-theme.ts";
import { USUAL_SIZES } from "../../../../src/base/themes/sizes.ts";
import { readTheme, writeTheme } from "../../../../src/base/themes/theme-file.ts";
import { customTheme } from "../../../../src/base/themes/themes.ts";
import { corpusPath, corpusTest } from "../../../support/corpus.js";

const fixture = (name) =>
  readFileSync(new URL(`../../../fixtures/themes/${name}`, import.meta.url), "utf8");
const FIXTURE = fixture("chalkboard.yml");
const CHALKBOARD = customTheme("Školní tabule", "dark", {
  lineWeight: 1.5,
  colors: { workspace: "#12281e", scene: "#16302a", selection: "#ffd84d" },
});

test("version 1 reads, and what is written reads back", () => {
  assert.equal(readTheme(FIXTURE, "file"), { theme: CHALKBOARD, notes: [] });
  assert.equal(readTheme(writeTheme(CHALKBOARD), "file").theme, CHALKBOARD);
});

test("sizes are read and written, and those left out are the base's", () => {
  const { theme, notes } = readTheme(fixture("blocks.yml"), "file");
  assert.equal([theme.sizes, notes], [{ ...USUAL_SIZES, nodeRounding: 0, wire: 6.5 }, []]);
  assert.equal(readTheme(writeTheme(theme), "file").theme, theme);
});

test("I3T's sizes carry over as multiples of the usual, within our ranges", () => {
  const text = `sizes:
  ngen_Nodes Rounding: 3.5
  ngen_Selected Node Border Thickness: 90
  nlnk_Link Thickness: 10
size vectors:
  npin_Nodes Pin Size: [18, 18]`;
  const { sizes, lineWeight } = readTheme(text, "file").theme;
  assert.equal(sizes, { ...USUAL_SIZES, nodeRounding: 3, selectionOutline: 6, pin: 17 });
  assert.is(lineWeight, 2);
});

test("encodings and line ends make no difference", () => {
  const forms = [
    Buffer.from(`\uFEFF${FIXTURE.replaceAll("\n", "\r\n")}`, "utf16le"),
    Buffer.from(`\uFEFF${FIXTURE.replaceAll("\n", "\r")}`),
    Buffer.from(FIXTURE.replace("Š", "\x8a"), "latin1"),
  ];
  for (const bytes of forms) assert.equal(readTheme(bytes, "file").theme, CHALKBOARD);
  assert.match(inEnglish(readTheme(forms[2], "file").notes[0]), "Windows-1250");
});

test("unknown keys are summed up", () => {
  const { notes } = readTheme(`${FIXTURE}  constructor: 1\nauthor: Eva\n`, "file");
  assert.equal(notes.map(inEnglish), [
    'Keys that Framewise has no use for (2): "author", "constructor"',
  ]);
});

test("a bad file is refused with its cause and line", () => {
  const cases = [
    ["", /neither/],
    ["- a list", /neither/],
    ["mode: dark\nmode: light", /Line 2 is not valid YAML/],
    ["framewiseTheme: 2", /Line 1.*newer/],
    ["framewiseTheme: 1\nbase: sepia", /Line 2.*dark, light or projector/],
    ["framewiseTheme: 1\nlineWeight: 1,5", /Line 2.*from 0.5 to 3/],
    ["framewiseTheme: 1\nsizes:\n  pin: 200", /Line 3, "pin".*from 9 to 19/],
    ["framewiseTheme: 1\ncolors: red", /Line 2.*indented/],
    ["framewiseTheme: 1\ncolors:\n  text: #ffffff", /Line 3, "text".*quotes/],
    ["colors:\n  glob_Text: [255, 0, 0, 1]", /Line 2.*from 0 to 1/],
  ];
  for (const [text, cause] of cases) assert.throws(() => readTheme(text, "file"), cause);
});

test("whatever the colours of an I3T theme, the result is readable", () => {
  const channel = fc.integer({ min: 0, max: 20 }).map((n) => n / 20);
  const color = fc.tuple(channel, channel, channel, channel);
  const colors = fc.record(Object.fromEntries([...I3T_COLOR_KEYS].map((key) => [key, color])));
  const property = fc.property(fc.constantFrom("dark", "light"), colors, (mode, colors) => {
    const { theme } = readTheme(JSON.stringify({ mode, colors }), "file");
    assert.equal(weakPairs(theme.colors), []);
  });
  fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
});

corpusTest(test, "I3T's projector theme imports", () => {
  const { theme, notes } = readTheme(
    readFileSync(corpusPath("themes", "ProjectorLightMode.yml")),
    "P",
  );
  assert.equal(
    [theme.mode, theme.colors.text, theme.colors.surface],
    ["light", "#000000", "#ffffff"],
  );
  assert.equal(weakPairs(theme.colors), []);
  assert.match(inEnglish(notes[1]), /no use for \(\d+\)/);
});

test.run();

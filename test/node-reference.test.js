import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { generatedFiles } from "../scripts/node-reference.mjs";
import { KINDS } from "../systems/nodes/catalogue.ts";

const files = generatedFiles();

test("the reference page and the API's types are current", () => {
  for (const [file, text] of files) {
    const written = readFileSync(file, "utf8").replaceAll("\r\n", "\n");
    assert.fixture(written, text, "The catalogue has changed: run `npm run nodes`.");
  }
});

test("the page lists every kind that can be added, with no value missing", () => {
  const [[, page]] = files;
  const keywords = [...page.matchAll(/^- Keyword: `(.*)`$/gm)].map(([, keyword]) => keyword);
  const addable = KINDS.filter(({ menu }) => menu).map(({ keyword }) => keyword);
  assert.equal(keywords.sort(), addable.sort());
  assert.not.match(page, /undefined|NaN|\[object/);
});

test.run();

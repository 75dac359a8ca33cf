import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodeReference, PAGE } from "../scripts/node-reference.mjs";
import { KINDS } from "../systems/nodes/catalogue.ts";

test("docs/nodes.md is current", () => {
  const page = readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n");
  assert.fixture(page, nodeReference(), "The catalogue has changed: run `npm run nodes`.");
});

test("it lists every kind that can be added, with no value missing", () => {
  const page = nodeReference();
  const keywords = [...page.matchAll(/^- Keyword: `(.*)`$/gm)].map(([, keyword]) => keyword);
  const addable = KINDS.filter(({ menu }) => menu).map(({ keyword }) => keyword);
  assert.equal(keywords.sort(), addable.sort());
  assert.not.match(page, /undefined|NaN/);
});

test.run();

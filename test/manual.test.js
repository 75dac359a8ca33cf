import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LESSON_LIST, lessonList } from "../scripts/lesson-list.mjs";
import { docsFolder, manualPages } from "../scripts/manual.mjs";
import { root } from "../scripts/paths.mjs";
import { CONTENTS, partsOf, placeOf, readPage } from "../src/features/help/book.ts";
import { search } from "../src/features/help/search.ts";

const pagesOf = (sources) => new Map(sources.map(([path, text]) => [path, readPage(path, text)]));

const files = readdirSync(docsFolder, { recursive: true }).map(
  (path) => `docs/${path.replaceAll("\\", "/")}`,
);
const everyPage = pagesOf(
  ["README.md", ...files.filter((path) => path.endsWith(".md"))].map((path) => [
    path,
    readFileSync(join(root, path), "utf8"),
  ]),
);
const links = [...everyPage.values()].flatMap(({ path, links }) =>
  links.map(({ address }) => ({ from: path, address, to: placeOf(address, path) })),
);
const help = pagesOf(Object.entries(manualPages()));

test("every link, anchor and picture leads somewhere", () => {
  const exists = ({ path, anchor }) =>
    anchor
      ? everyPage.get(path)?.sections.some((section) => section.anchor === anchor)
      : existsSync(join(root, path));
  const broken = links.filter(({ to }) => to && !exists(to));
  assert.equal(
    broken.map(({ from, address }) => `${from}: ${address}`),
    [],
  );
});

test("no page or picture is left without a link to it", () => {
  const linked = new Set(links.map(({ to }) => to?.path)).add("docs/README.md");
  assert.equal(
    files.filter((path) => /\.(md|png|webp)$/.test(path) && !linked.has(path)),
    [],
  );
});

test("the contents list each page of Help once", () => {
  const listed = partsOf(help).flatMap(([, pages]) => pages.map(({ path }) => path));
  assert.equal([CONTENTS, ...listed].sort(), [...help.keys()].sort());
});

test("the list of lessons is current", async () => {
  const written = readFileSync(LESSON_LIST, "utf8").replaceAll("\r\n", "\n");
  assert.fixture(written, await lessonList(), "The course has changed: run `npm run lessons`.");
});

test("anchors are those that GitHub makes", () => {
  const { sections } = readPage("a.md", "# The `I3T` table\n## mat * vec4\n## Two\n## Two");
  assert.equal(
    sections.map(({ anchor }) => anchor),
    ["the-i3t-table", "mat--vec4", "two", "two-1"],
  );
});

test("a search puts headings first, needs every word, and takes any text", () => {
  const pages = pagesOf([
    [
      "guide/a.md",
      "# Cards\nIt spins.\n## Sliders\nPin a slider (or two).\n## Pinning\nChoose it.",
    ],
  ]);
  const found = (query) => search(pages.values(), query);
  const headings = (query) => found(query).map(({ section }) => section.heading);
  assert.equal(headings("PIN"), ["Pinning", "Sliders"]);
  assert.equal(headings("cards slider"), ["Sliders"]);
  assert.equal(headings("pin camera"), []);
  assert.equal(headings("[a-z]* \\"), []);
  assert.equal(found("(or")[0].excerpt, ["Pin a slider ", "(or", " two). "]);
});

test.run();

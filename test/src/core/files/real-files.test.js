import { join } from "node:path";
import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { decodeText } from "../../../../src/base/text.ts";
import { readScene } from "../../../../src/cli/read-scene.ts";
import { readZip } from "../../../../src/core/files/zip.ts";
import { readThemeFile } from "../../../../src/features/preferences/theme-files.ts";
import { loadLesson, sourceOfEntries } from "../../../../src/features/tutorials/lesson.ts";
import { entriesOf, pickedScript } from "../../../../src/ui/files/dropped.ts";
import { temporaryFolder } from "../../../support/folders.js";

const WORD = "Příliš";
const inWindows1250 = (text) => Buffer.from(text.replace(WORD, "P\xf8\xedli\x9a"), "latin1");

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "no final newline": (text) => Buffer.from(text.trimEnd()),
  "Windows-1250": inWindows1250,
};

const zippedByMac = (name, bytes) =>
  zipSync({
    [`__MACOSX/má složka/._${name}`]: Buffer.from("\0\x05"),
    [`má složka/${name}`]: bytes,
  });
const zippedByWindows = (name, bytes) => zipSync({ [`má složka\\${name}`]: bytes });

async function labelInFile(name, bytes) {
  const { world, warnings } = await readScene(join(temporaryFolder({ [name]: bytes }), name));
  return [world.Node.label[world.nodeById.get(1)], warnings];
}

/** Each reads the word out of a file, and gives it with the warnings. */
const KINDS = {
  SCENE: [`{"workspace":\n{"models": [{"id": 1, "label": "${WORD}"}]}}\n`, labelInFile],
  LUA: [`-- A model\nModel.new(1):set_label("${WORD}")\n`, labelInFile],
  TUT: [
    `---\ntitle: ${WORD}\n---\nText\n`,
    async (path, bytes) => {
      const entries = path.endsWith(".ZIP") ? readZip(bytes) : [{ path, read: async () => bytes }];
      const { tutorial, warnings } = await loadLesson(sourceOfEntries(entries), "cs");
      return [tutorial.header.title, warnings];
    },
  ],
  YML: [
    `framewiseTheme: 1\nname: ${WORD}\n`,
    async (name, bytes) => {
      const { theme, notes } = await readThemeFile(...(await entriesOf([new File([bytes], name)])));
      return [theme.name, notes];
    },
  ],
};

for (const [extension, [text, open]] of Object.entries(KINDS)) {
  test(`a .${extension} file reads the same however it was saved or zipped`, async () => {
    const name = `můj soubor.${extension}`;
    for (const [form, encode] of Object.entries(ENCODINGS)) {
      const bytes = encode(text);
      const zips = [zippedByMac, zippedByWindows].map((zip) => [
        "můj archiv.ZIP",
        zip(name, bytes),
      ]);
      for (const file of [[name, bytes], ...zips]) {
        const [word, warnings] = await open(...file);
        assert.is(word, WORD, form);
        assert.match(
          warnings.map(inEnglish).join(),
          encode === inWindows1250 ? /line 2.*Windows-1250/ : /^$/,
          form,
        );
      }
    }
  });
}

test("a zip stands for a script only if it holds just one", async () => {
  const source = Buffer.from("Model.new()");
  const picked = (bytes) =>
    pickedScript(new File([bytes], "picked")).then(
      async ({ read }) => Buffer.from(await read()).toString(),
      ({ message }) => message,
    );
  for (const bytes of [source, zippedByMac("a.LUA", source), zippedByWindows("a.lua", source)]) {
    assert.is(await picked(bytes), "Model.new()");
  }
  assert.match(await picked(zippedByMac("a.txt", source)), "no .lua file");
  const two = zipSync({ "a.lua": source, "b.lua": source });
  assert.match(await picked(two), "several scripts (2)");
  assert.match(await labelInFile("a.zip", two).catch(String), "several scripts (2)");
});

test("a tutorial's Lua in Windows-1250 is reported under its name", async () => {
  const zip = zipSync({
    "a.tut": Buffer.from("---\nscriptFile: a.lua\n---\nText"),
    "a.lua": inWindows1250(`print("${WORD}")`),
  });
  const { luaFiles, warnings } = await loadLesson(sourceOfEntries(readZip(zip)), "cs");
  assert.match(luaFiles.get("a.lua"), WORD);
  assert.match(inEnglish(warnings[0]), /"a.lua".*Windows-1250/);
});

test("one bad byte does not turn UTF-8 into Windows-1250", () => {
  for (const [mark, word] of [
    ["\uFEFF", "a"],
    ["", WORD],
  ]) {
    const { text, warning } = decodeText(Buffer.from([...Buffer.from(`${mark}${word}\n`), 0xf8]));
    assert.is(text, `${word}\n\uFFFD`);
    assert.match(inEnglish(warning), "line 2 has a damaged letter");
  }
});

test.run();

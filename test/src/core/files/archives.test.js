import { zipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish } from "../../../../components/message.ts";
import { DOS_PAGES, misreadingsOf, WINDOWS_PAGES } from "../../../../src/base/code-pages.ts";
import { useCatalogue } from "../../../../src/base/language/translate.ts";
import { decodeText } from "../../../../src/base/text.ts";
import { readZip } from "../../../../src/core/files/zip.ts";
import { openScene } from "../../../../src/index.ts";
import { reasonOf } from "../../../support/failures.js";
import { bytesOf, quadrantsPng } from "../../../support/models.js";

const SCENE = '{"workspace":{"operators":[{"id":1,"type":"FloatToFloat","value":1234.5}]}}';

function encoded(text, name) {
  const half = [...WINDOWS_PAGES, ...DOS_PAGES]
    .find((page) => page.name.endsWith(name))
    .upperHalf();
  return Uint8Array.from(text, (sign) =>
    sign < "\x80" ? sign.charCodeAt(0) : 0x80 + half.indexOf(sign),
  );
}

/** As Windows writes it: the name in a DOS code page, and no word of which. */
function zipNamed(name, page) {
  const bytes = encoded(name, page);
  const placeholder = "#".repeat(bytes.length);
  const zip = Buffer.from(zipSync({ [placeholder]: bytesOf("x") }));
  for (let at = zip.indexOf(placeholder); at >= 0; at = zip.indexOf(placeholder))
    zip.set(bytes, at);
  return zip;
}

test.after.each(() => useCatalogue("en", {}));

test("one changed digit in a stored entry fails its checksum, and the entry is named", async () => {
  const zip = Buffer.from(zipSync({ "a.scene": [bytesOf(SCENE), { level: 0 }] }));
  assert.equal((await openScene(zip)).snapshot().outputs[1], [1234.5]);
  zip.write("9", zip.indexOf("1234.5"));
  assert.match(await reasonOf(openScene(zip)), /"a\.scene" in the zip is damaged: its checksum/);
});

test("a zip within a zip is looked into", async () => {
  const outer = zipSync({ "source/lesson.zip": zipSync({ "a.scene": bytesOf(SCENE) }) });
  assert.equal(
    readZip(outer).map(({ path }) => path),
    ["source/lesson/a.scene"],
  );
  assert.equal((await openScene(outer)).snapshot().outputs[1], [1234.5]);
});

test("names in a zip are read in the code page that makes words of them", () => {
  const names = {
    "Стул.obj": "866",
    "дерево/Стол 2.png": "866",
    "Židle.obj": "852",
    "kůň.obj": "852",
    "crème.obj": "850",
  };
  for (const [name, page] of Object.entries(names)) {
    assert.is(readZip(zipNamed(name, page))[0].path, name);
  }
});

test("text is read in the code page that makes words of it, and the warning names that", () => {
  const texts = {
    "Поверните куб вокруг оси X.": "1251",
    "Їжак і ґанок": "1251",
    "Příliš žluťoučký kůň úpěl.": "1250",
    "Obróć sześcian wzdłuż osi.": "1250",
    "Où est la fenêtre à côté?": "1252",
  };
  for (const [text, page] of Object.entries(texts)) {
    const decoded = decodeText(encoded(text, page));
    assert.is(decoded.text, text);
    assert.match(inEnglish(decoded.warning), `Windows-${page}`);
  }
});

test("where the text does not tell, the user's language does", () => {
  const bytes = encoded("X и Y", "1251");
  assert.is(decodeText(bytes).text, "X č Y");
  useCatalogue("ru", {});
  assert.is(decodeText(bytes).text, "X и Y");
});

test("a file is found under the name that a wrongly read text gives it", () => {
  assert.ok(misreadingsOf("и.png").includes(decodeText(encoded("и.png", "1251")).text));
  assert.equal(misreadingsOf("plain.png"), []);
});

test("a file of another kind is told what it is", async () => {
  const kinds = [
    [quadrantsPng(), /but a picture/],
    [bytesOf("%PDF-1.7"), /but a PDF document/],
    [bytesOf("BLENDER-v402"), /export as glTF/],
    [bytesOf("Rar!\x1a\x07"), /archive other than a \.zip/],
    [bytesOf("\n<!DOCTYPE html>"), /but a web page/],
  ];
  for (const [bytes, reason] of kinds) assert.match(await reasonOf(openScene(bytes)), reason);
});

test.run();

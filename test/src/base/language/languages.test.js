import { test } from "uvu";
import * as assert from "uvu/assert";
import { compare, findTexts, LANGUAGES, readCatalogue } from "../../../../scripts/texts.mjs";
import { chooseLanguage, languageOf } from "../../../../src/base/language/languages.ts";
import {
  labelOf,
  t,
  translateMessage,
  useCatalogue,
} from "../../../../src/base/language/translate.ts";
import { openScene } from "../../../../src/index.ts";

const texts = findTexts();

test.after.each(() => useCatalogue({}));

for (const language of LANGUAGES) {
  test(`the ${language} catalogue holds exactly the texts of the source (see npm run texts)`, () => {
    const faults = compare(texts, readCatalogue(language));
    assert.equal(faults, { missing: [], unused: [], mismatched: [] });
  });
}

test("a missing text, a spare one and a lost placeholder are each reported", () => {
  assert.equal(compare(["Save", "Node {1}"], { "Node {1}": "Uzel", Quit: "Konec" }), {
    missing: ["Save"],
    unused: ["Quit"],
    mismatched: ["Node {1}"],
  });
});

test("the first of the browser's languages that has a catalogue is followed", () => {
  assert.is(chooseLanguage("auto", ["de-DE", "uk-UA", "en"]), "uk");
  assert.is(chooseLanguage("auto", ["de"]), "en");
  assert.is(chooseLanguage("ru", ["cs"]), "ru");
  assert.equal(["CZ", "ua", "constructor", null].map(languageOf), [
    "cs",
    "uk",
    undefined,
    undefined,
  ]);
});

test("a reason within a message is translated, and a user's name is not", () => {
  useCatalogue(readCatalogue("cs"));
  assert.is(
    translateMessage("Save could not be opened. The file is empty."),
    "Nelze otevřít: Save. Soubor je prázdný.",
  );
  assert.is(
    translateMessage('Node 7 has the unknown type "Copy". It is kept as it is.'),
    'Uzel 7 má neznámý typ "Copy". Zůstává beze změny.',
  );
  assert.is(
    translateMessage('a.zip could not be opened. "b.scene" is a zip, not a scene file.'),
    'Nelze otevřít: a.zip. "b.scene" je zip, ne soubor scény.',
  );
  assert.is(t("Remove {name}", { name: "{name} $& Save" }), "Odebrat {name} $& Save");
  assert.is(labelOf({ label: "Save" }), "Uložit");
  assert.is(labelOf({ label: "Save", isVerbatim: true }), "Save");
  assert.is(translateMessage("Something nobody wrote."), "Something nobody wrote.");
});

test("a real warning about a file is translated", async () => {
  useCatalogue(readCatalogue("ru"));
  const { warnings } = await openScene('{ "workspace": { "edges": [[1]] } }');
  assert.equal(warnings.map(translateMessage), [
    "Связь 1 — не список из 4 целых чисел, она пропущена.",
  ]);
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { inEnglish, isSameMessage, msg, plural, verbatim } from "../../../../components/message.ts";
import {
  compare,
  findTexts,
  LANGUAGES,
  readCatalogue,
  textsIn,
} from "../../../../scripts/texts.mjs";
import { messageOf, UserError } from "../../../../src/base/errors.ts";
import { chooseLanguage, languageOf } from "../../../../src/base/language/languages.ts";
import { t, translate, useCatalogue } from "../../../../src/base/language/translate.ts";
import { loadWorld } from "../../../../src/core/files/scene/world-codec.ts";
import { describeError } from "../../../../src/core/scripting/output.ts";
import { withLua } from "../../../support/scripting.js";

const texts = findTexts();
const speak = (language) =>
  useCatalogue(language, language === "en" ? {} : readCatalogue(language));
const nodes = (count) => plural(count, "{count} node", "{count} nodes");
const notOpened = (file, reason) => msg("{file} could not be opened. {reason}", { file, reason });
const EMPTY = msg("The file is empty.");

test.after.each(() => speak("en"));

for (const language of LANGUAGES) {
  test(`the ${language} catalogue holds exactly the texts of the source (see npm run texts)`, () => {
    const faults = compare(texts, readCatalogue(language), language);
    assert.equal(faults, { missing: [], unused: [], wrongPlaceholders: [], wrongForms: [] });
  });
}

test("a missing text, a spare one, a lost placeholder and a lost form are each reported", () => {
  const source = `t("Save"); msg("Node {id}", { id }); plural(n, "a wire", "{count} wires"); plural(n, "a pin", "{count} pins");`;
  const catalogue = {
    "Node {id}": "Uzel",
    "{count} wires": { one: "{count} spoj", few: "{count} spoje", other: "{count} spojů" },
    "{count} pins": "Pinů: {count}",
    Quit: "Konec",
  };
  assert.equal(compare(textsIn(source, "a.ts"), catalogue, "cs"), {
    missing: ["Save"],
    unused: ["Quit"],
    wrongPlaceholders: ["Node {id}"],
    wrongForms: ["{count} wires", "{count} pins"],
  });
});

test("a text that is not a literal is refused, with its place", () => {
  for (const call of ["t(name)", "msg(`Save`)", 'msg("a" + b)', 'plural(n, one, "{count} pins")']) {
    assert.throws(() => textsIn(`\n${call}`, "a.ts"), /a\.ts:2: .* literal/, call);
  }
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

const PLURALS = {
  en: "1 node, 2 nodes, 5 nodes, 11 nodes, 21 nodes, 22 nodes, 1.5 nodes",
  cs: "1 uzel, 2 uzly, 5 uzlů, 11 uzlů, 21 uzlů, 22 uzlů, 1.5 uzlu",
  ru: "1 узел, 2 узла, 5 узлов, 11 узлов, 21 узел, 22 узла, 1.5 узла",
  uk: "1 вузол, 2 вузли, 5 вузлів, 11 вузлів, 21 вузол, 22 вузли, 1.5 вузла",
};

for (const [language, expected] of Object.entries(PLURALS)) {
  test(`a noun agrees with its number in ${language}`, () => {
    speak(language);
    assert.is([1, 2, 5, 11, 21, 22, 1.5].map(nodes).map(translate).join(", "), expected);
  });
}

test("a message within a message is translated, also after a trip through JSON", () => {
  speak("cs");
  const message = notOpened("a.zip", notOpened("b.scene", EMPTY));
  for (const each of [message, JSON.parse(JSON.stringify(message))]) {
    assert.is(translate(each), "Nelze otevřít: a.zip. Nelze otevřít: b.scene. Soubor je prázdný.");
  }
  assert.is(
    inEnglish(message),
    "a.zip could not be opened. b.scene could not be opened. The file is empty.",
  );
});

test("a user's name stays as it is, even if it reads like a text of ours", () => {
  speak("cs");
  assert.is(translate(msg("Save")), "Uložit");
  assert.is(translate(verbatim("Save")), "Save");
  assert.is(translate(notOpened("Save", EMPTY)), "Nelze otevřít: Save. Soubor je prázdný.");
  assert.is(
    translate(notOpened("{reason}", verbatim("{text}"))),
    "Nelze otevřít: {reason}. {text}",
  );
  assert.is(t("Remove {name}", { name: "{name} $& Save" }), "Odebrat {name} $& Save");
});

test("messages are the same if their texts and all their values are", () => {
  const made = (count) => notOpened("a", nodes(count));
  assert.ok(isSameMessage(made(2), made(2)));
  assert.ok(isSameMessage(undefined, undefined));
  assert.not(isSameMessage(made(2), made(3)));
  assert.not(isSameMessage(made(2), EMPTY));
  assert.not(isSameMessage(EMPTY, null));
  assert.not(isSameMessage(verbatim("Save"), msg("Save")));
});

test("an error of ours says English and shows translated, and any other keeps its words", () => {
  speak("cs");
  const error = new UserError(EMPTY);
  assert.is(String(error), "Error: The file is empty.");
  assert.is(translate(messageOf(error)), "Soubor je prázdný.");
  assert.is(translate(messageOf(new Error("The file is empty."))), "The file is empty.");
  assert.is(translate(messageOf(404)), "404");
});

test("a real warning about a file is translated", () => {
  speak("ru");
  const { warnings } = loadWorld('{ "workspace": { "edges": [[1]] } }');
  assert.equal(warnings.map(translate), ["Связь 1 — не список из 4 целых чисел, она пропущена."]);
});

test("an error of ours that passes through Lua is translated, and a script's own is not", async () => {
  const { scripting, lastLine } = await withLua();
  const shown = (source) => translate(describeError(scripting.run(source)));
  speak("cs");
  assert.match(shown("Cycle.new():set_mode(7)"), /^Řádek 1: .* celé číslo od 0 do 2/);
  assert.match(lastLine(), /Line 1: .* a whole number from 0 to 2/);
  assert.is(shown('error("The file is empty.")'), "Řádek 1: The file is empty.");
});

test.run();

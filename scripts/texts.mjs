// Collects the texts given to t, msg and plural, and says what each catalogue lacks or has to spare.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "@babel/parser";
import { PLACEHOLDER } from "../components/message.ts";
import { root } from "./paths.mjs";

export const LANGUAGES = ["cs", "ru", "uk"];

/** Which arguments of each function are texts. The last of them is the key. */
const TEXT_ARGUMENTS = new Map([
  ["t", [0]],
  ["msg", [0]],
  ["plural", [1, 2]],
]);

function* nodesIn(tree) {
  if (tree?.type) yield tree;
  if (tree?.type || Array.isArray(tree)) {
    for (const child of Object.values(tree)) yield* nodesIn(child);
  }
}

/** The keys in one file, each as `{ text, isPlural }`. Throws if a text is not a literal. */
export function textsIn(source, path) {
  const plugins = path.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
  const { program } = parse(source, { sourceType: "module", plugins, attachComment: false });
  return [...nodesIn(program)]
    .filter(({ type, callee }) => type === "CallExpression" && TEXT_ARGUMENTS.has(callee.name))
    .map(({ callee: { name }, arguments: given, loc }) => {
      const texts = TEXT_ARGUMENTS.get(name).map((index) => given[index]);
      if (texts.some((text) => text?.type !== "StringLiteral")) {
        throw new Error(`${path}:${loc.start.line}: ${name}() needs its text as a literal.`);
      }
      return { text: texts.at(-1).value, isPlural: name === "plural" };
    });
}

export function findTexts() {
  return ["src", "systems", "components"]
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map((path) => join(top, path)),
    )
    .filter((path) => /(?<!\.d)\.tsx?$/.test(path))
    .sort()
    .flatMap((path) => textsIn(readFileSync(join(root, path), "utf8"), path));
}

export function readCatalogue(language) {
  return JSON.parse(readFileSync(join(root, `assets/languages/${language}.json`), "utf8"));
}

const listOf = (names) => [...new Set(names)].sort().join();
const placeholdersIn = (text) => listOf(text.match(PLACEHOLDER) ?? []);
const formsOf = (entry) => (typeof entry === "string" ? [entry] : Object.values(entry));
const categoriesOf = (entry) => (typeof entry === "string" ? "" : listOf(Object.keys(entry)));

/** The faults of a catalogue, as lists of keys. */
export function compare(texts, catalogue, language) {
  const categories = listOf(new Intl.PluralRules(language).resolvedOptions().pluralCategories);
  const keysOf = (found) => [...new Set(found.map(({ text }) => text))];
  const used = new Set(keysOf(texts));
  const translated = texts.filter(({ text }) => catalogue[text]);
  return {
    missing: keysOf(texts.filter(({ text }) => !catalogue[text])),
    unused: Object.keys(catalogue).filter((key) => !used.has(key)),
    wrongPlaceholders: keysOf(translated).filter((key) =>
      formsOf(catalogue[key]).some((form) => placeholdersIn(form) !== placeholdersIn(key)),
    ),
    wrongForms: keysOf(
      translated.filter(
        ({ text, isPlural }) => categoriesOf(catalogue[text]) !== (isPlural ? categories : ""),
      ),
    ),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const texts = findTexts();
  console.log(`Texts: ${new Set(texts.map(({ text }) => text)).size}`);
  for (const language of LANGUAGES) {
    const faults = compare(texts, readCatalogue(language), language);
    for (const [fault, found] of Object.entries(faults)) {
      console.log(`${language}, ${fault}: ${found.length}`);
      for (const text of found) console.log(`  ${JSON.stringify(text)}`);
      if (found.length > 0) process.exitCode = 1;
    }
  }
}

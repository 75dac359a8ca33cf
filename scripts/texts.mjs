// Finds every text that is shown to the user, and says what each catalogue lacks or has to spare.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "@babel/parser";
import { placeholdersIn } from "../src/base/language/translate.ts";
import { KINDS } from "../systems/nodes/catalogue.ts";
import { root } from "./paths.mjs";

export const LANGUAGES = ["cs", "ru", "uk"];

/** What these hold is for programmers, is code, or goes into files. Only `t()` calls count. */
const NOT_PROSE = [
  /^src\/core\/scripting\/(host\/|lua\/|to-script|output|scripting\.ts)/,
  /^src\/features\/tutorials\/lua/,
  /^src\/(cli|core\/api|app\/page-api)\/|^src\/features\/logging\/(edits|log)\.ts|^src\/features\/examples\/(field|draft)/,
  /^src\/features\/explain\/(export\/(?!formats)|marker|product)|^src\/base\/language\/languages/,
  /^src\/views\/scene-view\/(drawing|shapes)\/|^src\/views\/workspace\/(gpu\/|drawing\/painter)/,
  /^src\/(ui|features\/presenting)\/keys|^systems\/(layout\/(?!cycle-body)|tracking\/)/,
];
/** Here a single word is a keyword of the file format, and never a label. */
const KEYWORDS_ONLY =
  /^(systems|components|src\/(core\/files|ui\/(files|local)|base\/(text|paths|limits)|features\/documents\/(auto|claims|data|draft|recents|thumb)|core\/editing\/scenes)|src\/core\/editing\/(wiring|structure)\.ts)/;
/** Calls, properties and attributes that take names of classes, keys, nodes or steps of history. */
const NOT_SHOWN = new Set(
  `class className key keys matchMedia querySelector aria-keyshortcuts closest matches
  querySelectorAll mask change transact changeCycle begin kindNamed includes write
  logEvent rel download RangeError TypeError`.split(/\s+/),
);
/** Expressions whose value, within a message, is a message itself. */
const NESTED_MESSAGES = [
  /^(messageOf|axisName|planeName|describeWire)\(/,
  /^TYPE_NAMES|^\["a point|^(reason|place)$/,
  /\.(place|wanted|meaning|verb)$/,
];

const isText = ({ type }) => type === "StringLiteral" || type === "TemplateLiteral";
const isChoiceOfTexts = (node) =>
  node?.type === "ConditionalExpression" && [node.consequent, node.alternate].some(isText);
const isJoined = (node) =>
  node.type === "BinaryExpression" &&
  node.operator === "+" &&
  isText(node.left) &&
  isText(node.right);

/** Tables whose keys are shown as labels. */
const isTableOfLabels = ({ id, init }) =>
  /^(HUES|NOTE_SIZES|ANNOTATION_COLORS|PAGES)$/.test(id?.name) &&
  (init.expression ?? init).type === "ObjectExpression";

/** Visits a syntax tree, and skips what lies below a node for which `visit` returns false. */
function walk(node, visit) {
  if (Array.isArray(node)) for (const child of node) walk(child, visit);
  else if (node?.type && visit(node) !== false) walk(Object.values(node), visit);
}

function nameOf(node) {
  if (node.type === "JSXAttribute") return node.name.name;
  if (node.type === "ObjectProperty") return node.key.name;
  return node.callee?.name ?? node.callee?.property?.name;
}

/** Every wording that an expression can have. A value is `{}`, and a nested message `{reason}`. */
function wordings(node, file) {
  const of = (part) => wordings(part, file);
  const joined = (parts) => parts.reduce((all, part) => all.flatMap((a) => part.map((b) => a + b)));
  if (node.type === "StringLiteral") return [node.value];
  if (isJoined(node)) return joined([of(node.left), of(node.right)]);
  if (isChoiceOfTexts(node)) return [...of(node.consequent), ...of(node.alternate)];
  if (node.type === "TemplateLiteral") {
    const parts = node.quasis.flatMap(({ value, tail }, i) =>
      tail ? [[value.cooked]] : [[value.cooked], of(node.expressions[i])],
    );
    return joined(parts);
  }
  if (file.choices.has(node.name)) return of(file.choices.get(node.name));
  const code = file.source.slice(node.start, node.end);
  return [NESTED_MESSAGES.some((pattern) => pattern.test(code)) ? "{reason}" : "{}"];
}

function numbered(wording) {
  let [values, reasons] = [0, 0];
  return wording
    .replaceAll("{}", () => `{${++values}}`)
    .replaceAll("{reason}", () => (++reasons > 1 ? `{reason${reasons}}` : "{reason}"));
}

function isProse(text, path) {
  const words = text.replace(/\{\w+\}/g, "0");
  if (/^[\s,#.[<]|\dpx|var\(|=[\w"]/.test(words)) return false;
  if (words.includes(" ")) return /\b[a-z]{2,}\b|^[A-Z][a-z]{2}/.test(words);
  return /^[A-Z][a-z-]+…?$/.test(words) && !KEYWORDS_ONLY.test(path);
}

function textsOfCalls(program) {
  const texts = [];
  walk(program, (node) => {
    if (nameOf(node) === "t" && node.arguments?.[0].type === "StringLiteral") {
      texts.push(node.arguments[0].value);
    }
  });
  return texts;
}

/** The variables that choose between texts and go into a template, each with its choice. */
function choicesIn(program) {
  const interpolated = new Set();
  walk(program, ({ type, expressions }) => {
    if (type === "TemplateLiteral") for (const { name } of expressions) interpolated.add(name);
  });
  const choices = new Map();
  walk(program, ({ id, init }) => {
    if (id?.name && interpolated.has(id.name) && isChoiceOfTexts(init)) choices.set(id.name, init);
  });
  return choices;
}

/** A menu bar takes its titles as the keys of an object. */
const isMenuTitle = (node, { source }) =>
  node.type === "ObjectProperty" &&
  node.value.body &&
  /^[A-Z][a-z]+$/.test(nameOf(node) ?? "") &&
  /[mM]enus\b/.test(source);

/** The texts that stay English in the code, and are translated where they are shown. */
function proseIn(program, path, source) {
  const texts = [];
  const file = { source, choices: choicesIn(program) };
  walk(program, function visit(node) {
    const name = nameOf(node) ?? "";
    if (/^(Import|TSLiteralType)/.test(node.type) || node.operator?.endsWith("==")) return false;
    if (node.init && node.init === file.choices.get(node.id?.name)) return false;
    if (path.startsWith("systems/nodes/") && /^(title|aliases|help|mul)$/.test(name)) return false;
    if (NOT_SHOWN.has(name)) {
      const callbacks = node.arguments?.filter(({ body }) => body);
      walk(callbacks, visit);
      return false;
    }
    if (isMenuTitle(node, file)) texts.push(name);
    if (isTableOfLabels(node)) {
      const { properties } = node.init.expression ?? node.init;
      texts.push(...properties.flatMap(({ key }) => key?.name ?? []));
    }
    if (!isText(node) && !isJoined(node)) return true;
    const found = wordings(node, file).map(numbered);
    texts.push(...found.filter((text) => isProse(text, path)));
    return false;
  });
  return texts;
}

function textsOfFile(path) {
  const source = readFileSync(join(root, path), "utf8");
  const plugins = path.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
  const { program } = parse(source, { sourceType: "module", plugins, attachComment: false });
  const hasProse = !NOT_PROSE.some((pattern) => pattern.test(path));
  return [...textsOfCalls(program), ...(hasProse ? proseIn(program, path, source) : [])];
}

/** Texts that code puts together from words of its own, where parsing cannot see them. */
const COMPUTED = [
  ...["quaternion", "matrix", "pulse", "left-handed", "text", "a point", "a line", "a plane"],
  ...["Front", "Back", "Left", "Right", "Top", "Bottom", "Orbit", "Trackball"],
  ...["Move left in its sequence", "Move right in its sequence"],
  ...["Start tracking from left", "Start tracking from right"],
];

/** Names, formulas and code that read like prose, and the stems of computed texts. */
const NEVER_TRANSLATED = new Set([
  ...["Vulkan", "Shirley", "Cube", "Metal Box", "Wooden Box", "Arrow X", "Arrow Y", "Arrow Z"],
  ...["{1} rad", "angle / 2", "Viewport · P · V", "projection · view", "xx.. xx.. .... ...."],
  ...["size vectors", "translate({1} {2})", "tooltip error", 'Two commands have the id "{1}".'],
  ...["framewise {1} app ", "framewise {1} scenes"],
  ...["Move {1} in its sequence", "Start tracking from {1}"],
]);

export function findTexts() {
  const paths = ["src", "systems", "components"]
    .flatMap((top) =>
      readdirSync(join(root, top), { recursive: true }).map(
        (path) => `${top}/${path.replaceAll("\\", "/")}`,
      ),
    )
    .filter((path) => /(?<!\.d)\.tsx?$/.test(path))
    .sort();
  const ofNodes = KINDS.flatMap(({ help, menu }) => [help, ...(menu ?? [])]);
  const texts = new Set([...paths.flatMap(textsOfFile), ...ofNodes, ...COMPUTED]);
  return [...texts].filter((text) => !NEVER_TRANSLATED.has(text));
}

export function readCatalogue(language) {
  return JSON.parse(readFileSync(join(root, `assets/languages/${language}.json`), "utf8"));
}

export function compare(texts, catalogue) {
  const placeholders = (text) => placeholdersIn(text).sort().join();
  const keys = Object.keys(catalogue);
  return {
    missing: texts.filter((text) => !catalogue[text]),
    unused: keys.filter((key) => !texts.includes(key)),
    mismatched: keys.filter((key) => placeholders(key) !== placeholders(catalogue[key])),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const texts = findTexts();
  console.log(`Texts: ${texts.length}`);
  for (const language of LANGUAGES) {
    for (const [fault, found] of Object.entries(compare(texts, readCatalogue(language)))) {
      console.log(`${language}, ${fault}: ${found.length}`);
      for (const text of found) console.log(`  ${JSON.stringify(text)}`);
      if (found.length > 0) process.exitCode = 1;
    }
  }
}

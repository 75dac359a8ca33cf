/** Writes the reference page and the API's types from the catalogue of nodes. */

import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inEnglish } from "../components/message.ts";
import { namedSettings } from "../src/core/editing/settings.ts";
import { IDENTITY } from "../systems/math/matrix.ts";
import { KINDS } from "../systems/nodes/catalogue.ts";
import { settingNamed } from "../systems/nodes/kind.ts";
import { findTransformType } from "../systems/nodes/transforms/kinds.ts";
import { nodeTypes } from "./node-types.mjs";

const INTRODUCTION = `# Nodes

Every kind of node, grouped as in the Add menu. The keyword is its name in files and scripts. Pins
are in order, and their numbers start at 0. The value after \`=\` is what an unplugged input takes, or
what a new node starts with. Settings are named as [the API](api.md) takes them. Angles are in
radians, and a quaternion is (x, y, z, w). [Evaluation](evaluation.md) explains the types.

\`npm run nodes\` generates this page from the catalogue.`;

const escaped = (text) => text.replace(/[\\*_<[\]`]/g, "\\$&");

function valueText(numbers) {
  if (numbers.length === 16) {
    if (numbers.every((cell, i) => cell === IDENTITY[i])) return "identity";
    if (numbers.every((cell) => cell === 0)) return "zero matrix";
  }
  const texts = numbers.map((number) => Number(number.toFixed(4)));
  return texts.length === 1 ? `${texts[0]}` : `(${texts.join(", ")})`;
}

function defaultText({ fallback, setting }, kind) {
  if (setting) return `its setting \`${settingNamed(kind, setting).name}\``;
  if (typeof fallback !== "function") return valueText(fallback);
  return `${valueText(fallback(() => false))} while nothing is wired`;
}

function pinText({ name, type, angle }) {
  const kind = angle ? `${type}, an angle` : type === "mul" ? "scene-graph link" : type;
  return name ? `\`${name}\` (${kind})` : kind;
}

function inputText(input, kind) {
  return input.fallback.length === 0 || input.hidesDefault
    ? pinText(input)
    : `${pinText(input)} = ${defaultText(input, kind)}`;
}

function settingText({ name, initial, angle }) {
  const isNumbers = [initial].flat().every((entry) => typeof entry === "number");
  const value = isNumbers ? valueText([initial].flat()) : `\`${JSON.stringify(initial)}\``;
  return `\`${name}\`${angle ? " (an angle)" : ""} = ${value}`;
}

/** A transformation's `value` follows from its parameters, if it has any. */
function settingsOf(kind) {
  const isDerived = findTransformType(kind.keyword)?.parameters.length > 0;
  return namedSettings(kind).filter(({ name }) => !(isDerived && name === "value"));
}

function entry(kind) {
  const facts = {
    Keyword: [`\`${kind.keyword}\``],
    Inputs: kind.inputs.map((input) => inputText(input, kind)),
    Outputs: kind.outputs.map(pinText),
    Settings: settingsOf(kind).map(settingText),
    "In I3T": kind.isOwn
      ? ["not there; see [Scene files](scene-files.md#nodes-that-i3t-lacks)"]
      : [],
  };
  const lines = Object.entries(facts)
    .filter(([, items]) => items.length > 0)
    .map(([name, items]) => `- ${name}: ${items.join("; ")}`);
  return [`### ${escaped(kind.title)}`, escaped(inEnglish(kind.help)), lines.join("\n")];
}

function nodeReference() {
  const groups = new Map();
  for (const kind of KINDS.filter(({ menu }) => menu)) {
    const heading = kind.menu.map(inEnglish).join(" › ") || "Directly in the menu";
    groups.set(heading, [...(groups.get(heading) ?? []), kind]);
  }
  const blocks = [...groups].flatMap(([heading, kinds]) => [
    `## ${heading}`,
    ...kinds.flatMap(entry),
  ]);
  return `${[INTRODUCTION, ...blocks].join("\n\n")}\n`;
}

/** Each generated file with the text that it should have. */
export function generatedFiles() {
  return [
    [new URL("../docs/reference/nodes.md", import.meta.url), nodeReference()],
    [new URL("../src/core/api/node-settings.ts", import.meta.url), nodeTypes()],
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [file, text] of generatedFiles()) writeFileSync(file, text);
}

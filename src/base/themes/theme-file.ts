/** Themes as `.yml`: ours both ways, and I3T's inwards. */

import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, stringify } from "yaml";
import { type Message, msg } from "../../../components/message.ts";
import { UserError } from "../errors.ts";
import { decodeText, type FileContent, quoted } from "../text.ts";
import { hexOf } from "./contrast.ts";
import { fromI3t, I3T_COLOR_KEYS, I3T_SIZE_KEYS } from "./i3t-theme.ts";
import { isSizeToken, SIZES, type SizeToken } from "./sizes.ts";
import type { ColorToken } from "./theme.ts";
import {
  type CustomTheme,
  customTheme,
  HEX_COLOR,
  isBuiltIn,
  isColorToken,
  LINE_WEIGHTS,
} from "./themes.ts";

const VERSION_KEY = "framewiseTheme";
const VERSION = 1;
const OWN_KEYS = [VERSION_KEY, "name", "base", "lineWeight", "sizes", "colors"];
const I3T_KEYS = ["mode", "colors", "sizes", "size vectors"];
/** In characters. A full theme of I3T has about 15,000. */
const LONGEST_FILE = 200_000;
const KEYS_NAMED = 5;

export interface ThemeFile {
  readonly theme: CustomTheme;
  /** What was guessed or left out, in sentences. */
  readonly notes: Message[];
}

/** One `key: value` of the file. */
interface Entry {
  readonly key: string;
  readonly line: number;
  /** A scalar, or a list of them. */
  readonly value: unknown;
  /** Null unless the value is a mapping. */
  readonly children: Entry[] | null;
}

function refuse({ line, key }: Entry, reason: Message): never {
  throw new UserError(msg("Line {line}, {key}: {reason}", { line, key: quoted(key), reason }));
}

function parseEntries(text: string): Entry[] {
  if (text.length > LONGEST_FILE) throw new UserError(msg("It is too large to be a theme."));
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  const { contents, errors } = parseDocument(text.replace(/\r\n?/g, "\n"), {
    lineCounter,
    prettyErrors: false,
  });
  if (errors.length > 0) {
    throw new UserError(
      msg("Line {line} is not valid YAML: {detail}", {
        line: lineAt(errors[0].pos[0]),
        detail: errors[0].message,
      }),
    );
  }
  const scalar = (node: unknown): unknown => (isScalar(node) ? node.value : node);
  const entriesOf = (node: unknown): Entry[] | null =>
    isMap(node)
      ? node.items.map(({ key, value }) => ({
          key: String(scalar(key)),
          line: lineAt(isNode(key) ? key.range?.[0] : 0),
          value: isSeq(value) ? value.items.map(scalar) : scalar(value),
          children: entriesOf(value),
        }))
      : null;
  return entriesOf(contents) ?? [];
}

function find(entries: readonly Entry[], key: string): Entry | undefined {
  return entries.find((entry) => entry.key === key);
}

function section(entries: readonly Entry[], key: string): Entry[] {
  const entry = find(entries, key);
  if (!entry || entry.value === null) return [];
  return entry.children ?? refuse(entry, msg("It must hold indented lines of names and values."));
}

function numberOf(entry: Entry, { min, max }: { min: number; max: number }): number {
  const { value } = entry;
  if (typeof value === "number" && value >= min && value <= max) return value;
  return refuse(entry, msg("It must be a number from {min} to {max}.", { min, max }));
}

/** Of a size vector, the width. */
function i3tSizeOf(entry: Entry): number {
  return numberOf({ ...entry, value: [entry.value].flat()[0] }, { min: 0, max: 100 });
}

function hexColorOf(entry: Entry): string {
  const { value } = entry;
  if (typeof value === "string" && HEX_COLOR.test(value)) return value.toLowerCase();
  return refuse(entry, msg('A colour is written as "#rrggbb" or "#rrggbbaa", with the quotes.'));
}

function listedColorOf(entry: Entry): string {
  const { value } = entry;
  const isChannel = (part: unknown): boolean => typeof part === "number" && part >= 0 && part <= 1;
  if (!Array.isArray(value) || value.length !== 4 || !value.every(isChannel)) {
    refuse(entry, msg("A colour of I3T is four numbers from 0 to 1, as in [0.2, 0.4, 1, 1]."));
  }
  return hexOf(value) + hexOf(value.slice(3)).slice(1);
}

function skippedNote(skipped: readonly Entry[]): Message[] {
  if (skipped.length === 0) return [];
  const names = skipped.slice(0, KEYS_NAMED).map(({ key }) => quoted(key));
  if (skipped.length > KEYS_NAMED) names.push("…");
  return [
    msg("Keys that Framewise has no use for ({count}): {names}", {
      count: skipped.length,
      names: names.join(", "),
    }),
  ];
}

function readOwn(entries: Entry[], version: Entry, fileName: string): ThemeFile {
  if (typeof version.value === "number" && version.value > VERSION) {
    refuse(version, msg("The theme was made by a newer Framewise."));
  }
  if (version.value !== VERSION) {
    refuse(version, msg("It must be {version}.", { version: VERSION }));
  }
  const baseEntry = find(entries, "base");
  const base = baseEntry ? baseEntry.value : "dark";
  if (!isBuiltIn(base)) refuse(baseEntry ?? version, msg("It must be dark, light or projector."));
  const colors: Partial<Record<ColorToken, string>> = {};
  const skipped = entries.filter(({ key }) => !OWN_KEYS.includes(key));
  for (const entry of section(entries, "colors")) {
    if (isColorToken(entry.key)) colors[entry.key] = hexColorOf(entry);
    else skipped.push(entry);
  }
  const sizes: Partial<Record<SizeToken, number>> = {};
  for (const entry of section(entries, "sizes")) {
    if (isSizeToken(entry.key)) sizes[entry.key] = numberOf(entry, SIZES[entry.key]);
    else skipped.push(entry);
  }
  const weightEntry = find(entries, "lineWeight");
  const lineWeight = weightEntry && numberOf(weightEntry, LINE_WEIGHTS);
  const name = String(find(entries, "name")?.value ?? "").trim() || fileName;
  return {
    theme: customTheme(name, base, { colors, sizes, lineWeight }),
    notes: skippedNote(skipped),
  };
}

function readI3t(entries: Entry[], name: string): ThemeFile {
  const [colors, sizes, vectors] = I3T_KEYS.slice(1).map((key) => section(entries, key));
  const usedColors = colors.filter(({ key }) => I3T_COLOR_KEYS.has(key));
  const usedSizes = [...sizes, ...vectors].filter(({ key }) => I3T_SIZE_KEYS.has(key));
  const used = new Set([...usedColors, ...usedSizes]);
  if (used.size === 0) {
    throw new UserError(
      msg('It has neither a "{key}" line nor any of the colours of an I3T theme.', {
        key: VERSION_KEY,
      }),
    );
  }
  const theme = fromI3t(name, {
    mode: find(entries, "mode")?.value === "light" ? "light" : "dark",
    colors: new Map(usedColors.map((entry) => [entry.key, listedColorOf(entry)])),
    sizes: new Map(usedSizes.map((entry) => [entry.key, i3tSizeOf(entry)])),
  });
  const strays = entries.filter(({ key }) => !I3T_KEYS.includes(key));
  const skipped = [...strays, ...colors, ...sizes, ...vectors].filter((entry) => !used.has(entry));
  const adapted = msg(
    "It is an I3T theme. Its colours were lightened or darkened where text needed it.",
  );
  return { theme, notes: [adapted, ...skippedNote(skipped)] };
}

/** `name` is for a theme that gives none. Throws an error that names the cause and the line. */
export function readTheme(content: FileContent, name: string): ThemeFile {
  const { text, warning } = decodeText(content);
  const entries = parseEntries(text);
  const version = find(entries, VERSION_KEY);
  const file = version ? readOwn(entries, version, name) : readI3t(entries, name);
  if (warning) file.notes.unshift(warning);
  return file;
}

export function writeTheme({ name, base, lineWeight, sizes, colors }: CustomTheme): string {
  return stringify({ [VERSION_KEY]: VERSION, name, base, lineWeight, sizes, colors });
}

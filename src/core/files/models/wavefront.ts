/** The statements of `.obj` and `.mtl` files, and the materials of the latter. */

import { folderName } from "../../../base/paths.ts";
import { decodeText } from "../../../base/text.ts";

export interface Statement {
  readonly keyword: string;
  /** With any comment, since a name may hold a `#`. */
  readonly rest: string;
  readonly line: number;
}

export interface WavefrontMap {
  /** As seen from the `.obj` file. */
  readonly file: string;
  readonly scale: readonly number[];
  readonly offset: readonly number[];
}

export interface WavefrontMaterial {
  color: number[];
  opacity?: number;
  texture?: WavefrontMap;
  normalMap?: WavefrontMap;
}

/** Options such as `-s 2 2 1` or `-clamp on`, which come before the name of a map's file. */
const MAP_OPTIONS = /^(-(imfchan|type)\s+\w+\s+|-[a-z_]+(\s+([-+.,\de]+|on|off)(?=\s))+\s+)+/i;
const ABSOLUTE = /^([/\\]|\w+:)/;
/** In "Box #2.mtl" the `#` belongs to the name. After the extension it never does. */
const AFTER_FILE =
  /(?<=\.(mtl|png|jpe?g|tga|bmp|gif|webp|avif|tiff?|dds)"?)\s*#.*|(^|\s)#(\s[^.]*)?$/i;

/** A backslash that ends a comment or a folder's name joins no lines. */
function isContinued(text: string): boolean {
  return text.endsWith("\\") && !text.includes("#") && /^(v[tn]?|f)\s|(^|\s)\\$/i.test(text);
}

export function* statementsOf(bytes: Uint8Array): Generator<Statement> {
  const lines = decodeText(bytes).text.split(/\r\n?|\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let text = lines[index].trim();
    while (isContinued(text)) text = `${text.slice(0, -1)} ${lines[++index] ?? ""}`.trim();
    const match = /^(\w+)\s*(.*)/.exec(text);
    if (match) yield { keyword: match[1].toLowerCase(), rest: match[2], line };
  }
}

/** Up to any comment. Old Windows programs print a number that is not one as `1.#QNAN`. */
export function wordsIn(text: string): string[] {
  const comment = text.indexOf("#");
  if (comment < 0) return text.split(/\s+/);
  return text
    .replace(/\d\.#(QNAN|SNAN|IND|INF)/g, "NaN")
    .replace(/#.*/, "")
    .trim()
    .split(/\s+/);
}

/** With a decimal point or comma. NaN for a word that is no number. */
export function numbersIn(text: string): number[] {
  return wordsIn(text).map((word) => (word ? Number(word.replace(",", ".")) : Number.NaN));
}

const unquoted = (name: string): string => name.trim().replace(/^"(.*)"$/, "$1");

/** One statement may name several libraries, and a name may hold spaces. */
export function materialLibraries(obj: Uint8Array): string[] {
  const names: string[] = [];
  for (const { keyword, rest } of statementsOf(obj)) {
    if (keyword !== "mtllib") continue;
    names.push(...rest.replace(AFTER_FILE, "").split(/(?<=\.mtl"?)\s+/i));
  }
  return names.map(unquoted).filter((name) => name && !name.startsWith("#"));
}

function mapIn(rest: string, library: string): WavefrontMap | undefined {
  const options = MAP_OPTIONS.exec(rest)?.[0] ?? "";
  const name = unquoted(rest.slice(options.length).replace(AFTER_FILE, ""));
  // Blender writes a dot for a texture without a picture.
  if (name === "" || name === ".") return undefined;
  const option = (pattern: RegExp, otherwise: number): number[] => {
    const given = numbersIn(pattern.exec(options)?.[1] ?? "");
    return [0, 1].map((axis) => (Number.isFinite(given[axis]) ? given[axis] : otherwise));
  };
  return {
    file: ABSOLUTE.test(name) ? name : folderName(library) + name,
    scale: option(/-s\s+(.*)/, 1),
    offset: option(/-o\s+(.*)/, 0),
  };
}

/** `library` is the reference that led to these bytes. */
export function parseMaterials(mtl: Uint8Array, library: string): Map<string, WavefrontMaterial> {
  const materials = new Map<string, WavefrontMaterial>();
  let material: WavefrontMaterial | undefined;
  for (const { keyword, rest } of statementsOf(mtl)) {
    if (keyword === "newmtl") {
      material = { color: [0.8, 0.8, 0.8] };
      materials.set(rest, material);
    }
    if (!material) continue;
    const [first, second = first, third = first] = numbersIn(rest.replace(/^-halo\s+/, ""));
    if (keyword === "kd" && Number.isFinite(first + second + third)) {
      material.color = [first, second, third];
    } else if (keyword === "d" && Number.isFinite(first)) material.opacity = first;
    // Some exporters write `Tr 1` for an opaque material, and none means an invisible one.
    else if (keyword === "tr" && first < 1) material.opacity ??= 1 - first;
    else if (keyword === "map_kd") material.texture = mapIn(rest, library);
    else if (keyword === "norm") material.normalMap = mapIn(rest, library);
  }
  return materials;
}

/**
 * The material that `usemtl` means. 3ds Max calls its materials "Material #25", so what follows a
 * `#` is a comment only if no library has the name with it.
 */
export function materialName(used: string, defined: readonly string[]): string {
  const bare = (name: string): string => name.replace(/\s*#(?!\s?\d+(\s|$)).*/, "");
  const candidates = [used, bare(used), used.replace(/\s*#[^#]*$/, "")];
  return (
    candidates.find((name) => defined.includes(name)) ??
    defined.find((name) => bare(name) === bare(used)) ??
    bare(used)
  );
}

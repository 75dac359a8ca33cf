/** The statements of `.obj` and `.mtl` files, and the materials of the latter. */

import { folderName } from "../../../base/paths.ts";
import { decodeText } from "../../../base/text.ts";

export interface Statement {
  readonly keyword: string;
  readonly rest: string;
  readonly line: number;
}

export interface WavefrontMaterial {
  color: number[];
  opacity: number;
  /** References to pictures, as seen from the `.obj` file. */
  texture?: string;
  normalMap?: string;
}

/** Options such as `-s 2 2 1` or `-clamp on`, which come before the name of a map's file. */
const MAP_OPTIONS = /^(-(imfchan|type)\s+\w+\s+|-[a-z_]+(\s+([-+.\de]+|on|off)(?=\s))+\s+)+/i;
const ABSOLUTE = /^([/\\]|\w+:)/;

export function* statementsOf(bytes: Uint8Array): Generator<Statement> {
  const lines = decodeText(bytes).text.split(/\r\n?|\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let text = lines[index].trim();
    while (text.endsWith("\\")) text = `${text.slice(0, -1)} ${lines[++index] ?? ""}`.trim();
    const match = /^(\w+)\s*(.*)/.exec(text);
    if (match) yield { keyword: match[1].toLowerCase(), rest: match[2], line };
  }
}

const unquoted = (name: string): string => name.replace(/^"(.*)"$/, "$1");

/** One statement may name several libraries, and a name may hold spaces. */
export function materialLibraries(obj: Uint8Array): string[] {
  const names: string[] = [];
  for (const { keyword, rest } of statementsOf(obj)) {
    if (keyword === "mtllib" && rest) names.push(...rest.split(/(?<=\.mtl"?)\s+/i).map(unquoted));
  }
  return names.filter((name) => !name.startsWith("#"));
}

/** `library` is the reference that led to these bytes. */
export function parseMaterials(mtl: Uint8Array, library: string): Map<string, WavefrontMaterial> {
  const materials = new Map<string, WavefrontMaterial>();
  const mapIn = (rest: string): string | undefined => {
    const name = unquoted(rest.replace(MAP_OPTIONS, ""));
    if (name === "") return undefined;
    return ABSOLUTE.test(name) ? name : folderName(library) + name;
  };
  let material: WavefrontMaterial | undefined;
  for (const { keyword, rest } of statementsOf(mtl)) {
    if (keyword === "newmtl") {
      material = { color: [0.8, 0.8, 0.8], opacity: 1 };
      materials.set(rest, material);
    }
    if (!material) continue;
    const [first, second = first, third = first] = rest.split(/\s+/, 3).map(Number);
    if (keyword === "kd" && Number.isFinite(first + second + third)) {
      material.color = [first, second, third];
    } else if (keyword === "d" && Number.isFinite(first)) material.opacity = first;
    else if (keyword === "map_kd") material.texture = mapIn(rest);
    else if (keyword === "norm") material.normalMap = mapIn(rest);
  }
  return materials;
}

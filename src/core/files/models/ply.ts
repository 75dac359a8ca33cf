/** The header of a PLY file. */

import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { decodeText } from "../../../base/text.ts";

const LONGEST_HEADER = 2 ** 16;

export interface PlyProperty {
  readonly name: string;
  readonly type: string;
  /** Set for a list: the type of its length. */
  readonly countType?: string;
}

export interface PlyElement {
  readonly name: string;
  readonly count: number;
  readonly properties: PlyProperty[];
}

export interface PlyHeader {
  readonly format: string;
  readonly elements: readonly PlyElement[];
  /** From `comment TextureFile`, as MeshLab writes it. */
  readonly texture?: string;
  /** In bytes. */
  readonly length: number;
}

export function plyHeader(bytes: Uint8Array): PlyHeader {
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, LONGEST_HEADER));
  const length = /^\W*ply\s[\s\S]*?\bend_header[ \t]*(\r?\n|\r)/i.exec(start)?.[0].length;
  if (!length) throw new UserError(msg("It is not in the {format} format.", { format: "PLY" }));
  const { text } = decodeText(bytes.subarray(0, length));
  const elements: PlyElement[] = [];
  for (const line of text.split(/[\r\n]+/)) {
    const [keyword, ...words] = line.trim().split(/\s+/);
    if (keyword === "element") {
      elements.push({ name: words[0], count: Number(words[1]), properties: [] });
    } else if (keyword === "property") {
      const [name, type, countType] = words.toReversed();
      elements.at(-1)?.properties.push({ name, type, countType });
    }
  }
  return {
    format: /^\s*format\s+(\w+)/m.exec(text)?.[1] ?? "ascii",
    elements,
    texture: /^comment\s+TextureFile\s+(.*\S)/im.exec(text)?.[1],
    length,
  };
}

/** The faces of a PLY file. three.js drops those with more than four corners without a word. */

import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import type { PlyHeader } from "../../files/models/ply.ts";

/** The values of each property: one, or those of a list. */
export type PlyRecord = ReadonlyMap<string, readonly number[]>;

type Getter = `get${"Int" | "Uint"}${8 | 16 | 32}` | `getFloat${32 | 64}`;

const TYPES = new Map<string, { getter: Getter; size: number }>();
for (const [names, getter, size] of [
  ["char int8", "getInt8", 1],
  ["uchar uint8", "getUint8", 1],
  ["short int16", "getInt16", 2],
  ["ushort uint16", "getUint16", 2],
  ["int int32", "getInt32", 4],
  ["uint uint32", "getUint32", 4],
  ["float float32", "getFloat32", 4],
  ["double float64", "getFloat64", 8],
] as const) {
  for (const name of names.split(" ")) TYPES.set(name, { getter, size });
}

const cutShort = (): UserError => new UserError(msg("It is cut short."));

function textValues(body: Uint8Array): () => number {
  const words = new TextDecoder().decode(body).matchAll(/\S+/g);
  return () => {
    const { value } = words.next();
    if (!value) throw cutShort();
    return Number(value[0]);
  };
}

function binaryValues(body: Uint8Array, isLittleEndian: boolean): (type: string) => number {
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  let offset = 0;
  return (name) => {
    const type = TYPES.get(name);
    if (!type) throw new UserError(msg("It is not in the {format} format.", { format: "PLY" }));
    offset += type.size;
    if (offset > body.length) throw cutShort();
    return view[type.getter](offset - type.size, isLittleEndian);
  };
}

/** Throws if the file holds less than its header says. A record is good until the next. */
export function* facesOf(bytes: Uint8Array, header: PlyHeader): Generator<PlyRecord> {
  const body = bytes.subarray(header.length);
  const next =
    header.format === "ascii"
      ? textValues(body)
      : binaryValues(body, header.format === "binary_little_endian");
  for (const { name, count, properties } of header.elements) {
    const record = new Map<string, number[]>();
    for (let index = 0; index < count && properties.length > 0; index++) {
      for (const { name, type, countType } of properties) {
        const values: number[] = [];
        for (let left = countType ? next(countType) : 1; left > 0; left--) values.push(next(type));
        record.set(name, values);
      }
      if (name === "face") yield record;
    }
  }
}

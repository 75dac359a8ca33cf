/** What has to be known of an FBX file before it is loaded: its textures and its unpacked size. */

import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import { decodeText } from "../../../base/text.ts";

const MAGIC = "Kaydara FBX Binary";
const HEADER = 27;
/** From this version on, a record's three counts take eight bytes each. */
const WIDE_VERSION = 7500;
/** The bytes of an element, by the letter of the array's type. */
const ELEMENT_SIZES: Readonly<Record<string, number>> = { b: 1, c: 1, i: 4, f: 4, l: 8, d: 8 };
const VALUE_SIZES: Readonly<Record<string, number>> = { B: 1, C: 1, Y: 2, I: 4, F: 4, L: 8, D: 8 };
const FIELD = /^(Video|Texture|RelativeFilename|File[nN]ame|Content)$/;
const TEXT_FIELD =
  /^[ \t]*(Video|Texture|RelativeFilename|File[nN]ame|Content):((?:[\s,]*"[^"]*")*)/gm;

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

interface FbxRecord {
  readonly name: string;
  /** Its first string or block of bytes. */
  readonly data?: Uint8Array;
  /** The bytes that its arrays claim to unpack to. */
  readonly unpacked: number;
}

export function isBinaryFbx(bytes: Uint8Array): boolean {
  return textOf(bytes.subarray(0, MAGIC.length)) === MAGIC;
}

/** Those of a binary file, in order and at every depth. Nothing is unpacked. */
export function* recordsOf(bytes: Uint8Array): Generator<FbxRecord> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittleEndian = bytes[22] === 0;
  const word = (at: number): number => {
    if (at + 4 > bytes.length) throw new UserError(msg("It is cut short."));
    return view.getUint32(at, isLittleEndian);
  };
  const width = word(HEADER - 4) >= WIDE_VERSION ? 8 : 4;
  const count = (at: number): number => word(isLittleEndian ? at : at + width - 4);
  let [at, sectionEnd] = [HEADER, HEADER];
  while (at < bytes.length) {
    const [end, length] = [count(at), count(at + 2 * width)];
    // An empty record closes a list of children, or at the top the file.
    if (end === 0 && at >= sectionEnd) return;
    if (end > bytes.length) throw new UserError(msg("It is cut short."));
    sectionEnd = Math.max(sectionEnd, end);
    const nameStart = at + 3 * width + 1;
    const start = nameStart + bytes[nameStart - 1];
    let data: Uint8Array | undefined;
    let unpacked = 0;
    for (at = start; at < Math.min(start + length, end); ) {
      const type = String.fromCharCode(bytes[at++]);
      if (type in VALUE_SIZES) at += VALUE_SIZES[type];
      else if (type in ELEMENT_SIZES) {
        unpacked += word(at) * ELEMENT_SIZES[type];
        at += 12 + word(at + 8);
      } else {
        data ??= bytes.subarray(at + 4, at + 4 + word(at));
        at += 4 + word(at);
      }
    }
    at = start + length;
    yield { name: textOf(bytes.subarray(nameStart, start)), data, unpacked };
  }
}

/** Bytes in a binary file, and pieces of base64 in a text file. */
export type Content = Uint8Array | readonly string[];

/** The records that begin a picture, and the fields that name it or hold it. */
function* pictureFields(bytes: Uint8Array): Generator<[field: string, value: Content]> {
  if (isBinaryFbx(bytes)) {
    for (const { name, data } of recordsOf(bytes)) {
      if (data && FIELD.test(name)) yield [name, data];
    }
    return;
  }
  for (const [, field, value] of decodeText(bytes).text.matchAll(TEXT_FIELD)) {
    yield [field, value.split('"').filter((piece, index) => index % 2 === 1 && piece)];
  }
}

/** Each picture's file, with its content if that is embedded. */
export function fbxPictures(bytes: Uint8Array): Map<string, Content | undefined> {
  const records: Map<string, Content>[] = [];
  for (const [field, value] of pictureFields(bytes)) {
    if (field === "Video" || field === "Texture") records.push(new Map());
    else if (value.length > 0 && !records.at(-1)?.has(field.toLowerCase())) {
      records.at(-1)?.set(field.toLowerCase(), value);
    }
  }
  const contents = records.map((record) => record.get("content")).filter((content) => !!content);
  const pictures = new Map<string, Content | undefined>();
  for (const record of records) {
    const file = record.get("relativefilename") ?? record.get("filename") ?? [];
    const name = file instanceof Uint8Array ? textOf(file) : file.join("");
    // Assimp calls the embedded pictures "*0", "*1" and so on.
    const numbered = contents[Number(/^\*(\d+)$/.exec(name)?.[1])];
    pictures.set(name, record.get("content") ?? numbered ?? pictures.get(name));
  }
  return pictures;
}

export function fbxTextures(bytes: Uint8Array): string[] {
  return [...fbxPictures(bytes)].flatMap(([name, content]) => (content ? [] : name));
}

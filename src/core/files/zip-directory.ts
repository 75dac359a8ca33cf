/** What a zip's central directory says that fflate does not pass on: checksums, and names as bytes. */

import { DOS_PAGES, decodeWith, misreadingsOf, rankPages } from "../../base/code-pages.ts";

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;

export interface DirectoryEntry {
  /** What its name may be, the likeliest first. */
  readonly names: readonly string[];
  readonly checksum: number;
}

/** In the order that fflate lists them, which must have accepted the archive. */
export function readDirectory(zip: Uint8Array): DirectoryEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.byteLength);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  let end = zip.length - 22;
  while (u32(end) !== END_RECORD) end--;
  const isZip64 = end >= 20 && u32(end - 20) === ZIP64_LOCATOR;

  const entries: { name: Uint8Array; checksum: number }[] = [];
  let at = isZip64 ? u32(u32(end - 12) + 48) : u32(end + 16);
  while (at + 46 <= zip.length && u32(at) === ENTRY) {
    entries.push({ name: zip.subarray(at + 46, at + 46 + u16(at + 28)), checksum: u32(at + 16) });
    at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32);
  }
  const readingsOf = nameReader(entries.map(({ name }) => name));
  return entries.map(({ name, checksum }) => ({ names: readingsOf(name), checksum }));
}

function asUtf8(name: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(name);
  } catch {
    return undefined;
  }
}

/** macOS writes UTF-8 without saying so. Windows writes one DOS code page for the whole archive. */
function nameReader(names: readonly Uint8Array[]): (name: Uint8Array) => string[] {
  const legacy = names.filter((name) => asUtf8(name) === undefined);
  const pages = rankPages(DOS_PAGES, Uint8Array.from(legacy.flatMap((name) => [...name, 0])));
  return (name) => {
    const utf8 = asUtf8(name);
    const readings = utf8 === undefined ? pages.map((page) => decodeWith(page, name)) : [utf8];
    return [...readings, ...readings.flatMap(misreadingsOf)];
  };
}

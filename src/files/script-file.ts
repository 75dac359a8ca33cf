import { entriesMatching, type FileEntry } from "./folder.ts";
import { type DecodedText, decodeText } from "./text.ts";

export const SCRIPT_FILE = /\.lua$/i;

/** Lua has no more memory than this, and gets its own copy of the source. */
const MOST_MEGABYTES = 64;

export function decodeScript(bytes: Uint8Array): DecodedText {
  if (bytes.length > MOST_MEGABYTES * 2 ** 20) {
    throw new Error(`The file is larger than ${MOST_MEGABYTES} MB, which is the limit.`);
  }
  return decodeText(bytes);
}

/** The script among some files, if there is just one and no scene or tutorial that it belongs to. */
export function loneScript(entries: readonly FileEntry[]): FileEntry | undefined {
  const [first, second] = entriesMatching(entries, /\.(lua|scene|tut)$/i);
  return first && !second && SCRIPT_FILE.test(first.path) ? first : undefined;
}

import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import { checkFileSize } from "../../base/limits.ts";
import { type DecodedText, decodeText } from "../../base/text.ts";
import { entriesMatching, type FileEntry } from "./folder.ts";

export const SCRIPT_FILE = /\.lua$/i;

/** Lua has no more memory than this, and gets its own copy of the source. */
const MOST_MEGABYTES = 64;

export function decodeScript(bytes: Uint8Array): DecodedText {
  checkFileSize(bytes.length, MOST_MEGABYTES);
  return bytes.length > 0 ? decodeText(bytes) : { text: "", warning: msg("The file is empty.") };
}

/** The script among some files, if there is just one, and no scene or tutorial beside it. */
export function loneScript(entries: readonly FileEntry[]): FileEntry | undefined {
  const [first, second] = entriesMatching(entries, /\.(lua|scene|tut)$/i);
  return first && !second && SCRIPT_FILE.test(first.path) ? first : undefined;
}

/** Nothing says in which order several scripts would have to run. */
export function checkOneScript(entries: readonly FileEntry[]): void {
  const { length } = entriesMatching(entries, SCRIPT_FILE);
  if (length > 1) {
    throw new UserError(
      msg("There are several scripts ({length}). Open them one at a time.", { length }),
    );
  }
}

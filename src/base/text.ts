import { type Message, msg } from "../../components/message.ts";
import { decodeWith, rankPages, WINDOWS_PAGES } from "./code-pages.ts";
import { checkFileSize } from "./limits.ts";

export type FileContent = string | Uint8Array | ArrayBuffer;

export interface DecodedText {
  readonly text: string;
  /** Set when the encoding had to be guessed. */
  readonly warning?: Message;
}

const UTF8_MARK = [0xef, 0xbb, 0xbf];

/** UTF-16 shows in a byte-order mark, or else in the zero half of a first ASCII character. */
function wideEncoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
}

/** Text in a code page seldom forms a valid letter of UTF-8, so most accents come out damaged. */
function isDamagedUtf8(bytes: Uint8Array, lenient: string): boolean {
  if (UTF8_MARK.every((byte, index) => bytes[index] === byte)) return true;
  let [sound, damaged] = [0, 0];
  for (const letter of lenient) {
    if (letter === "\uFFFD") damaged++;
    else if (letter > "\x7f") sound++;
  }
  return sound > damaged + 1;
}

/** The one place where the bytes of a text file become text. */
export function decodeText(content: FileContent): DecodedText {
  checkFileSize(typeof content === "string" ? content.length : content.byteLength);
  if (typeof content === "string") return { text: content.replace(/^\uFEFF/, "") };
  const bytes = content instanceof Uint8Array ? content : new Uint8Array(content);
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const lenient = new TextDecoder().decode(bytes);
    const line = lenient.slice(0, lenient.indexOf("\uFFFD")).split("\n").length;
    if (isDamagedUtf8(bytes, lenient)) {
      return {
        text: lenient,
        warning: msg("The file is UTF-8, but line {line} has a damaged letter.", { line }),
      };
    }
    const [page] = rankPages(WINDOWS_PAGES, bytes);
    return {
      text: decodeWith(page, bytes),
      warning: msg(
        "The file is not UTF-8 (see line {line}), so it was read as {page}. If accented letters look wrong, save it as UTF-8.",
        { line, page: page.name },
      ),
    };
  }
}

/** What can add lines, restyle a terminal, or turn the text around it backwards. */
export const CONTROL_CHARACTERS =
  /[\p{Control}\p{Bidi_Control}\p{Line_Separator}\p{Paragraph_Separator}]/gu;

/** Spells out control characters as JSON does. */
export function printable(text: string): string {
  return text.replace(
    CONTROL_CHARACTERS,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Someone's text within a message: on one line, of bounded length, and plainly a quotation. */
export function quoted(text: string): string {
  return printable(JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text));
}

/** Text from before UTF-8, which does not say which code page it is in. */

import { currentLanguage } from "./language/translate.ts";

export interface CodePage {
  readonly name: string;
  /** The languages of ours that are written in it. */
  readonly languages: readonly string[];
  /** The letters beyond ASCII of each language that uses it, in lower case. */
  readonly alphabets: readonly string[];
  /** What the bytes from 0x80 on mean. */
  readonly upperHalf: () => string;
}

const CENTRAL = {
  languages: ["cs"],
  alphabets: ["áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "äöüß"],
};
const WESTERN = {
  languages: [],
  alphabets: ["äöüß", "àâçéèêëîïôùûœ", "áéíñóúü", "àèéìòù", "áâãàçéêíóôõú", "åäöæø"],
};
const CYRILLIC = {
  languages: ["ru", "uk"],
  alphabets: ["абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя"],
};

function decodedBy(encoding: string): () => string {
  const bytes = Uint8Array.from({ length: 128 }, (_, i) => 0x80 + i);
  return () => new TextDecoder(encoding).decode(bytes);
}

/** Those of text files. Where nothing else decides, the first wins. */
export const WINDOWS_PAGES: readonly CodePage[] = [
  { name: "Windows-1250", ...CENTRAL, upperHalf: decodedBy("windows-1250") },
  { name: "Windows-1252", ...WESTERN, upperHalf: decodedBy("windows-1252") },
  { name: "Windows-1251", ...CYRILLIC, upperHalf: decodedBy("windows-1251") },
];

/** Those of names in a zip. `TextDecoder` lacks the first two. */
export const DOS_PAGES: readonly CodePage[] = [
  {
    name: "852",
    ...CENTRAL,
    upperHalf: () =>
      "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" +
      "└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0",
  },
  {
    name: "850",
    ...WESTERN,
    upperHalf: () =>
      "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
      "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
  },
  { name: "866", ...CYRILLIC, upperHalf: decodedBy("ibm866") },
];

export function decodeWith({ upperHalf }: CodePage, bytes: Uint8Array): string {
  const half = upperHalf();
  // UTF-16 units, so that a file of many megabytes makes one string and not one for each byte.
  const units = Uint16Array.from(bytes, (byte) =>
    byte < 0x80 ? byte : half.charCodeAt(byte - 0x80),
  );
  return new TextDecoder("utf-16le").decode(units);
}

/** So many words with a byte beyond ASCII are plenty to judge by. */
const MOST_WORDS = 500;
const LONGEST_WORD = 40;
const PUNCTUATION = "–—…„“”‚‘’«»°×·§±€№\u00a0";

function foreignWords(bytes: Uint8Array): Uint8Array[] {
  const isInWord = (byte: number): boolean =>
    byte >= 0x80 || ((byte | 32) >= 97 && (byte | 32) <= 122);
  const words: Uint8Array[] = [];
  for (let at = 0; at < bytes.length && words.length < MOST_WORDS; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (
      start > 0 &&
      at - start < LONGEST_WORD &&
      bytes[start - 1] < 0x80 &&
      isInWord(bytes[start - 1])
    )
      start--;
    while (at - start < LONGEST_WORD && isInWord(bytes[at + 1] ?? 0)) at++;
    words.push(bytes.subarray(start, at + 1));
  }
  return words;
}

/** How unlike a word of this alphabet it is. */
function oddness(word: string, alphabet: string): number {
  const foreign = [...word.toLowerCase()].filter(
    (sign) => sign > "\x7f" && !PUNCTUATION.includes(sign),
  );
  const strangers = foreign.filter((sign) => !alphabet.includes(sign)).length;
  const hasAscii = /[a-z]/i.test(word);
  const isCyrillic = /\p{Script=Cyrillic}/u.test(alphabet);
  // A Cyrillic word has no Latin letters, and a Latin one seldom has nothing but accented ones.
  const isMisfit = isCyrillic ? hasAscii && foreign.length > 0 : !hasAscii && foreign.length > 2;
  return strangers + 2 * Number(isMisfit) + Number(/\p{Ll}(?![A-Z])\p{Lu}/u.test(word));
}

/** The pages, from the one whose reading looks most like words. The user's language breaks a tie. */
export function rankPages(pages: readonly CodePage[], bytes: Uint8Array): CodePage[] {
  const words = foreignWords(bytes);
  const scored = pages.map((page) => {
    const read = words.map((word) => decodeWith(page, word));
    const sums = page.alphabets.map((alphabet) =>
      read.reduce((sum, word) => sum + oddness(word, alphabet), 0),
    );
    return {
      page,
      score: Math.min(...sums) - 0.5 * Number(page.languages.includes(currentLanguage())),
    };
  });
  return scored.sort((a, b) => a.score - b.score).map(({ page }) => page);
}

/** What a file's name turns into if a text that mentions it is read in the wrong code page. */
export function misreadingsOf(name: string): string[] {
  if (/^[ -~]*$/.test(name)) return [];
  return WINDOWS_PAGES.flatMap((written) => {
    const half = written.upperHalf();
    const signs = [...name.normalize()];
    if (!signs.every((sign) => sign < "\x80" || half.includes(sign))) return [];
    const bytes = Uint8Array.from(signs, (sign) =>
      sign < "\x80" ? sign.charCodeAt(0) : 0x80 + half.indexOf(sign),
    );
    return WINDOWS_PAGES.filter((page) => page !== written).map((page) => decodeWith(page, bytes));
  });
}

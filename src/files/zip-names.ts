/** Names in archives that do not declare UTF-8: macOS uses it anyway, and Windows a DOS code page. */

/** The upper halves of the code pages that `TextDecoder` lacks. */
const CENTRAL_EUROPEAN_852 =
  "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" +
  "└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0";
const WESTERN_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/** What a name may mean, the likeliest first. An undeclared one arrives as a character a byte. */
export function readingsOf(name: string): string[] {
  const codes = Array.from(name, (character) => character.charCodeAt(0));
  if (codes.every((code) => code < 0x80) || codes.some((code) => code > 0xff)) return [name];
  const bytes = Uint8Array.from(codes);
  try {
    return [new TextDecoder("utf-8", { fatal: true }).decode(bytes), name];
  } catch {
    const through = (page: string): string =>
      codes.map((code) => page[code - 0x80] ?? String.fromCharCode(code)).join("");
    const legacy = [
      through(CENTRAL_EUROPEAN_852),
      through(WESTERN_850),
      new TextDecoder("ibm866").decode(bytes),
    ];
    // Latin-1 has no letters in this range, where the code pages have most of theirs.
    return codes.some((code) => code >= 0x80 && code < 0xc0)
      ? [...legacy, name]
      : [name, ...legacy];
  }
}

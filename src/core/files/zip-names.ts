/** Names in archives that do not declare UTF-8: macOS uses it anyway, Windows a DOS code page. */

/** The upper halves of the code pages that `TextDecoder` lacks. */
const CENTRAL_EUROPEAN_852 =
  "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐" +
  "└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0";
const WESTERN_850 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐" +
  "└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

/** What the bytes of a name may mean, the likeliest first. */
export function readingsOf(bytes: Uint8Array): string[] {
  try {
    return [new TextDecoder("utf-8", { fatal: true }).decode(bytes)];
  } catch {
    const through = (page: string): string =>
      Array.from(bytes, (byte) => page[byte - 0x80] ?? String.fromCharCode(byte)).join("");
    return [
      through(CENTRAL_EUROPEAN_852),
      through(WESTERN_850),
      new TextDecoder("ibm866").decode(bytes),
    ];
  }
}

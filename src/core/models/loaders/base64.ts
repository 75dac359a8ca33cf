import { percentDecoded } from "../../../base/paths.ts";

/** Each piece is encoded by itself. No bytes if one is damaged. */
export function fromBase64(pieces: readonly string[]): Uint8Array {
  try {
    const text = pieces.map((piece) => atob(piece)).join("");
    return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  } catch {
    return new Uint8Array();
  }
}

export function fromDataUri(uri: string): Uint8Array {
  return fromBase64([percentDecoded(uri.slice(uri.indexOf(",") + 1))]);
}

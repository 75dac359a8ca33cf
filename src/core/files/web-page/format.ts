/** An exported page holds two zips, in base64, as elements that no browser runs. */

/** The scene and its models, as a save would zip them. */
export const SCENE_ID = "framewise-scene";
/** The player's files. Its `data-modules` names the modules among them, the entry first. */
export const PLAYER_ID = "framewise-player";
export const STYLES_FILE = "player.css";

export const PAGE_START = "<!doctype html>";
export const SCENE_START = `<script type="application/zip" id="${SCENE_ID}">`;

/** Few enough to be the arguments of one call, and a multiple of 3, so that pieces need no padding. */
const PIECE = 3 * 8192;

export function base64Of(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += PIECE) {
    pieces.push(btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE))));
  }
  return pieces.join("\n");
}

export function bytesOfBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

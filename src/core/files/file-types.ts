/** Tells what a file is that was taken for a scene, by how it begins. */

import { type Message, msg } from "../../../components/message.ts";

const SIGNATURES: readonly (readonly [RegExp, Message])[] = [
  [/^(\x89PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|BM....\0\0\0\0)/s, msg("a picture")],
  [/^(RIFF|OggS|ID3|....ftyp|.E\xdf\xa3)/s, msg("a video or a sound")],
  [/^%PDF/, msg("a PDF document")],
  [/^(Rar!|7z\xbc\xaf|.\x8b.|\xfd7zXZ|BZh\d|\(\xb5\/\xfd)/s, msg("an archive other than a .zip")],
  [/^BLENDER/, msg("a Blender file, which Blender can export as glTF")],
  [/^(PXR-USDC|#usda|ISO-10303)/, msg("a model in a format that cannot be imported")],
  [/^(MZ|\x7fELF)/, msg("a program")],
  [/^(\xef\xbb\xbf)?\s*<(!doctype html|html)/i, msg("a web page")],
  [/^(\xef\xbb\xbf)?\s*</, msg("an XML file")],
];

export function describeFile(bytes: Uint8Array): Message | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 64));
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** Judges a picture by its header, since a few kilobytes can unpack to gigabytes of pixels. */

import { imageDimensionsFromData } from "image-dimensions";
import { msg, plural } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";

/** 16,384 by 8,192, which takes 512 MB to decode. */
const MOST_PIXELS = 2 ** 27;
const LARGEST_EMBEDDED_SIDE = 4096;

interface Size {
  readonly width: number;
  readonly height: number;
}

export class PictureTooLarge extends UserError {}

/** Throws unless the picture is fit to decode. That of an unknown format could be of any size. */
export function checkPicture(bytes: Uint8Array, size = sizeInHeader(bytes)): void {
  if (!size) throw new UserError(msg("It is not a PNG, JPEG, WebP, AVIF, GIF or BMP picture."));
  const { width, height } = size;
  if (width * height <= MOST_PIXELS) return;
  const limit = plural(Math.floor(MOST_PIXELS / 1e6), "{count} million", "{count} million");
  throw new PictureTooLarge(
    plural(
      height,
      "The picture has {width} by {count} pixel, and the limit is {limit}.",
      "The picture has {width} by {count} pixels, and the limit is {limit}.",
      { width, limit },
    ),
  );
}

/** As `checkPicture`, for the data address of one that is shown at its full size. */
export function checkEmbeddedImage(source: string): void {
  const size = sizeInHeader(bytesOfAddress(source));
  if (!size) throw new UserError(msg("A picture in this scene is damaged, so it is not shown."));
  if (Math.max(size.width, size.height) <= LARGEST_EMBEDDED_SIDE) return;
  throw new UserError(
    plural(
      LARGEST_EMBEDDED_SIDE,
      "A picture in this scene has a side of more than {count} pixel, so it is not shown.",
      "A picture in this scene has a side of more than {count} pixels, so it is not shown.",
    ),
  );
}

/** None if it is damaged. */
function bytesOfAddress(source: string): Uint8Array {
  try {
    const binary = atob(source.slice(source.indexOf(",") + 1));
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  } catch {
    return new Uint8Array();
  }
}

function sizeInHeader(bytes: Uint8Array): Size | undefined {
  try {
    return sizeOfBmp(bytes) ?? imageDimensionsFromData(bytes);
  } catch {
    return undefined;
  }
}

/** Old OBJ models come with these. A negative height means that the top row is first. */
function sizeOfBmp(bytes: Uint8Array): Size | undefined {
  if (String.fromCharCode(bytes[0], bytes[1]) !== "BM") return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isOs2 = view.getUint32(14, true) === 12;
  return isOs2
    ? { width: view.getUint16(18, true), height: view.getUint16(20, true) }
    : { width: view.getUint32(18, true), height: Math.abs(view.getInt32(22, true)) };
}

/** Only a model's texture may be a TGA. It has no signature, so a header that makes sense is one. */
export function sizeOfTga(bytes: Uint8Array): Size | undefined {
  const [, hasPalette, type] = bytes;
  const isTga =
    hasPalette <= 1 && [1, 2, 3, 9, 10, 11].includes(type) && [8, 16, 24, 32].includes(bytes[16]);
  if (!isTga) return undefined;
  return { width: bytes[12] + 256 * bytes[13], height: bytes[14] + 256 * bytes[15] };
}

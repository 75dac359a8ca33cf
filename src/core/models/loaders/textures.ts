import { messageOf, quoted } from "../../../base/text.ts";
import { checkPicture } from "../../files/picture-size.ts";

/** The longer side that a texture is reduced to, in pixels. */
const LARGEST_SIDE = 4096;
const AS_STORED: ImageBitmapOptions = { premultiplyAlpha: "none", colorSpaceConversion: "none" };

export const NO_KTX2 =
  "Its textures are KTX2 (Basis Universal), which cannot be read. " +
  "Export it with PNG, JPEG or WebP.";

export async function decodeTexture(bytes: Uint8Array, name: string): Promise<ImageBitmap> {
  if (String.fromCharCode(...bytes.subarray(1, 4)) === "KTX") throw new Error(NO_KTX2);
  try {
    checkPicture(bytes);
  } catch (error) {
    throw new Error(`The texture ${quoted(name)} cannot be used. ${messageOf(error)}`);
  }
  const image = await createImageBitmap(new Blob([bytes.slice()]), AS_STORED).catch(() => {
    throw new Error(`The browser cannot read the texture ${quoted(name)}. Try PNG or JPEG.`);
  });
  const scale = LARGEST_SIDE / Math.max(image.width, image.height);
  if (scale >= 1) return image;
  return createImageBitmap(image, {
    ...AS_STORED,
    resizeWidth: Math.ceil(image.width * scale),
    resizeHeight: Math.ceil(image.height * scale),
    resizeQuality: "high",
  }).finally(() => image.close());
}

import { msg } from "../../../../components/message.ts";
import { messageOf, UserError } from "../../../base/errors.ts";
import { quoted } from "../../../base/text.ts";
import { checkPicture } from "../../files/picture-size.ts";

/** The longer side that a texture is reduced to, in pixels. */
const LARGEST_SIDE = 4096;
const AS_STORED: ImageBitmapOptions = { premultiplyAlpha: "none", colorSpaceConversion: "none" };

export const NO_KTX2 = msg(
  "Its textures are KTX2 (Basis Universal), which cannot be read. Export it with PNG, JPEG or WebP.",
);

export async function decodeTexture(bytes: Uint8Array, name: string): Promise<ImageBitmap> {
  if (String.fromCharCode(...bytes.subarray(1, 4)) === "KTX") throw new UserError(NO_KTX2);
  try {
    checkPicture(bytes);
  } catch (error) {
    throw new UserError(
      msg("The texture {name} cannot be used. {reason}", {
        name: quoted(name),
        reason: messageOf(error),
      }),
    );
  }
  const image = await createImageBitmap(new Blob([bytes.slice()]), AS_STORED).catch(() => {
    throw new UserError(
      msg("The browser cannot read the texture {name}. Try PNG or JPEG.", { name: quoted(name) }),
    );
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

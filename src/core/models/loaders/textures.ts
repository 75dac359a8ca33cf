import { msg } from "../../../../components/message.ts";
import { messageOf, UserError } from "../../../base/errors.ts";
import { quoted } from "../../../base/text.ts";
import { companion, type ModelFiles } from "../../files/models/gather.ts";
import { checkPicture, PictureTooLarge, sizeOfTga } from "../../files/picture-size.ts";
import { memoized } from "./memoized.ts";
import type { Warn } from "./pieces.ts";

/** The longer side that a texture is reduced to, in pixels. */
const LARGEST_SIDE = 4096;
const AS_STORED: ImageBitmapOptions = { premultiplyAlpha: "none", colorSpaceConversion: "none" };

/** Nothing if the model has to do without it. */
export type Texture = Promise<ImageBitmap | undefined>;

/** Decodes each of a model's pictures once. A missing one was named when the files were gathered. */
export function texturesOf(model: ModelFiles, warn: Warn): (reference?: string) => Texture {
  return memoized(async (reference) => {
    const bytes = reference && companion(model, reference);
    return bytes ? decodeTexture(bytes, reference, warn) : undefined;
  });
}

/** A picture that cannot be read is a warning. One that is past the limit refuses the model. */
export async function decodeTexture(bytes: Uint8Array, name: string, warn: Warn): Texture {
  try {
    return await reduced(await decode(bytes));
  } catch (error) {
    const message = msg("The texture {name} cannot be used. {reason}", {
      name: quoted(name),
      reason: messageOf(error),
    });
    if (error instanceof PictureTooLarge) throw new UserError(message);
    warn(message);
  }
}

async function decode(bytes: Uint8Array): Promise<ImageBitmap> {
  if (String.fromCharCode(...bytes.subarray(1, 4)) === "KTX") {
    throw new UserError(msg("It is KTX2 (Basis Universal). Export it as PNG, JPEG or WebP."));
  }
  const tgaSize = sizeOfTga(bytes);
  checkPicture(bytes, tgaSize);
  const source = tgaSize ? (await import("./tga.ts")).readTga(bytes) : new Blob([bytes.slice()]);
  return createImageBitmap(source, AS_STORED).catch(() => {
    throw new UserError(msg("The browser cannot read it. Try PNG or JPEG."));
  });
}

async function reduced(image: ImageBitmap): Promise<ImageBitmap> {
  const scale = LARGEST_SIDE / Math.max(image.width, image.height);
  if (scale >= 1) return image;
  return createImageBitmap(image, {
    ...AS_STORED,
    resizeWidth: Math.ceil(image.width * scale),
    resizeHeight: Math.ceil(image.height * scale),
    resizeQuality: "high",
  }).finally(() => image.close());
}

import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import { bytesOfFile } from "../../base/limits.ts";

/** The longer side that a pasted picture is reduced to, in pixels. It is saved inside the scene. */
const LARGEST_SIDE = 1600;

interface EmbeddedImage {
  readonly source: string;
  readonly width: number;
  readonly height: number;
}

/** Decodes a picture and encodes it anew, so a scene holds only plain pixels of a modest size. */
export async function embedImage(image: Blob): Promise<EmbeddedImage> {
  (await import("../../core/files/picture-size.ts")).checkPicture(await bytesOfFile(image));
  const bitmap = await createImageBitmap(image).catch(() => {
    throw new UserError(msg("The browser cannot read this picture. Try PNG or JPEG."));
  });
  const scale = Math.min(LARGEST_SIDE / Math.max(bitmap.width, bitmap.height), 1);
  const [width, height] = [bitmap.width, bitmap.height].map((side) =>
    Math.max(Math.round(side * scale), 1),
  );
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  // A browser that cannot write WebP writes PNG instead.
  return { source: canvas.toDataURL("image/webp", 0.92), width, height };
}

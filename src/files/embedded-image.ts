import { imageDimensionsFromData } from "image-dimensions";

const LARGEST_SIDE = 4096;

/** Throws unless the picture is fit to decode. A few kilobytes can unpack to gigabytes of pixels. */
export function checkEmbeddedImage(source: string): void {
  const size = sizeInHeader(source);
  if (!size) throw new Error("A picture in this scene is damaged, so it is not shown.");
  if (Math.max(size.width, size.height) <= LARGEST_SIDE) return;
  throw new Error(
    `A picture in this scene has a side of more than ${LARGEST_SIDE} pixels, so it is not shown.`,
  );
}

function sizeInHeader(source: string): { width: number; height: number } | undefined {
  try {
    const binary = atob(source.slice(source.indexOf(",") + 1));
    const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
    return imageDimensionsFromData(bytes);
  } catch {
    return undefined;
  }
}

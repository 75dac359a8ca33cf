import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import type { OffscreenView } from "../../ui/offscreen-view.ts";
import { removeBackground } from "./matte.ts";

const TOO_LARGE = msg("This device cannot draw a picture that large. Choose a smaller size.");

/** A 2D canvas of the easel's size. Throws if the graphics device gave the easel less. */
export function sheetFor({ canvas }: OffscreenView): CanvasRenderingContext2D {
  const { width, height } = canvas;
  const gl = canvas.getContext("webgl2");
  const sheet = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d");
  const isWhole = gl && gl.drawingBufferWidth >= width && gl.drawingBufferHeight >= height;
  if (!sheet || !isWhole || gl.isContextLost()) throw new UserError(TOO_LARGE);
  return sheet;
}

export async function takePicture(easel: OffscreenView, isTransparent: boolean): Promise<Blob> {
  const sheet = sheetFor(easel);
  const { width, height } = sheet.canvas;
  const drawnOn = (background?: string): ImageData => {
    easel.draw(background);
    sheet.drawImage(easel.canvas, 0, 0);
    return sheet.getImageData(0, 0, width, height);
  };
  const picture = drawnOn(isTransparent ? "#000000" : undefined);
  if (isTransparent) removeBackground(picture.data, drawnOn("#ffffff").data);
  sheet.putImageData(picture, 0, 0);
  const png = await new Promise<Blob | null>((resolve) => sheet.canvas.toBlob(resolve));
  if (!png) throw new UserError(TOO_LARGE);
  return png;
}

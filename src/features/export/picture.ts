import { msg } from "../../../components/message.ts";
import { UserError } from "../../base/errors.ts";
import type { OffscreenView } from "../../ui/offscreen-view.ts";
import { removeBackground } from "./matte.ts";

const TOO_LARGE = msg("This device cannot draw a picture that large. Choose a smaller size.");

/** A 2D canvas of the view's size. Throws if the graphics device gave the view less. */
export function contextFor({ canvas }: OffscreenView): CanvasRenderingContext2D {
  const { width, height } = canvas;
  const gl = canvas.getContext("webgl2");
  const context2d = Object.assign(document.createElement("canvas"), { width, height }).getContext(
    "2d",
  );
  const isWhole = gl && gl.drawingBufferWidth >= width && gl.drawingBufferHeight >= height;
  if (!context2d || !isWhole || gl.isContextLost()) throw new UserError(TOO_LARGE);
  return context2d;
}

/** A device that runs out of memory draws nothing and throws nothing, so this checks for it. */
export function drawChecked(view: OffscreenView, background?: string): void {
  view.draw(background);
  const gl = view.canvas.getContext("webgl2") as WebGL2RenderingContext;
  const failures: number[] = [
    gl.OUT_OF_MEMORY,
    gl.INVALID_FRAMEBUFFER_OPERATION,
    gl.CONTEXT_LOST_WEBGL,
  ];
  for (let error = gl.getError(); error !== gl.NO_ERROR; error = gl.getError()) {
    if (failures.includes(error)) throw new UserError(TOO_LARGE);
  }
  if (gl.isContextLost()) throw new UserError(TOO_LARGE);
}

export function drawOnto(
  context2d: CanvasRenderingContext2D,
  view: OffscreenView,
  background?: string,
): void {
  drawChecked(view, background);
  context2d.drawImage(view.canvas, 0, 0);
}

export async function takePicture(view: OffscreenView, isTransparent: boolean): Promise<Blob> {
  const context2d = contextFor(view);
  const { width, height } = context2d.canvas;
  const drawnOn = (background?: string): ImageData => {
    drawOnto(context2d, view, background);
    return context2d.getImageData(0, 0, width, height);
  };
  const picture = drawnOn(isTransparent ? "#000000" : undefined);
  // The view is opaque, so this is a 2D canvas that got no memory.
  if (picture.data.at(-1) === 0) throw new UserError(TOO_LARGE);
  if (isTransparent) removeBackground(picture.data, drawnOn("#ffffff").data);
  context2d.putImageData(picture, 0, 0);
  const png = await new Promise<Blob | null>((resolve) => context2d.canvas.toBlob(resolve));
  if (!png) throw new UserError(TOO_LARGE);
  return png;
}

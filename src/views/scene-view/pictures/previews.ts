import { msg } from "../../../../components/message.ts";
import type { ModelSettings } from "../../../../components/settings.ts";
import { UserError } from "../../../base/errors.ts";
import { channels } from "../../../base/themes/theme.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import type { Preview } from "../../../ui/pictures.ts";
import { shapesOf } from "../shapes/lookup.ts";
import type { Shape } from "../shapes/shape.ts";
import { createView } from "../view.ts";
import type { PictureRenderer } from "./picture-renderer.ts";
import { frameModel, previewStyle } from "./preview-framing.ts";

/** Previews come in few sizes, so that zooming seldom draws new ones. */
const SIZES = [64, 128, 256, 512];
/** The pixels kept for all previews together. Those unused for the longest go first. */
const PIXEL_BUDGET = 4_000_000;

/** A canvas that WebGL was copied to pulls any that it is drawn on, an atlas too, to the GPU. */
function inMainMemory(source: CanvasRenderingContext2D): HTMLCanvasElement {
  const { width, height } = source.canvas;
  const copy = createPictureContext({ willReadFrequently: true });
  Object.assign(copy.canvas, { width, height });
  copy.putImageData(source.getImageData(0, 0, width, height), 0, 0);
  return copy.canvas;
}

/** Still pictures of tinted models, one for all the nodes that look alike. */
export class Previews {
  readonly #editor: Editor;
  readonly #kept = new Map<string, Preview>();
  readonly #view = createView();
  /** For each model, a number for keys. */
  readonly #ids = new WeakMap<readonly Shape[], number>();
  #lastId = 0;
  #pixels = 0;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  of(renderer: PictureRenderer, settings: ModelSettings, pixels: number): Preview {
    const { model, tint, tintStrength } = settings;
    const { world, theme, preferences } = this.#editor;
    const { convention } = world.document;
    const shapes = shapesOf(world, model);
    if (!this.#ids.has(shapes)) this.#ids.set(shapes, ++this.#lastId);
    const size = SIZES.find((size) => size >= pixels) ?? Math.max(...SIZES);
    const key = [
      this.#ids.get(shapes),
      convention.handedness,
      convention.up,
      tint,
      tintStrength,
      theme.colors.nodeWell,
      preferences.previewFov,
      preferences.previewSize,
      size,
    ].join();
    let preview = this.#kept.get(key);
    if (!preview) {
      const view = this.#view;
      const context = createPictureContext();
      context.canvas.width = context.canvas.height = view.width = view.height = size;
      view.background = channels(theme.colors.nodeWell);
      frameModel(view, shapes, preferences, convention);
      const { canvas } = renderer.drawModel(shapes, previewStyle(settings), view);
      context.drawImage(canvas, 0, canvas.height - size, size, size, 0, 0, size, size);
      preview = { key, canvas: inMainMemory(context) };
      this.#makeRoom(size * size);
    }
    // A map keeps its keys in the order that they were added.
    this.#kept.delete(key);
    this.#kept.set(key, preview);
    return preview;
  }

  clear(): void {
    this.#kept.clear();
    this.#pixels = 0;
  }

  #makeRoom(pixels: number): void {
    this.#pixels += pixels;
    for (const [key, { canvas }] of this.#kept) {
      if (this.#pixels <= PIXEL_BUDGET) return;
      this.#kept.delete(key);
      this.#pixels -= canvas.width * canvas.height;
    }
  }
}

function createPictureContext(
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const context = document.createElement("canvas").getContext("2d", settings);
  if (!context) {
    throw new UserError(msg("The browser gave no 2D canvas for a picture inside a node."));
  }
  return context;
}

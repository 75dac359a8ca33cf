import type { Shape } from "../shapes/shape.ts";
import { Constants, type Engine, ThinTexture } from "./babylon.ts";

type Paint = NonNullable<Shape["paint"]>;
export type TextureSource = ImageBitmap | Paint;

const PAINTED_SIZE = 1024;

/** Painting is slow, so all renderers share the results. */
const paintings = new WeakMap<Paint, HTMLCanvasElement>();

function painted(paint: Paint, size = PAINTED_SIZE): HTMLCanvasElement {
  const known = paintings.get(paint);
  if (known) return known;
  const canvas = Object.assign(document.createElement("canvas"), { width: size, height: size });
  // This keeps the canvas out of the GPU, where a reset would wipe it.
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser gave no 2D canvas to paint a model's texture on.");
  paint(context, size);
  paintings.set(paint, canvas);
  return canvas;
}

function paintWhite(context: CanvasRenderingContext2D, size: number): void {
  context.fillStyle = "#fff";
  context.fillRect(0, 0, size, size);
}

/** One texture for each image, for as long as something uses it. */
export class Textures {
  readonly #engine: Engine;
  readonly #entries = new Map<TextureSource, { texture: ThinTexture; users: number }>();
  /** Stands in for a missing image, so that one shader serves all shapes. */
  readonly #white: ThinTexture;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.#white = this.#upload(painted(paintWhite, 1));
  }

  acquire(source: TextureSource | undefined): ThinTexture {
    if (!source) return this.#white;
    const entry = this.#entries.get(source) ?? {
      texture: this.#upload(typeof source === "function" ? painted(source) : source),
      users: 0,
    };
    this.#entries.set(source, entry);
    entry.users++;
    return entry.texture;
  }

  release(source: TextureSource | undefined): void {
    const entry = source && this.#entries.get(source);
    if (!entry || --entry.users > 0) return;
    entry.texture.dispose();
    this.#entries.delete(source);
  }

  #upload(image: ImageBitmap | HTMLCanvasElement): ThinTexture {
    const sampling = Constants.TEXTURE_TRILINEAR_SAMPLINGMODE;
    const texture = this.#engine.createDynamicTexture(image.width, image.height, true, sampling);
    this.#engine.updateDynamicTexture(texture, image, false);
    return new ThinTexture(texture);
  }
}

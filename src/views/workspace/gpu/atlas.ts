import { CanvasSource } from "./pixi.ts";

/** A rectangle of the atlas, in pixels. */
export interface Sprite {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const FONT_FAMILY = "Roboto, system-ui, sans-serif";

const FIRST_SIZE = 1024;
const LARGEST_SIZE = 4096;
/** Keeps one sprite's filtering from picking up its neighbour. */
const GUTTER = 1;
const NOTHING: Sprite = { x: 0, y: 0, width: 0, height: 0 };

/**
 * Text and icons, drawn by the browser at the very size they are shown. That makes them crisp at
 * any zoom and pixel ratio, in any script. Only what is on screen is ever in it.
 */
export class Atlas {
  readonly source: CanvasSource;
  readonly context: CanvasRenderingContext2D;
  /** A sprite did not fit, so the picture has a hole and must be painted again. */
  overflowed = false;
  readonly #sprites = new Map<string, Sprite>();
  #shelf = { x: 0, y: 0, height: 0 };
  #changed = false;

  constructor() {
    const canvas = document.createElement("canvas");
    canvas.width = canvas.height = FIRST_SIZE;
    this.context = canvas.getContext("2d", {
      willReadFrequently: true,
    }) as CanvasRenderingContext2D;
    this.source = new CanvasSource({ resource: canvas, autoGarbageCollect: false });
  }

  find(key: string): Sprite | undefined {
    return this.#sprites.get(key);
  }

  /** `draw` gets a white pen, with the origin at the sprite's corner. */
  add(
    key: string,
    width: number,
    height: number,
    draw: (context: CanvasRenderingContext2D) => void,
  ): Sprite {
    const { context } = this;
    const size = context.canvas.width;
    if (this.#shelf.x + width > size) {
      this.#shelf = { x: 0, y: this.#shelf.y + this.#shelf.height + GUTTER, height: 0 };
    }
    const shelf = this.#shelf;
    if (width > size || shelf.y + height > size) {
      this.overflowed = true;
      return NOTHING;
    }
    const sprite = { x: shelf.x, y: shelf.y, width, height };
    shelf.x += width + GUTTER;
    shelf.height = Math.max(shelf.height, height);
    context.save();
    context.translate(sprite.x, sprite.y);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    context.fillStyle = context.strokeStyle = "#fff";
    draw(context);
    context.restore();
    this.#sprites.set(key, sprite);
    this.#changed = true;
    return sprite;
  }

  clear(): void {
    const { width, height } = this.context.canvas;
    this.context.clearRect(0, 0, width, height);
    this.#sprites.clear();
    this.#shelf = { x: 0, y: 0, height: 0 };
    this.overflowed = false;
  }

  /** Empties it at twice the size. False if it is as large as it gets. */
  grow(): boolean {
    const size = 2 * this.context.canvas.width;
    if (size > LARGEST_SIZE) return false;
    this.source.resize(size, size);
    this.clear();
    return true;
  }

  upload(): void {
    if (this.#changed) this.source.update();
    this.#changed = false;
  }
}

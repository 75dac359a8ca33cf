import { mat4 } from "gl-matrix";
import { msg } from "../../../../components/message.ts";
import { UserError } from "../../../base/errors.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { Compositor } from "../drawing/compositor.ts";
import { type ModelLook, Models } from "../drawing/models.ts";
import { News } from "../drawing/news.ts";
import { Stage } from "../drawing/stage.ts";
import type { Shape } from "../shapes/shape.ts";
import type { View } from "../view.ts";

export const NO_GRAPHICS = msg("3D graphics are unavailable");

/** The canvas grows in steps of this many pixels, so that zooming seldom makes new targets. */
const CANVAS_STEP = 256;
const IDENTITY = Float64Array.from(mat4.create());

/** Draws models, and nothing else, in a corner of a hidden canvas and copies them out. */
export class Studio {
  readonly #editor: Editor;
  readonly #stage: Stage;
  readonly #compositor: Compositor;
  readonly #scene: Models;
  readonly #sitter: Models;
  readonly #news = new News();
  #sceneRevision = 0;

  constructor(canvas: HTMLCanvasElement, editor: Editor) {
    this.#editor = editor;
    this.#stage = new Stage(canvas);
    this.#compositor = new Compositor(this.#stage);
    this.#scene = new Models(this.#stage);
    this.#sitter = new Models(this.#stage);
  }

  get isLost(): boolean {
    return this.#stage.gl.isContextLost();
  }

  /** Catches up with the world. The result moves only when its models look different. */
  followScene(): number {
    const { world } = this.#editor;
    const { edited, moved } = this.#news.read(world);
    if (edited) this.#scene.gather(world);
    if (moved && this.#scene.pose(world.arena.values)) this.#sceneRevision++;
    return this.#sceneRevision;
  }

  drawScene(view: View, onto: CanvasRenderingContext2D): void {
    this.#draw(this.#scene, view, onto);
  }

  /** One model by itself, at the origin. */
  drawModel(
    shapes: readonly Shape[],
    look: ModelLook,
    view: View,
    onto: CanvasRenderingContext2D,
  ): void {
    this.#sitter.clear();
    this.#sitter.add(shapes, 0, look);
    this.#sitter.pose(IDENTITY);
    this.#draw(this.#sitter, view, onto);
  }

  /** Frees all shapes. Those that are still needed come back when they are next drawn. */
  empty(): void {
    for (const models of [this.#scene, this.#sitter]) {
      models.clear();
      models.pose(IDENTITY);
    }
    this.#news.forget();
    this.#sceneRevision++;
  }

  dispose(): void {
    this.#stage.dispose();
  }

  #draw({ opaque, translucent }: Models, view: View, onto: CanvasRenderingContext2D): void {
    const { canvas, uniforms } = this.#stage;
    const { theme, preferences } = this.#editor;
    const { width, height } = view;
    if (canvas.width < width) canvas.width = CANVAS_STEP * Math.ceil(width / CANVAS_STEP);
    if (canvas.height < height) canvas.height = CANVAS_STEP * Math.ceil(height / CANVAS_STEP);
    uniforms.setLook(theme, preferences);
    const contents = { opaque: opaque.batches, translucent: translucent.batches };
    this.#compositor.draw(view, contents, preferences);
    onto.drawImage(canvas, 0, canvas.height - height, width, height, 0, 0, width, height);
  }
}

export function createPictureContext(
  settings?: CanvasRenderingContext2DSettings,
): CanvasRenderingContext2D {
  const context = document.createElement("canvas").getContext("2d", settings);
  if (!context) {
    throw new UserError(msg("The browser gave no 2D canvas for a picture inside a node."));
  }
  return context;
}

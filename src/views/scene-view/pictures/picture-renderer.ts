import { mat4 } from "gl-matrix";
import { msg } from "../../../../components/message.ts";
import { DEFAULT_LAYERS } from "../../../../components/view.ts";
import { createWorld } from "../../../../components/world.ts";
import type { Theme } from "../../../base/themes/theme.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import type { DrawnPicture } from "../../../ui/pictures.ts";
import { Drawables } from "../appearances/all.ts";
import { drawAll } from "../drawing/batch.ts";
import { Compositor, type Contents } from "../drawing/compositor.ts";
import { GpuContext } from "../drawing/gpu-context.ts";
import { type ModelStyle, Models } from "../drawing/models.ts";
import { Pass } from "../drawing/uniforms.ts";
import { WorldChanges } from "../drawing/world-changes.ts";
import type { Marks } from "../figures/marks.ts";
import { LABEL_SIZE, Labels } from "../labels/labels.ts";
import type { Shape } from "../shapes/shape.ts";
import type { View } from "../view.ts";
import { isInPicture } from "./screen-optics.ts";
import { screenTheme } from "./screen-theme.ts";

export const NO_GRAPHICS = msg("3D graphics are unavailable");

/** The canvas grows in steps of this many pixels, so that zooming seldom makes new targets. */
const CANVAS_STEP = 256;
const IDENTITY = Float64Array.from(mat4.create());

/** Draws the pictures of Screens and previews in a corner of a hidden canvas. */
export class PictureRenderer {
  readonly #editor: Editor;
  readonly #gpu: GpuContext;
  readonly #compositor: Compositor;
  readonly #scene: Drawables;
  readonly #preview: Models;
  readonly #labels: Labels;
  readonly #changes = new WorldChanges();
  #sceneRevision = 0;

  constructor(canvas: HTMLCanvasElement, editor: Editor) {
    this.#editor = editor;
    this.#gpu = new GpuContext(canvas);
    this.#compositor = new Compositor(this.#gpu);
    this.#scene = new Drawables(this.#gpu, "screen");
    this.#preview = new Models(this.#gpu);
    this.#labels = new Labels(this.#gpu);
  }

  get isLost(): boolean {
    return this.#gpu.gl.isContextLost();
  }

  /** Catches up with the world. The result moves only when its things look different. */
  followScene(): number {
    const { world } = this.#editor;
    const { edited, moved } = this.#changes.read(world);
    if (edited) this.#scene.gather(world);
    if (moved && this.#scene.pose(world)) this.#sceneRevision++;
    return this.#sceneRevision;
  }

  drawScene(view: View, interpolatesAffinely: boolean, textSize: number): DrawnPicture {
    const opaque = this.#scene.batches("opaque", DEFAULT_LAYERS);
    const translucent = this.#scene.batches("translucent", DEFAULT_LAYERS);
    let marks: Marks | null = null;
    const guides = (): void => {
      drawAll(this.#scene.batches("guides", DEFAULT_LAYERS));
      marks = this.#scene.drawMarks(view);
    };
    const { uniforms } = this.#gpu;
    uniforms.interpolatesAffinely = interpolatesAffinely;
    const theme = screenTheme(this.#editor.theme);
    const picture = this.#draw({ opaque, guides, translucent }, view, theme);
    uniforms.interpolatesAffinely = false;
    if (marks) this.#writeLabels(view, marks, theme, textSize);
    return picture;
  }

  /** The depth buffer in greys, which only opaque surfaces write to. */
  drawDepth(view: View, isReversed: boolean): DrawnPicture {
    const opaque = this.#scene.batches("opaque", DEFAULT_LAYERS);
    const { uniforms } = this.#gpu;
    view.background = isReversed ? [0, 0, 0] : [1, 1, 1];
    uniforms.reversesDepth = isReversed;
    uniforms.pass = Pass.Depth;
    const picture = this.#draw({ opaque, translucent: [] }, view);
    uniforms.pass = Pass.Color;
    return picture;
  }

  /** One model by itself, at the origin. */
  drawModel(shapes: readonly Shape[], style: ModelStyle, view: View): DrawnPicture {
    this.#preview.clear();
    this.#preview.add(shapes, 0, style);
    this.#preview.pose(IDENTITY);
    const { opaque, translucent } = this.#preview;
    return this.#draw({ opaque: opaque.batches, translucent: translucent.batches }, view);
  }

  /** Frees all shapes. Those that are still needed come back when they are next drawn. */
  empty(): void {
    const nothing = createWorld();
    this.#scene.gather(nothing);
    this.#scene.pose(nothing);
    this.#preview.clear();
    this.#preview.pose(IDENTITY);
    this.#changes.forget();
    this.#sceneRevision++;
  }

  dispose(): void {
    this.#gpu.dispose();
  }

  #writeLabels(view: View, { labels, strokes }: Marks, theme: Theme, textSize: number): void {
    const seen = labels.filter(({ at }) => isInPicture(view, at));
    const scale = textSize / LABEL_SIZE / view.pixelRatio;
    this.#labels.draw(view, { labels: seen, strokes }, theme, scale);
  }

  #draw(contents: Contents, view: View, theme = this.#editor.theme): DrawnPicture {
    const { canvas, uniforms } = this.#gpu;
    const { preferences } = this.#editor;
    const { width, height } = view;
    if (canvas.width < width) canvas.width = CANVAS_STEP * Math.ceil(width / CANVAS_STEP);
    if (canvas.height < height) canvas.height = CANVAS_STEP * Math.ceil(height / CANVAS_STEP);
    uniforms.setStyle(theme, preferences);
    this.#compositor.draw(view, contents, preferences);
    return { canvas, width, height };
  }
}

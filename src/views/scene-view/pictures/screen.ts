import { dequal } from "dequal/lite";
import { mat4 } from "gl-matrix";
import { type Message, verbatim } from "../../../../components/message.ts";
import { channels } from "../../../base/themes/theme.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { ChangeDetector } from "../../../ui/change-detector.ts";
import type { LivePicture } from "../../../ui/pictures.ts";
import { WorldChanges } from "../drawing/world-changes.ts";
import { createView } from "../view.ts";
import { createPictureContext, NO_GRAPHICS, type PictureRenderer } from "./picture-renderer.ts";
import { type ScreenOptics, screenOptics } from "./screen-optics.ts";

/** A larger picture is drawn at this size and stretched. */
const LONGEST_SIDE = 2048;

export class LiveScreen implements LivePicture {
  problem: Message | null = null;
  readonly #context = createPictureContext();
  readonly #view = createView();
  readonly #changes = new WorldChanges();
  #optics: ScreenOptics | Message = verbatim("");
  readonly #drawn = new ChangeDetector();

  constructor(
    readonly editor: Editor,
    readonly node: number,
    readonly findRenderer: () => PictureRenderer | null,
  ) {}

  get canvas(): HTMLCanvasElement {
    return this.#context.canvas;
  }

  update(width: number, height: number): boolean {
    const { world, theme, preferences } = this.editor;
    if (this.#changes.read(world).moved) {
      const optics = screenOptics(world, this.node);
      if (!dequal(optics, this.#optics)) this.#optics = optics;
    }
    const optics = this.#optics;
    if ("text" in optics) return this.#fail(optics);
    const renderer = this.findRenderer();
    if (!renderer) return this.#fail(NO_GRAPHICS);
    this.problem = null;

    const style = [theme, preferences, world.document.lightFollowsCamera];
    const sources = [renderer, renderer.followScene(), optics, width, height, ...style];
    if (!this.#drawn.update(sources)) return false;
    this.#resize(width, height);
    this.#draw(renderer, optics);
    return true;
  }

  #fail(problem: Message): false {
    this.problem = problem;
    return false;
  }

  #resize(width: number, height: number): void {
    const { canvas } = this;
    const view = this.#view;
    const shrink = Math.min(LONGEST_SIDE / Math.max(width, height), 1);
    view.width = Math.max(Math.round(width * shrink), 1);
    view.height = Math.max(Math.round(height * shrink), 1);
    if (canvas.width !== view.width) canvas.width = view.width;
    if (canvas.height !== view.height) canvas.height = view.height;
  }

  #draw(renderer: PictureRenderer, { viewFromWorld, clipFromView, corners }: ScreenOptics): void {
    const { world, theme } = this.editor;
    const context = this.#context;
    const view = this.#view;
    mat4.copy(view.viewFromWorld, viewFromWorld);
    mat4.copy(view.clipFromView, clipFromView);
    view.background = channels(theme.colors.screenBackground);
    view.lightFollowsCamera = world.document.lightFollowsCamera;

    context.fillStyle = theme.colors.nodeWell;
    context.fillRect(0, 0, view.width, view.height);
    context.save();
    context.beginPath();
    for (const [x, y] of corners) {
      context.lineTo(((1 + x) * view.width) / 2, ((1 - y) * view.height) / 2);
    }
    context.clip();
    renderer.drawScene(view, context);
    context.restore();
  }
}

import { dequal } from "dequal/lite";
import { mat4 } from "gl-matrix";
import { type Message, verbatim } from "../../../../components/message.ts";
import type { ScreenSettings } from "../../../../components/settings.ts";
import { settingsOf } from "../../../../systems/nodes/settings.ts";
import { channels } from "../../../base/themes/theme.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { ChangeDetector } from "../../../ui/change-detector.ts";
import type { DrawnPicture, LivePicture } from "../../../ui/pictures.ts";
import { typesetRevision } from "../../../ui/typeset/index.ts";
import { WorldChanges } from "../drawing/world-changes.ts";
import { uprightFromScene } from "../upright.ts";
import { createView } from "../view.ts";
import { NO_GRAPHICS, type PictureRenderer } from "./picture-renderer.ts";
import { type ScreenOptics, screenOptics } from "./screen-optics.ts";

/** A larger picture is drawn at this size and stretched. */
const LONGEST_SIDE = 2048;
/** The size of text on a Screen node, in the units of its width. */
const NODE_TEXT = 11;
/** Labels are italic and coloured, so they need to be larger than the text around the picture. */
const LABEL_GROWTH = 1.25;
/** Labels shrink in a picture that has no room for so many lines of text. */
const LEAST_LINES = 12;
/** With larger text than this, lines thicken too. */
const TEXT_OF_USUAL_LINES = 17;

export class LiveScreen implements LivePicture {
  problem: Message | null = null;
  readonly #view = createView();
  readonly #changes = new WorldChanges();
  #optics: ScreenOptics | Message = verbatim("");
  readonly #drawn = new ChangeDetector();

  constructor(
    readonly editor: Editor,
    readonly node: number,
    readonly findRenderer: () => PictureRenderer | null,
  ) {}

  update(width: number, height: number, textSize?: number): DrawnPicture | null {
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

    const settings = settingsOf(world, this.node, "screen");
    const { lightFollowsCamera } = world.document;
    const style = [theme, preferences, settings, lightFollowsCamera, textSize, typesetRevision()];
    const sources = [renderer, renderer.followScene(), optics, width, height, ...style];
    if (!this.#drawn.update(sources)) return null;
    this.#resize(width, height);
    const share = textSize ? textSize / width : NODE_TEXT / settings.width;
    const size = Math.min(share * this.#view.width, this.#view.height / LEAST_LINES);
    return this.#draw(renderer, optics, settings, size);
  }

  #fail(problem: Message): null {
    this.problem = problem;
    return null;
  }

  #resize(width: number, height: number): void {
    const view = this.#view;
    const shrink = Math.min(LONGEST_SIDE / Math.max(width, height), 1);
    view.width = Math.max(Math.round(width * shrink), 1);
    view.height = Math.max(Math.round(height * shrink), 1);
  }

  #draw(
    renderer: PictureRenderer,
    { viewFromWorld, clipFromView, corners, isReversed }: ScreenOptics,
    { showDepth, affineInterpolation }: ScreenSettings,
    textSize: number,
  ): DrawnPicture {
    const { world, theme } = this.editor;
    const view = this.#view;
    mat4.copy(view.viewFromWorld, viewFromWorld);
    mat4.copy(view.clipFromView, clipFromView);
    view.background = channels(theme.colors.screenBackground);
    mat4.copy(view.uprightFromFrame, uprightFromScene(world.document.convention));
    view.lightFollowsCamera = world.document.lightFollowsCamera;
    view.viewport = { corners, outside: channels(theme.colors.nodeWell) };
    view.pixelRatio = Math.max(textSize / TEXT_OF_USUAL_LINES, 1);
    return showDepth
      ? renderer.drawDepth(view, isReversed)
      : renderer.drawScene(view, affineInterpolation, LABEL_GROWTH * textSize);
  }
}

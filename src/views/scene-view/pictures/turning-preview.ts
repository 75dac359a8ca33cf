import type { Message } from "../../../../components/message.ts";
import type { ModelSettings } from "../../../../components/settings.ts";
import { channels } from "../../../base/themes/theme.ts";
import type { Editor } from "../../../core/editing/editor.ts";
import { ChangeDetector } from "../../../ui/change-detector.ts";
import type { DrawnPicture, LivePicture } from "../../../ui/pictures.ts";
import { shapesOf } from "../shapes/lookup.ts";
import { createView } from "../view.ts";
import { NO_GRAPHICS, type PictureRenderer } from "./picture-renderer.ts";
import { frameModel, previewStyle } from "./preview-framing.ts";

/** A larger picture is drawn at this size and stretched. */
const LARGEST = 512;

/** A model that turns about its upright axis. `turn` gives the angle, which all previews share. */
export class TurningPreview implements LivePicture {
  problem: Message | null = null;
  readonly #view = createView();
  readonly #drawn = new ChangeDetector();

  constructor(
    readonly editor: Editor,
    readonly settings: ModelSettings,
    readonly findRenderer: () => PictureRenderer | null,
    readonly turn: () => number,
  ) {}

  update(width: number): DrawnPicture | null {
    const renderer = this.findRenderer();
    this.problem = renderer ? null : NO_GRAPHICS;
    const { world, theme, preferences } = this.editor;
    const { convention } = world.document;
    const shapes = shapesOf(world, this.settings.model);
    const size = Math.min(Math.max(width, 1), LARGEST);
    const sources = [renderer, shapes, convention, size, theme, preferences, this.turn()];
    if (!renderer || !this.#drawn.update(sources)) return null;

    const view = this.#view;
    view.width = view.height = size;
    view.background = channels(theme.colors.nodeWell);
    frameModel(view, shapes, preferences, convention, this.turn());
    return renderer.drawModel(shapes, previewStyle(this.settings), view);
  }
}

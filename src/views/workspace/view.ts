import type { Rect } from "../../../components/layout.ts";
import type { Message } from "../../../components/message.ts";
import { shownArea } from "../../../systems/graph/levels.ts";
import { measureMathsWith } from "../../../systems/layout/remeasure.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import type { Subject } from "../../ui/offscreen-view.ts";
import type { Pictures } from "../../ui/pictures.ts";
import { printCount } from "../../ui/printing.ts";
import { formulaOf, typesetRevision } from "../../ui/typeset/index.ts";
import { paletteOf } from "./drawing/colors.ts";
import { LiveParts } from "./drawing/live.ts";
import { paintWorkspace } from "./drawing/paint.ts";
import { Painter } from "./drawing/painter.ts";
import type { Feedback } from "./feedback.ts";
import { onFontArrival } from "./fonts.ts";
import { Images } from "./gpu/images.ts";
import { LivePictures } from "./gpu/live-pictures.ts";
import { Surface } from "./gpu/surface.ts";

const FONTS = ["400 1em Roboto", "500 1em Roboto"];

/** What a picture of the workspace shows, and how finely. */
export interface Framing {
  readonly area: Rect;
  readonly zoom: number;
  readonly pixelRatio: number;
}

/** Keeps the canvas in step with the world, doing the least that a change calls for. */
export class WorkspaceView {
  readonly #surface: Surface;
  readonly #painter: Painter;
  readonly #live: LiveParts;
  readonly #images: Images;
  readonly #livePictures: LivePictures;
  readonly #painted = new ChangeDetector();
  readonly #typeset = new ChangeDetector();
  #valuesShown = -1;
  readonly #lifetime = new AbortController();

  constructor(
    canvas: HTMLCanvasElement,
    readonly subject: Subject,
    readonly viewport: Framing,
    readonly pictures: Pictures,
    warn: (text: Message) => void = () => {},
  ) {
    this.#images = new Images(warn);
    this.#surface = new Surface(canvas);
    this.#livePictures = new LivePictures(this.#surface);
    this.#painter = new Painter(this.#surface);
    this.#live = new LiveParts(this.#painter);
    canvas.addEventListener("webglcontextrestored", () => this.#discard());
    onFontArrival(() => this.#discard(), this.#lifetime.signal);
  }

  async start(): Promise<void> {
    await Promise.allSettled(FONTS.map((font) => document.fonts.load(font)));
    await this.#surface.start();
  }

  /** Returns whether it drew. The world must be evaluated and laid out. */
  draw(feedback: Feedback): boolean {
    const { world, theme } = this.subject;
    const { area, zoom, pixelRatio } = this.viewport;
    if (area.width === 0 || area.height === 0) return false;
    if (this.#typeset.update([world, typesetRevision()])) measureMathsWith(world, formulaOf);
    const pixels = (units: number): number => Math.round(units * zoom * pixelRatio);
    const resized = this.#surface.resize(pixels(area.width), pixels(area.height));
    const hasNewSources = this.#painted.update(this.#sources(feedback));
    const hasNewValues = world.revisions.values !== this.#valuesShown;
    this.#valuesShown = world.revisions.values;

    const isStale = resized || hasNewSources;
    const hasNewPictures = !isStale && this.#livePictures.refresh();
    const needsRepaint =
      isStale || this.#livePictures.needRepaint || (hasNewValues && this.#live.needsRepaint(world));
    if (needsRepaint) {
      this.#paint(feedback);
    } else {
      const hasNewNumbers = hasNewValues && this.#live.refresh(world);
      const hasNewLayers = this.#live.refreshLayers();
      if (!hasNewNumbers && !hasNewPictures && !hasNewLayers) return false;
      if (hasNewLayers && this.#painter.atlas.overflowed) this.#paint(feedback);
      else this.#painter.atlas.upload();
    }
    this.#surface.draw(theme.colors.workspace);
    return true;
  }

  /** Resolves when the pasted pictures that the last drawing asked for can be drawn. */
  get picturesLoaded(): Promise<unknown> {
    return this.#images.loaded;
  }

  dispose(): void {
    this.#lifetime.abort();
    this.#surface.dispose();
  }

  /** All that the picture is painted from, apart from the numbers in it. */
  #sources(feedback: Feedback): unknown[] {
    const { world, theme, preferences } = this.subject;
    const { imports, views } = world.document;
    return [
      world,
      theme,
      preferences,
      feedback,
      shownArea(world),
      world.revisions.copies,
      imports,
      // A sequence that is a view's reference frame carries a badge.
      views.map(({ referenceFrame }) => referenceFrame).join(),
      world.tracking.result?.request,
      world.layout.revision,
      typesetRevision(),
      world.revisions.selection,
      this.viewport.pixelRatio,
      this.#images.revision,
      this.pictures.revision,
      printCount(),
    ];
  }

  #paint(feedback: Feedback): void {
    const { world, theme, preferences } = this.subject;
    const { area, zoom, pixelRatio } = this.viewport;
    const [painter, live, palette] = [this.#painter, this.#live, paletteOf(theme)];
    const attempt = (): boolean => {
      painter.begin(area, zoom * pixelRatio);
      live.clear();
      paintWorkspace({
        world,
        preferences,
        feedback,
        painter,
        live,
        images: this.#images,
        pictures: this.pictures,
        livePictures: this.#livePictures,
        palette,
        zoom,
      });
      return !painter.atlas.overflowed;
    };
    if (!attempt()) {
      // First drop what has scrolled out of view, and only then ask for more room.
      painter.atlas.clear();
      while (!attempt() && painter.atlas.grow());
    }
    painter.atlas.upload();
    this.#surface.upload();
    this.#images.sweep();
    this.#livePictures.sweep();
  }

  #discard(): void {
    this.#painter.atlas.clear();
    this.#livePictures.restart();
    this.#painted.forget();
  }
}

/** The stage on a 2D canvas, for a video. */

import type { Rect } from "../../../components/layout.ts";
import type { Card } from "../../../components/stage.ts";
import type { Caption } from "../../../components/stops.ts";
import { Editor } from "../../core/editing/editor.ts";
import type { Subject } from "../../ui/offscreen-view.ts";
import type { LivePicture, Pictures } from "../../ui/pictures.ts";
import { giveUpContext } from "../../views/scene-view/drawing/device.ts";
import type { OffscreenSceneView } from "../../views/scene-view/offscreen.ts";
import { createPictures } from "../../views/scene-view/pictures/pictures.ts";
import { cardContent, drawPlot, type PictureContent, shownCards } from "../cards/index.ts";
import { Framing } from "./framing.ts";
import { type CardFlow, type CardSet, type Flow, layOutStage, type StageLayout } from "./layout.ts";
import { type Block, paintedCard, textBlock } from "./painted-card.ts";
import { screenAspect } from "./screens.ts";

/** Where a film is. */
export interface Cue {
  /** The index of its stop, or -1. */
  readonly stop: number;
  readonly isGliding: boolean;
}

export class PaintedStage {
  readonly #framing = new Framing();
  readonly #pictures: Pictures;
  readonly #screens = new Map<number, { picture: LivePicture; copy: HTMLCanvasElement }>();
  #pictureCanvas: HTMLCanvasElement | undefined;
  #laidOut: { stop: number; layout: StageLayout } | undefined;

  /** `drawScene` draws `view`, and fails if the device could not. */
  constructor(
    readonly subject: Subject,
    readonly context: CanvasRenderingContext2D,
    readonly view: OffscreenSceneView,
    readonly drawScene: () => void,
  ) {
    this.#pictures = createPictures(Object.assign(new Editor(), subject));
  }

  paint({ stop: index, isGliding }: Cue): void {
    const { subject, context, view } = this;
    const stop = subject.world.document.stops[index];
    const cards = shownCards(subject.world, stop);
    const cardsOf = (set: CardSet): Card[] =>
      cards.filter(({ place }) => set === "all" || place === set);
    if (this.#laidOut?.stop !== index)
      this.#laidOut = { stop: index, layout: this.#layOut(cardsOf) };
    const { layout } = this.#laidOut;
    const { scene, caption, over } = layout;
    this.#framing.follow(subject, index, isGliding);
    view.stage(scene, this.#framing.stagingFor(layout));
    this.drawScene();
    context.fillStyle = subject.theme.colors.surface;
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    const { x, y, width, height } = scene;
    context.drawImage(
      view.canvas,
      0,
      view.canvas.height - height,
      width,
      height,
      x,
      y,
      width,
      height,
    );
    if (stop) this.#centre(this.#caption(stop, caption), caption);
    this.#centre(this.#cards(cardsOf(over ? "beside" : "all"), layout.cards), layout.cards);
    if (over) this.#centre(this.#cards(cardsOf("over"), over), over);
  }

  dispose(): void {
    if (this.#pictureCanvas) giveUpContext(this.#pictureCanvas);
  }

  #layOut(cardsOf: (set: CardSet) => Card[]): StageLayout {
    const { stops } = this.subject.world.document;
    return layOutStage(this.context.canvas, {
      hasBar: false,
      hasWorkspace: false,
      beside: cardsOf("beside").length,
      over: cardsOf("over").length,
      screenAspect: (set) => screenAspect(this.subject.world, cardsOf(set)),
      captionHeight: (flow) =>
        Math.max(0, ...stops.map((stop) => this.#caption(stop, flow).height)),
      cardsHeight: (set, flow) => this.#cards(cardsOf(set), flow).height,
    });
  }

  /** Nobody can scroll a video, so what does not fit shrinks. */
  #centre(block: Block, { x, y, width, height }: Rect): void {
    const { context } = this;
    if (block.height === 0) return;
    const scale = Math.min(height / block.height, 1);
    context.save();
    context.translate(x + (width * (1 - scale)) / 2, y + (height - scale * block.height) / 2);
    context.scale(scale, scale);
    block.paint(context, 0, 0);
    context.restore();
  }

  #caption({ caption, maths }: Caption, { width, font }: Flow): Block {
    const color = this.subject.theme.colors.text;
    const text = textBlock(caption, width - 1.6 * font, { size: font, color, align: 0.5, maths });
    return {
      height: text.height && text.height + 0.8 * font,
      paint: (context, x, y) => text.paint(context, x + 0.8 * font, y + 0.4 * font),
    };
  }

  /** Each card goes into the column that is shortest so far. */
  #cards(cards: readonly Card[], { width, font, columns, pictureHeight }: CardFlow): Block {
    const { world, theme } = this.subject;
    const gap = font / 2;
    const pitch = (width - gap) / columns;
    const paintPicture = (content: PictureContent, rect: Rect): void =>
      content.type === "plot"
        ? drawPlot(this.context, world, content.node, rect, theme, font)
        : this.#paintScreen(content.node, rect, font);
    const style = { colors: theme.colors, font, pictureHeight, paintPicture };
    const bottoms = new Array<number>(columns).fill(gap);
    const placed = cards.flatMap((card) => {
      const content = cardContent(world, card);
      if (!content) return [];
      const block = paintedCard(content, pitch - gap, style);
      const top = Math.min(...bottoms);
      const column = bottoms.indexOf(top);
      bottoms[column] += block.height + gap;
      return { block, left: gap + column * pitch, top };
    });
    return {
      height: placed.length && Math.max(...bottoms),
      paint(context, x, y) {
        for (const { block, left, top } of placed) block.paint(context, x + left, y + top);
      },
    };
  }

  #paintScreen(node: number, rect: Rect, font: number): void {
    const { picture, copy } = this.#screens.get(node) ?? {
      picture: this.#pictures.screen(node),
      copy: document.createElement("canvas"),
    };
    this.#screens.set(node, { picture, copy });
    const drawn = picture.update(Math.round(rect.width), Math.round(rect.height), font);
    if (drawn) {
      const { canvas, width, height } = drawn;
      this.#pictureCanvas = canvas;
      Object.assign(copy, { width, height });
      copy.getContext("2d")?.drawImage(canvas, 0, height - canvas.height);
    }
    if (!picture.problem) this.context.drawImage(copy, rect.x, rect.y, rect.width, rect.height);
  }
}

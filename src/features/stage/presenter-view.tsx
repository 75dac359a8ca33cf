import { render } from "preact";
import type { Page } from "../../shell/page.ts";
import { windowOf } from "../../ui/browser-windows.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import { shownCards } from "../cards/index.ts";
import { Captions, type Presenting } from "../presenting/index.ts";
import { CardList } from "./card-list.ts";
import { part } from "./elements.ts";

const MIRROR_WIDTH = 800;

/** What the laptop shows while the stage is on a projector: its picture, caption and cards. */
export class PresenterView {
  readonly #element = Object.assign(document.createElement("section"), {
    className: "presenter-view",
  });
  readonly #mirror = document.createElement("canvas");
  readonly #caption: HTMLElement;
  readonly #cards: HTMLElement;
  readonly #list: CardList;
  readonly #shown = new ChangeDetector();
  readonly #closing = new AbortController();

  constructor(
    readonly page: Page,
    readonly presenting: Presenting,
  ) {
    const frame = part(this.#element, "");
    const side = part(this.#element, "");
    this.#caption = part(side, "");
    this.#cards = part(side, "stage-list");
    this.#cards.dataset.controls = "";
    this.#list = new CardList(page);
    frame.append(this.#mirror);
    page.dock.host.after(this.#element);
    const canvas = page.sceneView.canvas as HTMLCanvasElement;
    const shown = (): DOMRect => canvas.getBoundingClientRect();
    presenting.ink.attach(frame, windowOf(canvas), shown, this.#closing.signal);
  }

  frame(): void {
    const { editor } = this.page;
    const { presenter } = this.presenting;
    const { world } = editor;
    if (this.#shown.update([world, world.revisions.authored, presenter.current])) {
      const cards = shownCards(world, world.document.stops[presenter.current]);
      this.#list.keep(cards);
      this.#list.fill(this.#cards, cards);
      render(<Captions editor={editor} presenter={presenter} />, this.#caption);
    }
    this.#list.frame();
  }

  /** Call right after the Scene View has drawn, while its canvas still holds the picture. */
  copyPicture(): void {
    const { canvas } = this.page.sceneView;
    if (!canvas?.width || !canvas.height) return;
    const [width, height] = [
      MIRROR_WIDTH,
      Math.ceil((MIRROR_WIDTH * canvas.height) / canvas.width),
    ];
    const mirror = this.#mirror;
    if (mirror.width !== width || mirror.height !== height)
      Object.assign(mirror, { width, height });
    mirror.getContext("2d")?.drawImage(canvas, 0, 0, width, height);
  }

  dispose(): void {
    this.#closing.abort();
    this.#list.keep([]);
    render(null, this.#caption);
    this.#element.remove();
  }
}

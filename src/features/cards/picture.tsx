/** The cards of Screens and Plots. */

import "./picture.css";
import { createRef, type JSX } from "preact";
import type { World } from "../../../components/world.ts";
import { plotState } from "../../../systems/plots/content.ts";
import { t, translate } from "../../base/language/translate.ts";
import type { CardContent, PictureContent } from "../../core/cards/content-types.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import type { LivePicture } from "../../ui/pictures.ts";
import type { CardContext } from "./context.ts";
import { drawPlot } from "./plot.ts";
import { Heading, spoken } from "./texts.tsx";

/** A canvas, the size that it needs in device pixels, and how many of those make a CSS pixel. */
interface RenderTarget {
  readonly canvas: HTMLCanvasElement;
  readonly width: number;
  readonly height: number;
  readonly ratio: number;
}

/** A card's canvas, which is drawn again only when its picture or its size has changed. */
export class LiveCanvas {
  readonly canvas = createRef<HTMLCanvasElement>();
  /** Says why a Screen has no picture. */
  readonly message = createRef<HTMLParagraphElement>();
  #screen: { world: World; node: number; canvas: HTMLElement; picture: LivePicture } | null = null;
  readonly #plot = new ChangeDetector();
  readonly #resized = new ChangeDetector();
  #textSize = 0;

  constructor(readonly context: CardContext) {}

  frame({ type, node }: PictureContent): void {
    const canvas = this.canvas.current;
    const ratio = canvas?.ownerDocument.defaultView?.devicePixelRatio ?? 1;
    if (!canvas || canvas.clientWidth === 0 || canvas.clientHeight === 0) return;
    const width = Math.round(canvas.clientWidth * ratio);
    const height = Math.round(canvas.clientHeight * ratio);
    const target = { canvas, width, height, ratio };
    if (type === "screen") this.#drawScreen(node, target);
    else this.#drawPlot(node, target);
  }

  #drawScreen(node: number, { canvas, width, height, ratio }: RenderTarget): void {
    const { editor, pictures } = this.context;
    const { world } = editor;
    if (
      this.#screen?.world !== world ||
      this.#screen.node !== node ||
      this.#screen.canvas !== canvas
    ) {
      this.#screen = { world, node, canvas, picture: pictures.screen(node) };
    }
    if (this.#resized.update([canvas, width, height])) this.#textSize = fontSizeOf(canvas) * ratio;
    const drawn = this.#screen.picture.update(width, height, this.#textSize);
    const { problem } = this.#screen.picture;
    const text = problem ? translate(problem) : "";
    const message = this.message.current;
    if (message && message.textContent !== text) message.textContent = text;
    if (!drawn) return;
    const top = drawn.canvas.height - drawn.height;
    cleared(canvas, drawn.width, drawn.height)?.drawImage(drawn.canvas, 0, -top);
  }

  #drawPlot(node: number, { canvas, width, height, ratio }: RenderTarget): void {
    const { world, theme } = this.context.editor;
    // A missing value differs from itself.
    const state = plotState(world, node).map((part) => (Number.isNaN(part) ? null : part));
    const sources = [canvas, world, world.revisions.authored, theme, width, height, ...state];
    if (!this.#plot.update(sources)) return;
    const context = cleared(canvas, width, height);
    const fontSize = fontSizeOf(canvas) * ratio;
    if (context) drawPlot(context, world, node, { x: 0, y: 0, width, height }, theme, fontSize);
  }
}

const fontSizeOf = (element: Element): number =>
  Number.parseFloat(getComputedStyle(element).fontSize);

function cleared(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D | null {
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  context?.clearRect(0, 0, width, height);
  return context;
}

interface Props {
  readonly content: CardContent & PictureContent;
  readonly canvas: LiveCanvas;
}

export function Picture({ content: { label, aspect, type }, canvas }: Props): JSX.Element {
  return (
    <>
      <Heading label={label} />
      <div class="card-picture" style={{ "--aspect": String(aspect) }}>
        <canvas
          ref={canvas.canvas}
          role="img"
          aria-label={spoken(label) || (type === "plot" ? t("Plot") : t("Screen"))}
        />
        <p ref={canvas.message} />
      </div>
    </>
  );
}

import type { Rect } from "../../../../components/layout.ts";
import type { Numbers } from "../../../../components/settings.ts";
import { drawLine, measureLine, typesetRevision } from "../../../ui/typeset/index.ts";
import { Constants, type Engine, ThinTexture } from "../drawing/babylon.ts";

export interface Lettering {
  readonly text: string;
  readonly isSymbol?: boolean;
  readonly color: Numbers;
  /** In device pixels. */
  readonly size: number;
}

/** In sizes of the font. */
const HALO = 0.14;
const HALO_OPACITY = 0.6;
const LONGEST_TEXT = 500;
const LARGEST_SIDE = 4096;

const css = ([r, g, b]: Numbers, opacity = 1): string =>
  `rgba(${[r, g, b].map((channel) => Math.round(255 * channel))},${opacity})`;
const fontOf = ({ size, isSymbol }: Lettering): string =>
  isSymbol
    ? `italic ${1.25 * size}px "Times New Roman", Times, serif`
    : `${size}px Roboto, sans-serif`;
const keyOf = (lettering: Lettering): string =>
  `${fontOf(lettering)} ${lettering.color} ${lettering.text}`;

/** The labels of one picture, drawn by the browser at their exact size, in one small texture. */
export class LabelAtlas {
  texture: ThinTexture | null = null;
  readonly #context: CanvasRenderingContext2D;
  #boxes = new Map<string, Rect>();
  #style = "";

  constructor(private readonly engine: Engine) {
    // This keeps the canvas out of the GPU, where a reset would wipe it.
    const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("The browser gave no 2D canvas to write labels on.");
    this.#context = context;
  }

  /** Where each lies in the texture. All is drawn anew only when one of them is missing. */
  boxesOf(letterings: readonly Lettering[], background: Numbers): Rect[] {
    const style = `${background} ${typesetRevision()} ${document.fonts.status}`;
    const keys = letterings.map(keyOf);
    if (style !== this.#style || keys.some((key) => !this.#boxes.has(key))) {
      this.#style = style;
      this.#redraw(new Map(keys.map((key, i) => [key, letterings[i]])), background);
    }
    return keys.map((key) => this.#boxes.get(key) as Rect);
  }

  #redraw(letterings: ReadonlyMap<string, Lettering>, background: Numbers): void {
    const context = this.#context;
    const measured = Array.from(letterings, ([key, lettering]) => {
      const { color, size } = lettering;
      const [text, font] = [lettering.text.slice(0, LONGEST_TEXT), fontOf(lettering)];
      context.font = font;
      const { width, ascent, descent } = measureLine(context, text);
      // Italics reach past their advance.
      const margin = Math.ceil((lettering.isSymbol ? 2 : 1) * HALO * size);
      const baseline = margin + Math.ceil(ascent);
      const box = {
        x: 0,
        y: 0,
        width: Math.min(Math.ceil(width) + 2 * margin, LARGEST_SIDE),
        height: baseline + Math.ceil(descent) + margin,
      };
      return { key, text, font, color, size, margin, baseline, box };
    });
    this.#resize(shelve(measured.map(({ box }) => box)));
    context.lineJoin = "round";
    context.strokeStyle = css(background, HALO_OPACITY);
    for (const { text, font, color, size, margin, baseline, box } of measured) {
      Object.assign(context, {
        font,
        fillStyle: css(color),
        lineWidth: 2 * HALO * size,
      });
      drawLine(context, text, box.x + margin, box.y + baseline, "stroke");
      drawLine(context, text, box.x + margin, box.y + baseline, "fill");
    }
    this.#boxes = new Map(measured.map(({ key, box }) => [key, box]));
    this.engine.updateDynamicTexture(
      this.texture?.getInternalTexture() ?? null,
      context.canvas,
      false,
    );
  }

  /** Also clears. */
  #resize({ width, height }: Pick<Rect, "width" | "height">): void {
    const { canvas } = this.#context;
    const isSame = this.texture && canvas.width === width && canvas.height === height;
    Object.assign(canvas, { width, height });
    if (isSame) return;
    this.texture?.dispose();
    const sampling = Constants.TEXTURE_NEAREST_SAMPLINGMODE;
    this.texture = new ThinTexture(
      this.engine.createDynamicTexture(width, height, false, sampling),
    );
  }
}

/** Gives the boxes their places in rows, and returns the room that they take, rounded up. */
function shelve(boxes: readonly Rect[]): Pick<Rect, "width" | "height"> {
  const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
  const roundUp = (size: number): number => Math.min(128 * Math.ceil(size / 128), LARGEST_SIDE);
  const width = roundUp(Math.max(Math.sqrt(2 * area), ...boxes.map((box) => box.width)));
  let [x, y, bottom] = [0, 0, 0];
  for (const box of boxes) {
    if (x + box.width > width) [x, y] = [0, bottom];
    Object.assign(box, { x, y });
    x += box.width;
    bottom = Math.max(bottom, y + box.height);
  }
  return { width, height: roundUp(bottom) };
}

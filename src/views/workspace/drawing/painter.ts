import type { Content, Point, Rect, WirePath } from "../../../../components/layout.ts";
import type { Preview } from "../../../ui/pictures.ts";
import { drawLine, measureLine, typesetRevision } from "../../../ui/typeset/index.ts";
import { Atlas, FONT_FAMILY, type Sprite } from "../gpu/atlas.ts";
import type { Batch } from "../gpu/batch.ts";
import type { TextureSource } from "../gpu/pixi.ts";
import { QUADS, QuadStyle, WIRES } from "../gpu/programs.ts";
import type { Surface } from "../gpu/surface.ts";
import { CLEAR, cssColor, faded, type Packed, WHITE } from "./colors.ts";
import type { Icon } from "./icons.ts";

export interface BoxStyle {
  readonly fill?: Packed;
  readonly radius?: number;
  /** Defaults to `radius`. */
  readonly bottomRadius?: number;
  readonly border?: Packed;
  /** Drawn inside the rectangle, and never thinner than a pixel. */
  readonly borderWidth?: number;
}

export interface TextStyle {
  readonly size: number;
  readonly color: Packed;
  readonly weight?: 400 | 500;
  readonly align?: "left" | "center";
}

/** Glyphs may overhang their advance by this many pixels. */
export const TEXT_MARGIN = 1;
/** Longer text is drawn smaller and stretched, so that it always fits the atlas. */
const WIDEST_SPRITE = 2000;
const ICON_BOX = 24;

/** Draws in workspace units. Every edge lands on a whole device pixel. */
export class Painter {
  readonly atlas = new Atlas();
  /** Device pixels to a workspace unit. */
  scale = 1;
  /** What the canvas shows. */
  area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  readonly #iconKeys = new Map<Icon, number>();

  constructor(readonly surface: Surface) {}

  begin(area: Rect, scale: number): void {
    if (scale !== this.scale) this.atlas.clear();
    this.area = area;
    this.scale = scale;
    this.surface.clear();
  }

  pixelX(x: number): number {
    // The origin is rounded by itself, so that panning moves everything by the same whole pixels.
    return Math.round(x * this.scale) - Math.round(this.area.x * this.scale);
  }

  pixelY(y: number): number {
    return Math.round(y * this.scale) - Math.round(this.area.y * this.scale);
  }

  quads(): Batch {
    return this.surface.batch(QUADS, this.atlas.source);
  }

  /** Returns where the quad lies in the current batch. */
  box({ x, y, width, height }: Rect, style: BoxStyle): number {
    const { fill = CLEAR, radius = 0, bottomRadius = radius, border, borderWidth = 1 } = style;
    const left = this.pixelX(x);
    const top = this.pixelY(y);
    const across = Math.max(this.pixelX(x + width) - left, 1);
    const down = Math.max(this.pixelY(y + height) - top, 1);
    const roundest = Math.min(across, down) / 2;
    const batch = this.quads();
    const at = batch.add();
    const { floats, words } = batch;
    floats[at] = left;
    floats[at + 1] = top;
    floats[at + 2] = across;
    floats[at + 3] = down;
    floats[at + 4] = Math.min(radius * this.scale, roundest);
    floats[at + 5] = Math.min(bottomRadius * this.scale, roundest);
    floats[at + 6] = border === undefined ? 0 : Math.max(Math.round(borderWidth * this.scale), 1);
    floats[at + 7] = QuadStyle.Box;
    words[at + 8] = fill;
    words[at + 9] = border ?? CLEAR;
    return at;
  }

  /** A straight line with round ends, or a dot. Unlike all else, it may lie between pixels. */
  segment(from: Point, to: Point, width: number, color: Packed): void {
    const { scale } = this;
    const [left, top] = [this.pixelX(0), this.pixelY(0)];
    const batch = this.quads();
    const at = batch.add();
    const { floats, words } = batch;
    floats[at] = left + from.x * scale;
    floats[at + 1] = top + from.y * scale;
    floats[at + 2] = left + to.x * scale;
    floats[at + 3] = top + to.y * scale;
    floats[at + 4] = Math.max(width * scale, 1);
    floats[at + 7] = QuadStyle.Segment;
    words[at + 8] = color;
  }

  /** Covers the canvas. `thickness` is in device pixels. */
  grid(style: "dots" | "squares", spacing: number, thickness: number, color: Packed): void {
    const { x, y, width, height } = this.area;
    const at = this.box(
      { x, y, width: width + spacing, height: height + spacing },
      { fill: color },
    );
    const { floats, words } = this.quads();
    floats[at + 4] = this.pixelX(Math.floor(x / spacing) * spacing);
    floats[at + 5] = this.pixelY(Math.floor(y / spacing) * spacing);
    floats[at + 6] = spacing * this.scale;
    floats[at + 7] = style === "dots" ? QuadStyle.Dots : QuadStyle.Squares;
    words[at + 9] = faded(WHITE, thickness / 16);
  }

  wire({ fromX, fromY, toX, toY, reach }: WirePath, width: number, color: Packed): void {
    const batch = this.surface.batch(WIRES, this.atlas.source);
    const at = batch.add();
    const { floats, words } = batch;
    floats[at] = this.pixelX(fromX);
    floats[at + 1] = this.pixelY(fromY);
    floats[at + 2] = this.pixelX(toX);
    floats[at + 3] = this.pixelY(toY);
    floats[at + 4] = reach * this.scale;
    floats[at + 5] = Math.max(width * this.scale, 1);
    words[at + 6] = color;
  }

  /** One line, centred on the height of `rect` and squeezed if it is too wide for it. */
  text(text: string, rect: Rect, { size, color, weight = 400, align = "left" }: TextStyle): void {
    if (text === "") return;
    const room = Math.ceil(rect.width * this.scale);
    const stretch = Math.max(1, room / WIDEST_SPRITE);
    const sprite = this.textSprite(text, (size * this.scale) / stretch, weight, room / stretch);
    const spare = room - (sprite.width - 2 * TEXT_MARGIN) * stretch;
    const shift = align === "left" ? 0 : Math.round(spare / 2);
    const top = this.pixelY(rect.y + rect.height / 2) - Math.round((sprite.height * stretch) / 2);
    this.#sprite(sprite, this.pixelX(rect.x) + shift - TEXT_MARGIN, top, color, stretch);
  }

  /** A line with formulas. They may have colours of their own, so its sprite is not tinted. */
  maths(line: Omit<Extract<Content, { type: "line" }>, "type">, rect: Rect, color: Packed): void {
    const stretch = Math.max(1, (Math.max(rect.width, rect.height) * this.scale) / WIDEST_SPRITE);
    const scale = this.scale / stretch;
    const { parts } = line;
    const font = `400 ${(line.size * scale).toFixed(2)}px ${FONT_FAMILY}`;
    const room = Math.ceil(rect.width * scale);
    // Italics and accents reach beyond their advance.
    const margin = Math.ceil(0.2 * line.size * scale);
    const key = `maths ${typesetRevision()} ${font} ${room} ${color}\n${JSON.stringify(parts)}`;
    let sprite = this.atlas.find(key);
    if (!sprite) {
      this.atlas.context.font = font;
      const natural = Math.max(measureLine(this.atlas.context, parts).width, 1);
      const width = Math.min(natural, room);
      const height = Math.ceil(rect.height * scale);
      sprite = this.atlas.add(key, Math.ceil(width) + 2 * margin, height, (context) => {
        context.fillStyle = cssColor(color);
        context.translate(margin, Math.round(line.baseline * scale));
        context.scale(width / natural, 1);
        drawLine(context, parts, 0, 0, "fill");
      });
    }
    const left = this.pixelX(rect.x) - Math.round(margin * stretch);
    this.#sprite(sprite, left, this.pixelY(rect.y), WHITE, stretch);
  }

  /** Capitals and digits are centred on the sprite's height. */
  textSprite(text: string, pixels: number, weight: number, room: number): Sprite {
    const font = `${weight} ${pixels.toFixed(2)}px ${FONT_FAMILY}`;
    const key = `${font} ${room}\n${text}`;
    const found = this.atlas.find(key);
    if (found) return found;
    this.atlas.context.font = font;
    const width = Math.ceil(Math.min(this.atlas.context.measureText(text).width, room));
    const half = Math.ceil(0.75 * pixels);
    return this.atlas.add(key, width + 2 * TEXT_MARGIN, 2 * half, (context) => {
      context.fillText(text, TEXT_MARGIN, half + Math.round(0.355 * pixels), room);
    });
  }

  /** An icon `size` units across, in the middle of `rect`. */
  icon(icon: Icon, rect: Rect, size: number, color: Packed): void {
    const pixels = 2 * Math.max(Math.round((size * this.scale) / 2), 1);
    if (!this.#iconKeys.has(icon)) this.#iconKeys.set(icon, this.#iconKeys.size);
    const key = `icon ${this.#iconKeys.get(icon)} ${pixels}`;
    const sprite =
      this.atlas.find(key) ??
      this.atlas.add(key, pixels, pixels, (context) => {
        context.scale(pixels / ICON_BOX, pixels / ICON_BOX);
        context.lineCap = context.lineJoin = "round";
        context.lineWidth = icon.strokeWidth ?? 2.2;
        if (icon.fill) context.fill(new Path2D(icon.fill));
        if (icon.stroke) context.stroke(new Path2D(icon.stroke));
      });
    this.#centredSprite(sprite, rect, color);
  }

  /** Like an icon, it goes into the atlas and costs no draw call. */
  preview({ key, canvas }: Preview, rect: Rect, size: number, color: Packed): void {
    const pixels = 2 * Math.max(Math.floor((size * this.scale) / 2), 1);
    const spriteKey = `preview ${key} ${pixels}`;
    const sprite =
      this.atlas.find(spriteKey) ??
      this.atlas.add(spriteKey, pixels, pixels, (context) => {
        context.imageSmoothingQuality = "high";
        context.drawImage(canvas, 0, 0, pixels, pixels);
      });
    this.#centredSprite(sprite, rect, color);
  }

  /** Stretches a whole texture over `rect`. It costs a draw call of its own. */
  image(texture: TextureSource, rect: Rect, color = WHITE): void {
    const batch = this.surface.batch(QUADS, texture);
    const at = batch.add();
    const [left, top] = [this.pixelX(rect.x), this.pixelY(rect.y)];
    const whole = { x: 0, y: 0, width: texture.pixelWidth, height: texture.pixelHeight };
    writeSprite(batch.floats, at, whole, left, top);
    batch.floats[at + 2] = this.pixelX(rect.x + rect.width) - left;
    batch.floats[at + 3] = this.pixelY(rect.y + rect.height) - top;
    batch.words[at + 8] = color;
  }

  #centredSprite(sprite: Sprite, { x, y, width, height }: Rect, color: Packed): void {
    const left = this.pixelX(x + width / 2) - sprite.width / 2;
    this.#sprite(sprite, left, this.pixelY(y + height / 2) - sprite.height / 2, color, 1);
  }

  #sprite(sprite: Sprite, left: number, top: number, color: Packed, stretch: number): void {
    const batch = this.quads();
    const at = batch.add();
    writeSprite(batch.floats, at, sprite, left, top);
    batch.floats[at + 2] *= stretch;
    batch.floats[at + 3] *= stretch;
    batch.words[at + 8] = color;
  }
}

/** Makes the quad at `at` show a sprite at its own size. Its colour stays. */
export function writeSprite(
  floats: Float32Array,
  at: number,
  sprite: Sprite,
  left: number,
  top: number,
): void {
  floats[at] = left;
  floats[at + 1] = top;
  floats[at + 2] = floats[at + 6] = sprite.width;
  floats[at + 3] = floats[at + 7] = sprite.height;
  floats[at + 4] = sprite.x;
  floats[at + 5] = sprite.y;
}

/** A card on a 2D canvas, for a video. It looks like the page's card, without its buttons. */

import type { Rect } from "../../../components/layout.ts";
import { layOutText } from "../../../systems/layout/paragraphs.ts";
import type { Theme } from "../../base/themes/theme.ts";
import type { NumberCell } from "../../core/cards/content-types.ts";
import { drawLine, formulaOf, measureLine } from "../../ui/typeset/index.ts";
import type { CardContent, PictureContent } from "../cards/index.ts";

type Context = CanvasRenderingContext2D;

export interface CardStyle {
  readonly colors: Theme["colors"];
  readonly font: number;
  /** In ems. */
  readonly pictureHeight: number;
  paintPicture(content: PictureContent, rect: Rect): void;
}

/** Something whose height is known before its place. */
export interface Block {
  readonly height: number;
  paint(context: Context, x: number, y: number): void;
}

interface TextStyle {
  readonly size: number;
  readonly color: string;
  /** 0 for the left, 0.5 for the middle, 1 for the right. */
  readonly align?: number;
  readonly maths?: boolean;
}

export function textBlock(text: string, width: number, style: TextStyle): Block {
  const { size, color, align = 0, maths = true } = style;
  const lines = text === "" ? [] : layOutText(text, size, width, maths ? formulaOf : null);
  return {
    height: lines.reduce((sum, line) => sum + line.height, 0),
    paint(context, x, y) {
      context.fillStyle = color;
      for (const { parts, size, top, baseline } of lines) {
        context.font = `${size}px Roboto, sans-serif`;
        const left = x + align * (width - measureLine(context, parts).width);
        drawLine(context, parts, left, y + top + baseline, "fill");
      }
    },
  };
}

function fill(context: Context, color: string, rect: Rect, radius: number): void {
  context.fillStyle = color;
  context.beginPath();
  context.roundRect(rect.x, rect.y, rect.width, rect.height, radius);
  context.fill();
}

function axisColor({ colors }: CardStyle, axis: number | null, otherwise: string): string {
  return axis === null ? otherwise : [colors.axisX, colors.axisY, colors.axisZ][axis];
}

function track(width: number, share: number, ink: string, { font, colors }: CardStyle): Block {
  const [rail, knob] = [0.34 * font, 1.2 * font];
  const at = (width - knob) * (Math.min(Math.max(share, 0), 1) || 0);
  return {
    height: 1.6 * font,
    paint(context, x, top) {
      const y = top + 0.8 * font;
      fill(context, colors.border, { x, y: y - rail / 2, width, height: rail }, rail / 2);
      fill(context, ink, { x, y: y - rail / 2, width: at + rail, height: rail }, rail / 2);
      fill(context, ink, { x: x + at, y: y - knob / 2, width: knob, height: knob }, knob / 2);
    },
  };
}

interface Cell {
  readonly text: string;
  readonly color: string;
  readonly isStruck?: boolean;
}

function table(rows: readonly Cell[][], width: number, align: number, style: CardStyle): Block {
  const pitch = width / Math.max(rows[0]?.length ?? 0, 1);
  const size = Math.min(1.15 * style.font, pitch / 3.2);
  const line = 1.45 * size;
  return {
    height: rows.length * line,
    paint(context, x, y) {
      for (const [row, cells] of rows.entries()) {
        for (const [column, { text, color, isStruck }] of cells.entries()) {
          const [left, top] = [x + column * pitch, y + row * line];
          textBlock(text, pitch, { size, color, align }).paint(context, left, top);
          if (isStruck)
            context.fillRect(left + pitch / 2 - size, top + line / 2, 2 * size, size / 12);
        }
      }
    },
  };
}

function toggle(width: number, isOn: boolean, { font, colors }: CardStyle): Block {
  return {
    height: 0,
    paint(context, left, top) {
      const [x, y] = [left + width - 2.5 * font, top - 1.4 * font];
      const rail = { x, y, width: 2.5 * font, height: 1.4 * font };
      const knob = {
        x: x + (isOn ? 1.3 : 0.2) * font,
        y: y + 0.2 * font,
        width: font,
        height: font,
      };
      fill(context, isOn ? colors.accent : colors.border, rail, font);
      fill(context, isOn ? colors.textOnAccent : colors.textDim, knob, font);
    },
  };
}

function bodyOf(content: CardContent, width: number, style: CardStyle): Block {
  const { font, colors } = style;
  switch (content.type) {
    case "slider": {
      const { value, min, max, axis } = content;
      return track(
        width,
        (value - min) / (max - min),
        axisColor(style, axis, colors.accent),
        style,
      );
    }
    case "cycle":
    case "tracking":
      return track(width, content.progress, colors.accent, style);
    case "numbers": {
      const inked = ({
        text,
        axis,
        isCurrent,
      }: Pick<NumberCell, "text" | "axis" | "isCurrent">): Cell => ({
        text,
        color: isCurrent ? colors.trackingCursor : axisColor(style, axis, colors.text),
      });
      const rows = content.rows.map((row) => row.map(inked));
      if (!content.columns) return table(rows, width, 1, style);
      const name = (text: string): Cell => ({ text, color: colors.textDim });
      const numbered = rows.map((row, i) => [name(String(i + 1)), ...row]);
      return table([[name(""), ...content.columns.map(inked)], ...numbered], width, 1, style);
    }
    case "formula": {
      const factors = content.factors.map(({ label, isOn }) => ({
        text: label,
        color: isOn ? colors.accent : colors.textDim,
        isStruck: !isOn,
      }));
      return table([factors], width, 0.5, { ...style, font: 1.3 * font });
    }
    case "note":
      return textBlock(content.text, width, {
        size: font,
        color: colors.text,
        maths: content.maths,
      });
    case "switch":
      return toggle(width, content.isOn, style);
    case "screen":
    case "plot": {
      const height = Math.min(width / content.aspect, style.pictureHeight * font);
      const across = content.type === "plot" ? width : height * content.aspect;
      return {
        height: height + 0.3 * font,
        paint: (_, x, y) =>
          style.paintPicture(content, { x: x + (width - across) / 2, y, width: across, height }),
      };
    }
  }
}

export function paintedCard(content: CardContent, width: number, style: CardStyle): Block {
  const { font, colors } = style;
  const [side, edge] = [0.75 * font, 0.45 * font];
  const inner = width - 2 * side;
  const reading = content.type !== "note" && "text" in content ? content.text : "";
  const hasCorner = reading !== "" || content.type === "switch";
  const plain = { size: font, color: colors.text };
  const split = hasCorner ? inner * (content.type === "tracking" ? 0.5 : 0.72) : inner;
  const label = textBlock(content.label, split, plain);
  const value = textBlock(reading, inner - split, { ...plain, align: 1 });
  const body = bodyOf(content, inner, style);
  const heading = Math.max(label.height, value.height);
  const height = heading + body.height + 2 * edge;
  return {
    height,
    paint(context, x, y) {
      fill(context, colors.border, { x, y, width, height }, 0.6 * font);
      const within = { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
      fill(context, colors.surfaceRaised, within, 0.6 * font);
      label.paint(context, x + side, y + edge);
      value.paint(context, x + side + split, y + edge);
      body.paint(context, x + side, y + edge + heading);
    },
  };
}

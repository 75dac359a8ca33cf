import type { Caption } from "../../../components/stops.ts";
import { layOutText } from "../../../systems/layout/paragraphs.ts";
import { drawLine, formulaOf, measureLine } from "../../ui/typeset/index.ts";

/** In a dark box at the foot of a video's frame. */
export function drawCaption(context: CanvasRenderingContext2D, { caption, maths }: Caption): void {
  if (caption === "") return;
  const { width, height } = context.canvas;
  const size = Math.min(height / 22, width / 30);
  const lines = layOutText(caption, size, 0.85 * width, maths ? formulaOf : null);
  const boxWidth = Math.max(...lines.map((line) => line.width)) + size;
  const textHeight = lines.reduce((sum, line) => sum + line.height, 0);
  const top = height - size - textHeight;
  context.fillStyle = "#000000b8";
  context.beginPath();
  const left = (width - boxWidth) / 2;
  context.roundRect(left, top - size / 4, boxWidth, textHeight + size / 2, size / 3);
  context.fill();
  context.fillStyle = "#ffffff";
  for (const line of lines) {
    context.font = `${line.size}px Roboto, sans-serif`;
    const x = (width - measureLine(context, line.parts).width) / 2;
    drawLine(context, line.parts, x, top + line.top + line.baseline, "fill");
  }
}

import type { Region } from "./kit/flat.ts";

export const PANEL: Region = [0.01, 0.01, 0.78, 0.78];
export const BEAM: Region = [0.01, 0.85, 0.78, 0.11];
export const CORNER: Region = [0.85, 0.85, 0.11, 0.11];

const PLANKS = 6;
const GRAIN_LINES = 26;

type Context = CanvasRenderingContext2D;
type Wood = [hue: number, saturation: number, lightness: number];

export function paintWoodenCrate(context: Context, size: number): void {
  const frame: Wood = [33, 40, 56];
  paintPanel(context, size, [29, 36, 44]);
  for (const region of [BEAM, CORNER]) {
    within(context, size, region, (width, height) => paintPlank(context, width, height, frame, 9));
  }
  paintStuds(context, size, BEAM, [0.05, 0.95], "#4a4038");
  paintStuds(context, size, CORNER, [0.5], "#4a4038");
}

export function paintMetalCrate(context: Context, size: number): void {
  paintPanel(context, size, [24, 46, 38]);
  for (const region of [BEAM, CORNER]) {
    within(context, size, region, (width, height) => paintSteel(context, width, height));
  }
  paintStuds(context, size, BEAM, [0.1, 0.3, 0.5, 0.7, 0.9], "#6c7178");
  paintStuds(context, size, CORNER, [0.5], "#6c7178");
}

/** Calls `paint` with the origin at the region's corner, in thousandths of the texture's side. */
function within(
  context: Context,
  size: number,
  region: Region,
  paint: (width: number, height: number) => void,
): void {
  const [left, top, width, height] = region;
  context.save();
  context.transform(size / 1000, 0, 0, size / 1000, left * size, top * size);
  paint(width * 1000, height * 1000);
  context.restore();
}

/** Floods the whole texture first, so that the gaps between regions match their dark edges. */
function paintPanel(context: Context, size: number, wood: Wood): void {
  context.fillStyle = shade(wood, -15);
  context.fillRect(0, 0, size, size);
  within(context, size, PANEL, (width, height) => {
    for (let plank = 0; plank < PLANKS; plank++) {
      paintPlank(context, width, height / PLANKS, wood, plank);
      context.translate(0, height / PLANKS);
    }
  });
}

function paintPlank(
  context: Context,
  width: number,
  height: number,
  wood: Wood,
  seed: number,
): void {
  context.fillStyle = shade(wood, 8 * noise(seed) - 4);
  context.fillRect(0, 0, width, height);
  for (let line = 0; line < GRAIN_LINES; line++) {
    const random = (salt: number) => noise(seed * 1000 + line * 10 + salt);
    const y = (salt: number) => (height * (line + 2 + 4 * random(salt))) / (GRAIN_LINES + 7);
    context.strokeStyle = shade(wood, 20 * random(1) - 13);
    context.lineWidth = 0.7 + 1.8 * random(2);
    context.beginPath();
    context.moveTo(0, y(3));
    context.bezierCurveTo(width / 3, y(4), (2 * width) / 3, y(5), width, y(6));
    context.stroke();
  }
  context.strokeStyle = shade(wood, -22);
  context.lineWidth = 5;
  context.strokeRect(0, 0, width, height);
}

function paintSteel(context: Context, width: number, height: number): void {
  context.fillStyle = "#747980";
  context.fillRect(-20, -20, width + 40, height + 40);
  for (let y = 6; y < height - 6; y += 2) {
    context.fillStyle = `hsl(215 6% ${63 + 4 * noise(y)}%)`;
    context.fillRect(6, y, width - 12, 3);
  }
}

/** Nail or rivet heads along the middle of a region, at fractions of its width. */
function paintStuds(
  context: Context,
  size: number,
  region: Region,
  at: number[],
  color: string,
): void {
  within(context, size, region, (width, height) => {
    for (const fraction of at) {
      const [x, y] = [fraction * width, height / 2];
      const shine = context.createRadialGradient(x - 3, y - 3, 0, x, y, 11);
      shine.addColorStop(0, "#ddd");
      shine.addColorStop(1, color);
      context.fillStyle = shine;
      context.beginPath();
      context.arc(x, y, 14, 0, 2 * Math.PI);
      context.fill();
    }
  });
}

function shade([hue, saturation, lightness]: Wood, lighter: number): string {
  return `hsl(${hue} ${saturation}% ${lightness + lighter}%)`;
}

/** Looks random between 0 and 1, but paints the same crate every time. */
function noise(seed: number): number {
  return Math.abs(Math.sin(seed * 91.7 + 1) * 10_000) % 1;
}

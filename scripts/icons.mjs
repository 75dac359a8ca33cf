import { PNG } from "pngjs";

export const BACKGROUND = [0x1b, 0x1e, 0x25];

/** The logo's three axes on a square of 24, where they leave room for any mask. */
const ORIGIN = [11, 13];
const AXES = [
  { tip: [18, 13], color: [0xff, 0x70, 0x68] },
  { tip: [11, 6], color: [0x6f, 0xd6, 0x5c] },
  { tip: [6.8, 17.2], color: [0x6a, 0xa8, 0xff] },
];
const RADIUS = 1;

const clamp = (value) => Math.min(Math.max(value, 0), 1);

function distanceToAxis(x, y, tip) {
  const [alongX, alongY] = [tip[0] - ORIGIN[0], tip[1] - ORIGIN[1]];
  const [fromX, fromY] = [x - ORIGIN[0], y - ORIGIN[1]];
  const share = clamp((fromX * alongX + fromY * alongY) / (alongX ** 2 + alongY ** 2));
  return Math.hypot(fromX - share * alongX, fromY - share * alongY);
}

/** The app's icon as a PNG file, `size` pixels square. */
export function drawIcon(size) {
  const image = new PNG({ width: size, height: size });
  const scale = size / 24;
  for (let pixel = 0; pixel < size * size; pixel++) {
    const [x, y] = [((pixel % size) + 0.5) / scale, (Math.floor(pixel / size) + 0.5) / scale];
    let shade = BACKGROUND;
    for (const { tip, color } of AXES) {
      const cover = clamp((RADIUS - distanceToAxis(x, y, tip)) * scale + 0.5);
      if (cover > 0) shade = shade.map((under, i) => under + cover * (color[i] - under));
    }
    image.data.set([...shade, 255], 4 * pixel);
  }
  return PNG.sync.write(image);
}

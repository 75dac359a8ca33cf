import type { Rect } from "../../components/layout.ts";
import type { World } from "../../components/world.ts";
import { FRAME_TITLE_HEIGHT } from "./annotations.ts";
import { encloses, overlaps } from "./rects.ts";
import { nodesIn } from "./search.ts";

const FONT = 16;
const LARGEST_FONT_IN_BAR = 24;
const DISTANT_PIXELS = 12;
const INSET = 10;

/**
 * Where a frame's title is drawn, and how large. From afar it is what people steer by, so it stops
 * shrinking and stands above the frame, unless something else is there.
 */
export function frameTitle(world: World, frame: Rect, zoom: number): { room: Rect; size: number } {
  const size = Math.max(FONT, DISTANT_PIXELS / zoom);
  const bar = {
    x: frame.x + INSET,
    y: frame.y,
    width: frame.width - 2 * INSET,
    height: FRAME_TITLE_HEIGHT,
  };
  if (size <= LARGEST_FONT_IN_BAR) return { room: bar, size };
  const above = { ...bar, y: frame.y - 1.3 * size, height: 1.2 * size };
  const isInTheWay = (node: number): boolean => {
    const other = world.layout.boxes.get(node);
    if (!other) return false;
    // Within another frame, only that one's own title bar is taken.
    return !encloses(other, frame) || overlaps(above, { ...other, height: FRAME_TITLE_HEIGHT });
  };
  return nodesIn(world, above).some(isInTheWay)
    ? { room: bar, size: LARGEST_FONT_IN_BAR }
    : { room: above, size };
}

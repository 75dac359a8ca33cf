/** Following the pointer along a line. */

import type { Space } from "./space.ts";
import { dot, moved, type Point, span, type Vector } from "./vectors.ts";

/** An axis that is foreshortened to less than this is too short on the screen to follow. */
const END_ON = 0.16;

export function isEndOn(space: Space, point: Vector, direction: Vector): boolean {
  return span(space.foreshortened(point, direction)) < END_ON;
}

/**
 * Tells where the pointer is on the line through `point`, in steps of `direction`. A line that is
 * seen end-on at the grab has no direction on the screen, so there upwards is forwards.
 */
export function slider(
  start: Space,
  point: Vector,
  direction: Vector,
  grabbed: Point,
): (space: Space, pointer: Point) => number | null {
  if (isEndOn(start, point, direction) || !start.onLine(point, direction, grabbed)) {
    const perPixel = start.arm(point, direction) / start.lens.armLength;
    return (_, pointer) => (grabbed.y - pointer.y) * perPixel;
  }
  return (space, pointer) => {
    const hit = space.onLine(point, direction, pointer);
    return hit && dot(moved(hit, point, -1), direction) / dot(direction, direction);
  };
}

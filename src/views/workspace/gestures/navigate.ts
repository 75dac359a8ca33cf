import type { Point } from "../../../../components/layout.ts";
import type { Viewport } from "../viewport.ts";
import type { Gesture } from "./gesture.ts";

export function panning(viewport: Viewport, held: Point): Gesture {
  return {
    cursor: "grabbing",
    move(pointer) {
      viewport.hold(held, pointer.client);
      return undefined;
    },
  };
}

/** Returns the function to call as two fingers move: the zoom follows their distance. */
export function pinching(viewport: Viewport, a: Point, b: Point): (a: Point, b: Point) => void {
  const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const apart = (a: Point, b: Point): number => Math.max(Math.hypot(a.x - b.x, a.y - b.y), 1);
  const held = viewport.toWorkspace(between(a, b));
  const zoomPerPixel = viewport.zoom / apart(a, b);
  return (a, b) => viewport.hold(held, between(a, b), zoomPerPixel * apart(a, b));
}

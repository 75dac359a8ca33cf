import type { World } from "../../../components/world.ts";
import { encloses, inflated, intersection } from "../../../systems/layout/rects.ts";
import { extentOf, nodesIn } from "../../../systems/layout/search.ts";
import type { Viewport } from "./viewport.ts";

/** Showing the author's whole view is not worth making its numbers unreadable. */
const LEAST_LEGIBLE_ZOOM = 0.6;

/**
 * Shows what the author had in view. The file's pan and zoom stand if they do that in a window of
 * this size; a file with no view, or with one that shows nothing, opens on all its nodes.
 */
export function showSavedView(world: World, viewport: Viewport): void {
  const { left, top, right, bottom, zoom } = world.document.workArea;
  const saved = { x: left, y: top, width: right - left, height: bottom - top };
  const seen = saved.width > 0 ? extentOf(world, nodesIn(world, saved)) : null;
  const wanted = seen ? intersection(seen, saved) : extentOf(world);
  if (viewport.area.width === 0) return;
  if (!wanted || encloses(inflated(viewport.area, seen ? 2 : -4), wanted)) return;
  const furthest = seen ? Math.min(zoom, LEAST_LEGIBLE_ZOOM) * viewport.usualZoom : 0;
  viewport.fit(wanted, viewport.zoom, furthest);
  viewport.advance(Infinity);
}

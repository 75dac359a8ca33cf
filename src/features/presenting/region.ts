/** A stop keeps the region of the workspace, not its zoom, to suit a window of any size. */

import { MAX_ZOOM, MIN_ZOOM, type WorkArea } from "../../../components/document.ts";
import type { Rect } from "../../../components/layout.ts";
import { mix } from "./blend.ts";

export interface ClientSize {
  readonly clientWidth: number;
  readonly clientHeight: number;
}

export function regionOf({ left, top, zoom }: WorkArea, size: ClientSize): Rect {
  return { x: left, y: top, width: size.clientWidth / zoom, height: size.clientHeight / zoom };
}

/** All of `region`, centred and as large as it fits. */
export function areaShowing(region: Rect, { clientWidth, clientHeight }: ClientSize): WorkArea {
  const fitting = Math.min(clientWidth / region.width, clientHeight / region.height);
  const zoom = Math.min(Math.max(fitting, MIN_ZOOM), MAX_ZOOM);
  const [width, height] = [clientWidth / zoom, clientHeight / zoom];
  const left = region.x + (region.width - width) / 2;
  const top = region.y + (region.height - height) / 2;
  return { left, top, right: left + width, bottom: top + height, zoom };
}

export function regionBetween(from: Rect, to: Rect, t: number): Rect {
  const at = (key: keyof Rect): number => mix(from[key], to[key], t);
  return t < 1 ? { x: at("x"), y: at("y"), width: at("width"), height: at("height") } : to;
}

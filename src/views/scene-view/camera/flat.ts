/**
 * The camera of a flat view, which looks straight at the XY plane. It shows as much of it as the
 * same camera would show at its pivot, and leaves the angles for the way back to three dimensions.
 */

import { mat4 } from "gl-matrix";
import { OPENGL } from "../../../../components/convention.ts";
import type { Point } from "../../../../components/layout.ts";
import type { ViewCamera } from "../../../../components/view.ts";
import { type Axes, uprightFromPlane } from "../upright.ts";
import { halfHeight } from "./matrices.ts";

/** The radius stays where single precision still draws straight lines. */
const RADIUS = { least: 0.01, most: 100_000 };
/** In half heights of the picture. So far off, the eye lights all of the picture alike. */
const EYE_DISTANCE = 20;

export function flatMatrices(
  viewFromWorld: mat4,
  clipFromView: mat4,
  camera: ViewCamera,
  aspect: number,
  axes: Axes = OPENGL,
): void {
  const top = camera.radius * halfHeight(camera, aspect);
  const distance = camera.far + EYE_DISTANCE * top;
  mat4.fromTranslation(viewFromWorld, [-camera.pivot[0], -camera.pivot[1], -distance]);
  mat4.multiply(viewFromWorld, viewFromWorld, uprightFromPlane(axes));
  mat4.ortho(clipFromView, -top * aspect, top * aspect, -top, top, 0, 2 * distance);
}

/** A step of (dx, dy) CSS pixels, y pointing down, in the plane's units for each unit of radius. */
export function flatOffset(
  camera: ViewCamera,
  dx: number,
  dy: number,
  width: number,
  height: number,
): Point {
  const perPixel = (2 * halfHeight(camera, width / height)) / height;
  return { x: dx * perPixel, y: -dy * perPixel };
}

function shift(camera: ViewCamera, offset: Point, times: number): void {
  const [x, y, z] = camera.pivot;
  camera.pivot = [x + times * offset.x, y + times * offset.y, z];
}

export function panFlat(camera: ViewCamera, offset: Point): void {
  shift(camera, offset, -camera.radius);
}

/** A factor above 1 moves closer. What lies at `anchor`, an offset from the middle, stays there. */
export function zoomFlat(camera: ViewCamera, factor: number, anchor: Point): void {
  const { radius } = camera;
  const [least, most] = [Math.min(radius, RADIUS.least), Math.max(radius, RADIUS.most)];
  camera.radius = Math.min(Math.max(radius / factor, least), most);
  shift(camera, anchor, radius - camera.radius);
}

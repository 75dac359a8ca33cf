/** The camera of a model's preview: seen from the upper right, and filling the picture. */

import { mat4, vec3 } from "gl-matrix";
import type { ModelSettings } from "../../../../components/settings.ts";
import type { Preferences } from "../../../base/preferences.ts";
import type { ModelStyle } from "../drawing/models.ts";
import type { Shape } from "../shapes/shape.ts";
import { type Axes, uprightFromPlane, uprightFromScene } from "../upright.ts";
import type { View } from "../view.ts";

const TO_EYE = vec3.normalize(vec3.create(), [0.8, 0.55, 1]);
const FACE_ON = vec3.fromValues(0, 0, 1);
const ORIGIN = vec3.create();

interface Sphere {
  readonly centre: vec3;
  readonly radius: number;
  /** The model lies in a plane parallel to XY, and is shown from the front. */
  readonly isFlat: boolean;
}

type Lens = Pick<Preferences, "previewFov" | "previewSize">;

const spheres = new WeakMap<readonly Shape[], Sphere>();

function forPoints(shapes: readonly Shape[], visit: (point: vec3) => void): void {
  const point = vec3.create();
  for (const { positions: p } of shapes) {
    for (let i = 0; i < p.length; i += 3) visit(vec3.set(point, p[i], p[i + 1], p[i + 2]));
  }
}

function sphereAround(shapes: readonly Shape[]): Sphere {
  const known = spheres.get(shapes);
  if (known) return known;
  const min = vec3.fromValues(Infinity, Infinity, Infinity);
  const max = vec3.negate(vec3.create(), min);
  forPoints(shapes, (point) => {
    vec3.min(min, min, point);
    vec3.max(max, max, point);
  });
  const centre = vec3.lerp(vec3.create(), min, max, 0.5);
  let radius = 0;
  forPoints(shapes, (point) => {
    radius = Math.max(radius, vec3.distance(point, centre));
  });
  const sphere = { centre, radius: radius || 1, isFlat: min[2] === max[2] };
  spheres.set(shapes, sphere);
  return sphere;
}

/** The tangent of the half angle that just holds every point. */
function slopeHolding(shapes: readonly Shape[], viewFromWorld: mat4): number {
  let slope = 1e-3;
  forPoints(shapes, (point) => {
    vec3.transformMat4(point, point, viewFromWorld);
    slope = Math.max(slope, Math.abs(point[0] / point[2]), Math.abs(point[1] / point[2]));
  });
  return slope;
}

/** With `turn`, in radians, there is room for every side. A still model is framed closely. */
export function frameModel(
  { viewFromWorld, clipFromView }: View,
  shapes: readonly Shape[],
  { previewFov, previewSize }: Lens,
  axes: Axes,
  turn?: number,
): void {
  const { centre, radius, isFlat } = sphereAround(shapes);
  const halfAngle = (previewFov * Math.PI) / 360;
  const distance = radius / Math.sin(halfAngle);
  const toEye = vec3.rotateY(vec3.create(), isFlat ? FACE_ON : TO_EYE, ORIGIN, -(turn ?? 0));
  mat4.lookAt(viewFromWorld, vec3.scale(toEye, toEye, distance), ORIGIN, [0, 1, 0]);
  mat4.multiply(viewFromWorld, viewFromWorld, (isFlat ? uprightFromPlane : uprightFromScene)(axes));
  mat4.translate(viewFromWorld, viewFromWorld, vec3.negate(vec3.create(), centre));
  const slope = turn === undefined ? slopeHolding(shapes, viewFromWorld) : Math.tan(halfAngle);
  const [near, far] = [(distance - radius) / 2, 2 * distance];
  mat4.perspective(clipFromView, 2 * Math.atan(slope / previewSize), 1, near, far);
}

export function previewStyle({ tint, tintStrength }: ModelSettings): ModelStyle {
  return { tint, tintStrength, opaque: true, opacity: 1, cullBackFaces: false };
}

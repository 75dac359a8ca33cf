/** The shapes of handles, as SVG path data. */

import type { Figure } from "./handle.ts";
import type { Space } from "./space.ts";
import {
  AXES,
  across,
  area,
  between,
  dot,
  moved,
  normalized,
  type Point,
  type Vector,
} from "./vectors.ts";

/** In arms. */
const CONE = { length: 0.22, radius: 0.068, sides: 20 };
const CUBE_HALF = 0.062;
const GUIDE_ARMS = 40;

const coordinates = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function polyline(points: readonly Point[]): string {
  return points.length === 0 ? "" : `M${points.map(coordinates).join("L")}`;
}

/** Always clockwise, so that polygons which overlap in one path leave no holes. */
function clockwise(points: readonly Point[]): string {
  const turn = area(between(points[0], points[1]), between(points[0], points[2]));
  return `${polyline(turn < 0 ? points.toReversed() : points)}Z`;
}

export function circle({ x, y }: Point, radius: number): string {
  const r = radius.toFixed(1);
  const [left, right] = [coordinates({ x: x - radius, y }), coordinates({ x: x + radius, y })];
  return `M${left}A${r} ${r} 0 0 1 ${right}A${r} ${r} 0 0 1 ${left}Z`;
}

export function segment(space: Space, from: Vector, to: Vector): string {
  return polyline(space.clip(from, to).map((point) => space.project(point)));
}

export function outline(space: Space, corners: readonly Vector[]): string {
  return corners.map((corner, i) => segment(space, corner, corners.at(i - 1) ?? corner)).join("");
}

/** The part of a convex polygon that lies in front of the eye. */
export function polygon(space: Space, corners: readonly Vector[]): string {
  const visible = corners.flatMap((to, i) => space.clip(corners.at(i - 1) ?? to, to));
  return visible.length === 0 ? "" : `${polyline(visible.map((point) => space.project(point)))}Z`;
}

export function lineOfTravel(space: Space, through: Vector, direction: Vector): string {
  const far = GUIDE_ARMS * space.arm(through, direction);
  return segment(space, moved(through, direction, -far), moved(through, direction, far));
}

/** An arrow's head, sized for a manipulator at `origin`. It stays round in a sheared space. */
export function cone(space: Space, origin: Vector, tip: Vector, direction: Vector): Figure {
  const arm = space.arm(origin, direction);
  const base = moved(tip, direction, -CONE.length * arm);
  const axis = normalized(space.toView(direction));
  const [first, second] = across(axis).map((side) => space.fromView(side));
  const radius = CONE.radius * space.arm(origin, first);
  const rim = Array.from({ length: CONE.sides }, (_, i) => {
    const angle = (2 * Math.PI * i) / CONE.sides;
    const point = moved(base, first, radius * Math.cos(angle));
    return space.project(moved(point, second, radius * Math.sin(angle)));
  });
  const apex = space.project(tip);
  const showsBase = dot(axis, space.toView(moved(base, space.eye, -1))) > 0;
  return {
    solid: rim.map((point, i) => clockwise([apex, point, rim[(i + 1) % CONE.sides]])).join(""),
    shade: showsBase ? clockwise(rim) : undefined,
  };
}

export const SQUARE = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
] as const;

/** The three faces of a small box that the eye can see. */
export function cube(space: Space, origin: Vector, centre: Vector): Figure {
  const halves = AXES.map((axis) => CUBE_HALF * space.arm(origin, axis));
  const faces = AXES.map((axis, i) => {
    const middle = moved(centre, axis, space.eye[i] < centre[i] ? -halves[i] : halves[i]);
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    const corners = SQUARE.map(([u, v]) =>
      moved(moved(middle, AXES[j], u * halves[j]), AXES[k], v * halves[k]),
    );
    return clockwise(corners.map((corner) => space.project(corner)));
  });
  return { solid: faces.join(""), shade: faces[0], light: faces[1] };
}

/** A line that can be grabbed, with a dark edge that sets it off from any background. */
export function stroke(path: string): Figure {
  return { halo: path, line: path, hit: path };
}

/** Vectors as values, in double precision. Manipulators are few, so they may allocate. */

import { vec3 } from "gl-matrix";
import type { Numbers } from "../../../../components/settings.ts";

export type Vector = readonly [number, number, number];

/** In CSS pixels from the pane's upper left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Vector = [0, 0, 0];
export const AXES: readonly Vector[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export function vectorOf(component: (axis: number) => number): Vector {
  return [component(0), component(1), component(2)];
}

export const vectorAt = (numbers: Numbers, start: number): Vector =>
  vectorOf((i) => numbers[start + i]);

export const scaled = (v: Vector, factor: number): Vector => vectorOf((i) => v[i] * factor);

export const moved = (from: Vector, direction: Vector, times = 1): Vector =>
  vectorOf((i) => from[i] + direction[i] * times);

export const dot = (a: Vector, b: Vector): number => vec3.dot(a, b);

export const normalized = (v: Vector): Vector => scaled(v, 1 / vec3.length(v));

export function cross(a: Vector, b: Vector): Vector {
  const out: [number, number, number] = [0, 0, 0];
  vec3.cross(out, a, b);
  return out;
}

/** Two unit vectors across a unit axis. A positive turn takes the first towards the second. */
export function across(axis: Vector): [Vector, Vector] {
  const sizes = axis.map(Math.abs);
  const next = AXES[(sizes.indexOf(Math.max(...sizes)) + 1) % 3];
  const second = normalized(cross(axis, next));
  return [cross(second, axis), second];
}

export const between = (from: Point, to: Point): Point => ({ x: to.x - from.x, y: to.y - from.y });

export const span = ({ x, y }: Point): number => Math.hypot(x, y);

/** The signed area of the parallelogram that two steps on the screen span. */
export const area = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;

/** How far `step` goes in `direction`, in pixels. */
export const advance = (step: Point, direction: Point): number =>
  (step.x * direction.x + step.y * direction.y) / span(direction);

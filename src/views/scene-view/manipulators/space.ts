import { mat4, vec4 } from "gl-matrix";
import type { Numbers } from "../../../../components/settings.ts";
import {
  AXES,
  advance,
  area,
  between,
  moved,
  normalized,
  type Point,
  span,
  type Vector,
  vectorAt,
  vectorOf,
} from "./vectors.ts";

/** How a pane looks at the world, in perspective or flat. Sizes are in CSS pixels. */
export interface Lens {
  readonly viewFromWorld: Numbers;
  readonly clipFromView: Numbers;
  readonly width: number;
  readonly height: number;
  /** The length of an arrow that lies across the line of sight. */
  readonly armLength: number;
}

/** Nearer to the eye than this, in world units, nothing is drawn or dragged. */
const NEAREST = 0.02;
/** A drag multiplies the depth by at most this, since near a horizon a pixel is any distance. */
const FURTHEST = 100;

function apply(matrix: Numbers, v: Vector, w: 0 | 1): number[] {
  const out = [0, 0, 0, 0];
  vec4.transformMat4(out, [...v, w], matrix);
  return out;
}

/** The coordinates that a transformation's parameters are given in, as they appear in a pane. */
export class Space {
  readonly #viewFromLocal: number[] = [];
  readonly #localFromView: number[] = [];
  /** Gives x and y in pixels, each times the depth, and the depth as w. */
  readonly #pixelFromLocal: number[] = [];

  /** `worldFromLocal` must be affine and have an inverse. */
  constructor(
    readonly lens: Lens,
    readonly worldFromLocal: Numbers,
  ) {
    const [x, y] = [lens.width / 2, lens.height / 2];
    const pixelFromClip = [x, 0, 0, 0, 0, -y, 0, 0, 0, 0, 1, 0, x, y, 0, 1];
    mat4.multiply(this.#viewFromLocal, lens.viewFromWorld, worldFromLocal);
    mat4.invert(this.#localFromView, this.#viewFromLocal);
    mat4.multiply(this.#pixelFromLocal, lens.clipFromView, this.#viewFromLocal);
    mat4.multiply(this.#pixelFromLocal, pixelFromClip, this.#pixelFromLocal);
  }

  /** The space of a frame that lies in this one. */
  within(frame: Numbers): Space {
    return new Space(this.lens, mat4.multiply([], this.worldFromLocal, frame) as Numbers);
  }

  /** A flat view has no perspective, so every depth is 1. */
  get isFlat(): boolean {
    return this.lens.clipFromView[11] === 0;
  }

  /** Whether a handle may move things these ways. In a flat view, they must stay in its plane. */
  allows(...directions: readonly Vector[]): boolean {
    const isAcross = (direction: Vector) => Math.abs(normalized(this.toView(direction))[2]) < 1e-6;
    return !this.isFlat || directions.every(isAcross);
  }

  depth(point: Vector): number {
    return apply(this.#pixelFromLocal, point, 1)[3];
  }

  isInFront(point: Vector): boolean {
    return this.depth(point) >= NEAREST;
  }

  /** Meaningful only for a point in front of the eye. */
  project(point: Vector): Point {
    const [x, y, , w] = apply(this.#pixelFromLocal, point, 1);
    return { x: x / w, y: y / w };
  }

  /** The part of a segment that lies in front of the eye. */
  clip(from: Vector, to: Vector): Vector[] {
    const [a, b] = [this.depth(from) - NEAREST, this.depth(to) - NEAREST];
    if (a < 0 && b < 0) return [];
    const crossing = moved(from, moved(to, from, -1), a / (a - b));
    return [a < 0 ? crossing : from, b < 0 ? crossing : to];
  }

  /** Pixels travelled for each step of `direction`, when setting out from `point`. */
  velocity(point: Vector, direction: Vector): Point {
    const [dx, dy, , dw] = apply(this.#pixelFromLocal, direction, 0);
    const { x, y } = this.project(point);
    const depth = this.depth(point);
    return { x: (dx - x * dw) / depth, y: (dy - y * dw) / depth };
  }

  /** How many steps of `direction` make an arm at `point`. It is proportional to the depth. */
  arm(point: Vector, direction: Vector): number {
    const { armLength, clipFromView, height } = this.lens;
    const worldPerPixel = (2 * this.depth(point)) / (clipFromView[5] * height);
    return (armLength * worldPerPixel) / Math.hypot(...this.toView(direction));
  }

  /** An arm on the screen: of length 1 across the line of sight, and 0 along it. */
  foreshortened(point: Vector, direction: Vector): Point {
    const { x, y } = this.velocity(point, direction);
    const factor = this.arm(point, direction) / this.lens.armLength;
    return { x: x * factor, y: y * factor };
  }

  /** The point that lies so many arms along each axis from `origin`. */
  reach(origin: Vector, arms: Vector): Vector {
    return vectorOf((i) => origin[i] + arms[i] * this.arm(origin, AXES[i]));
  }

  toView(direction: Vector): Vector {
    return vectorAt(apply(this.#viewFromLocal, direction, 0), 0);
  }

  fromView(direction: Vector): Vector {
    return vectorAt(apply(this.#localFromView, direction, 0), 0);
  }

  get eye(): Vector {
    return vectorAt(this.#localFromView, 12);
  }

  /** The unit direction from the eye through a pixel, in view space. */
  sight({ x, y }: Point): Vector {
    const { clipFromView, width, height } = this.lens;
    const [right, up] = [(2 * x) / width - 1, 1 - (2 * y) / height];
    return normalized([right / clipFromView[0], up / clipFromView[5], -1]);
  }

  /** The point of a line that appears nearest to the pointer; null beyond its vanishing point. */
  onLine(point: Vector, direction: Vector, pointer: Point): Vector | null {
    const velocity = this.velocity(point, direction);
    const pixels = advance(between(this.project(point), pointer), velocity);
    const recession = this.depth(moved(point, direction)) / this.depth(point) - 1;
    return this.#ifInReach(
      point,
      moved(point, direction, pixels / (span(velocity) - pixels * recession)),
    );
  }

  /** The point of a plane that lies under the pointer; null beyond its horizon. */
  onPlane(point: Vector, first: Vector, second: Vector, pointer: Point): Vector | null {
    const miss = (v: Vector, w: 0 | 1): Point => {
      const [x, y, , depth] = apply(this.#pixelFromLocal, v, w);
      return { x: x - pointer.x * depth, y: y - pointer.y * depth };
    };
    const [a, b, c] = [miss(first, 0), miss(second, 0), miss(point, 1)];
    const along = moved(point, first, area(b, c) / area(a, b));
    return this.#ifInReach(point, moved(along, second, area(c, a) / area(a, b)));
  }

  #ifInReach(from: Vector, point: Vector): Vector | null {
    return this.isInFront(point) && this.depth(point) < FURTHEST * this.depth(from) ? point : null;
  }
}

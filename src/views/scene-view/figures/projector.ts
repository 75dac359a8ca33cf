import { mat4, vec4 } from "gl-matrix";
import type { Point } from "../../../../components/layout.ts";
import type { Numbers } from "../../../../components/settings.ts";
import type { View } from "../view.ts";

export type Segment = readonly [from: Point, to: Point];

/** Each is at least 0 for a point in clip space that is in sight, or a little outside the picture. */
const BOUNDS: readonly Numbers[] = [
  [0, 0, 1, 1],
  [1, 0, 0, 1.5],
  [-1, 0, 0, 1.5],
  [0, 1, 0, 1.5],
  [0, -1, 0, 1.5],
];

/** From homogeneous points of the world to a view's device pixels, counted from its upper left. */
export class Projector {
  readonly #clipFromWorld: mat4;

  constructor(
    private readonly view: View,
    frameFromWorld: mat4 = view.frameFromWorld,
  ) {
    const clipFromFrame = mat4.multiply([], view.clipFromView, view.viewFromWorld);
    this.#clipFromWorld = mat4.multiply([], clipFromFrame, frameFromWorld);
  }

  /** Null if it is at infinity or behind the eye. */
  point(place: Numbers): Point | null {
    const clip = this.#inClip(place);
    return place[3] > 0 && clip[3] > 0 && clip[2] >= -clip[3] ? this.#inPixels(clip) : null;
  }

  /** The part of a stroke that is in sight. */
  segment(from: Numbers, to: Numbers): Segment | null {
    const [start, end] = [this.#inClip(from), this.#inClip(to)];
    const limits = BOUNDS.map((bound) => [vec4.dot(bound, start), vec4.dot(bound, end)]);
    let [first, last] = [0, 1];
    for (const [a, b] of [[from[3], to[3]], [start[3] - 1e-6, end[3] - 1e-6], ...limits]) {
      if (a < 0 && b < 0) return null;
      if (a < 0) first = Math.max(first, a / (a - b));
      if (b < 0) last = Math.min(last, a / (a - b));
    }
    const at = (share: number): Point =>
      this.#inPixels(vec4.lerp([], start, end, share) as Numbers);
    return first <= last ? [at(first), at(last)] : null;
  }

  #inClip(place: Numbers): Numbers {
    return vec4.transformMat4([], place, this.#clipFromWorld) as Numbers;
  }

  #inPixels([x, y, , w]: Numbers): Point {
    return { x: ((1 + x / w) * this.view.width) / 2, y: ((1 - y / w) * this.view.height) / 2 };
  }
}

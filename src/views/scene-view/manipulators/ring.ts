import { polyline, segment, stroke } from "./figures.ts";
import type { Figure } from "./handle.ts";
import type { Space } from "./space.ts";
import {
  across,
  advance,
  area,
  between,
  moved,
  ORIGIN,
  type Point,
  scaled,
  span,
  type Vector,
} from "./vectors.ts";

const TURN = 2 * Math.PI;
const SIDES = 96;
/** A ring whose ellipse is flatter than this is too thin to circle around. */
const EDGE_ON = 0.14;
/** So near to the centre, in pixels, the pointer has no angle to speak of. */
const DEAD_CENTRE = 2;

/** The path on which a rotation carries points. In a stretched space it is an ellipse. */
export class Ring {
  readonly #first: Vector;
  readonly #second: Vector;

  /** `axis` has length 1, and the radius is so many arms. */
  constructor(
    readonly space: Space,
    readonly axis: Vector,
    readonly arms = 1,
  ) {
    const sides = across(axis);
    const radius = arms * Math.min(...sides.map((side) => space.arm(ORIGIN, side)));
    [this.#first, this.#second] = sides.map((side) => scaled(side, radius));
  }

  at(angle: number): Vector {
    return moved(scaled(this.#first, Math.cos(angle)), this.#second, Math.sin(angle));
  }

  /** The angle of the point that comes furthest towards the eye. */
  get nearest(): number {
    const { space } = this;
    const approach = (point: Vector): number => space.depth(ORIGIN) - space.depth(point);
    return Math.atan2(approach(this.#second), approach(this.#first));
  }

  /** The far half is drawn faint, unless the ring faces the eye and has none. */
  figure(): Figure | null {
    const { space, nearest } = this;
    if (!space.isInFront(this.at(nearest))) return null;
    const whole = polyline(this.#arc(0, TURN));
    if (this.#roundness() > 0.9) return stroke(whole);
    const front = polyline(this.#arc(nearest - TURN / 4, TURN / 2));
    return { ...stroke(front), faint: whole, hit: whole };
  }

  /** A slice of the disc. Whole turns are left out. */
  sector(from: number, sweep: number): string {
    return `${polyline([this.space.project(ORIGIN), ...this.#arc(from, sweep % TURN)])}Z`;
  }

  spoke(angle: number): string {
    return segment(this.space, ORIGIN, this.at(angle));
  }

  /** Where the ring was grabbed, and how far the pointer has turned it since, over many turns. */
  grab(grabbed: Point): { from: number; turned: (ring: Ring, pointer: Point) => number } {
    if (this.#roundness() < EDGE_ON) {
      // The near side rolls with the pointer, like a wheel under a finger.
      const from = this.nearest;
      const tangent = this.space.velocity(this.at(from), this.at(from + TURN / 4));
      const radius = this.arms * this.space.lens.armLength;
      return { from, turned: (_, pointer) => advance(between(grabbed, pointer), tangent) / radius };
    }
    const from = this.#angleOf(grabbed) ?? 0;
    let total = 0;
    const turned = (ring: Ring, pointer: Point): number => {
      const angle = ring.#angleOf(pointer);
      if (angle !== null) total = angle - from + TURN * Math.round((total - angle + from) / TURN);
      return total;
    };
    return { from, turned };
  }

  #arc(from: number, sweep: number): Point[] {
    const count = Math.max(1, Math.ceil((Math.abs(sweep) / TURN) * SIDES));
    return Array.from({ length: count + 1 }, (_, i) =>
      this.space.project(this.at(from + (sweep * i) / count)),
    );
  }

  #spokesOnScreen(): Point[] {
    return [this.#first, this.#second].map((side) => this.space.velocity(ORIGIN, side));
  }

  /** 1 for a circle on the screen, and 0 for a line. */
  #roundness(): number {
    const [a, b] = this.#spokesOnScreen();
    return (2 * Math.abs(area(a, b))) / (span(a) ** 2 + span(b) ** 2);
  }

  /** Perspective keeps spokes straight, so this is exact, and it works beyond the horizon too. */
  #angleOf(pointer: Point): number | null {
    const [a, b] = this.#spokesOnScreen();
    const outwards = between(this.space.project(ORIGIN), pointer);
    const facing = Math.sign(area(a, b));
    if (span(outwards) < DEAD_CENTRE || facing === 0) return null;
    return Math.atan2(facing * area(a, outwards), facing * area(outwards, b));
  }
}

/** An arrow from the origin that points a direction elsewhere. */

import { cone, segment, stroke } from "./figures.ts";
import { ANGLE, type Handle, LENGTH, snapped, stepped } from "./handle.ts";
import type { Space } from "./space.ts";
import {
  AXES,
  across,
  between,
  cross,
  dot,
  moved,
  normalized,
  ORIGIN,
  type Point,
  scaled,
  type Vector,
  vectorOf,
} from "./vectors.ts";

/** In arms. */
const ARROW = { shaft: 1.15, grip: 1.25, tip: 1.35 };

/** The point that lies so many arms from the origin in a direction. */
export function armsAlong(space: Space, direction: Vector, arms: number): Vector {
  return scaled(direction, arms * space.arm(ORIGIN, direction));
}

/** The direction to the point under the pointer on the sphere, or the circle, that the grip moves on. */
function aim(space: Space, pointer: Point, side: number): Vector {
  if (space.isFlat) {
    const { x, y } = between(space.project(ORIGIN), pointer);
    return normalized(space.fromView([x, -y, 0]));
  }
  const centre = space.toView(scaled(space.eye, -1));
  const radius = ARROW.grip * space.arm(ORIGIN, space.fromView(AXES[0]));
  const sight = space.sight(pointer);
  const passing = moved(scaled(sight, dot(sight, centre)), centre, -1);
  const inside = Math.sqrt(Math.max(0, radius ** 2 - dot(passing, passing)));
  return normalized(space.fromView(moved(passing, sight, side * inside)));
}

/** For the vector that starts at parameter number `index`. It must not be zero, and keeps its length. */
export function aimingArrow(
  space: Space,
  vector: Vector,
  index: number,
): Pick<Handle, "tone" | "figure" | "grip" | "grab" | "nudge"> {
  const length = Math.hypot(...vector);
  const unit = normalized(vector);
  const along = (arms: number): Vector => armsAlong(space, unit, arms);
  const grip = space.project(along(ARROW.grip));
  return {
    tone: "neutral",
    figure:
      space.allows(unit) && [ORIGIN, along(ARROW.tip)].every((end) => space.isInFront(end))
        ? {
            ...stroke(segment(space, ORIGIN, along(ARROW.shaft))),
            ...cone(space, ORIGIN, along(ARROW.tip), unit),
            hit: segment(space, along(ARROW.shaft), along(ARROW.tip)),
          }
        : null,
    grip,
    grab(grabbed) {
      const side = dot(space.toView(unit), space.sight(grip)) > 0 ? 1 : -1;
      return (space, pointer, snap) => {
        const direction = aim(space, between(between(grip, grabbed), pointer), side);
        // Snapping a unit vector to halves gives the axes, the diagonals and what lies between.
        const aimed = normalized(vectorOf((i) => snapped(direction[i], LENGTH, snap)));
        return { index, values: scaled(aimed, length) };
      };
    },
    nudge(right, up, coarse) {
      const angle = stepped(0, right + up, ANGLE, coarse);
      const towards = space.isFlat
        ? normalized(cross(cross(space.fromView(AXES[0]), space.fromView(AXES[1])), unit))
        : across(unit)[right === 0 ? 1 : 0];
      const aimed = moved(scaled(unit, Math.cos(angle)), towards, Math.sin(angle));
      return { index, values: scaled(aimed, length) };
    },
  };
}

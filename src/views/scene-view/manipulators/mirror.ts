/** The manipulators of a reflection and of a projection onto a plane, which show that plane. */

import { msg } from "../../../../components/message.ts";
import { aimingArrow } from "./aiming.ts";
import { polygon, SQUARE, segment } from "./figures.ts";
import { type Change, converting, type Handle, type Manipulator, type Subject } from "./handle.ts";
import { slidingKnob } from "./knob.ts";
import type { Space } from "./space.ts";
import {
  AXES,
  cross,
  moved,
  normalized,
  ORIGIN,
  scaled,
  type Vector,
  vectorAt,
} from "./vectors.ts";

/** Where these parameters start. */
const NORMAL = 0;
const OFFSET = 3;
const DIRECTION = 4;
/** In arms. Seen flat, the plane is only a line, which can be long without hiding anything. */
const HALF_SIDE = { inSpace: 1, flat: 40 };

const areParallel = (a: Vector, b: Vector): boolean =>
  Math.hypot(...cross(normalized(a), normalized(b))) < 1e-9;

/** Without a normal there is no plane, but the arrow can still give it one. */
function normalOf({ parameters }: Subject): Vector {
  const given = vectorAt(parameters, NORMAL);
  return Math.hypot(...given) > 0 ? given : AXES[1];
}

/** A square of the plane, with two of its sides level. */
function squareAt(space: Space, middle: Vector, normal: Vector): Vector[] {
  const level = areParallel(normal, AXES[1]) ? AXES[0] : normalized(cross(AXES[1], normal));
  const sides = [level, cross(normal, level)];
  const arms = space.isFlat ? HALF_SIDE.flat : HALF_SIDE.inSpace;
  const half = arms * Math.min(...sides.map((side) => space.arm(middle, side)));
  return SQUARE.map(([u, v]) => moved(moved(middle, sides[0], u * half), sides[1], v * half));
}

/** `others` lie between the arrow of the normal and the knob of the offset. */
function planeManipulator(subject: Subject, others: readonly Handle[]): Manipulator {
  const { space, parameters } = subject;
  const normal = normalOf(subject);
  const unit = normalized(normal);
  const foot = scaled(unit, parameters[OFFSET]);
  const rail = { at: foot, direction: unit };
  const isPlane = Math.hypot(...vectorAt(parameters, NORMAL)) > 0;
  const isSeen = isPlane && space.isInFront(foot) && space.allows(unit);
  return {
    handles: [
      {
        ...aimingArrow(space, normal, NORMAL),
        name: "normal",
        label: msg("Point the normal"),
        caption: "normal",
      },
      ...others,
      {
        ...slidingKnob(space, () => rail, OFFSET, parameters[OFFSET]),
        name: "offset",
        label: msg("Move the plane"),
        caption: "offset",
        tone: "neutral",
      },
    ],
    scaffold: segment(space, ORIGIN, foot),
    surface: isSeen ? polygon(space, squareAt(space, foot, unit)) : "",
  };
}

export function reflectionManipulator(subject: Subject): Manipulator {
  return planeManipulator(subject, []);
}

/** An orthogonal projection has a zero direction, whose arrow points against the normal. */
function directionHandle(subject: Subject): Handle {
  const normal = normalOf(subject);
  const given = vectorAt(subject.parameters, DIRECTION);
  const shown = Math.hypot(...given) > 0 ? given : scaled(normalized(normal), -1);
  const arrow = aimingArrow(subject.space, shown, DIRECTION);
  const settled = (change: Change): Change =>
    areParallel(vectorAt(change.values, 0), normal) ? { ...change, values: ORIGIN } : change;
  const label = msg("Point the direction of projection");
  return converting({ ...arrow, name: "direction", label, caption: "direction" }, settled);
}

export function planeProjectionManipulator(subject: Subject): Manipulator {
  return planeManipulator(subject, [directionHandle(subject)]);
}

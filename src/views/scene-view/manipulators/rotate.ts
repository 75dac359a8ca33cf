/** The manipulators of Euler angles, an axis with an angle, and quaternions. */

import { quat } from "gl-matrix";
import { msg } from "../../../../components/message.ts";
import { NO_ROTATION } from "../../../../systems/math/quaternion.ts";
import { aimingArrow, armsAlong } from "./aiming.ts";
import { circle, segment } from "./figures.ts";
import {
  ANGLE,
  AXIS_NAMES,
  type Change,
  type Handle,
  type Manipulator,
  type Subject,
  snapped,
  stepped,
} from "./handle.ts";
import { Ring } from "./ring.ts";
import type { Space } from "./space.ts";
import { AXES, across, normalized, ORIGIN, type Vector, vectorAt } from "./vectors.ts";

/** In arms. */
const KNOB_RADIUS = 0.065;
const AXLE_TAIL = -0.5;

export type Naming = Pick<Handle, "name" | "label" | "tone" | "caption">;

function namingOf(axis: number): Naming {
  const tone = AXIS_NAMES[axis];
  return {
    name: `rotate-${tone}`,
    label: msg("Rotate about {axis}", { axis: tone.toUpperCase() }),
    tone,
  };
}

export interface Dial {
  readonly axis: Vector;
  readonly angle: number;
  /** The parameter number that it sets. */
  readonly index: number;
  /** In arms. */
  readonly radius?: number;
  /** How much further round the knob sits, to keep clear of other handles. */
  readonly lead?: number;
}

/** A ring with a knob at the angle and a slice back to zero. */
export function dial(space: Space, turn: Dial, naming: Naming): Handle {
  const { axis, angle, index, radius, lead = 0 } = turn;
  const ring = new Ring(space, axis, radius);
  const figure = space.allows(...across(axis)) ? ring.figure() : null;
  const grip = space.project(ring.at(angle + lead));
  return {
    ...naming,
    figure: figure && {
      ...figure,
      region: ring.sector(0, angle),
      faint: (figure.faint ?? "") + ring.spoke(0) + ring.spoke(angle),
      solid: circle(grip, KNOB_RADIUS * space.lens.armLength),
    },
    grip,
    grab(grabbed) {
      const { turned } = ring.grab(grabbed);
      return (space, pointer, snap) => {
        const value = angle + turned(new Ring(space, axis, radius), pointer);
        return { index, values: [snapped(value, ANGLE, snap)] };
      };
    },
    nudge: (right, up, coarse) => ({ index, values: [stepped(angle, right + up, ANGLE, coarse)] }),
  };
}

export function eulerManipulator(subject: Subject, axis: number): Manipulator {
  const turn = { axis: AXES[axis], angle: subject.parameters[0], index: 0 };
  const [tail, tip] = [-0.6, 0.6].map((arms) => armsAlong(subject.space, AXES[axis], arms));
  return {
    handles: [dial(subject.space, turn, namingOf(axis))],
    scaffold: segment(subject.space, tail, tip),
    hub: subject.space.project(ORIGIN),
  };
}

/** In a flat view the axis must stay along the line of sight, so it has no arrow. */
function axle(space: Space, axis: Vector): Handle {
  const arrow = aimingArrow(space, axis, 0);
  const figure = space.isFlat ? null : arrow.figure;
  return { ...arrow, name: "axis", label: msg("Point the axis"), figure };
}

export function axisAngleManipulator(subject: Subject): Manipulator {
  const given = vectorAt(subject.parameters, 0);
  // Without an axis there is no rotation, but the arrow can still give it one.
  const axis = Math.hypot(...given) > 0 ? given : AXES[1];
  const unit = normalized(axis);
  const turn = { axis: unit, angle: subject.parameters[3], index: 3 };
  const naming: Naming = { name: "angle", label: msg("Rotate about the axis"), tone: "neutral" };
  return {
    handles: [dial(subject.space, turn, naming), axle(subject.space, axis)],
    scaffold: segment(subject.space, armsAlong(subject.space, unit, AXLE_TAIL), ORIGIN),
    hub: subject.space.project(ORIGIN),
  };
}

/** A ring that turns the quaternion further, about an axis of the frame to its left. */
function quaternionRing({ space, parameters }: Subject, axis: number): Handle {
  const ring = new Ring(space, AXES[axis]);
  const start = parameters.some((component) => component !== 0) ? parameters : NO_ROTATION;
  function turnedBy(angle: number): Change {
    const values = [0, 0, 0, 1];
    quat.multiply(values, quat.setAxisAngle(values, AXES[axis], angle), start);
    return { index: 0, values };
  }
  return {
    ...namingOf(axis),
    figure: space.allows(...across(AXES[axis])) ? ring.figure() : null,
    grip: space.project(ring.at(ring.nearest + 0.3)),
    grab(grabbed) {
      const { from, turned } = ring.grab(grabbed);
      return (space, pointer, snap) => {
        const current = new Ring(space, AXES[axis]);
        const angle = snapped(turned(current, pointer), ANGLE, snap);
        return { ...turnedBy(angle), guide: current.sector(from, angle) };
      };
    },
    nudge: (right, up, coarse) => turnedBy(stepped(0, right + up, ANGLE, coarse)),
  };
}

export function quaternionManipulator(subject: Subject): Manipulator {
  return {
    handles: AXES.map((_, axis) => quaternionRing(subject, axis)),
    hub: subject.space.project(ORIGIN),
  };
}

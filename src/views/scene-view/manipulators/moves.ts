/** The manipulators of a DH row and of Euler angles: one handle for each of their moves. */

import { msg } from "../../../../components/message.ts";
import type { Numbers } from "../../../../components/settings.ts";
import type { Move } from "../../../../components/tracking.ts";
import { exponential } from "../../../../systems/math/joints.ts";
import { IDENTITY } from "../../../../systems/math/matrix.ts";
import { lockedAxis } from "../../../../systems/nodes/transforms/euler.ts";
import { product } from "../../../../systems/tracking/motion.ts";
import { armsAlong } from "./aiming.ts";
import { cone, segment, stroke } from "./figures.ts";
import { AXIS_NAMES, type Handle, inFrame, type Manipulator, type Subject } from "./handle.ts";
import { type Rail, slidingKnob } from "./knob.ts";
import { type Dial, dial, type Naming } from "./rotate.ts";
import type { Space } from "./space.ts";
import { moved, ORIGIN, scaled, type Vector, vectorAt } from "./vectors.ts";

/** In arms. Gimbals lie one inside the other. */
const GIMBAL_RADII = [1.3, 1, 0.7];
const SHARED_AXIS = 1.7;
const ARROW = { grip: 0.68, tip: 0.8 };

export const GIMBAL_NAMES = ["angle-1", "angle-2", "angle-3"];

/** Theta's knob faces away from the link, along which the arrow of `a` lies. */
const LINK_HANDLES = [
  { name: "theta", ring: { radius: 1, lead: Math.PI } },
  { name: "d" },
  { name: "a" },
  { name: "alpha", ring: { radius: 0.42 } },
];

/** The frame that each move acts in, and after them the one that the last leaves. */
function framesOf(moves: readonly Move[]): Numbers[] {
  const frames = [IDENTITY];
  for (const [i, move] of moves.entries()) frames.push(product(frames[i], exponential(move)));
  return frames;
}

function namingOf({ omega, v, symbol }: Move, name: string): Naming {
  const tone = AXIS_NAMES[Math.max(omega.indexOf(1), v.indexOf(1))];
  return { name, label: msg("Set {name}", { name: symbol }), caption: symbol, tone };
}

/** An arrow that stands where the slide ends. */
function slide(space: Space, { v, theta, parameter }: Move, naming: Naming): Handle {
  const direction = vectorAt(v, 0);
  const end = scaled(direction, theta);
  const beyond = (space: Space, arms: number): Vector =>
    moved(end, armsAlong(space, direction, arms));
  const railIn = (space: Space): Rail => ({ at: beyond(space, ARROW.grip), direction });
  const knob = slidingKnob(space, railIn, parameter, theta);
  const [grip, tip] = [beyond(space, ARROW.grip), beyond(space, ARROW.tip)];
  const isSeen = knob.figure && [ORIGIN, end, tip].every((point) => space.isInFront(point));
  const figure = isSeen
    ? { ...stroke(segment(space, end, grip)), ...cone(space, ORIGIN, tip, direction) }
    : null;
  return { ...knob, ...naming, figure };
}

function turn(space: Space, move: Move, naming: Naming, ring: Partial<Dial>): Handle {
  const { omega, theta, parameter } = move;
  return dial(space, { ...ring, axis: vectorAt(omega, 0), angle: theta, index: parameter }, naming);
}

/** `build` makes the handle of the move at a place. They come back in the order of the parameters. */
function handlesOf(
  { space, moves }: Subject,
  build: (space: Space, move: Move, place: number) => Handle,
): Handle[] {
  const frames = framesOf(moves);
  const handles: Handle[] = [];
  for (const [place, move] of moves.entries()) {
    handles[move.parameter] = inFrame(space, frames[place], (own) => build(own, move, place));
  }
  return handles;
}

export function linkManipulator(subject: Subject): Manipulator {
  const handles = handlesOf(subject, (space, move) => {
    const { name, ring } = LINK_HANDLES[move.parameter];
    const naming = namingOf(move, name);
    return ring ? turn(space, move, naming, ring) : slide(space, move, naming);
  });
  const origins = framesOf(subject.moves).map((frame) => vectorAt(frame, 12));
  const link = origins.slice(1).map((end, i) => segment(subject.space, origins[i], end));
  return { handles, spine: link.join("") };
}

export function gimbalsManipulator(subject: Subject): Manipulator {
  const { space, moves } = subject;
  const handles = handlesOf(subject, (space, move, place) => {
    const naming = namingOf(move, GIMBAL_NAMES[move.parameter]);
    return turn(space, move, naming, { radius: GIMBAL_RADII[place] });
  });
  const axle = (space: Space, axis: Numbers, arms: number): string => {
    const tip = armsAlong(space, vectorAt(axis, 0), arms);
    return segment(space, scaled(tip, -1), tip);
  };
  const frames = framesOf(moves);
  const axles = moves.map(({ omega }, i) => axle(space.within(frames[i]), omega, GIMBAL_RADII[i]));
  const shared = lockedAxis(moves);
  return {
    handles,
    scaffold: axles.join(""),
    spine: shared ? axle(space, shared, SHARED_AXIS) : "",
    hub: space.project(ORIGIN),
    note: shared ? msg("gimbal lock") : undefined,
  };
}

/** The manipulator of a screw motion: its axis, and the helix that the origin follows. */

import { mat4 } from "gl-matrix";
import { msg } from "../../../../components/message.ts";
import type { Numbers } from "../../../../components/settings.ts";
import type { Twist } from "../../../../components/tracking.ts";
import { exponential, type ScrewAxis, screwAxis } from "../../../../systems/math/joints.ts";
import { twistOf } from "../../../../systems/nodes/transforms/joints.ts";
import { aimingArrow, armsAlong } from "./aiming.ts";
import { circle, lineOfTravel, polyline, stroke } from "./figures.ts";
import {
  type Change,
  converting,
  type Handle,
  inFrame,
  LENGTH,
  type Manipulator,
  type Subject,
  snapped,
  stepped,
} from "./handle.ts";
import { type Rail, slidingKnob } from "./knob.ts";
import { dial, type Naming } from "./rotate.ts";
import type { Space } from "./space.ts";
import {
  AXES,
  across,
  area,
  cross,
  dot,
  moved,
  ORIGIN,
  scaled,
  type Vector,
  vectorAt,
  vectorOf,
} from "./vectors.ts";

/** Where these parameters start. */
const OMEGA = 0;
const VELOCITY = 3;
const THETA = 6;
/** In arms. */
const DOT_RADIUS = 0.075;
const PITCH_AT_ZERO = -0.65;
/** A plane that is foreshortened to less than this is too thin to drag in. */
const EDGE_ON = 0.2;
const HELIX = { mostTurns: 12, piecesPerTurn: 48 };

const NAMING = {
  theta: { name: "theta", label: msg("Set {name}", { name: "θ" }), caption: "θ", tone: "neutral" },
  axis: { name: "axis", label: msg("Point the axis"), tone: "neutral" },
  point: { name: "point", label: msg("Move the axis"), tone: "neutral" },
  pitch: { name: "pitch", label: msg("Set the pitch"), caption: "pitch", tone: "neutral" },
} satisfies Record<string, Naming>;

/** Omega and v of the screw about the line through a point. */
function twistAbout(omega: Vector, point: Vector, pitch: number): Change {
  return { index: OMEGA, values: [...omega, ...moved(cross(point, omega), omega, pitch)] };
}

/** The dot that moves the axis parallel to itself. */
function pointHandle(start: Space, at: Vector, unit: Vector, to: (at: Vector) => Change): Handle {
  const sides = across(unit);
  const facing = area(start.foreshortened(at, sides[0]), start.foreshortened(at, sides[1]));
  const planeIn = (space: Space): [Vector, Vector] =>
    Math.abs(facing) > EDGE_ON ? sides : [space.fromView(AXES[0]), space.fromView(AXES[1])];
  const grip = start.project(at);
  const path = circle(grip, DOT_RADIUS * start.lens.armLength);
  return {
    ...NAMING.point,
    figure: start.isInFront(at) ? { wash: path, ...stroke(path) } : null,
    grip,
    grab(grabbed) {
      const slack = moved(at, start.onPlane(at, ...planeIn(start), grabbed) ?? at, -1);
      return (space, pointer, snap) => {
        const hit = space.onPlane(at, ...planeIn(space), pointer);
        return hit && to(vectorOf((i) => snapped(hit[i] + slack[i], LENGTH, snap)));
      };
    },
    nudge(right, up, coarse) {
      const step = stepped(0, right + up, LENGTH, coarse);
      return to(moved(at, sides[right === 0 ? 1 : 0], step));
    },
  };
}

function helix(space: Space, twist: Twist): string {
  const turns = Math.abs(Math.hypot(...twist.omega) * twist.theta) / (2 * Math.PI);
  const shown = Math.min(turns, HELIX.mostTurns);
  const count = Math.ceil(shown * HELIX.piecesPerTurn);
  if (count === 0) return "";
  const step = (twist.theta * shown) / turns / count;
  const points = Array.from({ length: count + 1 }, (_, i) =>
    vectorAt(exponential({ ...twist, theta: i * step }), 12),
  );
  const hidden = points.findIndex((point) => !space.isInFront(point));
  return polyline(points.slice(0, hidden < 0 ? undefined : hidden).map((p) => space.project(p)));
}

function turningManipulator(
  { space, initial }: Subject,
  twist: Twist,
  axis: ScrewAxis,
): Manipulator {
  const [omega, unit, foot] = [twist.omega, axis.direction, axis.point].map((v) => vectorAt(v, 0));
  const rate = Math.hypot(...omega);
  // Aiming the axis moves its point nearest to the origin, but the handles stay put in a drag.
  const anchor = vectorAt(screwAxis(twistOf(initial))?.point ?? foot, 0);
  const hub = moved(foot, unit, dot(anchor, unit));
  const atHub = (build: (space: Space) => Handle): Handle =>
    inFrame(space, mat4.fromTranslation([], hub) as Numbers, build);

  const ring = atHub((space) =>
    dial(space, { axis: unit, angle: rate * twist.theta, index: THETA }, NAMING.theta),
  );
  const arrow = atHub((space) => ({ ...aimingArrow(space, omega, OMEGA), ...NAMING.axis }));
  const railIn = (space: Space): Rail => ({
    at: moved(armsAlong(space, unit, PITCH_AT_ZERO), unit, axis.pitch),
    direction: unit,
  });
  const knob = atHub((space) => ({
    ...slidingKnob(space, railIn, VELOCITY, axis.pitch),
    ...NAMING.pitch,
  }));
  const isSeen = space.isInFront(hub);
  return {
    handles: [
      converting(ring, ({ values }) => ({ index: THETA, values: [values[0] / rate] })),
      converting(arrow, ({ values }) => twistAbout(vectorAt(values, 0), hub, axis.pitch)),
      pointHandle(space, hub, unit, (point) => twistAbout(omega, point, axis.pitch)),
      converting(knob, ({ values }) => twistAbout(omega, hub, values[0])),
    ],
    scaffold: helix(space, twist),
    spine: isSeen ? lineOfTravel(space, hub, unit) : "",
    hub: space.project(hub),
  };
}

function slidingManipulator({ space }: Subject, twist: Twist): Manipulator {
  const direction = vectorAt(twist.v, 0);
  const moves = Math.hypot(...direction) > 0;
  const rail = { at: scaled(direction, twist.theta), direction };
  const knob = slidingKnob(space, () => rail, THETA, twist.theta);
  return {
    handles: [
      { ...knob, ...NAMING.theta },
      // Without a velocity nothing slides, but the arrow can still give it one.
      { ...aimingArrow(space, moves ? direction : AXES[0], VELOCITY), ...NAMING.axis },
      { ...knob, ...NAMING.point, figure: null },
      { ...knob, ...NAMING.pitch, figure: null },
    ],
    spine: moves && space.isInFront(ORIGIN) ? lineOfTravel(space, ORIGIN, direction) : "",
  };
}

export function screwManipulator(subject: Subject): Manipulator {
  const twist = twistOf(subject.parameters);
  const axis = screwAxis(twist);
  return axis ? turningManipulator(subject, twist, axis) : slidingManipulator(subject, twist);
}

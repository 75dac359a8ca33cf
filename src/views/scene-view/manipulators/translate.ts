/** Moving a point: a translation, or the eye and the centre of a lookAt. */

import { type Message, msg } from "../../../../components/message.ts";
import { circle, cone, lineOfTravel, polygon, SQUARE, segment, stroke } from "./figures.ts";
import {
  AXIS_NAMES,
  type Drag,
  type Handle,
  LENGTH,
  type Manipulator,
  type Subject,
  snapped,
  stepped,
} from "./handle.ts";
import { isEndOn, slider } from "./sliding.ts";
import type { Space } from "./space.ts";
import {
  AXES,
  area,
  moved,
  ORIGIN,
  type Point,
  scaled,
  type Vector,
  vectorAt,
  vectorOf,
} from "./vectors.ts";

/** In arms. */
const SHAFT = { from: 0.24, to: 0.8 };
const PAD = { middle: 0.42, half: 0.11 };
const DOT_RADIUS = 0.075;
/** A square that is foreshortened to less than this gives way to the arrows behind it. */
const EDGE_ON = 0.2;

/** A point among the parameters. */
interface Movable {
  readonly space: Space;
  readonly at: Vector;
  readonly index: number;
  readonly name: string;
  readonly verb: Message;
}

/**
 * Where a manipulator must stand for its point `arms` to lie at `hit`. Arms grow with the depth,
 * so moving the origin as far as the pointer would let the handle slip away.
 */
function originFor(space: Space, hit: Vector, arms: Vector): Vector | null {
  const beyond = space.reach(hit, arms);
  const growth = space.depth(beyond) / space.depth(hit);
  return growth > 0 ? moved(hit, moved(beyond, hit, -1), -1 / growth) : null;
}

/** Drags a point by whatever `locate` finds under the pointer. Only the `free` axes snap. */
function following(
  { space: start, at, index }: Movable,
  free: readonly number[],
  grabbed: Point,
  locate: (space: Space, pointer: Point) => Vector | null,
): Drag {
  const held = locate(start, grabbed) ?? at;
  const arms = vectorOf((i) => (held[i] - at[i]) / start.arm(at, AXES[i]));
  return (space, pointer, snap) => {
    const hit = locate(space, pointer);
    const origin = hit && originFor(space, hit, arms);
    if (!origin) return null;
    const values = vectorOf((i) => (free.includes(i) ? snapped(origin[i], LENGTH, snap) : at[i]));
    const guides = free.length < 3 ? free.map((i) => lineOfTravel(space, values, AXES[i])) : [];
    return { index, values, guide: guides.join("") };
  };
}

function nudging({ at, index }: Movable, horizontal: number, vertical: number): Handle["nudge"] {
  return (right, up, coarse) => {
    const axis = right === 0 ? vertical : horizontal;
    return { index, values: at.with(axis, stepped(at[axis], right + up, LENGTH, coarse)) };
  };
}

function arrow(point: Movable, i: number): Handle {
  const { space, at } = point;
  const along = (arms: number): Vector => space.reach(at, scaled(AXES[i], arms));
  const shaft = segment(space, along(SHAFT.from), along(SHAFT.to));
  const hit = segment(space, along(isEndOn(space, at, AXES[i]) ? SHAFT.to : SHAFT.from), along(1));
  return {
    name: `${point.name}-${AXIS_NAMES[i]}`,
    label: msg("{verb} along {axis}", { verb: point.verb, axis: AXIS_NAMES[i].toUpperCase() }),
    tone: AXIS_NAMES[i],
    figure:
      space.allows(AXES[i]) && [at, along(1)].every((end) => space.isInFront(end))
        ? { ...stroke(shaft), ...cone(space, at, along(1), AXES[i]), hit }
        : null,
    grip: space.project(along(0.88)),
    grab(grabbed) {
      const slide = slider(space, at, AXES[i], grabbed);
      return following(point, [i], grabbed, (space, pointer) => {
        const steps = slide(space, pointer);
        return steps === null ? null : moved(at, AXES[i], steps);
      });
    },
    nudge: nudging(point, i, i),
  };
}

/** The square that moves the point at right angles to axis number `normal`. */
function pad(point: Movable, normal: number): Handle {
  const { space, at } = point;
  const [i, j] = [0, 1, 2].filter((axis) => axis !== normal);
  const corner = (u: number, v: number): Vector => {
    const arms = moved(ORIGIN, AXES[i], PAD.middle + u * PAD.half);
    return space.reach(at, moved(arms, AXES[j], PAD.middle + v * PAD.half));
  };
  const middle = corner(0, 0);
  const facing = area(space.foreshortened(middle, AXES[i]), space.foreshortened(middle, AXES[j]));
  const corners = SQUARE.map(([u, v]) => corner(u, v));
  const isInFront = [at, ...corners].every((each) => space.isInFront(each));
  const path = polygon(space, corners);
  const plane = AXIS_NAMES[i] + AXIS_NAMES[j];
  return {
    name: `${point.name}-${plane}`,
    label: msg("{verb} in the {plane} plane", { verb: point.verb, plane: plane.toUpperCase() }),
    tone: AXIS_NAMES[normal],
    figure:
      isInFront && space.allows(AXES[i], AXES[j]) && Math.abs(facing) > EDGE_ON
        ? { wash: path, hit: path }
        : null,
    grip: space.project(middle),
    grab: (grabbed) =>
      following(point, [i, j], grabbed, (space, pointer) =>
        space.onPlane(at, AXES[i], AXES[j], pointer),
      ),
    // Y goes with the up and down keys.
    nudge: i === 1 ? nudging(point, j, i) : nudging(point, i, j),
  };
}

/** The dot that moves the point parallel to the screen. */
function dotHandle(point: Movable): Handle {
  const { space, at, index } = point;
  const grip = space.project(at);
  const path = circle(grip, DOT_RADIUS * space.lens.armLength);
  return {
    name: point.name,
    label: msg("{verb} across the view", { verb: point.verb }),
    caption: point.name === "translate" ? undefined : point.name,
    tone: "neutral",
    figure: space.isInFront(at) ? { wash: path, ...stroke(path) } : null,
    grip,
    grab: (grabbed) =>
      following(point, [0, 1, 2], grabbed, (space, pointer) =>
        space.onPlane(at, space.fromView(AXES[0]), space.fromView(AXES[1]), pointer),
      ),
    nudge(right, up, coarse) {
      const direction = space.fromView([right, up, 0]);
      const length = Math.hypot(...direction);
      const values = at.map((value, i) => stepped(value, direction[i] / length, LENGTH, coarse));
      return { index, values };
    },
  };
}

function pointHandles(subject: Subject, index: number, name: string, verb: Message): Handle[] {
  const point = {
    space: subject.space,
    at: vectorAt(subject.parameters, index),
    index,
    name,
    verb,
  };
  const axes = [0, 1, 2];
  return [dotHandle(point), ...axes.map((i) => pad(point, i)), ...axes.map((i) => arrow(point, i))];
}

export function translateManipulator(subject: Subject): Manipulator {
  return {
    handles: pointHandles(subject, 0, "translate", msg("Move")),
    scaffold: segment(subject.space, ORIGIN, vectorAt(subject.parameters, 0)),
    hub: subject.space.project(vectorAt(subject.parameters, 0)),
  };
}

export function lookAtManipulator(subject: Subject): Manipulator {
  const { space, parameters } = subject;
  return {
    handles: [
      ...pointHandles(subject, 3, "center", msg("Move the center")),
      ...pointHandles(subject, 0, "eye", msg("Move the eye")),
    ],
    scaffold: segment(space, vectorAt(parameters, 0), vectorAt(parameters, 3)),
  };
}

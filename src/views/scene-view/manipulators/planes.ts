/** The manipulators of projections: a knob on each of the six planes of the view volume. */

import { OPENGL } from "../../../../components/convention.ts";
import { msg } from "../../../../components/message.ts";
import { forwardZ } from "../../../../systems/math/space.ts";
import { circle, lineOfTravel, outline, polygon, SQUARE, segment, stroke } from "./figures.ts";
import {
  ANGLE,
  type Change,
  type Handle,
  LENGTH,
  type Manipulator,
  type Steps,
  type Subject,
  snapped,
  stepped,
  type Tone,
} from "./handle.ts";
import { slider } from "./sliding.ts";
import type { Space } from "./space.ts";
import { AXES, moved, scaled, type Vector } from "./vectors.ts";

/** In the order of the parameters of ortho and frustum. Corners 0-3 are near, and 4-7 far. */
const PLANES: readonly { name: string; tone: Tone; corners: readonly number[] }[] = [
  { name: "left", tone: "x", corners: [0, 3, 7, 4] },
  { name: "right", tone: "x", corners: [1, 2, 6, 5] },
  { name: "bottom", tone: "y", corners: [0, 1, 5, 4] },
  { name: "top", tone: "y", corners: [3, 2, 6, 7] },
  { name: "near", tone: "z", corners: [0, 1, 2, 3] },
  { name: "far", tone: "z", corners: [4, 5, 6, 7] },
];
const NEAR = 4;
const FAR = 5;

/** How close a plane may come to the one opposite, or to the eye. */
const GAP = 0.01;
/** The side knobs stay this near to the near plane, since the far one is often out of sight. */
const DEEPEST_KNOB = 5;
/** A volume without a far plane is drawn this deep. */
const ENDLESS_DEPTH = 2 * DEEPEST_KNOB;
/** In arms. */
const KNOB = { radius: 0.07, stem: 0.24 };

/** The parameter that one plane stands for. */
interface Control {
  readonly index: number;
  readonly value: number;
  readonly steps: Steps;
  /** Written beside the knob, if not the plane's name. */
  readonly caption?: string;
  /** Values that it may approach but not pass. */
  readonly barriers: readonly number[];
  /** Its value once the plane has moved by so much. */
  movedBy(distance: number): number;
}

/** What a manipulator says of its volume. */
interface Planes {
  /** Left, right, bottom, top, near, far. */
  readonly planes: readonly number[];
  readonly converges: boolean;
  control(plane: number): Control;
}

interface Volume extends Planes {
  /** Which way right, above and ahead lie along the axes of the view. */
  readonly signs: Vector;
}

function confined({ index, value, barriers }: Control, wanted: number): Change {
  const allowed = barriers.reduce((result, barrier) => {
    const gap = Math.min(GAP, Math.abs(value - barrier)) || GAP;
    return value < barrier ? Math.min(result, barrier - gap) : Math.max(result, barrier + gap);
  }, wanted);
  return { index, values: [allowed] };
}

/** How much wider the volume is at a depth than its parameters say. */
function spread({ planes, converges }: Volume, depth: number): number {
  return converges ? depth / planes[NEAR] : 1;
}

/** `u` and `v` run from -1 to 1 across the volume. */
function pointIn(volume: Volume, u: number, v: number, depth: number): Vector {
  const [left, right, bottom, top] = volume.planes;
  const half = spread(volume, depth) / 2;
  const [x, y] = [left + right + u * (right - left), bottom + top + v * (top - bottom)];
  return [x * half, volume.signs[1] * y * half, volume.signs[2] * depth];
}

/** Where a plane's knob is, and how it moves when the plane does by 1. */
function trackOf(volume: Volume, plane: number): { at: Vector; direction: Vector } {
  const { planes, signs } = volume;
  if (plane >= NEAR) {
    const at = pointIn(volume, 0, 0, planes[plane]);
    // The middle of an off-centre frustum's far plane drifts sideways as it recedes.
    const further = pointIn(volume, 0, 0, planes[plane] + 1);
    return { at, direction: plane === FAR ? moved(further, at, -1) : [0, 0, signs[2]] };
  }
  const depth = planes[NEAR] + Math.min((planes[FAR] - planes[NEAR]) / 2, DEEPEST_KNOB);
  const side = plane % 2 === 0 ? -1 : 1;
  return {
    at: plane < 2 ? pointIn(volume, side, 0, depth) : pointIn(volume, 0, side, depth),
    direction: scaled(AXES[plane >> 1], signs[plane >> 1] * spread(volume, depth)),
  };
}

function knob(space: Space, volume: Volume, plane: number, corners: readonly Vector[]): Handle {
  const { name, tone } = PLANES[plane];
  const { at, direction } = trackOf(volume, plane);
  const control = volume.control(plane);
  const grip = space.project(at);
  const stem = KNOB.stem * space.arm(at, direction);
  const face = PLANES[plane].corners.map((corner) => corners[corner]);
  return {
    name,
    label: msg("Move the {name} plane", { name }),
    caption: control.caption ?? name,
    tone,
    figure:
      space.isInFront(at) && space.allows(direction) && Number.isFinite(stem)
        ? {
            ...stroke(segment(space, moved(at, direction, -stem), moved(at, direction, stem))),
            solid: circle(grip, KNOB.radius * space.lens.armLength),
            region: polygon(space, face),
          }
        : null,
    grip,
    grab(grabbed) {
      const slide = slider(space, at, direction, grabbed);
      const held = slide(space, grabbed) ?? 0;
      return (space, pointer, snap) => {
        const steps = slide(space, pointer);
        if (steps === null) return null;
        const wanted = snapped(control.movedBy(steps - held), control.steps, snap);
        return { ...confined(control, wanted), guide: lineOfTravel(space, at, direction) };
      };
    },
    nudge: (right, up, coarse) =>
      confined(control, stepped(control.value, right + up, control.steps, coarse)),
  };
}

function volumeManipulator({ space, type, settings }: Subject, given: Planes): Manipulator {
  const { planes } = given;
  const volume: Volume = {
    ...given,
    planes: settings.infinite ? planes.with(FAR, planes[NEAR] + ENDLESS_DEPTH) : planes,
    signs: type.stage === "pinhole" ? [1, -1, 1] : [1, 1, forwardZ(type.space ?? OPENGL)],
  };
  const [near, far] = [NEAR, FAR].map((plane) =>
    SQUARE.map(([u, v]) => pointIn(volume, u, v, volume.planes[plane])),
  );
  const edges = near.map((corner, i) => segment(space, corner, far[i]));
  const handles = PLANES.map((_, plane) => knob(space, volume, plane, [...near, ...far]));
  // A frustum whose near plane passes through the eye has no shape.
  if (!far.flat().every(Number.isFinite)) {
    return { handles: handles.map((handle) => ({ ...handle, figure: null })) };
  }
  const scaffold = outline(space, near) + edges.join("");
  return settings.infinite
    ? { handles: handles.with(FAR, { ...handles[FAR], figure: null }), scaffold }
    : { handles, scaffold: scaffold + outline(space, far) };
}

function lengthControl(index: number, value: number, barriers: readonly number[]): Control {
  return { index, value, steps: LENGTH, barriers, movedBy: (distance) => value + distance };
}

/** Near or far, which are the last two parameters of any perspective projection. */
function depthControl({ parameters, settings }: Subject, plane: number): Control {
  const [index, opposite] = [plane, plane ^ 1].map((each) => parameters.length - 1 - FAR + each);
  return lengthControl(
    index,
    parameters[index],
    settings.infinite ? [0] : [parameters[opposite], 0],
  );
}

/** Ortho and frustum, whose parameters are the planes themselves. */
export function boxManipulator(subject: Subject, converges: boolean): Manipulator {
  const { parameters: planes, synergies } = subject;
  function control(plane: number): Control {
    if (plane >= NEAR && converges) return depthControl(subject, plane);
    // A side that is mirrored meets the opposite one in the middle.
    const opposite = plane < NEAR && synergies ? 0 : planes[plane ^ 1];
    return lengthControl(plane, planes[plane], [opposite]);
  }
  return volumeManipulator(subject, { planes, converges, control });
}

/** Top and bottom set the field of view, and left and right the aspect. */
export function perspectiveManipulator(subject: Subject): Manipulator {
  const [fovy, aspect, near, far] = subject.parameters;
  const top = near * Math.tan(fovy / 2);
  const planes = [-aspect * top, aspect * top, -top, top, near, far];
  function control(plane: number): Control {
    if (plane >= NEAR) return depthControl(subject, plane);
    const outwards = plane % 2 === 0 ? -1 : 1;
    if (plane < 2) {
      const movedBy = (distance: number): number => aspect + (outwards * distance) / top;
      return { ...lengthControl(1, aspect, [0]), movedBy };
    }
    const movedBy = (distance: number): number => 2 * Math.atan((top + outwards * distance) / near);
    return { index: 0, value: fovy, steps: ANGLE, barriers: [0, Math.PI], movedBy };
  }
  return volumeManipulator(subject, { planes, converges: true, control });
}

const PIXELS: Steps = { fine: 1, snap: 10 };

/** Left and top move the principal point, and right and bottom set the focal lengths. */
export function intrinsicsManipulator(subject: Subject): Manipulator {
  const { parameters, type } = subject;
  const [fx, fy, cx, cy, width, height, near, far] = parameters;
  const reaches = [-cx, width - cx, cy - height, cy];
  const focalLengths = [fx, fx, fy, fy];
  const planes = [...reaches.map((reach, i) => (near * reach) / focalLengths[i]), near, far];
  function control(plane: number): Control {
    if (plane >= NEAR) return depthControl(subject, plane);
    const index = [2, 0, 1, 3][plane];
    const value = parameters[index];
    const common = { index, value, steps: PIXELS, caption: type.parameters[index].name };
    if (index >= 2) {
      const perUnit = ((plane === 0 ? -1 : 1) * focalLengths[plane]) / near;
      return { ...common, barriers: [], movedBy: (distance) => value + perUnit * distance };
    }
    // The plane stays on its side of the line of sight. One that lies on that line cannot move.
    const movedBy = (distance: number): number =>
      planes[plane] === 0 ? value : value / Math.max(1 + distance / planes[plane], GAP);
    return { ...common, barriers: [0], movedBy };
  }
  return volumeManipulator(subject, { planes, converges: true, control });
}

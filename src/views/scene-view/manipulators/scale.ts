/** The manipulator of a scale. Its handles stretch with a drag, and spring back afterwards. */

import { msg } from "../../../../components/message.ts";
import { circle, cube, lineOfTravel, segment, stroke } from "./figures.ts";
import {
  AXIS_NAMES,
  type Change,
  type Handle,
  LENGTH,
  type Manipulator,
  type Subject,
  snapped,
  stepped,
} from "./handle.ts";
import { isEndOn, slider } from "./sliding.ts";
import { AXES, between, ORIGIN, scaled, span, type Vector } from "./vectors.ts";

/** In arms. */
const SHAFT = { from: 0.12, to: 0.9 };
const RIM_RADIUS = 1.15;

/** What a handle's own length is worth. A factor of 0 could never grow by multiplying. */
const worth = (factor: number): number => factor || 1;

function stretch({ parameters, initial }: Subject, i: number): number {
  return 1 + (parameters[i] - initial[i]) / worth(initial[i]);
}

function axisHandle(subject: Subject, i: number): Handle {
  const { space, parameters } = subject;
  const axis = AXES[i];
  const factor = parameters[i];
  const along = (arms: number): Vector => space.reach(ORIGIN, scaled(axis, arms));
  const [root, end] = [SHAFT.from, SHAFT.to].map((arms) => along(arms * stretch(subject, i)));
  const isShort = isEndOn(space, ORIGIN, axis);
  return {
    name: `scale-${AXIS_NAMES[i]}`,
    label: msg("Scale along {axis}", { axis: AXIS_NAMES[i].toUpperCase() }),
    tone: AXIS_NAMES[i],
    figure:
      space.allows(axis) && [ORIGIN, end].every((point) => space.isInFront(point))
        ? { ...stroke(segment(space, root, end)), ...cube(space, ORIGIN, end) }
        : null,
    grip: space.project(end),
    grab(grabbed) {
      const slide = slider(space, ORIGIN, axis, grabbed);
      const held = (slide(space, grabbed) ?? 0) / space.arm(ORIGIN, axis);
      // Held close to the origin, a pixel would count for far too much.
      const lever = isShort ? SHAFT.to : Math.max(held, SHAFT.to / 3);
      return (space, pointer, snap) => {
        const steps = slide(space, pointer);
        if (steps === null) return null;
        const growth = (steps / space.arm(ORIGIN, axis) - held) / lever;
        const values = [snapped(factor + growth * worth(factor), LENGTH, snap)];
        return { index: i, values, guide: lineOfTravel(space, ORIGIN, axis) };
      };
    },
    nudge: (right, up, coarse) => ({
      index: i,
      values: [stepped(factor, right + up, LENGTH, coarse)],
    }),
  };
}

/** The circle that scales all axes that have a handle, in proportion. The largest factor leads. */
function uniformHandle(subject: Subject): Handle {
  const { space, parameters, initial } = subject;
  const follows = AXES.map((axis) => subject.synergies || space.allows(axis));
  const sizes = initial.map((value, i) => (follows[i] ? Math.abs(value) : -1));
  const leader = sizes.indexOf(Math.max(...sizes));
  const factor = parameters[leader];
  const leadingTo = (value: number): Change => ({
    index: 0,
    values: parameters.map((other, i) => {
      if (!follows[i]) return other;
      return factor === 0 ? value : (other / factor) * value;
    }),
  });
  const centre = space.project(ORIGIN);
  const isUniform = sizes.every(
    (_, i) => !follows[i] || Math.abs(stretch(subject, i) - stretch(subject, leader)) < 1e-6,
  );
  const growth = isUniform ? Math.abs(stretch(subject, leader)) : 1;
  const radius = RIM_RADIUS * space.lens.armLength * growth;
  const rim = circle(centre, radius);
  return {
    name: "scale",
    label: msg("Scale all axes"),
    tone: "neutral",
    figure: space.isInFront(ORIGIN) ? { region: rim, faint: rim, hit: rim } : null,
    grip: { x: centre.x + radius * Math.SQRT1_2, y: centre.y - radius * Math.SQRT1_2 },
    grab(grabbed) {
      const held = span(between(centre, grabbed));
      return (space, pointer, snap) => {
        const growth = span(between(space.project(ORIGIN), pointer)) / held - 1;
        return leadingTo(snapped(factor + growth * worth(factor), LENGTH, snap));
      };
    },
    nudge: (right, up, coarse) => leadingTo(stepped(factor, right + up, LENGTH, coarse)),
  };
}

export function scaleManipulator(subject: Subject): Manipulator {
  return {
    handles: [uniformHandle(subject), ...AXES.map((_, i) => axisHandle(subject, i))],
    hub: subject.space.project(ORIGIN),
  };
}

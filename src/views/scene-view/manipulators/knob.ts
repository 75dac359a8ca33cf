/** A knob on a short rail, which slides one number. */

import { circle, lineOfTravel, segment, stroke } from "./figures.ts";
import { type Handle, LENGTH, snapped, stepped } from "./handle.ts";
import { slider } from "./sliding.ts";
import type { Space } from "./space.ts";
import { moved, type Vector } from "./vectors.ts";

/** In arms. */
const KNOB = { radius: 0.07, rail: 0.2 };

/** Where the knob is, and how it moves when its number grows by 1. */
export interface Rail {
  readonly at: Vector;
  readonly direction: Vector;
}

/** For parameter number `index`. `railIn` is asked anew in a drag, since it may be sized in arms. */
export function slidingKnob(
  start: Space,
  railIn: (space: Space) => Rail,
  index: number,
  value: number,
): Pick<Handle, "figure" | "grip" | "grab" | "nudge"> {
  const { at, direction } = railIn(start);
  const grip = start.project(at);
  const half = KNOB.rail * start.arm(at, direction);
  return {
    figure:
      start.allows(direction) && start.isInFront(at) && Number.isFinite(half)
        ? {
            ...stroke(segment(start, moved(at, direction, -half), moved(at, direction, half))),
            solid: circle(grip, KNOB.radius * start.lens.armLength),
          }
        : null,
    grip,
    grab(grabbed) {
      const held = slider(start, at, direction, grabbed)(start, grabbed) ?? 0;
      return (space, pointer, snap) => {
        const { at, direction } = railIn(space);
        const steps = slider(space, at, direction, grabbed)(space, pointer);
        if (steps === null) return null;
        const values = [snapped(value + steps - held, LENGTH, snap)];
        return { index, values, guide: lineOfTravel(space, at, direction) };
      };
    },
    nudge: (right, up, coarse) => ({ index, values: [stepped(value, right + up, LENGTH, coarse)] }),
  };
}

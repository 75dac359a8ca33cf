/** What every kind of manipulator is made of. Nothing here knows the DOM or the editor. */

import type { Message } from "../../../../components/message.ts";
import type { Numbers, TransformSettings } from "../../../../components/settings.ts";
import type { Move } from "../../../../components/tracking.ts";
import type { TransformType } from "../../../../systems/nodes/transforms/types.ts";
import type { Space } from "./space.ts";
import type { Point } from "./vectors.ts";

/** New values for the parameter numbers from `index` on. */
export interface Change {
  readonly index: number;
  readonly values: Numbers;
  /** SVG path data that explains the drag: a line of travel, or the angle swept. */
  readonly guide?: string;
}

/**
 * Follows the pointer from the parameters at the start of the drag. It is given the space anew each
 * time, since cycles may be moving it. Null when the pointer is somewhere it cannot go.
 */
export type Drag = (space: Space, pointer: Point, snap: boolean) => Change | null;

/** From the bottom up. `region` shows only while the handle is in use, and `hit` never. */
export const LAYERS = [
  "region",
  "wash",
  "faint",
  "halo",
  "line",
  "solid",
  "shade",
  "light",
  "hit",
] as const;

/** SVG path data. */
export type Figure = Partial<Record<(typeof LAYERS)[number], string>>;

export const AXIS_NAMES = ["x", "y", "z"] as const;
export type Tone = (typeof AXIS_NAMES)[number] | "neutral";

export interface Handle {
  readonly name: string;
  readonly label: Message;
  readonly tone: Tone;
  /** Written beside it, where its shape does not tell it from the others. */
  readonly caption?: string;
  /** Null while it is behind the eye or cannot be used from here. */
  readonly figure: Figure | null;
  /** A point at which it can be grabbed. */
  readonly grip: Point;
  grab(pointer: Point): Drag;
  /** An arrow key: one of `right` and `up` is ±1. A coarse step is as large as a snap. */
  nudge(right: number, up: number, coarse: boolean): Change;
}

export interface Manipulator {
  /** The same handles in the same order, whatever the values and the view. */
  readonly handles: readonly Handle[];
  /** Path data of lines that belong to no handle. */
  readonly scaffold?: string;
  /** Path data of a bold line that belongs to no handle: an axis, or a link. */
  readonly spine?: string;
  /** A few words for the matrix panel, in place of an angle. */
  readonly note?: Message;
  /** Path data of a see-through plane that belongs to no handle. */
  readonly surface?: string;
  /** The point that all handles lie within about an arm of, if there is one. */
  readonly hub?: Point;
}

export interface Subject {
  readonly space: Space;
  readonly type: TransformType;
  readonly settings: TransformSettings;
  readonly parameters: Numbers;
  /** The parameters at the start of the drag in progress, or else the current ones. */
  readonly initial: Numbers;
  readonly synergies: boolean;
  /** What the shown transformation is a product of, from left to right. Mostly there are none. */
  readonly moves: readonly Move[];
}

/** A handle that is built and dragged in other coordinates, which its own drag must not move. */
export function inFrame(space: Space, frame: Numbers, build: (space: Space) => Handle): Handle {
  const handle = build(space.within(frame));
  return {
    ...handle,
    grab(grabbed) {
      const drag = handle.grab(grabbed);
      return (space, pointer, snap) => drag(space.within(frame), pointer, snap);
    },
  };
}

/** A handle whose changes pass through `convert`. */
export function converting(handle: Handle, convert: (change: Change) => Change): Handle {
  return {
    ...handle,
    grab(grabbed) {
      const drag = handle.grab(grabbed);
      return (space, pointer, snap) => {
        const change = drag(space, pointer, snap);
        return change && convert(change);
      };
    },
    nudge: (right, up, coarse) => convert(handle.nudge(right, up, coarse)),
  };
}

export interface Steps {
  readonly fine: number;
  readonly snap: number;
}

export const LENGTH: Steps = { fine: 0.1, snap: 0.5 };
export const ANGLE: Steps = { fine: Math.PI / 180, snap: Math.PI / 12 };

export function snapped(value: number, steps: Steps, snap: boolean): number {
  return snap ? Math.round(value / steps.snap) * steps.snap : value;
}

export function stepped(value: number, count: number, steps: Steps, coarse: boolean): number {
  // Rounding keeps the dust of binary fractions out of files.
  return Number((value + count * (coarse ? steps.snap : steps.fine)).toFixed(14));
}

import type { Pointer } from "../context.ts";

/** One state of the pointer between press and release. Every way out is optional. */
export interface Gesture {
  readonly cursor?: string;
  /** The view scrolls while the pointer is held beyond its edge. */
  readonly scrolls?: boolean;
  /** Returns the next state, if this movement leads to one. */
  move?(pointer: Pointer): Gesture | undefined;
  release?(pointer: Pointer): void;
  /** Esc, a second finger or a lost pointer: leave things as they were. */
  cancel?(): void;
  /** A finger or a pen has rested long enough to ask for the menu. The gesture ends with it. */
  hold?(): void;
}

/** How far a pointer may wander, in client pixels, and still make a click. */
const CLICK_SLACK = { mouse: 3, touch: 8 };

export interface Outcomes {
  readonly click?: () => void;
  readonly drag?: () => Gesture;
  readonly hold?: () => void;
}

/** The state between a press and knowing whether it is a click, a drag or a long press. */
export function pressing(start: Pointer, { click, drag, hold }: Outcomes): Gesture {
  const slack = start.taps ? CLICK_SLACK.touch : CLICK_SLACK.mouse;
  return {
    move(pointer) {
      const { x, y } = pointer.client;
      if (Math.hypot(x - start.client.x, y - start.client.y) <= slack) return undefined;
      const dragging = drag?.() ?? {};
      return dragging.move?.(pointer) ?? dragging;
    },
    release: click,
    hold,
  };
}

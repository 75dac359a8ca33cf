import type { Point } from "../../../systems/layout/wires.ts";
import type { Editor } from "../../editing/editor.ts";
import type { Feedback } from "../feedback.ts";
import type { Hit } from "../hit.ts";
import type { Viewport } from "../viewport.ts";

/** A mouse, pen or finger at one moment. `x` and `y` are workspace units. */
export interface Pointer extends Point {
  readonly client: Point;
  readonly button: "left" | "middle" | "right";
  readonly isTouch: boolean;
  readonly shift: boolean;
  readonly alt: boolean;
  /** Ctrl, or Cmd on a Mac. */
  readonly command: boolean;
}

/** One state of the pointer between press and release. Every way out is optional. */
export interface Gesture {
  readonly cursor?: string;
  /** Returns the next state, if this movement leads to one. */
  move?(pointer: Pointer): Gesture | undefined;
  release?(pointer: Pointer): void;
  /** Esc, a second finger or a lost pointer: leave things as they were. */
  cancel?(): void;
}

/** What gestures act on. */
export interface Stage {
  readonly editor: Editor;
  readonly viewport: Viewport;
  feedback: Feedback;
  hitAt(pointer: Pointer): Hit;
}

/** How far a pointer may wander, in client pixels, and still make a click. */
const CLICK_SLACK = { mouse: 3, touch: 8 };

/** The state between a press and knowing whether it is a click or a drag. */
export function pressing(
  start: Pointer,
  outcomes: { click?: (pointer: Pointer) => void; drag?: () => Gesture },
): Gesture {
  const slack = start.isTouch ? CLICK_SLACK.touch : CLICK_SLACK.mouse;
  return {
    move(pointer) {
      const { x, y } = pointer.client;
      if (Math.hypot(x - start.client.x, y - start.client.y) <= slack) return undefined;
      const dragging = outcomes.drag?.() ?? {};
      return dragging.move?.(pointer) ?? dragging;
    },
    release: outcomes.click,
  };
}

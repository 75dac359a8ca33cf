import type { Point } from "../../../../components/layout.ts";
import type { Difference } from "../../../core/editing/difference.ts";
import { listenEverywhere } from "../../../ui/browser-windows.ts";
import { isPopupOpen } from "../../../ui/popup.tsx";
import type { Pointer, WorkspaceContext } from "../context.ts";
import type { Gesture } from "../gestures/gesture.ts";
import { panning, pinching } from "../gestures/navigate.ts";
import { doubleClickAction, press } from "../gestures/press.ts";
import { hover } from "./hover.ts";

const BUTTONS = ["left", "middle", "right"] as const;
const LONG_PRESS_MS = 500;
/** Pixels a second of scrolling, for each pixel that the pointer is beyond the edge. */
const EDGE_SCROLL_RATE = 8;

/** Turns the pointer events of an element into one gesture at a time. */
export class PointerInput {
  #gesture: Gesture | null = null;
  #pinch: ReturnType<typeof pinching> | null = null;
  /** The last event of each pointer that is down. */
  readonly #down = new Map<number, PointerEvent>();
  #holdTimer = 0;
  #isSpaceHeld = false;
  /** The newest undo step at each of the last two presses. */
  #marks: (Difference | undefined)[] = [];

  constructor(
    readonly element: HTMLElement,
    readonly context: WorkspaceContext,
  ) {
    element.addEventListener("pointerdown", (event) => this.#onDown(event));
    element.addEventListener("pointermove", (event) => this.#onMove(event));
    element.addEventListener("pointerup", (event) => this.#onUp(event));
    element.addEventListener("pointercancel", (event) => this.#onLost(event));
    element.addEventListener("pointerleave", () => this.#track(null));
    element.addEventListener("dblclick", (event) => this.#onDoubleClick(event));
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    // The mouse events that follow a tap would take the focus from a field that it has just opened.
    element.addEventListener("touchend", (event) => event.cancelable && event.preventDefault());
    listenEverywhere("keydown", (event) => this.#onKey(event), { capture: true });
    listenEverywhere("keyup", (event) => this.#onKey(event), { capture: true });
    listenEverywhere("blur", () => {
      this.#isSpaceHeld = false;
    });
    // An edit from elsewhere, such as a script's undo, may take the gesture's nodes away too.
    for (const type of ["worldReplaced", "edited"] as const) {
      context.editor.events.on(type, () => this.cancel());
    }
  }

  /** Keeps up with a view or values that move under a pointer that does not. */
  advance(seconds: number): void {
    const [event] = this.#down.values();
    if (!event) {
      this.#track(this.context.mouse);
    } else if (this.#gesture?.scrolls) {
      const { left, top, right, bottom } = this.element.getBoundingClientRect();
      const beyond = (at: number, low: number, high: number): number =>
        (at - Math.min(Math.max(at, low + 4), high - 4)) * EDGE_SCROLL_RATE * seconds;
      const across = beyond(event.clientX, left, right);
      const down = beyond(event.clientY, top, bottom);
      if (across !== 0 || down !== 0) this.context.viewport.scroll(across, down);
      this.#onMove(event);
    }
  }

  cancel(): void {
    const gesture = this.#gesture;
    this.#enter(null);
    gesture?.cancel?.();
  }

  #pointerOf(event: MouseEvent & { pointerType?: string }): Pointer {
    const client = clientOf(event);
    return {
      ...this.context.viewport.toWorkspace(client),
      client,
      button: BUTTONS[event.button] ?? "left",
      isTouch: event.pointerType === "touch",
      taps: event.pointerType === "touch" || event.pointerType === "pen",
      shift: event.shiftKey,
      alt: event.altKey,
      command: event.ctrlKey || event.metaKey,
    };
  }

  #enter(gesture: Gesture | null): void {
    if (gesture !== this.#gesture) clearTimeout(this.#holdTimer);
    this.#gesture = gesture;
    if (gesture?.cursor) this.element.style.cursor = gesture.cursor;
  }

  #track(mouse: Point | null): void {
    this.context.mouse = mouse;
    if (this.#down.size > 0) return;
    if (isPopupOpen()) this.context.tooltip.hide();
    else this.element.style.cursor = this.#isSpaceHeld ? "grab" : hover(this.context);
  }

  #onDown(event: PointerEvent): void {
    if (event.button >= BUTTONS.length) return;
    const pointer = this.#pointerOf(event);
    this.element.setPointerCapture(event.pointerId);
    this.element.focus({ preventScroll: true });
    this.context.tooltip.hide();
    this.#down.set(event.pointerId, event);
    if (this.#down.size > 1) {
      this.cancel();
      this.#startPinch();
      return;
    }
    this.#marks = [this.#marks[1], this.context.editor.history.last];
    const gesture = this.#isSpaceHeld
      ? panning(this.context.viewport, pointer)
      : press(this.context, pointer);
    this.#enter(gesture);
    if (!pointer.taps || !gesture.hold) return;
    this.#holdTimer = window.setTimeout(() => {
      this.#enter(null);
      gesture.hold?.();
    }, LONG_PRESS_MS);
  }

  #startPinch(): void {
    const [a, b] = this.#down.values();
    this.#pinch = b ? pinching(this.context.viewport, clientOf(a), clientOf(b)) : null;
  }

  #onMove(event: PointerEvent): void {
    if (event.pointerType !== "touch") this.#track(clientOf(event));
    if (!this.#down.has(event.pointerId)) return;
    this.#down.set(event.pointerId, event);
    const [a, b] = this.#down.values();
    this.#pinch?.(clientOf(a), clientOf(b));
    const gesture = this.#gesture;
    const next = gesture?.move?.(this.#pointerOf(event));
    if (next) this.#enter(next);
  }

  #onUp(event: PointerEvent): void {
    if (!this.#down.delete(event.pointerId)) return;
    const gesture = this.#gesture;
    this.#enter(null);
    this.#startPinch();
    gesture?.release?.(this.#pointerOf(event));
    this.#track(this.context.mouse);
  }

  #onLost(event: PointerEvent): void {
    this.#down.delete(event.pointerId);
    this.#startPinch();
    this.cancel();
  }

  #onDoubleClick(event: MouseEvent): void {
    const action = doubleClickAction(this.context, this.#pointerOf(event));
    if (!action) return;
    const { history, world } = this.context.editor;
    history.retractSelections(world, this.#marks[0]);
    action();
  }

  /** During a gesture the keyboard can only cancel it: no command may pull its nodes away. */
  #onKey(event: KeyboardEvent): void {
    const isDown = event.type === "keydown";
    if (event.key === " " && (event.target === this.element || !isDown)) this.#isSpaceHeld = isDown;
    if (!this.#gesture) return;
    event.preventDefault();
    event.stopPropagation();
    if (isDown && event.key === "Escape") this.cancel();
  }
}

function clientOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
}

import type { Point } from "../../../systems/layout/wires.ts";
import type { Gesture, Pointer, Stage } from "../gestures/gesture.ts";
import { pinching } from "../gestures/navigate.ts";
import { press } from "../gestures/press.ts";
import { hoverOver } from "./hover.ts";

const BUTTONS = ["left", "middle", "right"] as const;

/** Turns the pointer events of an element into one gesture at a time. */
export class PointerInput {
  #gesture: Gesture | null = null;
  #pinch: ReturnType<typeof pinching> | null = null;
  /** The client position of each pointer that is down. */
  readonly #down = new Map<number, Point>();
  #lastEvent: PointerEvent | null = null;

  constructor(
    readonly element: HTMLElement,
    readonly stage: Stage,
  ) {
    element.addEventListener("pointerdown", (event) => this.#onDown(event));
    element.addEventListener("pointermove", (event) => this.#onMove(event));
    element.addEventListener("pointerup", (event) => this.#onUp(event));
    element.addEventListener("pointercancel", (event) => this.#onLost(event));
    element.addEventListener("pointerleave", () => this.#onLeave());
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    window.addEventListener("keydown", (event) => this.#onKey(event), { capture: true });
    stage.editor.events.on("opened", () => this.cancel());
  }

  /** Call when the view has moved under a pointer that has not. */
  refresh(): void {
    if (this.#lastEvent) this.#onMove(this.#lastEvent);
  }

  cancel(): void {
    const gesture = this.#gesture;
    this.#enter(null);
    gesture?.cancel?.();
  }

  #pointerOf(event: PointerEvent): Pointer {
    const client = { x: event.clientX, y: event.clientY };
    return {
      ...this.stage.viewport.toWorkspace(client),
      client,
      button: BUTTONS[event.button] ?? "left",
      isTouch: event.pointerType === "touch",
      shift: event.shiftKey,
      alt: event.altKey,
      command: event.ctrlKey || event.metaKey,
    };
  }

  #enter(gesture: Gesture | null): void {
    this.#gesture = gesture;
    if (gesture?.cursor) this.element.style.cursor = gesture.cursor;
  }

  #onDown(event: PointerEvent): void {
    if (event.button >= BUTTONS.length) return;
    const pointer = this.#pointerOf(event);
    this.element.setPointerCapture(event.pointerId);
    this.element.focus({ preventScroll: true });
    this.#down.set(event.pointerId, pointer.client);
    this.#lastEvent = event;
    if (this.#down.size === 1) {
      this.#enter(press(this.stage, pointer));
      return;
    }
    this.cancel();
    this.#startPinch();
  }

  #startPinch(): void {
    const [a, b] = this.#down.values();
    this.#pinch = b ? pinching(this.stage.viewport, a, b) : null;
  }

  #onMove(event: PointerEvent): void {
    const pointer = this.#pointerOf(event);
    this.#lastEvent = event;
    if (this.#down.size === 0) {
      if (!pointer.isTouch) this.element.style.cursor = hoverOver(this.stage, pointer);
      return;
    }
    if (!this.#down.has(event.pointerId)) return;
    this.#down.set(event.pointerId, pointer.client);
    const [a, b] = this.#down.values();
    this.#pinch?.(a, b);
    this.#enter(this.#gesture?.move?.(pointer) ?? this.#gesture);
  }

  #onUp(event: PointerEvent): void {
    if (!this.#down.delete(event.pointerId)) return;
    const gesture = this.#gesture;
    this.#enter(null);
    this.#startPinch();
    gesture?.release?.(this.#pointerOf(event));
    this.#onMove(event);
  }

  #onLost(event: PointerEvent): void {
    this.#down.delete(event.pointerId);
    this.#startPinch();
    this.cancel();
  }

  #onLeave(): void {
    this.#lastEvent = null;
    hoverOver(this.stage, null);
  }

  /** During a gesture the keyboard can only cancel it: no command may pull its nodes away. */
  #onKey(event: KeyboardEvent): void {
    if (!this.#gesture) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === "Escape") this.cancel();
  }
}

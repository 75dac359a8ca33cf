const COUNTDOWN_SECONDS = 10;

/** Whether a visitor has the kiosk, and for how much longer. */
export class Attendance {
  /** Seconds since the last sign of a visitor. Null while there is none. */
  #quiet: number | null = null;
  readonly #pointers = new Set<number>();

  constructor(readonly idleSeconds: number) {}

  get hasVisitor(): boolean {
    return this.#quiet !== null;
  }

  /** The whole seconds to show, or null before the countdown. */
  get countdown(): number | null {
    if (this.#quiet === null || this.#quiet < this.idleSeconds) return null;
    return Math.ceil(this.idleSeconds + COUNTDOWN_SECONDS - this.#quiet);
  }

  notice(): void {
    this.#quiet = 0;
  }

  press(pointer: number): void {
    this.#pointers.add(pointer);
    this.notice();
  }

  release(pointer: number): void {
    this.#pointers.delete(pointer);
  }

  releaseAll(): void {
    this.#pointers.clear();
  }

  /** Returns true at the moment when the visitor counts as gone. */
  advance(seconds: number): boolean {
    if (this.#quiet === null || this.#pointers.size > 0) return false;
    this.#quiet += seconds;
    if (this.#quiet < this.idleSeconds + COUNTDOWN_SECONDS) return false;
    this.#quiet = null;
    return true;
  }
}

/** Listens ahead of the views, which keep some events to themselves. */
export function watchVisitors(attendance: Attendance): void {
  const early = { capture: true, passive: true };
  window.addEventListener("pointerdown", ({ pointerId }) => attendance.press(pointerId), early);
  for (const type of ["pointerup", "pointercancel"] as const) {
    window.addEventListener(type, ({ pointerId }) => attendance.release(pointerId), early);
  }
  // A release can go unheard, and must not hold the kiosk for good.
  window.addEventListener("blur", () => attendance.releaseAll());
  const onMove = ({ pointerId, buttons, movementX, movementY }: PointerEvent): void => {
    if (buttons === 0) attendance.release(pointerId);
    // A nudged mouse does not stop the show.
    if (attendance.hasVisitor && (movementX || movementY)) attendance.notice();
  };
  window.addEventListener("pointermove", onMove, early);
  for (const type of ["keydown", "wheel"]) {
    window.addEventListener(type, () => attendance.notice(), early);
  }
}

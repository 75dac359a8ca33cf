const COUNTDOWN_SECONDS = 10;

/** Whether a visitor has the kiosk, and for how much longer. */
export class IdleTimer {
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

  reset(): void {
    this.#quiet = 0;
  }

  press(pointer: number): void {
    this.#pointers.add(pointer);
    this.reset();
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
export function watchVisitors(idleTimer: IdleTimer): void {
  const early = { capture: true, passive: true };
  window.addEventListener("pointerdown", ({ pointerId }) => idleTimer.press(pointerId), early);
  for (const type of ["pointerup", "pointercancel"] as const) {
    window.addEventListener(type, ({ pointerId }) => idleTimer.release(pointerId), early);
  }
  // A release can go unheard, and must not hold the kiosk for good.
  window.addEventListener("blur", () => idleTimer.releaseAll());
  const onMove = ({ pointerId, buttons, movementX, movementY }: PointerEvent): void => {
    if (buttons === 0) idleTimer.release(pointerId);
    // A nudged mouse does not stop the show.
    if (idleTimer.hasVisitor && (movementX || movementY)) idleTimer.reset();
  };
  window.addEventListener("pointermove", onMove, early);
  for (const type of ["keydown", "wheel"]) {
    window.addEventListener(type, () => idleTimer.reset(), early);
  }
}

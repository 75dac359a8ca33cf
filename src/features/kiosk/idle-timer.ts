const COUNTDOWN_SECONDS = 10;
/** A touch that neither moves nor lifts for so long is a smudge or a fault of the screen. */
const LONGEST_STILL_SECONDS = 180;
/** A stuck touch trembles by less than this. */
const JITTER_PIXELS = 4;

/** Whether a visitor has the kiosk, and for how much longer. */
export class IdleTimer {
  /** Seconds since the last sign of a visitor. Null while there is none. */
  #quiet: number | null = null;
  /** Each pointer that is down, with the seconds since it last moved. */
  readonly #pointers = new Map<number, number>();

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
    this.#pointers.set(pointer, 0);
    this.reset();
  }

  moved(pointer: number): void {
    if (this.#pointers.has(pointer)) this.#pointers.set(pointer, 0);
  }

  release(pointer: number): void {
    this.#pointers.delete(pointer);
  }

  releaseAll(): void {
    this.#pointers.clear();
  }

  /** Returns true at the moment when the visitor counts as gone. */
  advance(seconds: number): boolean {
    for (const [pointer, still] of this.#pointers) {
      if (still + seconds < LONGEST_STILL_SECONDS) this.#pointers.set(pointer, still + seconds);
      else this.#pointers.delete(pointer);
    }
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
  let last = { x: -Infinity, y: -Infinity };
  const onMove = ({ pointerId, buttons, clientX: x, clientY: y }: PointerEvent): void => {
    if (buttons === 0) idleTimer.release(pointerId);
    if (Math.hypot(x - last.x, y - last.y) < JITTER_PIXELS) return;
    last = { x, y };
    idleTimer.moved(pointerId);
    // A nudged mouse does not stop the show.
    if (idleTimer.hasVisitor) idleTimer.reset();
  };
  window.addEventListener("pointermove", onMove, early);
  for (const type of ["keydown", "wheel"]) {
    window.addEventListener(type, () => idleTimer.reset(), early);
  }
}

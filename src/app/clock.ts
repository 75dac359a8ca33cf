import type { Preferences } from "../base/preferences.ts";
import { browserWindows, inEveryWindow, listenEverywhere } from "../ui/browser-windows.ts";

/** After a stall, such as a hidden tab, the scene goes on from where it was instead of leaping. */
const LONGEST_FRAME = 0.25;
/** Milliseconds by which a refresh of the display may come early and still count. */
const JITTER = 1.5;
/** Milliseconds without a key or a pointer, after which the page counts as idle. */
const IDLE_AFTER = 30_000;

type Limits = Pick<Preferences, "frameLimit" | "idleFrameLimit">;

/** The most frames a second, `untouched` milliseconds after the last input. */
export function framesAllowed({ frameLimit, idleFrameLimit }: Limits, untouched: number): number {
  const count = (limit: string): number => (limit === "none" ? Infinity : Number(limit));
  return Math.min(count(frameLimit), untouched < IDLE_AFTER ? Infinity : count(idleFrameLimit));
}

/**
 * Whether a frame is due, `elapsed` milliseconds after the last. Lateness is never made up for, so
 * every frame lasts the same number of refreshes: a limit of 60 at 144 Hz gives an even 48.
 */
export function isFrameDue(elapsed: number, framesPerSecond: number): boolean {
  return elapsed >= 1000 / framesPerSecond - JITTER;
}

/**
 * Calls `frame` with the seconds since the last one, for as long as any of the app's windows is
 * visible. The newest one sets the pace: it may be on the projector, with the page hidden.
 */
export function runClock(frame: (seconds: number) => void, limits: () => Limits): void {
  let last: number | null = null;
  let touched = performance.now();
  let cancel = (): void => {};

  function onFrame(now: number): void {
    if (last !== null && !isFrameDue(now - last, framesAllowed(limits(), now - touched))) return;
    const seconds = last === null ? 0 : Math.min((now - last) / 1000, LONGEST_FRAME);
    last = now;
    frame(seconds);
  }

  function restart(): void {
    cancel();
    last = null;
    const view = browserWindows().findLast(({ document }) => !document.hidden) ?? window;
    const headStart = view.performance.timeOrigin - performance.timeOrigin;
    let request = view.requestAnimationFrame(function onRefresh(now) {
      request = view.requestAnimationFrame(onRefresh);
      onFrame(now + headStart);
    });
    cancel = () => view.cancelAnimationFrame(request);
  }

  for (const type of ["pointermove", "pointerdown", "wheel", "keydown"] as const) {
    listenEverywhere(type, () => (touched = performance.now()), { capture: true, passive: true });
  }
  inEveryWindow(({ document }, signal) => {
    document.addEventListener("visibilitychange", restart, { signal });
    signal.addEventListener("abort", restart);
    restart();
  });
}

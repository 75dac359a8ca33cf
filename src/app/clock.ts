import type { Preferences } from "../editing/preferences.ts";

/** After a stall, such as a hidden tab, the scene goes on from where it was instead of leaping. */
const LONGEST_FRAME = 0.25;
/** Milliseconds by which a refresh of the display may come early and still count. */
const JITTER = 1.5;

/**
 * Whether a frame is due, `elapsed` milliseconds after the last. Lateness is never made up for, so
 * every frame lasts the same number of refreshes: a limit of 60 on a 144 Hz display gives an even 48.
 */
export function isFrameDue(elapsed: number, framesPerSecond: number): boolean {
  return elapsed >= 1000 / framesPerSecond - JITTER;
}

/**
 * Calls `frame` with the seconds since the last one, for as long as the page is visible.
 * `limit` gives the most frames a second, as the preference has it.
 */
export function runClock(
  frame: (seconds: number) => void,
  limit: () => Preferences["frameLimit"],
): void {
  let last: number | null = null;
  document.addEventListener("visibilitychange", () => {
    last = null;
  });
  const onFrame = (now: number): void => {
    requestAnimationFrame(onFrame);
    const most = limit();
    if (last !== null && most !== "none" && !isFrameDue(now - last, Number(most))) return;
    const seconds = last === null ? 0 : Math.min((now - last) / 1000, LONGEST_FRAME);
    last = now;
    frame(seconds);
  };
  requestAnimationFrame(onFrame);
}

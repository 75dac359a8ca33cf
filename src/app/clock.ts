/** After a stall, such as a hidden tab, the scene goes on from where it was instead of leaping. */
const LONGEST_FRAME = 0.25;

/** Calls `frame` with the seconds since the last one, for as long as the page is visible. */
export function runClock(frame: (seconds: number) => void): void {
  let last: number | null = null;
  document.addEventListener("visibilitychange", () => {
    last = null;
  });
  const onFrame = (now: number): void => {
    requestAnimationFrame(onFrame);
    const seconds = last === null ? 0 : Math.min((now - last) / 1000, LONGEST_FRAME);
    last = now;
    frame(seconds);
  };
  requestAnimationFrame(onFrame);
}

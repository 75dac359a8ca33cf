import type { Viewport } from "../viewport.ts";

/** A notch of a wheel is about 100 pixels and zooms by about a fifth. */
const WHEEL_ZOOM_PER_PIXEL = 0.002;
const PINCH_ZOOM_PER_PIXEL = 0.01;
const PIXELS_PER_LINE = 33;
/** Events closer than this many milliseconds come from the same device. */
const STREAK = 250;

/** A guess: a wheel clicks in whole notches and never moves sideways. */
function looksLikeTrackpad(event: WheelEvent & { wheelDeltaY?: number }): boolean {
  if (event.deltaMode !== WheelEvent.DOM_DELTA_PIXEL) return false;
  return (
    event.deltaX !== 0 || ((event.wheelDeltaY ?? 1) % 120 !== 0 && Math.abs(event.deltaY) < 50)
  );
}

/** A wheel zooms at the pointer. On a trackpad, two fingers pan and a pinch zooms. */
export function attachWheel(element: HTMLElement, viewport: Viewport): void {
  let lastTime = -STREAK;
  let isTrackpad = false;
  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    if (event.timeStamp - lastTime > STREAK) isTrackpad = looksLikeTrackpad(event);
    lastTime = event.timeStamp;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [right, down] = [event.deltaX * unit, event.deltaY * unit];
    const client = { x: event.clientX, y: event.clientY };
    const setting = viewport.editor.preferences.wheel;
    const pans = setting === "auto" ? isTrackpad : setting === "pan";

    // Browsers report a pinch as small turns of a wheel with Ctrl held.
    if (event.ctrlKey && Math.abs(down) < 50) {
      const zoom = viewport.zoom * Math.exp(-down * PINCH_ZOOM_PER_PIXEL);
      viewport.hold(viewport.toWorkspace(client), client, zoom);
    } else if (event.shiftKey) {
      viewport.scroll(right || down, 0);
    } else if (pans && !event.ctrlKey && !event.metaKey) {
      viewport.scroll(right, down);
    } else {
      viewport.zoomBy(Math.exp(-down * WHEEL_ZOOM_PER_PIXEL), client);
    }
  };
  element.addEventListener("wheel", onWheel, { passive: false });
}

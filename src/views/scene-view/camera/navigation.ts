/** Turns mouse, touch and keys on a Scene View into moves of its camera. */

import type { Point } from "../../../../components/layout.ts";
import type { ViewCamera } from "../../../../components/view.ts";
import type { PaneContext } from "../pane-context.ts";
import { framedHeight } from "../staging.ts";
import { flatOffset, panFlat } from "./flat.ts";
import type { CameraMotion } from "./motion.ts";
import { pan, turn } from "./moves.ts";

const MIDDLE_BUTTON = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.0012;
/** A touchpad pinch arrives as a Ctrl+wheel of small steps. */
const ZOOM_PER_PINCH_PIXEL = 0.01;
const LARGEST_PINCH_STEP = 20;
/** By `WheelEvent.deltaMode`: pixels, lines, pages. */
const WHEEL_PIXELS = [1, 33, 400];

const KEY_ZOOM = 1.15;
const KEY_PIXELS = 15;
const ZOOM_KEYS = new Map([
  ["+", KEY_ZOOM],
  ["=", KEY_ZOOM],
  ["-", 1 / KEY_ZOOM],
]);
const ARROW_KEYS = new Map([
  ["ArrowLeft", [-KEY_PIXELS, 0]],
  ["ArrowRight", [KEY_PIXELS, 0]],
  ["ArrowUp", [0, -KEY_PIXELS]],
  ["ArrowDown", [0, KEY_PIXELS]],
]);

function distance(a: Point, b: Point): number {
  return Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));
}

export function attachNavigation(pane: PaneContext, motion: CameraMotion): void {
  const { canvas: surface, host, editor } = pane;
  const camera = (): ViewCamera => motion.take();
  const pressed = new Map<number, Point>();

  function drag(dx: number, dy: number, panning: boolean): void {
    const width = surface.clientWidth;
    const height = framedHeight(width, surface.clientHeight, pane.view.leastAspect);
    if (width === 0 || height === 0) return;
    if (pane.state.layers.flat) panFlat(camera(), flatOffset(camera(), dx, dy, width, height));
    else if (panning) pan(camera(), dx, dy, width, height, pane.view.uprightFromFrame);
    else turn(camera(), dx, dy);
  }

  function anchorAt(clientX: number, clientY: number): Point | undefined {
    const { x, y, width, height } = surface.getBoundingClientRect();
    if (width === 0 || height === 0) return undefined;
    const [dx, dy] = [clientX - x - width / 2, clientY - y - height / 2];
    const framed = framedHeight(width, height, pane.view.leastAspect);
    return flatOffset(pane.state.camera, dx, dy, width, framed);
  }

  // A manipulator takes only the main button, so the others move the camera from over it too.
  host.addEventListener("pointerdown", (event) => {
    if (pressed.size === 2 || (event.target !== surface && event.button === 0)) return;
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, { x: event.clientX, y: event.clientY });
  });

  surface.addEventListener("pointermove", (event) => {
    const from = pressed.get(event.pointerId);
    if (!from) return;
    const to = { x: event.clientX, y: event.clientY };
    const otherFinger = [...pressed.values()].find((point) => point !== from);
    pressed.set(event.pointerId, to);
    if (otherFinger) {
      drag((to.x - from.x) / 2, (to.y - from.y) / 2, true);
      motion.zoom(
        distance(to, otherFinger) / distance(from, otherFinger),
        anchorAt((to.x + otherFinger.x) / 2, (to.y + otherFinger.y) / 2),
      );
    } else {
      drag(to.x - from.x, to.y - from.y, event.shiftKey || (event.buttons & MIDDLE_BUTTON) !== 0);
    }
  });

  for (const type of ["pointerup", "pointercancel", "lostpointercapture"] as const) {
    surface.addEventListener(type, (event) => pressed.delete(event.pointerId));
  }

  // The browser's own uses of the middle and right buttons: scrolling and its menu.
  host.addEventListener("mousedown", (event) => {
    if (event.buttons & MIDDLE_BUTTON) event.preventDefault();
  });
  surface.addEventListener("contextmenu", (event) => event.preventDefault());

  // On the host, so that the wheel also zooms over the controls and the manipulators.
  host.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const pixels = WHEEL_PIXELS[event.deltaMode] * event.deltaY;
      const pinching = event.ctrlKey && Math.abs(pixels) <= LARGEST_PINCH_STEP;
      const factor = Math.exp(-pixels * (pinching ? ZOOM_PER_PINCH_PIXEL : ZOOM_PER_WHEEL_PIXEL));
      const anchor = anchorAt(event.clientX, event.clientY);
      if (editor.preferences.smoothScroll && !pinching) motion.zoomSmoothly(factor, anchor);
      else motion.zoom(factor, anchor);
    },
    { passive: false },
  );

  surface.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROW_KEYS.get(event.key);
    const factor = ZOOM_KEYS.get(event.key);
    if (arrow) drag(arrow[0], arrow[1], event.shiftKey);
    else if (factor) motion.zoom(factor);
    else return;
    event.preventDefault();
    event.stopPropagation();
  });
}

import { type ComponentChild, render } from "preact";
import type { Rect } from "../../components/layout.ts";
import { activeWindow, asElement, listenEverywhere, windowOf } from "./browser-windows.ts";

/** Client pixels. A point is a rectangle without a size. */
export type Anchor = Pick<Rect, "x" | "y"> & Partial<Rect>;

const EDGE_MARGIN = 6;

/** Puts a fixed element below or to the right of an anchor, or opposite if there is no room. */
export function placeBeside(element: HTMLElement, anchor: Anchor, side: "below" | "right"): void {
  const { x, y, width = 0, height = 0 } = anchor;
  const { innerWidth, innerHeight } = windowOf(element);
  const size = element.getBoundingClientRect();
  const within = (start: number, length: number, room: number): number =>
    Math.max(Math.min(start, room - length - EDGE_MARGIN), EDGE_MARGIN);
  const past = (start: number, extent: number, length: number, room: number): number => {
    const fitsAfter = start + extent + length + EDGE_MARGIN <= room;
    const flips = !fitsAfter && extent > 0 && start - length >= EDGE_MARGIN;
    return within(flips ? start - length : start + extent, length, room);
  };
  const left =
    side === "right" ? past(x, width, size.width, innerWidth) : within(x, size.width, innerWidth);
  const top =
    side === "below"
      ? past(y, height, size.height, innerHeight)
      : within(y, size.height, innerHeight);
  element.style.left = `${Math.round(left)}px`;
  element.style.top = `${Math.round(top)}px`;
}

let closeCurrent: (() => void) | null = null;

export function closePopup(): void {
  closeCurrent?.();
}

export function isPopupOpen(): boolean {
  return closeCurrent !== null;
}

export interface PopupOptions {
  /** Runs however it closes. */
  readonly onClose?: () => void;
  /** A press on this element is left for it to handle, as on the button that opened a menu. */
  readonly opener?: Element | null;
}

/** Shows one popup at a time. Esc or a press outside closes it, and the focus goes back. */
export function openPopup(
  content: (close: () => void) => ComponentChild,
  options: PopupOptions = {},
): { layer: HTMLElement; close: () => void } {
  closePopup();
  const view = activeWindow();
  const focused = asElement(view.document.activeElement);
  const layer = view.document.body.appendChild(document.createElement("div"));
  layer.className = "popup";
  const listening = new AbortController();
  const close = (): void => {
    if (listening.signal.aborted) return;
    listening.abort();
    closeCurrent = null;
    options.onClose?.();
    render(null, layer);
    layer.remove();
    focused?.focus({ preventScroll: true });
  };
  const closeIfOutside = ({ target }: Event): void => {
    const pressed = asElement(target);
    if (!layer.contains(pressed) && !options.opener?.contains(pressed)) close();
  };
  const { signal } = listening;
  listenEverywhere("pointerdown", closeIfOutside, { signal, capture: true });
  listenEverywhere("wheel", closeIfOutside, { signal, capture: true });
  view.addEventListener("pagehide", close, { signal });
  layer.addEventListener("contextmenu", (event) => {
    if (!asElement(event.target)?.matches("input, textarea")) event.preventDefault();
  });
  layer.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.defaultPrevented) return;
    event.preventDefault();
    close();
  });
  closeCurrent = close;
  render(content(close), layer);
  return { layer, close };
}

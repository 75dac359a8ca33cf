/** A press must move this many pixels to be a drag. */
const SLOP = 5;

export interface Drag {
  /** In pixels from where the press was. */
  move(x: number, y: number, event: PointerEvent): void;
  drop(): void;
  cancel(): void;
  /** The press ended without having moved. */
  tap(): void;
}

/** Follows a press on `event.currentTarget` to its end. Esc cancels it. */
export function followPress(press: PointerEvent, drag: Drag): void {
  const element = press.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  let isDragging = false;
  const on = (type: keyof HTMLElementEventMap, listener: (event: PointerEvent) => void): void =>
    element.addEventListener(
      type,
      (event) =>
        (event as PointerEvent).pointerId === press.pointerId && listener(event as PointerEvent),
      { signal },
    );
  const end = (outcome: "drop" | "cancel" | "tap"): void => {
    listening.abort();
    drag[outcome]();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    end("cancel");
  };

  element.setPointerCapture(press.pointerId);
  on("pointermove", (event) => {
    const [x, y] = [event.clientX - press.clientX, event.clientY - press.clientY];
    isDragging ||= Math.hypot(x, y) > SLOP;
    if (isDragging) drag.move(x, y, event);
  });
  on("pointerup", () => end(isDragging ? "drop" : "tap"));
  on("lostpointercapture", () => end("cancel"));
  element.ownerDocument.addEventListener("keydown", onKeyDown, { signal, capture: true });
}

/** How many pixels of the page an em of the element is, also in a preview that is scaled down. */
export function emOf(element: HTMLElement): number {
  const zoom = element.getBoundingClientRect().width / element.offsetWidth;
  return zoom * Number.parseFloat(getComputedStyle(element).fontSize);
}

const arrivals = new EventTarget();
const watched = new WeakSet<FontFace>();

/**
 * Calls `listener` whenever a font arrives, as the letters of another script do once some text has
 * needed them. Safari has no `loadingdone` event, so each face is watched.
 */
export function onFontArrival(listener: () => void, signal: AbortSignal): void {
  arrivals.addEventListener("arrival", listener, { signal });
  document.fonts.forEach((face) => {
    if (face.status === "loaded" || watched.has(face)) return;
    watched.add(face);
    face.loaded.then(
      () => arrivals.dispatchEvent(new Event("arrival")),
      () => {},
    );
  });
}

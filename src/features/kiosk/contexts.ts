/**
 * Returns a test for whether any WebGL context of the page is waiting to be restored. Some canvases
 * are off the page, where their events reach no ancestor, so each is met as it asks for its
 * context. Call this before the first one does.
 */
export function watchContexts(): () => boolean {
  const losses = new Map<EventTarget | null, Event>();
  const onLost = (event: Event): void => void losses.set(event.target, event);
  const onRestored = (event: Event): void => void losses.delete(event.target);

  const { prototype } = HTMLCanvasElement;
  prototype.getContext = new Proxy(prototype.getContext, {
    apply(getContext, canvas: HTMLCanvasElement, args) {
      if (String(args[0]).startsWith("webgl")) {
        canvas.addEventListener("webglcontextlost", onLost);
        canvas.addEventListener("webglcontextrestored", onRestored);
      }
      return Reflect.apply(getContext, canvas, args);
    },
  });

  return () => {
    // An owner that did not ask for its context back gave it up on purpose.
    for (const [canvas, loss] of losses) if (!loss.defaultPrevented) losses.delete(canvas);
    return losses.size > 0;
  };
}

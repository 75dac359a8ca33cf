/** The page's WebGL contexts, whoever owns them. Each owner copes with losing its own. */

export interface Contexts {
  /** Whether any is waiting to be restored. */
  isAnyLost(): boolean;
  /** Gives them all up until `resume`, and also any that is made or restored meanwhile. */
  suspend(): void;
  resume(): void;
}

interface Watched {
  readonly control: WEBGL_lose_context | null | undefined;
  /** `leaving` lasts from giving it up to the event, before which it cannot be asked back. */
  state: "live" | "leaving" | "suspended" | "lost";
}

/**
 * Some canvases are off the page, where their events reach no ancestor, so each is met as it asks
 * for its context. Call this before the first one does.
 */
export function watchContexts(onRestored?: () => void): Contexts {
  const watched = new Map<HTMLCanvasElement, Watched>();
  const met = new WeakSet<HTMLCanvasElement>();
  let isSuspended = false;

  function settle(): void {
    for (const context of watched.values()) {
      if (isSuspended && context.state === "live" && context.control) {
        context.state = "leaving";
        context.control.loseContext();
      } else if (!isSuspended && context.state === "suspended") {
        context.state = "lost";
        context.control?.restoreContext();
      }
    }
  }

  function watch(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext): void {
    const context: Watched = { control: gl.getExtension("WEBGL_lose_context"), state: "live" };
    met.add(canvas);
    watched.set(canvas, context);
    canvas.addEventListener("webglcontextlost", (event) => {
      const wasGivenUp = context.state === "leaving";
      if (!wasGivenUp) context.state = "lost";
      // After the owner's listeners. One that does not ask for its context back is done with it.
      setTimeout(() => {
        if (!event.defaultPrevented) watched.delete(canvas);
        else if (wasGivenUp) context.state = "suspended";
        settle();
      });
    });
    canvas.addEventListener("webglcontextrestored", () => {
      context.state = "live";
      setTimeout(() => (isSuspended ? settle() : onRestored?.()));
    });
    if (isSuspended) setTimeout(settle);
  }

  const { prototype } = HTMLCanvasElement;
  prototype.getContext = new Proxy(prototype.getContext, {
    apply(getContext, canvas: HTMLCanvasElement, args) {
      const gl = Reflect.apply(getContext, canvas, args);
      if (gl && String(args[0]).startsWith("webgl") && !met.has(canvas)) watch(canvas, gl);
      return gl;
    },
  });

  return {
    isAnyLost() {
      for (const { state } of watched.values()) if (state !== "live") return true;
      return false;
    },
    suspend() {
      isSuspended = true;
      settle();
    },
    resume() {
      isSuspended = false;
      settle();
    },
  };
}

import { type Contexts, watchContexts } from "../../ui/contexts.ts";
import { drawForCopying } from "../../ui/printing.ts";

/**
 * Holds WebGL contexts only while `root` is in sight, since a browser allows about sixteen for a
 * whole page. Meanwhile each canvas is covered by a still of itself.
 */
export class ContextSuspender {
  isSuspended = false;
  readonly #contexts: Contexts = watchContexts(() => this.#uncover());
  #stills: HTMLCanvasElement[] = [];

  constructor(
    private readonly root: HTMLElement,
    private readonly drawFrame: () => void,
    private readonly onLeft: () => void,
  ) {}

  /** Call once there is something to draw. */
  start(): void {
    new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) this.#resume();
      else this.#suspend();
    }).observe(this.root);
  }

  #suspend(): void {
    this.isSuspended = true;
    this.onLeft();
    // The last ones still hold if the contexts have not come back since.
    if (this.#stills.length === 0) {
      drawForCopying(this.drawFrame);
      const views = this.root.querySelectorAll<HTMLCanvasElement>("canvas[role=application]");
      this.#stills = [...views].filter(({ width, height }) => width && height).map(coverWithStill);
    }
    this.#contexts.suspend();
  }

  #resume(): void {
    // Otherwise it stays suspended until they are back, so that no Screen says that graphics are unavailable.
    if (!this.#contexts.isAnyLost()) this.isSuspended = false;
    this.#contexts.resume();
  }

  #uncover(): void {
    this.isSuspended = false;
    if (this.#contexts.isAnyLost()) return;
    this.drawFrame();
    for (const still of this.#stills.splice(0)) still.remove();
  }
}

function coverWithStill(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const { width, height } = canvas;
  const still = Object.assign(document.createElement("canvas"), { width, height });
  still.className = "embed-still";
  still.getContext("2d")?.drawImage(canvas, 0, 0);
  canvas.after(still);
  return still;
}

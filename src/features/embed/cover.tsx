import { render } from "preact";
import { t } from "../../base/language/translate.ts";
import type { PlayerContext } from "../visitors/index.ts";

/** Keeps the wheel and fingers from the views until it is clicked, so that they scroll the page. */
export class Cover {
  readonly #host = document.createElement("div");
  #isLifted = false;

  constructor(private readonly context: PlayerContext) {
    this.#host.style.display = "contents";
    // The reader has gone back to the page.
    window.addEventListener("blur", () => this.lower());
  }

  lower(): void {
    this.#isLifted = false;
    this.#draw();
  }

  frame(): void {
    const { views, dockHost } = this.context;
    const covered = views.stage?.element ?? dockHost;
    if (this.#host.parentNode === covered) return;
    covered.prepend(this.#host);
    this.#draw();
  }

  #draw(): void {
    const lift = (): void => {
      this.context.sceneView.canvas?.focus({ preventScroll: true });
      this.#isLifted = true;
      this.#draw();
    };
    render(
      !this.#isLifted && (
        <button type="button" class="embed-cover" onClick={lift}>
          <span>{t("Click to explore")}</span>
        </button>
      ),
      this.#host,
    );
  }
}

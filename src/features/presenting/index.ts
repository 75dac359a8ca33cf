/** Stops and Present mode. */

import type { Page } from "../../shell/page.ts";
import { addPresentControls } from "./controls.tsx";
import { createPresenter, type Presenter } from "./presenter.ts";

export { capture, completed } from "./capture.ts";
export { type Move, moveScene, moveValues } from "./glide.ts";
export { GLIDE_SECONDS, type Presenter } from "./presenter.ts";
export { workingCopyOf } from "./working-copy.ts";

export interface Presenting {
  readonly presenter: Presenter;
  /** Call before the world's tick. */
  frame(seconds: number): void;
}

export function addPresenting(page: Page): Presenting {
  const presenter = createPresenter(page);
  const controls = addPresentControls(page, presenter);
  return {
    presenter,
    frame(seconds) {
      presenter.frame(seconds);
      controls.frame(seconds);
    },
  };
}

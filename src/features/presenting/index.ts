/** Stops and Present mode. */

import type { Page } from "../../shell/page.ts";
import { addPresentControls, type PresentControls } from "./controls.tsx";
import { createPresenter, type Presenter } from "./presenter.ts";

export { capture, completed } from "../../core/editing/capture.ts";
export { type Move, moveScene, moveValues } from "./glide.ts";
export { Captions } from "./present-bar.tsx";
export { createPresenter, GLIDE_SECONDS, type Presenter } from "./presenter.ts";
export { workingCopyOf } from "./working-copy.ts";

export interface Presenting extends PresentControls {
  readonly presenter: Presenter;
}

export function addPresenting(page: Page): Presenting {
  const presenter = createPresenter({
    editor: page.editor,
    dock: () => page.dock,
    workspaceHost: () => page.workspace.host,
  });
  const controls = addPresentControls(page, presenter);
  return {
    ...controls,
    presenter,
    frame(seconds) {
      presenter.frame(seconds);
      controls.frame(seconds);
    },
  };
}

/** The stage in Present mode. */

import type { Page } from "../../shell/page.ts";
import type { Presenting } from "../presenting/index.ts";
import { borrow } from "./elements.ts";
import { PresenterView } from "./presenter-view.tsx";
import { createStage } from "./stage.tsx";

export interface PresentedStage {
  /** False once the dock has taken the Scene View back, as when a projector's window closes. */
  hasScene(): boolean;
  frame(): void;
  sceneDrawn(): void;
  dispose(): void;
}

/** The stage covers the page, or the window of a detached Scene View. */
export function presentStage(page: Page, presenting: Presenting): PresentedStage {
  const { dock, root, workspace } = page;
  const sceneHost = dock.panel("sceneView").element;
  const shownIn = sceneHost.ownerDocument;
  const isProjected = shownIn !== document;
  const undoing: (() => void)[] = [];
  const hasWorkspace = !dock.isDetached("workspace");
  if (!isProjected) {
    // Unseen, the dock keeps its sizes. Off the page, the workspace draws nothing.
    dock.host.inert = true;
    dock.host.style.opacity = "0";
    undoing.push(() => {
      dock.host.inert = false;
      dock.host.style.opacity = "";
    });
    if (hasWorkspace) undoing.push(borrow(workspace.host, document.createElement("div")));
  }
  const stage = createStage({
    ...page,
    host: isProjected ? shownIn.body : root,
    sceneHost,
    presenter: presenting.presenter,
    workspaceHost: hasWorkspace ? () => workspace.host : undefined,
  });
  stage.element.setAttribute("role", "main");
  undoing.push(stage.dispose);
  const presenterView = isProjected ? new PresenterView(page, presenting) : null;
  undoing.push(
    presenterView ? () => presenterView.dispose() : borrow(presenting.buttons, stage.bar),
  );
  return {
    hasScene: () => stage.element.contains(sceneHost),
    frame() {
      stage.frame();
      presenterView?.frame();
    },
    sceneDrawn: () => presenterView?.copyPicture(),
    dispose() {
      for (const undo of undoing.reverse()) undo();
    },
  };
}

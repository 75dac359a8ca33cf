import { render } from "preact";
import { msg } from "../../components/message.ts";
import { WorkspaceToolbar } from "../views/workspace/toolbar.tsx";
import { createWorkspace } from "../views/workspace/workspace.ts";
import { element, failToDraw } from "./bare-page.tsx";
import { Dock } from "./dock.ts";
import type { BarePage, Page } from "./page.ts";

/** Adds the workspace, and a dock with a panel for each view. There is no top bar yet. */
export function withDock(bare: BarePage): Page {
  const { editor, sceneHost } = bare;
  const dock = new Dock(bare.dockHost, editor);
  const workspaceHost = element("section", { id: "workspace" });
  const workspaceSlot = element("div");
  const workspacePanel = element("div", { className: "workspace-panel" });
  workspacePanel.append(workspaceHost, workspaceSlot);
  const toolbar = element("div");
  render(<WorkspaceToolbar editor={editor} />, toolbar);
  dock.add({
    id: "sceneView",
    title: msg("Scene View"),
    element: sceneHost,
    home: "above",
    isOpenAtFirst: true,
  });
  dock.add({
    id: "workspace",
    title: msg("Workspace"),
    element: workspacePanel,
    toolbar,
    home: "below",
    isOpenAtFirst: true,
  });
  const workspace = createWorkspace(workspaceHost, editor, bare.pictures);
  const workspaceReady = workspace.ready.catch((error) => failToDraw(bare.root, error));
  return {
    ...{ ...bare, dock, workspace },
    slots: { topBar: null, workspace: workspaceSlot },
    ready: Promise.all([bare.ready, workspaceReady]),
    menuButton: () => undefined,
    takeDrops() {},
  };
}

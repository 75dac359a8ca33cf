import { type JSX, render } from "preact";
import { msg } from "../../components/message.ts";
import { t } from "../base/language/translate.ts";
import type { Editor } from "../core/editing/editor.ts";
import { asElement, listenEverywhere } from "../ui/browser-windows.ts";
import { attachShortcuts } from "../ui/keys.ts";
import { WorkspaceToolbar } from "../views/workspace/toolbar.tsx";
import { Dock } from "./dock.ts";
import { DropTarget } from "./drop-target.tsx";
import { layoutCommands } from "./layouts.ts";
import { Notices } from "./notices.tsx";
import { paletteCommand } from "./palette.ts";
import { TopBar } from "./top-bar.tsx";

export interface Shell {
  readonly dock: Dock;
  readonly sceneViewHost: HTMLElement;
  readonly workspaceHost: HTMLElement;
  readonly workspacePanel: HTMLElement;
  showGraphicsFailure(): void;
}

/** A tab or a button that was only clicked is not waiting for keys. */
const IDLE_FOCUS = "body, canvas, :is([role=tab], button):not(:focus-visible, dialog *, .popup *)";

/** Keys go to the view under the mouse, unless a field, a menu or the keyboard's focus has them. */
function focusFollowsPointer(): void {
  listenEverywhere("pointermove", ({ target, buttons }) => {
    const pointed = asElement(target);
    const focused = pointed?.ownerDocument.activeElement;
    const isFree = focused?.matches(IDLE_FOCUS) && buttons === 0;
    if (pointed?.matches("canvas") && pointed !== focused && isFree) {
      pointed.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    }
  });
}

/** Builds the page, with a panel for each view. Without `onFiles`: no dropping, and no top bar. */
export function mountShell(
  root: HTMLElement,
  editor: Editor,
  onFiles: ((files: File[]) => void) | null,
): Shell {
  editor.commands.add(paletteCommand(editor));
  attachShortcuts(editor.commands);
  focusFollowsPointer();
  render(
    <>
      {onFiles && <TopBar editor={editor} />}
      <main class="dock" />
      <Notices editor={editor} />
      {onFiles && <DropTarget onFiles={onFiles} />}
    </>,
    root,
  );
  const dock = new Dock(root.querySelector(".dock") as HTMLElement, editor);
  if (onFiles) editor.commands.addSource(() => layoutCommands(dock));
  const section = (id: string): HTMLElement =>
    Object.assign(document.createElement("section"), { id });
  const [sceneViewHost, workspaceHost] = [section("scene-view"), section("workspace")];
  // The tracking timeline takes its place above the canvas, so that it covers no node.
  const workspacePanel = Object.assign(document.createElement("div"), {
    className: "workspace-panel",
  });
  workspacePanel.append(workspaceHost);
  const toolbar = document.createElement("div");
  render(<WorkspaceToolbar editor={editor} />, toolbar);
  dock.add({
    id: "sceneView",
    title: msg("Scene View"),
    element: sceneViewHost,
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
  return {
    dock,
    sceneViewHost,
    workspaceHost,
    workspacePanel,
    showGraphicsFailure: () => render(<GraphicsFailure />, root),
  };
}

function GraphicsFailure(): JSX.Element {
  return (
    <main class="failure">
      <h1>{t("Framewise cannot draw in this browser")}</h1>
      <p>
        {t(
          "It needs WebGL 2. Switch on hardware acceleration in the browser's settings, update the graphics driver, or try a current Chrome, Edge, Firefox or Safari.",
        )}
      </p>
    </main>
  );
}

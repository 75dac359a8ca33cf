import { createRef, type JSX, render } from "preact";
import { msg } from "../../components/message.ts";
import { t } from "../base/language/translate.ts";
import { registerEditingCommands } from "../core/editing/commands/register.ts";
import { Editor } from "../core/editing/editor.ts";
import { asElement, listenEverywhere } from "../ui/browser-windows.ts";
import { attachShortcuts } from "../ui/keys.ts";
import { menuButtonIn } from "../ui/menu-bar.tsx";
import { createPictures } from "../views/scene-view/pictures/pictures.ts";
import { createSceneView } from "../views/scene-view/scene-view.ts";
import { WorkspaceToolbar } from "../views/workspace/toolbar.tsx";
import { createWorkspace } from "../views/workspace/workspace.ts";
import { Dock } from "./dock.ts";
import { DropTarget } from "./drop-target.tsx";
import { layoutCommands } from "./layouts.ts";
import { Notices } from "./notices.tsx";
import type { Page } from "./page.ts";
import { paletteCommand } from "./palette.ts";
import { startPreferences } from "./preferences/apply.ts";
import { startLanguage } from "./preferences/language.ts";
import { TopBar } from "./top-bar.tsx";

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

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: { id?: string; className?: string } = {},
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Builds the page around a new editor, with a panel for each view. */
export function createPage(root: HTMLElement): Page {
  const address = new URLSearchParams(location.search);
  const isForVisitors = address.has("kiosk") || address.has("embed");
  const editor = new Editor();
  const themes = startPreferences(editor, {
    theme: address.get("theme"),
    language: address.get("lang"),
    isRemembering: !isForVisitors,
  });
  const translated = startLanguage(editor);
  registerEditingCommands(editor);
  editor.commands.add(paletteCommand(editor));
  attachShortcuts(editor.commands);
  focusFollowsPointer();

  const [dockHost, topBarSlot] = [createRef<HTMLElement>(), createRef<HTMLDivElement>()];
  const draw = (onFiles?: (files: File[]) => void): void =>
    render(
      <>
        {!isForVisitors && <TopBar editor={editor} slot={topBarSlot} />}
        <main class="dock" ref={dockHost} />
        <Notices editor={editor} />
        {onFiles && <DropTarget onFiles={onFiles} />}
      </>,
      root,
    );
  // A browser that translates replaces text nodes, and changing numbers would freeze. Prose opts in.
  root.translate = false;
  draw();
  const dock = new Dock(dockHost.current as HTMLElement, editor);
  if (!isForVisitors) editor.commands.addSource(() => layoutCommands(dock));

  const { slots, ...views } = addViews(dock, editor);
  const ready = Promise.all([views.sceneView.ready, views.workspace.ready]).catch((error) => {
    render(<GraphicsFailure />, root);
    throw error;
  });
  return {
    ...{ editor, root, address, isForVisitors, themes, dock, translated, ready },
    ...views,
    slots: { topBar: topBarSlot.current, ...slots },
    menuButton: (name) => menuButtonIn(root, name),
    takeDrops: draw,
  };
}

type Views = Pick<Page, "sceneView" | "workspace" | "pictures"> & {
  slots: Omit<Page["slots"], "topBar">;
};

function addViews(dock: Dock, editor: Editor): Views {
  const sceneViewHost = element("section", { id: "scene-view" });
  const workspaceHost = element("section", { id: "workspace" });
  const workspaceSlot = element("div");
  const workspacePanel = element("div", { className: "workspace-panel" });
  workspacePanel.append(workspaceHost, workspaceSlot);
  const toolbar = element("div");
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
  const sceneView = createSceneView(sceneViewHost, editor);
  const pictures = createPictures(editor);
  const workspace = createWorkspace(workspaceHost, editor, pictures);
  const corners = [sceneViewHost, workspaceHost].map((host) =>
    host.appendChild(element("div", { className: "corner-slot" })),
  );
  return { sceneView, workspace, pictures, slots: { workspace: workspaceSlot, corners } };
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

import { render } from "preact";
import type { Editor } from "../editing/editor.ts";
import type { Theme } from "../look/theme.ts";
import { attachShortcuts, describeChord } from "../ui/keys.ts";
import { MenuBar } from "../ui/menu-bar.tsx";
import { workspaceMenus } from "../workspace/menus.ts";
import { DropTarget } from "./drop-target.tsx";
import { Notices } from "./notices.tsx";
import { paletteCommand } from "./palette.ts";
import { Splitter } from "./splitter.tsx";
import { TopBar } from "./top-bar.tsx";

export interface Shell {
  readonly sceneViewHost: HTMLElement;
  readonly workspaceHost: HTMLElement;
  showGraphicsFailure(): void;
}

/** Offers each token of the theme to CSS: `textDim` becomes `--text-dim`. */
function applyTheme({ colors, mode }: Theme): void {
  const { style } = document.documentElement;
  style.colorScheme = mode;
  for (const [token, color] of Object.entries(colors)) {
    style.setProperty(`--${token.replace(/[A-Z]/g, "-$&").toLowerCase()}`, color);
  }
}

/** Keys go to the view that the mouse is over, unless a field, a menu or a button has them. */
function focusFollowsPointer(root: HTMLElement): void {
  root.addEventListener("pointermove", ({ target, buttons }) => {
    const focused = document.activeElement;
    const isFree = focused === document.body || focused instanceof HTMLCanvasElement;
    if (target instanceof HTMLCanvasElement && target !== focused && isFree && buttons === 0) {
      target.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
    }
  });
}

/** Builds the page around the two views. */
export function mountShell(
  root: HTMLElement,
  editor: Editor,
  onFiles: (files: File[]) => void,
): Shell {
  applyTheme(editor.theme);
  editor.commands.add(paletteCommand(editor));
  attachShortcuts(editor.commands);
  focusFollowsPointer(root);
  editor.events.on("opened", () => {
    document.title = `${editor.name} – Framewise`;
  });
  render(
    <>
      <TopBar editor={editor} />
      <main class="views">
        <section id="scene-view" aria-label="Scene View" />
        <Splitter />
        <div class="view-bar">
          <MenuBar label="Workspace" menus={workspaceMenus(editor.commands)} />
          <span class="hint">
            Drag a number to change it · Double-click to add · Right-drag or Space+drag to pan ·{" "}
            {describeChord("Mod+K")} for all commands
          </span>
        </div>
        <section id="workspace" aria-label="Workspace" />
      </main>
      <Notices editor={editor} />
      <DropTarget onFiles={onFiles} />
    </>,
    root,
  );
  return {
    sceneViewHost: root.querySelector("#scene-view") as HTMLElement,
    workspaceHost: root.querySelector("#workspace") as HTMLElement,
    showGraphicsFailure: () =>
      render(
        <main class="failure">
          <h1>Framewise cannot draw in this browser</h1>
          <p>
            It needs WebGL 2. Switch on hardware acceleration in the browser's settings, update the
            graphics driver, or try a current Chrome, Edge, Firefox or Safari.
          </p>
        </main>,
        root,
      ),
  };
}

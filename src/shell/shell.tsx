import { render } from "preact";
import type { Editor } from "../editing/editor.ts";
import type { Theme } from "../look/theme.ts";
import { DropTarget } from "./drop-target.tsx";
import { Notices } from "./notices.tsx";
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

/** Builds the page around the two views. */
export function mountShell(
  root: HTMLElement,
  editor: Editor,
  onFiles: (files: File[]) => void,
): Shell {
  applyTheme(editor.theme);
  editor.events.on("opened", () => {
    document.title = `${editor.name} – Framewise`;
  });
  render(
    <>
      <TopBar editor={editor} onFiles={onFiles} />
      <main class="views">
        <section id="scene-view" aria-label="Scene View" />
        <Splitter />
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

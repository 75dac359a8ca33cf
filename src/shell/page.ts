import type { Editor } from "../core/editing/editor.ts";
import type { Pictures } from "../ui/pictures.ts";
import type { SceneView } from "../views/scene-view/scene-view.ts";
import type { Workspace } from "../views/workspace/workspace.ts";
import type { Dock } from "./dock.ts";
import type { ThemeLibrary } from "./preferences/theme-library.ts";

/** What the editor and the player both have: a scene and its picture, without dock or workspace. */
export interface BarePage {
  readonly editor: Editor;
  readonly root: HTMLElement;
  /** The parameters of the address that the page was opened at. */
  readonly address: URLSearchParams;
  readonly themes: ThemeLibrary;
  /** What the dock is to fill. */
  readonly dockHost: HTMLElement;
  /** What `sceneView` fills. */
  readonly sceneHost: HTMLElement;
  readonly sceneView: SceneView;
  readonly pictures: Pictures;
  /** Resolves once the language is loaded. */
  readonly translated: Promise<void>;
  /** Resolves once the views can draw. If they cannot, the page says why. */
  readonly ready: Promise<unknown>;
}

/**
 * What a feature joins. Its `index.ts` exports one function, `addNAME(page)`, which adds its commands
 * and panels, and returns what the app or another feature needs of it.
 */
export interface Page extends BarePage {
  readonly dock: Dock;
  readonly workspace: Workspace;
  /** Empty elements for features to fill. */
  readonly slots: {
    /** In the top bar, which the player does not have. */
    readonly topBar: HTMLElement | null;
    /** Above the workspace's canvas, so that it covers no node. */
    readonly workspace: HTMLElement;
  };
  /** The button of a menu in the top bar, by its English name. */
  menuButton(name: string): HTMLElement | undefined;
  /** From now on, hands over the files that are dropped on the page. */
  takeDrops(onFiles: (files: File[]) => void): void;
}

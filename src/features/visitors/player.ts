import type { Editor } from "../../core/editing/editor.ts";
import type { Dock } from "../../shell/dock.ts";
import type { SceneView } from "../../views/scene-view/scene-view.ts";
import type { Presenter } from "../presenting/index.ts";

export interface PlayerContext {
  readonly root: HTMLElement;
  readonly editor: Editor;
  readonly panels: Dock;
  readonly sceneView: SceneView;
  readonly presenter: Presenter;
  /** Opens what the page's address names. It is absent if that names nothing. */
  readonly openAddressed?: () => Promise<void>;
  readonly openExample: (id: string) => Promise<void>;
  readonly openUrl: (url: string) => Promise<void>;
}

/** What runs the page for visitors: the kiosk or the embedded player. */
export interface Player {
  frame(seconds: number): void;
}

import type { SceneViewState } from "../../../components/document.ts";
import type { Editor } from "../../core/editing/editor.ts";
import type { View } from "./view.ts";

/** One Scene View on the page, as the parts that are laid over its canvas see it. */
export interface PaneContext {
  readonly editor: Editor;
  /** Positioned, and exactly as large as the canvas. */
  readonly host: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  /** The matrices and the size of the picture as it was last drawn. */
  readonly view: View;
  /** Its entry in the open scene's `document.views`. */
  readonly state: SceneViewState;
}

/** Something laid over a pane's canvas. */
export interface PaneLayer {
  /** Called after each tick, once the view is current. */
  frame(): void;
  dispose(): void;
}

export type CreateLayer = (pane: PaneContext) => PaneLayer;

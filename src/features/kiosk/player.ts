import type { Editor } from "../../core/editing/editor.ts";
import type { Dock } from "../../shell/dock.ts";
import type { Presenter } from "../presenting/presenter.ts";

export interface PlayerContext {
  readonly root: HTMLElement;
  readonly editor: Editor;
  readonly panels: Dock;
  readonly presenter: Presenter;
  /** Opens what the page's address names. It is absent if that names nothing. */
  readonly openAddressed?: () => Promise<void>;
  readonly openExample: (id: string) => Promise<void>;
  readonly openUrl: (url: string) => Promise<void>;
}

/** What runs the page for visitors: the kiosk or the embedded player. */
export interface Player {
  /** Call first in a frame, so that it still runs when the rest throws. */
  frame(seconds: number): void;
}

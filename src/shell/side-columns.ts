import type { DockviewApi, DockviewGroupPanel } from "dockview";
import type { Editor } from "../core/editing/editor.ts";
import type { Panel } from "../ui/panels.ts";

/** A side panel's width in pixels, at most this share of the window. */
const SIDE = { width: 340, share: 0.45 };

/** When a column comes or goes the dock evens out all widths, but only the views' should change. */
export class SideColumns {
  readonly #widths = new WeakMap<DockviewGroupPanel, number>();
  #isWatching = true;

  constructor(
    readonly dock: DockviewApi,
    readonly editor: Editor,
    readonly panelOf: (id: string) => Panel,
  ) {
    dock.onDidLayoutChange(() => {
      for (const column of this.#columns()) this.#widths.set(column, column.api.width);
    });
    dock.onDidAddPanel(() => this.#restore());
    dock.onDidRemoveGroup(() => this.#restore());
  }

  /** For a change that brings its own widths. */
  leaveAlone(change: () => void): void {
    this.#isWatching = false;
    try {
      change();
    } finally {
      this.#isWatching = true;
    }
  }

  #restore(): void {
    if (!this.#isWatching) return;
    const usual = Math.min(
      SIDE.width * this.editor.preferences.uiScale,
      SIDE.share * this.dock.width,
    );
    for (const column of this.#columns()) {
      column.api.setSize({ width: this.#widths.get(column) ?? usual });
    }
  }

  #columns(): DockviewGroupPanel[] {
    const isSide = ({ home }: Panel): boolean => home === "left" || home === "right";
    const isSideColumn = ({ api, panels }: DockviewGroupPanel): boolean =>
      api.location.type === "grid" &&
      api.width < this.dock.width &&
      panels.length > 0 &&
      panels.every(({ id }) => isSide(this.panelOf(id)));
    const left = ({ element }: DockviewGroupPanel): number => element.getBoundingClientRect().x;
    // Sizing a column takes the room from those to its right, so they must come after it.
    return this.dock.groups.filter(isSideColumn).sort((a, b) => left(a) - left(b));
  }
}

import "dockview/dist/styles/dockview.css";
import "./dock.css";
import {
  type AddPanelPositionOptions,
  createDockview,
  type DockviewApi,
  type DockviewGroupPanel,
  type IDockviewPanel,
  type IHeaderActionsRenderer,
  type SerializedDockview,
} from "dockview";
import type { Editor } from "../editing/editor.ts";
import { recall, remember } from "../files/remembered.ts";
import { t } from "../language/translate.ts";
import type { Panel, Panels } from "../ui/panels.ts";
import { createTab } from "./dock-tab.ts";

const STORAGE_KEY = "layout.1";
/** A side panel's width in pixels, at most this share of the window. */
const SIDE = { width: 340, share: 0.45 };

const isSide = ({ home }: Panel): boolean => home === "left" || home === "right";

/** The windows of the app, and where each one is. */
export class Dock implements Panels {
  readonly #panels = new Map<string, Panel>();
  readonly #api: DockviewApi;
  /** False until `restore`, and while a presentation has borrowed the layout. */
  #isRemembering = false;
  #isApplying = false;
  readonly #sideWidths = new WeakMap<DockviewGroupPanel, number>();

  constructor(
    readonly host: HTMLElement,
    readonly editor: Editor,
  ) {
    this.#api = createDockview(host, {
      theme: { name: "framewise", className: "dockview-theme-dark framewise-dock" },
      floatingGroupBounds: "boundedWithinViewport",
      createComponent: ({ name }) => {
        const { element, onOpen } = this.#panel(name);
        return { element, init: () => onOpen?.() };
      },
      defaultTabComponent: "tab",
      createTabComponent: createTab,
      createLeftHeaderActionComponent: (group) => this.#toolbarOf(group),
      createWatermarkComponent: () => ({
        element: Object.assign(document.createElement("p"), {
          className: "no-panels",
          textContent: t("All windows are closed. Open one from the Windows menu."),
        }),
        init() {},
      }),
    });
    this.#api.onDidLayoutChange(() => {
      for (const { group } of this.#sideColumns()) this.#sideWidths.set(group, group.api.width);
      if (this.#isRemembering) remember(STORAGE_KEY, this.layout);
    });
    this.#api.onDidAddPanel(() => this.#keepSideWidths());
    this.#api.onDidRemoveGroup(() => this.#keepSideWidths());
    editor.events.on("preferences", () => {
      for (const panel of this.#api.panels) panel.api.setTitle(t(this.#panel(panel.id).title));
    });
  }

  add(panel: Panel): void {
    const { id, title, keys, element } = panel;
    this.#panels.set(id, panel);
    element.classList.add("dock-content");
    element.dataset.panel = id;
    this.editor.commands.add({
      id: `window.${id}`,
      label: title,
      keys,
      isChecked: () => this.shown().includes(id),
      run: () => (this.shown().includes(id) ? this.close(id) : this.open(id)),
    });
  }

  open(id: string): void {
    const existing = this.#api.getPanel(id);
    if (existing) {
      existing.api.setActive();
      return;
    }
    const panel = this.#panel(id);
    const position = this.#placeFor(panel);
    this.#api.addPanel({ id, component: id, title: t(panel.title), position, minimumHeight: 60 });
  }

  close(id: string): void {
    this.#api.getPanel(id)?.api.close();
  }

  shown(): string[] {
    return this.#api.panels.filter(({ api }) => api.isVisible).map(({ id }) => id);
  }

  elementOf(id: string): HTMLElement {
    return this.#panel(id).element;
  }

  get layout(): SerializedDockview {
    return this.#api.toJSON();
  }

  /** Falls back on the first layout if this one is damaged or names a panel that does not exist. */
  apply(layout: unknown): void {
    this.fitToHost();
    try {
      const saved = layout as SerializedDockview;
      for (const id of Object.keys(saved.panels)) this.#panel(id);
      this.#isApplying = true;
      this.#api.fromJSON(saved);
      for (const panel of this.#api.panels) panel.api.setTitle(t(this.#panel(panel.id).title));
    } catch {
      this.reset();
    } finally {
      this.#isApplying = false;
    }
  }

  /** Call once, when all panels have been added. */
  restore(): void {
    this.apply(recall(STORAGE_KEY));
    this.#isRemembering = true;
  }

  reset(): void {
    this.#api.clear();
    this.fitToHost();
    for (const { id, isOpenAtFirst } of this.#panels.values()) if (isOpenAtFirst) this.open(id);
  }

  /** For a while, changes are not remembered. The returned function puts the layout back. */
  borrow(): () => void {
    const { layout } = this;
    const wasRemembering = this.#isRemembering;
    this.#isRemembering = false;
    return () => {
      this.apply(layout);
      this.#isRemembering = wasRemembering;
    };
  }

  /** The dock notices its size only on the next frame by itself. */
  fitToHost(): void {
    const { clientWidth, clientHeight } = this.host;
    const fits = this.#api.width === clientWidth && this.#api.height === clientHeight;
    if (!fits) this.#api.layout(clientWidth, clientHeight);
  }

  #placeFor({ home, staysInView }: Panel): AddPanelPositionOptions {
    const referencePanel = this.#api.panels.find(({ id }) => this.#panel(id).home === home);
    if (!referencePanel) return { direction: home };
    if (staysInView) return { referencePanel, direction: "above" };
    const direction = this.#panel(referencePanel.id).staysInView ? "below" : "within";
    return { referencePanel, direction };
  }

  #sideColumns(): IDockviewPanel[] {
    const isColumn = ({ api }: DockviewGroupPanel): boolean =>
      api.location.type === "grid" && api.width < this.#api.width;
    const holdsSidesOnly = ({ panels }: DockviewGroupPanel): boolean =>
      panels.every(({ id }) => isSide(this.#panel(id)));
    const left = ({ group }: IDockviewPanel): number => group.element.getBoundingClientRect().x;
    // Sizing a column takes the room from those to its right, so they must come after it.
    return this.#api.panels
      .filter(({ group }) => isColumn(group) && holdsSidesOnly(group))
      .sort((a, b) => left(a) - left(b));
  }

  /** When a column comes or goes the dock shares the width out evenly, but only the views should change. */
  #keepSideWidths(): void {
    if (this.#isApplying) return;
    const usual = Math.min(
      SIDE.width * this.editor.preferences.uiScale,
      SIDE.share * this.host.clientWidth,
    );
    for (const { group } of this.#sideColumns())
      group.api.setSize({ width: this.#sideWidths.get(group) ?? usual });
  }

  #panel(id: string): Panel {
    const panel = this.#panels.get(id);
    if (!panel) throw new RangeError(`There is no window called "${id}".`);
    return panel;
  }

  #toolbarOf(group: DockviewGroupPanel): IHeaderActionsRenderer {
    const element = Object.assign(document.createElement("div"), { className: "dock-toolbar" });
    const update = (): void => {
      const toolbar = this.#panels.get(group.activePanel?.id ?? "")?.toolbar;
      element.replaceChildren(...(toolbar ? [toolbar] : []));
    };
    const subscription = group.api.onDidActivePanelChange(update);
    return { element, init: update, dispose: () => subscription.dispose() };
  }
}

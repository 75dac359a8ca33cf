import { CRAMPED } from "../ui/small-screen.ts";
import "dockview/dist/styles/dockview.css";
import "./dock.css";
import { dequal } from "dequal/lite";
import {
  type AddPanelPositionOptions,
  createDockview,
  type DockviewApi,
  type SerializedDockview,
} from "dockview";
import { msg } from "../../components/message.ts";
import { t, translate } from "../base/language/translate.ts";
import type { Editor } from "../core/editing/editor.ts";
import { recall, remember } from "../ui/local-storage.ts";
import type { Panel, Panels } from "../ui/panels.ts";
import { type DetachedWindow, openDetachedWindow } from "./detached-window.ts";
import { createDetachButton, createTab, createToolbar } from "./dock-header.ts";
import { SideColumns } from "./side-columns.ts";

const STORAGE_KEY = "layout.1";

/** The windows of the app, and where each one is. */
export class Dock implements Panels {
  readonly #panels = new Map<string, Panel>();
  readonly #api: DockviewApi;
  readonly #detached = new Map<string, DetachedWindow>();
  /** False until `restore`, and while a presentation has borrowed the layout. */
  #isRemembering = false;
  readonly #sides: SideColumns;
  /** Null until `restore`. */
  #cramped: MediaQueryList | null = null;
  /** The panels are tabs of one group, for lack of room. That is not remembered. */
  #isFolded = false;

  constructor(
    readonly host: HTMLElement,
    readonly editor: Editor,
  ) {
    this.#api = createDockview(host, {
      theme: { name: "framewise", className: "dockview-theme-dark framewise-dock" },
      floatingGroupBounds: "boundedWithinViewport",
      createComponent: ({ name }) => {
        this.#closeDetached(name);
        const { element, onOpen } = this.panel(name);
        return { element, init: () => onOpen?.() };
      },
      defaultTabComponent: "tab",
      createTabComponent: createTab,
      createLeftHeaderActionComponent: (group) => createToolbar(group, (id) => this.panel(id)),
      createRightHeaderActionComponent: (group) =>
        createDetachButton(group, (id) => this.detach(id)),
      createWatermarkComponent: () => ({
        element: Object.assign(document.createElement("p"), {
          className: "no-panels",
          textContent: t("All windows are closed. Open one from the Windows menu."),
        }),
        init() {},
      }),
    });
    this.#sides = new SideColumns(this.#api, editor, (id) => this.panel(id));
    this.#api.onDidLayoutChange(() => {
      // A reload cannot reopen a detached window, so it brings back the layout that still had it.
      const isAsChosen = this.#detached.size === 0 && !this.#isFolded;
      if (this.#isRemembering && isAsChosen) remember(STORAGE_KEY, this.layout);
    });
    editor.events.on("preferences", () => this.#translateTitles());
  }

  panel(id: string): Panel {
    const panel = this.#panels.get(id);
    if (!panel) throw new RangeError(`There is no window called "${id}".`);
    return panel;
  }

  /** Undefined if there is no such panel. */
  elementOf(id: string): HTMLElement | undefined {
    return this.#panels.get(id)?.element;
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
    existing?.api.setActive();
    this.#detached.get(id)?.focus();
    if (existing || this.isDetached(id)) return;
    const panel = this.panel(id);
    const position = this.#placeFor(panel);
    this.#api.addPanel({
      id,
      component: id,
      title: translate(panel.title),
      position,
      minimumHeight: 60,
    });
  }

  close(id: string): void {
    this.#closeDetached(id);
    this.#api.getPanel(id)?.api.close();
  }

  isDetached(id: string): boolean {
    return this.#detached.has(id);
  }

  /** Moves a panel to a browser window of its own, until that is closed. */
  detach(id: string): void {
    const { layout } = this;
    const detached = openDetachedWindow(this.panel(id), {
      release: () => this.#api.getPanel(id)?.api.close(),
      onDismissed: () => {
        this.#detached.delete(id);
        const docked = [id, ...this.#api.panels.map((panel) => panel.id)];
        const isAsItWas = dequal(docked.sort(), Object.keys(layout.panels).sort());
        if (isAsItWas) this.apply(layout);
        else this.open(id);
      },
    });
    if (detached) {
      this.#detached.set(id, detached);
    } else {
      this.editor.notify(
        "error",
        msg("The browser blocked the new window. Allow pop-ups for this page."),
      );
    }
  }

  /** Puts a detached panel back, as closing its window does. */
  attach(id: string): void {
    this.#detached.get(id)?.dismiss();
  }

  shown(): string[] {
    const docked = this.#api.panels.filter(({ api }) => api.isVisible).map(({ id }) => id);
    return [...docked, ...this.#detached.keys()];
  }

  get layout(): SerializedDockview {
    return this.#api.toJSON();
  }

  /** Falls back on the first layout if this one is damaged or names a panel that does not exist. */
  apply(layout: unknown): void {
    this.fitToHost();
    try {
      const saved = layout as SerializedDockview;
      for (const id of Object.keys(saved.panels)) this.panel(id);
      this.#sides.leaveAlone(() => this.#api.fromJSON(saved));
      this.#translateTitles();
    } catch {
      this.reset();
    }
    this.#foldIfCramped();
  }

  /** Call once, when all panels have been added. */
  restore(): void {
    this.#cramped = matchMedia(CRAMPED);
    this.#cramped.addEventListener("change", () => {
      if (this.#isRemembering) this.apply(recall(STORAGE_KEY));
    });
    this.apply(recall(STORAGE_KEY));
    this.#isRemembering = true;
  }

  reset(): void {
    for (const id of this.#detached.keys()) this.#closeDetached(id);
    this.#api.clear();
    this.#isFolded = false;
    this.fitToHost();
    for (const { id, isOpenAtFirst } of this.#panels.values()) if (isOpenAtFirst) this.open(id);
    this.#foldIfCramped();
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

  #foldIfCramped(): void {
    this.#isFolded = this.#cramped?.matches ?? false;
    this.host.classList.toggle("folded", this.#isFolded);
    if (!this.#isFolded) return;
    const [first, ...others] = this.#api.panels.filter(({ id }) => !this.panel(id).staysInView);
    for (const { api } of others) api.moveTo({ group: first.group, position: "center" });
    first?.api.setActive();
  }

  #translateTitles(): void {
    for (const { id, api } of this.#api.panels) api.setTitle(translate(this.panel(id).title));
  }

  #closeDetached(id: string): void {
    this.#detached.get(id)?.close();
    this.#detached.delete(id);
  }

  #placeFor({ home, staysInView }: Panel): AddPanelPositionOptions {
    if (this.#isFolded) {
      const referencePanel = this.#api.panels.find(({ id }) => !this.panel(id).staysInView);
      return referencePanel && !staysInView
        ? { referencePanel, direction: "within" }
        : { direction: "below" };
    }
    const referencePanel = this.#api.panels.find(({ id }) => this.panel(id).home === home);
    if (!referencePanel) return { direction: home };
    if (staysInView) return { referencePanel, direction: "above" };
    const direction = this.panel(referencePanel.id).staysInView ? "below" : "within";
    return { referencePanel, direction };
  }
}

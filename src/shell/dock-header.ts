/** What the bar above a group of windows holds. */

import type { DockviewGroupPanel, IHeaderActionsRenderer, ITabRenderer } from "dockview";
import { createElement, SquareArrowOutUpRight, X } from "lucide";
import { onLanguageChange, t } from "../base/language/translate.ts";
import type { Panel } from "../ui/panels.ts";

/**
 * A window's tab. A tab may hold no control of its own, so the cross is for pointers alone: the
 * keyboard closes windows from the Windows menu.
 */
export function createTab(): ITabRenderer {
  const part = (className: string): HTMLElement =>
    Object.assign(document.createElement("div"), { className });
  const element = part("dv-default-tab");
  const title = element.appendChild(part("dv-default-tab-content"));
  const cross = element.appendChild(part("dv-default-tab-action"));
  cross.setAttribute("aria-hidden", "true");
  cross.append(createElement(X, { width: "1em", height: "1em" }));
  // Keeps the press from activating or dragging the tab.
  cross.addEventListener("pointerdown", (event) => event.preventDefault());
  return {
    element,
    init({ api, title: first }) {
      title.textContent = first;
      api.onDidTitleChange((event) => {
        title.textContent = event.title;
      });
      cross.addEventListener("click", (event) => {
        event.preventDefault();
        api.close();
      });
    },
  };
}

/** The menus of the window that is in front. */
export function createToolbar(
  group: DockviewGroupPanel,
  panelOf: (id: string) => Panel,
): IHeaderActionsRenderer {
  const element = Object.assign(document.createElement("div"), { className: "dock-toolbar" });
  const update = (): void => {
    const toolbar = group.activePanel && panelOf(group.activePanel.id).toolbar;
    element.replaceChildren(...(toolbar ? [toolbar] : []));
  };
  const subscription = group.api.onDidActivePanelChange(update);
  return { element, init: update, dispose: () => subscription.dispose() };
}

export function createDetachButton(
  group: DockviewGroupPanel,
  detach: (id: string) => void,
): IHeaderActionsRenderer {
  const element = document.createElement("button");
  element.classList.add("plain", "dock-detach");
  element.append(createElement(SquareArrowOutUpRight, { width: "1em", height: "1em" }));
  element.addEventListener("click", () => group.activePanel && detach(group.activePanel.id));
  const name = (): void => {
    element.title = t("Detach to a window of its own");
  };
  return { element, init: name, dispose: onLanguageChange(name) };
}

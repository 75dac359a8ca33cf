import type { ITabRenderer } from "dockview";
import { createElement, X } from "lucide";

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
  cross.ariaHidden = "true";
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

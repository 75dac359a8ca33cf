import type { Message } from "../../components/message.ts";
import { translate } from "../base/language/translate.ts";
import { activeWindow } from "./browser-windows.ts";
import { type Anchor, placeBeside } from "./popup.tsx";

export interface Tip {
  readonly title?: string;
  readonly text?: Message;
  /** Rows of numbers, already spelled out. */
  readonly table?: readonly (readonly string[])[];
  readonly isError?: boolean;
}

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** A note that follows what the pointer is on. It never takes the pointer or the focus. */
export class Tooltip {
  readonly #element = withRole(document.createElement("div"), "tooltip");
  #shown = "";

  show(anchor: Anchor, tip: Tip): void {
    const key = JSON.stringify([anchor, tip]);
    if (key === this.#shown) return;
    this.#shown = key;
    const { title, text, table, isError } = tip;
    const rows = table?.map((row) => element("tr", ...row.map((cell) => element("td", cell))));
    const parts = [
      title && element("strong", title),
      rows && element("table", ...rows),
      text && element("p", translate(text)),
    ];
    this.#element.replaceChildren(...parts.filter((part) => typeof part === "object"));
    this.#element.className = isError ? "tooltip error" : "tooltip";
    activeWindow().document.body.append(this.#element);
    placeBeside(this.#element, anchor, "below");
  }

  hide(): void {
    this.#shown = "";
    this.#element.remove();
  }
}

function withRole(element: HTMLElement, role: string): HTMLElement {
  element.setAttribute("role", role);
  return element;
}

import type { Editor } from "../../core/editing/editor.ts";
import { inEveryWindow } from "../../ui/browser-windows.ts";
import type { Presenter } from "./presenter.ts";

const COVER = "position: fixed; inset: 0; z-index: 2147483647; background: #000; cursor: none";

/** Covers every window in black while the presenter is blank. A click ends that too. */
export function followBlanking(editor: Editor, presenter: Presenter): void {
  let covering: AbortController | undefined;
  editor.events.on("presenting", () => {
    covering?.abort();
    if (!presenter.isBlank) return;
    covering = new AbortController();
    inEveryWindow(({ document }, signal) => {
      const cover = document.body.appendChild(document.createElement("div"));
      cover.style.cssText = COVER;
      cover.addEventListener("click", () => (presenter.isBlank = false));
      signal.addEventListener("abort", () => cover.remove());
    }, covering.signal);
  });
}

import type { Editor } from "../../core/editing/editor.ts";
import type { Presenter } from "./presenter.ts";

/** Keeps the page on the full screen while `presenter` has its chrome, if the browser allows. */
export function followFullScreen(editor: Editor, presenter: Presenter): void {
  const page = document.documentElement;
  let isOurs = false;
  /** The end of one full screen may be announced after the next was asked for. */
  let hasEntered = false;
  editor.events.on("presenting", () => {
    const wanted = presenter.hasChrome;
    if (wanted === page.classList.contains("presenting")) return;
    page.classList.toggle("presenting", wanted);
    if (wanted && !document.fullscreenElement && document.fullscreenEnabled) {
      isOurs = true;
      hasEntered = false;
      page.requestFullscreen().catch(() => (isOurs = false));
    } else if (!wanted) giveBack();
  });
  function giveBack(): void {
    if (!isOurs || !document.fullscreenElement) return;
    isOurs = false;
    document.exitFullscreen().catch(() => {});
  }
  document.addEventListener("fullscreenchange", () => {
    if (document.fullscreenElement) {
      hasEntered = true;
      // The presentation may have ended while the browser was still switching.
      if (!presenter.hasChrome) giveBack();
    } else if (isOurs && hasEntered) {
      isOurs = false;
      if (presenter.hasChrome) presenter.leave();
    }
  });
}

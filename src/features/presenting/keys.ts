import type { Editor } from "../../core/editing/editor.ts";
import { asElement, listenEverywhere } from "../../ui/browser-windows.ts";
import { chordOf, ownsKeyboard } from "../../ui/keys.ts";
import type { Presenter } from "./presenter.ts";

/** While presenting, these come before the keys' other uses. Buttons show the first of each. */
export const PRESENTING_KEYS: Readonly<Record<string, readonly string[]>> = {
  "present.next": ["Space", "PageDown", "ArrowRight", "ArrowDown"],
  "present.previous": ["PageUp", "Shift+Space", "ArrowLeft", "ArrowUp"],
  "present.first": ["Home"],
  "present.last": ["End"],
  "present.reset": ["R"],
  "present.blank": ["B", "."],
  "present.leave": ["Escape"],
  // A clicker sends these, and the browser would reload the page.
  "present.start": ["F5", "Shift+F5"],
};

/**
 * Attach before the keys of tracking. Some clickers send arrows, and must not get stuck at a stop
 * that tracks, so ← and → move the cursor only if a slider has the focus or there are no stops.
 */
export function attachPresentingKeys(editor: Editor, presenter: Presenter): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!presenter.hasChrome || event.defaultPrevented) return;
    const target = asElement(event.target) ?? document.body;
    const chord = chordOf(event);
    const id = Object.keys(PRESENTING_KEYS).find((id) => PRESENTING_KEYS[id].includes(chord));
    const hasStops = editor.world.document.stops.length > 0;
    const isTaken =
      (/^Arrow(Left|Right)$/.test(chord) &&
        (!hasStops || target.getAttribute("role") === "slider")) ||
      ownsKeyboard(target) ||
      (chord === "Space" && target.matches("button:focus-visible")) ||
      (chord === "Escape" && editor.pendingEdit !== null);
    if (!id || (isTaken && id !== "present.start")) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // As in slide shows, the first key after a blank screen only brings the picture back.
    if (!event.repeat) void editor.commands.run(presenter.isBlank ? "present.blank" : id);
  };
  listenEverywhere("keydown", onKeyDown, { capture: true });
}

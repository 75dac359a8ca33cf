import type { Editor } from "../../core/editing/editor.ts";
import { asElement, listenEverywhere } from "../../ui/browser-windows.ts";
import { chordOf, isTyping, ownsKeyboard } from "../../ui/keys.ts";
import type { Presenter } from "./presenter.ts";

/** While presenting, these come before the keys' other uses. Buttons show the first of each. */
export const PRESENTING_KEYS: Readonly<Record<string, readonly string[]>> = {
  "present.next": ["Space", "PageDown", "ArrowRight", "ArrowDown"],
  "present.previous": ["PageUp", "Shift+Space", "ArrowLeft", "ArrowUp"],
  "present.first": ["Home"],
  "present.last": ["End"],
  "present.reset": ["R"],
  "present.blank": ["B", "."],
  "present.highlight": ["S"],
  "present.pen": ["D"],
  "present.erase": ["C"],
  "present.leave": ["Escape"],
  // A clicker sends these, and the browser would reload the page.
  "present.start": ["F5", "Shift+F5"],
};

/** A card keeps its own keys only if the keyboard brought the focus there, and never the page keys. */
function isForCard(chord: string, target: HTMLElement, isOperated: boolean): boolean {
  if (chord.startsWith("Page")) return false;
  if (isTyping(target)) return true;
  if (!isOperated) return false;
  return chord === "Space"
    ? target.matches("button, [type=checkbox]")
    : /^(Arrow|Home|End)/.test(chord);
}

/**
 * Attach before the keys of tracking. Some clickers send arrows, and must not get stuck at a stop
 * that tracks, so ← and → move the cursor only if a slider has the focus or there are no stops.
 */
export function attachPresentingKeys(editor: Editor, presenter: Presenter): void {
  let wasPointedAt = false;
  listenEverywhere("pointerdown", () => (wasPointedAt = true), { capture: true });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Tab") wasPointedAt = false;
    if (!presenter.hasChrome || event.defaultPrevented) return;
    const target = asElement(event.target) ?? document.body;
    const chord = chordOf(event);
    const id = Object.keys(PRESENTING_KEYS).find((id) => PRESENTING_KEYS[id].includes(chord));
    const hasStops = editor.world.document.stops.length > 0;
    const isTaken =
      (chord === "Escape" && editor.pendingEdit !== null) ||
      (target.closest("[data-controls]")
        ? isForCard(chord, target, !hasStops || !wasPointedAt)
        : (/^Arrow(Left|Right)$/.test(chord) &&
            (!hasStops || target.getAttribute("role") === "slider")) ||
          ownsKeyboard(target) ||
          (chord === "Space" && target.matches("button:focus-visible")));
    if (!id || (isTaken && id !== "present.start")) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    // What was half typed belongs to the stop that is being left.
    if (isTyping(target)) target.blur();
    // As in slide shows, the first key after a blank screen only brings the picture back.
    if (!event.repeat) void editor.commands.run(presenter.isBlank ? "present.blank" : id);
  };
  listenEverywhere("keydown", onKeyDown, { capture: true });
  // A cell that was clicked hands the keys back once its number is entered.
  listenEverywhere("keyup", (event) => {
    if (event.key !== "Enter" || !wasPointedAt || !presenter.hasChrome) return;
    const target = asElement(event.target);
    if (target?.matches("[data-controls] [role=spinbutton][aria-invalid=false]")) target.blur();
  });
}

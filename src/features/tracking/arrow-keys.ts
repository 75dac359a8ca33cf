import { vectorsOf, writtenSide } from "../../../systems/math/notation.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { asElement, listenEverywhere } from "../../ui/browser-windows.ts";
import { scrub, stepCursor } from "./cursor.ts";

const SCREEN_DIRECTIONS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
/** The share of a matrix that even the shortest tap moves by. */
const TAP = 0.02;
/** What has no other use for the arrows, or yields it. A button in a menu or a list has a role. */
const YIELDING = ".timeline-track, body, canvas, button:not([role], dialog *, .popup *)";

/**
 * While tracking, ← and → move the cursor that way on screen, ahead of their other uses. They are
 * no commands, because smooth tracking lasts for as long as the key is held.
 */
export function attachArrowKeys(editor: Editor): void {
  const release = (): void => {
    editor.world.tracking.playback.held = 0;
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { result, playback } = editor.world.tracking;
    const direction = SCREEN_DIRECTIONS[event.key];
    const isPlain = !(event.ctrlKey || event.metaKey || event.altKey || event.shiftKey);
    const isFree = asElement(event.target)?.matches(YIELDING);
    if (!result || !direction || !isPlain || !isFree) return;
    event.preventDefault();
    event.stopPropagation();
    const side = writtenSide(vectorsOf(editor.world), result.request.from);
    const by = side === "left" ? direction : -direction;
    if (!editor.preferences.smoothTracking) {
      stepCursor(editor, by);
    } else if (!event.repeat) {
      scrub(editor.world, result.request.progress + (by * TAP) / result.steps.length);
      playback.held = by;
    }
  };
  listenEverywhere("keydown", onKeyDown, { capture: true });
  listenEverywhere("keyup", ({ key }) => key in SCREEN_DIRECTIONS && release(), {
    capture: true,
  });
  listenEverywhere("blur", release);
}

import "./timeline.css";
import { render } from "preact";
import type { Rect } from "../../../components/layout.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import { Timeline } from "./timeline.tsx";

/**
 * Returns the function that brings the timeline in `root` up to date. `cursorRect` gives the
 * workspace's cursor, in client pixels.
 */
export function showTimeline(
  root: HTMLElement,
  editor: Editor,
  cursorRect: () => Rect | null,
): () => void {
  const shown = new ChangeDetector();
  let isHovered = false;

  /** A line from the slider's handle to the cursor in its node. */
  function tether(): Record<"x1" | "y1" | "x2" | "y2", number> | null {
    const handle = root.querySelector(".timeline-handle")?.getBoundingClientRect();
    const cursor = handle && cursorRect();
    if (!handle || !cursor) return null;
    const { x, y } = (root.offsetParent ?? root).getBoundingClientRect();
    return {
      x1: handle.x + handle.width / 2 - x,
      y1: handle.bottom - y,
      x2: cursor.x + cursor.width / 2 - x,
      y2: cursor.y - y,
    };
  }

  return () => {
    const { world, preferences } = editor;
    const { result, playback } = world.tracking;
    playback.speed = preferences.trackingSpeed;
    const line = result && isHovered ? tether() : null;
    const sources = [result?.request, result?.steps.length, result && world.revisions.authored];
    const details = [playback.playing, playback.loops, line?.x1, line?.x2, line?.y2];
    if (!shown.update([...sources, ...details])) return;
    isHovered &&= result !== null;
    render(
      result && (
        <>
          <Timeline editor={editor} result={result} onHover={(hovered) => (isHovered = hovered)} />
          <svg class="timeline-tether" aria-hidden="true">
            {line && <line {...line} />}
          </svg>
        </>
      ),
      root,
    );
  };
}

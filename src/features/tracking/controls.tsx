import "./timeline.css";
import { render } from "preact";
import type { Rect } from "../../../components/layout.ts";
import type { Editor } from "../../core/editing/editor.ts";
import { ChangeDetector } from "../../ui/change-detector.ts";
import { attachArrowKeys } from "./arrow-keys.ts";
import { trackingCommands } from "./commands.ts";
import { Timeline } from "./timeline.tsx";

export interface TrackingControls {
  /** Call after the world's tick. */
  frame(): void;
}

/** Adds the timeline to `host`. `cursorRect` gives the workspace's cursor, in client pixels. */
export function createTrackingControls(
  host: HTMLElement,
  editor: Editor,
  cursorRect: () => Rect | null,
): TrackingControls {
  const root = host.appendChild(document.createElement("div"));
  const shown = new ChangeDetector();
  let isHovered = false;
  editor.commands.add(...trackingCommands(editor));
  attachArrowKeys(editor);

  /** A line from the slider's handle to the cursor in its node. */
  function tether(): Record<"x1" | "y1" | "x2" | "y2", number> | null {
    const handle = root.querySelector(".timeline-handle")?.getBoundingClientRect();
    const cursor = handle && cursorRect();
    if (!handle || !cursor) return null;
    const { x, y } = host.getBoundingClientRect();
    return {
      x1: handle.x + handle.width / 2 - x,
      y1: handle.bottom - y,
      x2: cursor.x + cursor.width / 2 - x,
      y2: cursor.y - y,
    };
  }

  return {
    frame() {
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
            <Timeline
              editor={editor}
              result={result}
              onHover={(hovered) => (isHovered = hovered)}
            />
            <svg class="timeline-tether" aria-hidden="true">
              {line && <line {...line} />}
            </svg>
          </>
        ),
        root,
      );
    },
  };
}

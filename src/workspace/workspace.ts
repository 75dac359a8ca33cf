import type { Rect } from "../../components/layout.ts";
import { evaluate } from "../../systems/evaluation/evaluate.ts";
import { layOut } from "../../systems/layout/layout.ts";
import type { Editor } from "../editing/editor.ts";
import { NO_FEEDBACK } from "./feedback.ts";
import type { Stage } from "./gestures/gesture.ts";
import { hitTest, REACH } from "./hit.ts";
import { PointerInput } from "./input/pointers.ts";
import { attachWheel } from "./input/wheel.ts";
import { locatePart } from "./locate.ts";
import { showSavedView } from "./saved-view.ts";
import { WorkspaceView } from "./view.ts";
import { DETAIL_ZOOM, Viewport } from "./viewport.ts";

export interface Workspace {
  readonly ready: Promise<void>;
  /** Call after the world's tick and layout. Draws only if the picture would differ. */
  frame(seconds: number): boolean;
  /** The client rectangle of a node or a part of it. */
  locate(id: number, part?: string): Rect | null;
}

/** Fills `host`, which must be positioned, with the node editor. */
export function createWorkspace(host: HTMLElement, editor: Editor): Workspace {
  const canvas = host.appendChild(document.createElement("canvas"));
  canvas.tabIndex = 0;
  canvas.role = "application";
  canvas.ariaLabel = "Workspace";
  const viewport = new Viewport(host, editor);
  const view = new WorkspaceView(canvas, editor, viewport);

  // Events come between frames, and must not act on the boxes and numbers of the last one.
  const catchUp = (): void => {
    evaluate(editor.world);
    layOut(editor.world);
  };
  const stage: Stage = {
    editor,
    viewport,
    feedback: NO_FEEDBACK,
    hitAt(pointer) {
      catchUp();
      return hitTest(
        editor.world,
        pointer,
        viewport.zoom,
        REACH[pointer.isTouch ? "touch" : "mouse"],
      );
    },
  };
  const pointers = new PointerInput(canvas, stage);
  attachWheel(canvas, viewport, () => pointers.refresh());

  editor.events.on("opened", () => {
    stage.feedback = NO_FEEDBACK;
    catchUp();
    showSavedView(editor.world, viewport);
  });

  return {
    ready: view.start(),
    frame(seconds) {
      viewport.advance(seconds);
      return view.draw(stage.feedback);
    },
    locate(id, part) {
      catchUp();
      const isTooSmall = viewport.zoom < DETAIL_ZOOM && part !== undefined && part !== "header";
      const rect = isTooSmall ? null : locatePart(editor.world, id, part);
      return rect && viewport.toClient(rect);
    },
  };
}
